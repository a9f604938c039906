// From code-blocks to the samples of a tile's components. The kernel does the work; this lays out its memory.
import { heightOf, intersect, isEmpty, widthOf } from './area';
import type { DamageLog } from './faults';
import type { CodeBlock } from './precinct';
import { isRawPass, segmentEnd } from './segments';
import type { Band, TileComponent } from './tile-layout';
import type { Plane, Workspace } from './workspace';

/** The kernel holds a magnitude, a sign and a bit below the point in 32 bits. */
const MAX_PLANES = 30;
/** The samples between two bands that share a row, since storing a code-block runs over by up to three. */
const BAND_GAP = 4;

/** Reconstructs the tiles of one codestream. */
export class Reconstruction {
  private readonly codestreamAddress: number;

  constructor(
    private readonly space: Workspace,
    codestream: Uint8Array,
    private readonly log: DamageLog,
  ) {
    this.codestreamAddress = space.copyIn(codestream);
  }

  /** The window of each component, without its `reduction` highest levels. The planes stay on the workspace's stack. */
  tile(components: TileComponent[], reduction: number, componentTransform: boolean): Plane[] {
    const planes = components.map((component) => this.resolution(component, component.style.levels - reduction));
    if (componentTransform && components.length >= 3) {
      const { dx, dy, style } = components[0];
      const alike = (other: TileComponent) =>
        other.dx === dx && other.dy === dy && other.style.reversible === style.reversible;
      const [first, second, third] = planes;
      if (!alike(components[1]) || !alike(components[2])) this.log.note('the colour transform joins unlike components');
      else
        this.space.kernel.inverseComponentTransform(
          first.address,
          second.address,
          third.address,
          first.stride * heightOf(first.area),
          style.reversible,
        );
    }
    return planes;
  }

  private resolution(component: TileComponent, index: number): Plane {
    const { space } = this;
    const { window, bands } = component.resolutions[index];
    const plane = space.plane(window);
    if (isEmpty(window)) return plane;
    if (index === 0) {
      this.decodeBand(component, bands[0], plane);
      return plane;
    }
    // Touching fresh memory costs more than the wavelet does, so the bands share the plane that they turn into.
    const [width, height, parityX, parityY] = [widthOf(window), heightOf(window), window.x0 % 2, window.y0 % 2];
    const highOffset = (Math.ceil(width / 2) + BAND_GAP) * 4;
    for (const band of bands) {
      const firstRow = (band.orientation >> 1) ^ parityY;
      const address = plane.address + firstRow * plane.stride + (band.orientation & 1) * highOffset;
      this.decodeBand(component, band, { area: band.window, address, stride: 2 * plane.stride });
    }
    const mark = space.top;
    const lower = this.resolution(component, index - 1);
    const lowPass = addressOf(lower, Math.ceil(window.x0 / 2), Math.ceil(window.y0 / 2));
    const scratch = space.allocate((width + 32) * 4);
    const { reversible } = component.style;
    space.kernel.synthesize(
      plane.address,
      plane.stride,
      width,
      height,
      parityX,
      parityY,
      highOffset,
      lowPass,
      lower.stride,
      scratch,
      reversible,
    );
    space.top = mark;
    return plane;
  }

  private decodeBand({ style, roiShift }: TileComponent, band: Band, plane: Plane): void {
    const { space } = this;
    for (const block of band.blocks.sort((a, b) => a.area.y0 - b.area.y0 || a.area.x0 - b.area.x0)) {
      if (block.chunks.length === 0) continue;
      if (block.planes > MAX_PLANES) {
        this.log.note(`a code-block has more than ${MAX_PLANES} bit-planes`);
        continue;
      }
      const { area } = block;
      space.kernel.beginBlock(widthOf(area), heightOf(area), band.orientation, style.blockStyle, block.planes);
      if (!this.decodeSegments(block, style.blockStyle)) this.log.note('a code-block is corrupt');
      const part = intersect(area, band.window);
      const [left, top, target] = [part.x0 - area.x0, part.y0 - area.y0, addressOf(plane, part.x0, part.y0)];
      // With a larger shift no magnitude reaches the region of interest.
      const shift = roiShift < MAX_PLANES ? roiShift : 0;
      space.kernel.storeBlock(left, top, widthOf(part), heightOf(part), target, plane.stride, band.step, shift);
    }
  }

  private decodeSegments({ chunks }: CodeBlock, blockStyle: number): boolean {
    const { kernel } = this.space;
    let firstPass = 0;
    let nextPass = 0;
    for (const chunk of chunks) {
      kernel.appendBytes(this.codestreamAddress + chunk.start, chunk.length);
      nextPass += chunk.passes;
      if (nextPass < segmentEnd(blockStyle, firstPass) && chunk !== chunks.at(-1)) continue;
      if (!kernel.decodeSegment(nextPass - firstPass, isRawPass(blockStyle, firstPass))) return false;
      firstPass = nextPass;
    }
    return true;
  }
}

function addressOf({ address, stride, area }: Plane, x: number, y: number): number {
  return address + (y - area.y0) * stride + (x - area.x0) * 4;
}
