import { type Area, heightOf, isEmpty, widthOf } from './area';
import type { ChannelSource } from './channels';
import type { TileComponent } from './tile-layout';
import type { Plane, Workspace } from './workspace';

const MID_GREY = 128;

/** A palette with an entry for every index; those past its end repeat the last. */
function fullPalette(palette: Uint8Array, maximum: number): Uint8Array {
  const full = new Uint8Array(Math.max(palette.length, maximum + 1)).fill(palette[palette.length - 1]);
  full.set(palette);
  return full;
}

/** The interleaved pixels of the result, in the kernel's memory. */
export class Canvas {
  private readonly address: number;
  private readonly size: number;
  private readonly palettes: number[];

  constructor(
    private readonly space: Workspace,
    private readonly area: Area,
    private readonly channels: ChannelSource[],
  ) {
    this.size = widthOf(area) * heightOf(area) * channels.length;
    this.address = space.allocate(this.size);
    this.palettes = channels.map(({ palette, maximum }) => (palette ? space.copyIn(fullPalette(palette, maximum)) : 0));
    space.bytes.fill(MID_GREY, this.address, this.address + this.size);
  }

  /** Fills a part from the planes of a tile, repeating the samples of subsampled components. */
  paint(part: Area, components: TileComponent[], planes: Plane[]): void {
    const { area, channels } = this;
    const { storeChannel } = this.space.kernel;
    const pixelSize = channels.length;
    for (let y = part.y0; y < part.y1; y++) {
      const row = this.address + ((y - area.y0) * widthOf(area) + part.x0 - area.x0) * pixelSize;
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
          widthOf(part),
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
    }
  }

  convertFromSycc(): void {
    this.space.kernel.syccToRgb(this.address, this.size, this.channels.length);
  }

  copyOut(): Uint8Array {
    return this.space.bytes.slice(this.address, this.address + this.size);
  }
}
