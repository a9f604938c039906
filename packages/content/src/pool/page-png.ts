import { PngWriter } from '@platen/codecs/png';
import { limitError, type Page } from '@platen/pdf-parser';
import { Rect } from '@platen/raster';
import type { ContentContext } from '../context';
import { bandsOf, drawWindow, pixelBounds } from '../draw/render-page';
import type { PageOptions } from './protocol';

/** Bands bound the memory that a poster takes but not the time, so it may pass the limit on pixels only this many times. */
const POSTER_FACTOR = 20;

/** Whether a page has more pixels than one drawing may, so that it can only be drawn in bands. */
export function isPoster(context: ContentContext, page: Page, options: PageOptions = {}): boolean {
  return Rect.area(pixelBounds(page, options)) > context.limits.pagePixels;
}

/**
 * Draws a page as a PNG file, whose bytes go to `emit` in order. Rows pass from the rasterizer to the compressor a few
 * at a time, so the picture is never in memory as RGBA; a poster is drawn in bands.
 * @example writePagePng(context, page, (bytes) => writeSync(file, bytes), { dpi: 600 })
 * @throws PdfError
 */
export function writePagePng(
  context: ContentContext,
  page: Page,
  emit: (bytes: Uint8Array) => void,
  options: PageOptions = {},
): void {
  const { dpi = 72, transparent } = options;
  const bounds = pixelBounds(page, options);
  const size = { width: Rect.width(bounds), height: Rect.height(bounds) };
  if (!(Rect.area(bounds) <= POSTER_FACTOR * context.limits.pagePixels)) {
    throw limitError(
      context.limits,
      'pagePixels',
      `Even in bands, a drawing of ${size.width} by ${size.height} pixels`,
    );
  }
  const isWhole = !isPoster(context, page, options);
  let png: PngWriter | undefined;
  const take = (rows: Uint8Array, isGray: boolean) => {
    png ??= new PngWriter(
      { ...size, isGray: isGray && isWhole, isOpaque: !transparent, density: { x: dpi, y: dpi } },
      emit,
    );
    png.write(rows);
  };
  for (const clip of isWhole ? [bounds] : bandsOf(context, bounds)) {
    drawWindow(context, page, { ...options, clip }, undefined, (rasterizer, ...picture) =>
      rasterizer.renderRows(...picture, take),
    );
  }
}
