// Tier 2: reads packets, and hands each code-block its runs of bytes (T.800 B.9 and B.10).
import { cell, heightOf, intersect, isEmpty, widthOf } from './area';
import type { Tile } from './codestream';
import { type Budget, damaged } from './faults';
import { PacketSource } from './header-bits';
import type { CodingStyle } from './parameters';
import { type BlockGrid, type Chunk, type CodeBlock, listPrecincts, makeGrids, type Precinct } from './precinct';
import { packetOrder } from './progression';
import { segmentEnd } from './segments';
import type { TileComponent } from './tile-layout';

const [SOP, EPH] = [0x91, 0x92];
const MAX_LENGTH_BITS = 32;

/** Table B.4. */
function readPassCount(header: PacketSource): number {
  if (!header.bit()) return 1;
  if (!header.bit()) return 2;
  const short = header.bits(2);
  if (short < 3) return 3 + short;
  const long = header.bits(5);
  return long < 31 ? 6 + long : 37 + header.bits(7);
}

class PacketReader {
  private readonly body: PacketSource;
  private readonly header: PacketSource;
  /** What the current header has announced. */
  private announced: { block: CodeBlock; chunk: Chunk }[] = [];

  constructor(
    bytes: Uint8Array,
    { bodies, packedHeaders }: Tile,
    private readonly budget: Budget,
  ) {
    this.body = new PacketSource(bodies.map(({ start, end }) => ({ bytes, start, end })));
    const packed = packedHeaders.map((part) => ({ bytes: part, start: 0, end: part.length }));
    this.header = packed.length > 0 ? new PacketSource(packed) : this.body;
  }

  read(precinct: Precinct): void {
    const { header, body } = this;
    const layer = precinct.nextLayer++;
    body.startPacket();
    header.startPacket();
    body.skipMarker(SOP, 6);
    this.announced = [];
    if (header.bit()) {
      precinct.grids ??= makeGrids(precinct, this.budget);
      for (const grid of precinct.grids) this.readGrid(grid, layer, precinct.component.style);
    }
    header.endHeader();
    header.skipMarker(EPH, 2);
    for (const { block, chunk } of this.announced) {
      chunk.start = body.skip(chunk.length);
      if (block.wanted) block.chunks.push(chunk);
    }
  }

  private readGrid(grid: BlockGrid, layer: number, style: CodingStyle): void {
    const [columns, rows] = [widthOf(grid.cells), heightOf(grid.cells)];
    this.budget.spend(columns * rows);
    for (let row = 0, index = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++, index++) {
        const known = grid.blocks[index];
        const included = known ? this.header.bit() : grid.inclusion.read(this.header, column, row, layer + 1) <= layer;
        if (!included) continue;
        const block = known ?? this.newBlock(grid, column, row, style);
        grid.blocks[index] = block;
        this.readLengths(block, style);
      }
    }
  }

  private newBlock(grid: BlockGrid, column: number, row: number, style: CodingStyle): CodeBlock {
    const { band, cells } = grid;
    const planes = band.planes - grid.zeroPlanes.read(this.header, column, row, band.planes + 1);
    if (planes < 0) throw damaged('a code-block lacks more bit-planes than there are');
    const area = intersect(cell(cells.x0 + column, cells.y0 + row, style.blockWidth, style.blockHeight), grid.area);
    const wanted = !isEmpty(intersect(area, band.window));
    const block = { area, wanted, planes, passes: 0, lengthBits: 3, chunks: [] };
    if (wanted) band.blocks.push(block);
    return block;
  }

  /** B.10.7: one length for each codeword segment that the new passes touch. */
  private readLengths(block: CodeBlock, { blockStyle }: CodingStyle): void {
    const end = block.passes + readPassCount(this.header);
    while (this.header.bit()) block.lengthBits++;
    if (block.lengthBits > MAX_LENGTH_BITS) throw damaged('a bad code-block length');
    while (block.passes < end) {
      const passes = Math.min(end, segmentEnd(blockStyle, block.passes)) - block.passes;
      const length = this.header.bits(block.lengthBits + 31 - Math.clz32(passes));
      this.announced.push({ block, chunk: { start: 0, length, passes } });
      block.passes += passes;
    }
  }
}

/** Fills the bands' lists of code-blocks. Stops after the last packet that is wanted. */
export function readPackets(bytes: Uint8Array, tile: Tile, components: TileComponent[], budget: Budget): void {
  const precincts = listPrecincts(tile.area, components, budget);
  const reader = new PacketReader(bytes, tile, budget);
  let wanted = precincts.filter((precinct) => precinct.wanted).length * tile.parameters.tileStyle.layers;
  for (const precinct of packetOrder(tile.parameters, precincts, budget)) {
    if (wanted === 0) return;
    reader.read(precinct);
    if (precinct.wanted) wanted--;
  }
}
