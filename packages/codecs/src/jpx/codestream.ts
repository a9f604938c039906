// The structure of a codestream: main header, tiles and tile-parts (T.800 A.4 and A.5).
import { type Area, cell, cellsOver, heightOf, intersect, isEmpty, widthOf } from './area';
import { MAX_CHANNELS } from './channels';
import { type DamageLog, damaged, unsupported } from './faults';
import { FieldReader } from './field-reader';
import { Parameters } from './parameters';

/** A component's bits per sample, and the distance between its samples on the reference grid. */
export interface Component {
  depth: number;
  dx: number;
  dy: number;
}

/** A run of the codestream's bytes. */
export interface Span {
  start: number;
  end: number;
}

/** All that the codestream holds for one tile. */
export interface Tile {
  area: Area;
  parameters: Parameters;
  /** The packets of each tile-part. */
  bodies: Span[];
  /** The packet headers, where they are kept apart from the packets. */
  packedHeaders: Uint8Array[];
}

const [SOT, SOD, EOC] = [0xff90, 0xff93, 0xffd9];
const MAX_DEPTH = 24;
const MAX_TILES = 65535;

function readComponent(size: FieldReader): Component {
  // Signed and unsigned samples come out alike: from the lowest value up.
  const [format, dx, dy] = size.take(3);
  const depth = (format & 127) + 1;
  if (depth > MAX_DEPTH) throw unsupported(`samples of ${depth} bits`);
  if (dx === 0 || dy === 0) throw damaged('a component has no sampling distance');
  return { depth, dx, dy };
}

/** A codestream whose main header has been read. */
export class Codestream {
  /** The image on the reference grid. */
  readonly area: Area;
  readonly components: Component[];
  readonly parameters = new Parameters();
  private readonly reader: FieldReader;
  private readonly firstTile: Area;
  private readonly tileColumns: number;
  private readonly tileCount: number;

  constructor(readonly bytes: Uint8Array) {
    this.reader = new FieldReader(bytes);
    this.reader.take(4);
    const size = this.segment();
    size.take(2);
    const [x1, y1, x0, y0, tileWidth, tileHeight, tileX, tileY] = Array.from({ length: 8 }, () => size.uint(4));
    this.area = { x0, y0, x1, y1 };
    this.firstTile = { x0: tileX, y0: tileY, x1: tileX + tileWidth, y1: tileY + tileHeight };
    const tiles = cellsOver({ x0: 0, y0: 0, x1: x1 - tileX, y1: y1 - tileY }, tileWidth, tileHeight);
    this.tileColumns = tiles.x1;
    this.tileCount = tiles.x1 * tiles.y1;
    if (isEmpty(intersect(this.area, this.firstTile)) || tileX > x0 || tileY > y0 || this.tileCount > MAX_TILES) {
      throw damaged('a bad image or tile size');
    }
    const length = size.uint(2);
    if (length === 0) throw damaged('no components');
    if (length > MAX_CHANNELS) throw unsupported(`${length} components`);
    this.components = Array.from({ length }, () => readComponent(size));
    this.readSegments(this.parameters, SOT);
  }

  /** The fewest wavelet levels that any component has. */
  fewestLevels(parameters = this.parameters): number {
    return Math.min(...this.components.map((_, index) => parameters.style(index).levels));
  }

  /** Gathers the tile-parts, as far as they can be followed. Call it once. */
  readTiles(log: DamageLog): Tile[] {
    const tiles = new Map<number, Tile>();
    const packed = this.parameters.takePackedHeaders();
    const packedHeaders = packed && new FieldReader(packed);
    log.attempt(() => {
      let marker = SOT;
      while (marker === SOT) {
        this.readTilePart(tiles, packedHeaders);
        marker = this.reader.remaining >= 2 ? this.reader.uint(2) : EOC;
      }
    });
    if (tiles.size < this.tileCount) log.note('tiles are missing');
    return [...tiles.values()];
  }

  private readTilePart(tiles: Map<number, Tile>, packedHeaders: FieldReader | undefined): void {
    const { reader, bytes } = this;
    const start = reader.at - 2;
    const header = this.segment();
    const index = header.uint(2);
    // A length of 0 means the rest of the codestream.
    const end = Math.min(start + (header.uint(4) || bytes.length), bytes.length);
    if (index >= this.tileCount) throw damaged('a tile lies outside the image');
    const tile = tiles.get(index) ?? this.newTile(index);
    this.readSegments(tile.parameters, SOD);
    const headers = packedHeaders ? packedHeaders.take(packedHeaders.uint(4)) : tile.parameters.takePackedHeaders();
    if (headers) tile.packedHeaders.push(headers);
    tile.bodies.push({ start: reader.at, end: Math.max(end, reader.at) });
    tiles.set(index, tile);
    reader.take(end - reader.at);
  }

  private newTile(index: number): Tile {
    const { firstTile, tileColumns } = this;
    const { x0, y0, x1, y1 } = cell(
      index % tileColumns,
      Math.floor(index / tileColumns),
      widthOf(firstTile),
      heightOf(firstTile),
    );
    const area = { x0: x0 + firstTile.x0, y0: y0 + firstTile.y0, x1: x1 + firstTile.x0, y1: y1 + firstTile.y0 };
    return {
      area: intersect(area, this.area),
      parameters: new Parameters(this.parameters),
      bodies: [],
      packedHeaders: [],
    };
  }

  private segment(): FieldReader {
    return new FieldReader(this.reader.take(this.reader.uint(2) - 2));
  }

  private readSegments(parameters: Parameters, endMarker: number): void {
    for (let marker = this.reader.uint(2); marker !== endMarker; marker = this.reader.uint(2)) {
      if (marker < 0xff30) throw damaged('a marker is missing');
      // Markers up to 0xff3f have no segment (A.1.3).
      if (marker > 0xff3f) parameters.read(marker, this.segment());
    }
  }
}
