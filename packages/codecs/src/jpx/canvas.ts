import { type Area, heightOf, isEmpty, widthOf } from './area';
import type { ChannelSource } from './channels';
import { overLimit } from './faults';
import type { TileComponent } from './tile-layout';
import type { Plane, Workspace } from './workspace';

const MID_GREY = 128;
const MAX_SIZE = 2 ** 31 - 1;

/** A palette with an entry for every index; those past its end repeat the last. */
function fullPalette(palette: Uint8Array, maximum: number): Uint8Array {
  const full = new Uint8Array(Math.max(palette.length, maximum + 1)).fill(palette[palette.length - 1]);
  full.set(palette);
  return full;
}

/** The interleaved pixels of the result. Each row is put together in the kernel's memory and copied out. */
export class Canvas {
  readonly data: Uint8Array;
  private readonly row: number;
  private readonly palettes: number[];

  constructor(
    private readonly space: Workspace,
    private readonly area: Area,
    private readonly channels: ChannelSource[],
    private readonly isSycc: boolean,
  ) {
    const rowSize = widthOf(area) * channels.length;
    if (rowSize * heightOf(area) > MAX_SIZE) throw overLimit('the pixels need more than 2 GiB of memory');
    this.data = new Uint8Array(rowSize * heightOf(area)).fill(MID_GREY);
    this.row = space.allocate(rowSize);
    this.palettes = channels.map(({ palette, maximum }) => (palette ? space.copyIn(fullPalette(palette, maximum)) : 0));
  }

  /** Fills a part from the planes of a tile, repeating the samples of subsampled components. */
  paint(part: Area, components: TileComponent[], planes: Plane[]): void {
    const { area, channels, row } = this;
    const { storeChannel, syccToRgb } = this.space.kernel;
    const [width, pixelSize] = [widthOf(part), channels.length];
    const pixels = this.space.bytes.subarray(row, row + width * pixelSize);
    for (let y = part.y0; y < part.y1; y++) {
      pixels.fill(MID_GREY);
      for (let index = 0; index < pixelSize; index++) {
        const { component, maximum } = channels[index];
        const { dx, dy, depth, style } = components[component];
        const { area: window, address, stride } = planes[component];
        if (isEmpty(window)) continue;
        const source = address + Math.max(0, Math.min(Math.floor(y / dy), window.y1 - 1) - window.y0) * stride;
        const phase = part.x0 - window.x0 * dx;
        const palette = this.palettes[index];
        storeChannel(
          row + index,
          pixelSize,
          width,
          source,
          widthOf(window),
          dx,
          phase,
          depth,
          maximum,
          palette,
          style.reversible,
        );
      }
      if (this.isSycc) syccToRgb(row, pixels.length, pixelSize);
      this.data.set(pixels, ((y - area.y0) * widthOf(area) + part.x0 - area.x0) * pixelSize);
    }
  }
}
