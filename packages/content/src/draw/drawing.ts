import { ByteCache, type Stream } from '@platen/pdf-parser';
import { type Canvas, type Pixels, Rasterizer } from '@platen/raster';
import type { ContentContext } from '../context';
import type { Device } from '../device';
import type { PdfFont } from '../font/pdf-font';

/** What a document keeps between drawings. */
export class DrawingStore {
  readonly rasterizer = new Rasterizer();
  /** By Type 3 font and glyph index, whether the glyph is a shape that can be cached as a mask. */
  readonly stencilGlyphs = new WeakMap<PdfFont, Map<number, boolean>>();
}

/** One period of a tiling pattern, drawn at one size. */
export interface Tile extends Pixels {
  readonly tint: number | undefined;
}

/** What the devices that draw one page, its pattern cells and its glyphs have in common. */
export class Drawing {
  readonly store: DrawingStore;
  readonly tiles: ByteCache<Stream, Tile>;

  constructor(
    readonly context: ContentContext,
    readonly deviceFor: (canvas: Canvas) => Device,
  ) {
    this.store = context.service(DrawingStore);
    this.tiles = new ByteCache(context.limits.cacheBytes / 2);
  }
}
