import { ByteCache, type Stream } from '@platen/pdf-parser';
import type { Canvas, Pixels, Rasterizer } from '@platen/raster';
import type { ContentContext } from '../context';
import type { Device } from '../device';

/** One period of a tiling pattern, drawn at one size. */
export interface Tile extends Pixels {
  readonly tint: number | undefined;
}

/** What the devices that draw one page, its pattern cells and its glyphs have in common. */
export class Drawing {
  readonly tiles: ByteCache<Stream, Tile>;

  constructor(
    readonly context: ContentContext,
    readonly rasterizer: Rasterizer,
    readonly deviceFor: (canvas: Canvas) => Device,
  ) {
    this.tiles = new ByteCache(context.limits.cacheBytes / 2);
  }
}
