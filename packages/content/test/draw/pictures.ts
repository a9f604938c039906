// Draws one-page files, and reads colours at points given in the page's own space.
import { PdfDocument } from '@platen/pdf-parser';
import type { Pixels } from '@platen/raster';
import { onePage, type PageOptions } from '@platen/test-corpus';
import t from 'tap';
import { ContentContext } from '../../src/context';
import { type RenderOptions, renderPage } from '../../src/draw/render-page';

export function open(content: string, options: PageOptions = {}, limits = {}) {
  const document = PdfDocument.open(onePage(content, options), { limits });
  return { context: new ContentContext(document), page: document.pages.get(0) };
}

export function draw(content: string, options: PageOptions & RenderOptions = {}): Pixels {
  const { context, page } = open(content, options);
  return renderPage(context, page, options);
}

/** The pixel above and to the right of (x, y), at 72 dpi. */
export function pixelAt({ width, height, data }: Pixels, x: number, y: number): number[] {
  const at = ((height - 1 - y) * width + x) * 4;
  return [...data.subarray(at, at + 4)];
}

/** Checks that a page shows each colour (0xRRGGBB) at its point, near enough. */
export function shows(name: string, pixels: Pixels, expected: [x: number, y: number, color: number][]): void {
  const wrong = expected.flatMap(([x, y, color]) => {
    const found = pixelAt(pixels, x, y);
    const isNear = [16, 8, 0].every((shift, i) => Math.abs(((color >> shift) & 255) - found[i]) <= 4);
    return isNear ? [] : [`${found} at ${x},${y}`];
  });
  t.same(wrong, [], name);
}

export const WHITE = 0xffffff;
export const RED = 0xff0000;
export const BLUE = 0x0000ff;
export const PINK = 0xff8080;
/** A function from red to blue. */
export const RED_TO_BLUE = '<< /FunctionType 2 /Domain [0 1] /C0 [1 0 0] /C1 [0 0 1] /N 1 >>';
/** A pattern that is red at the left of the page and blue at its right. */
export const SHADED = `<< /PatternType 2 /Shading << /ShadingType 2 /ColorSpace /DeviceRGB /Coords [49 0 51 0]
  /Extend [true true] /Function ${RED_TO_BLUE} >> >>`;
