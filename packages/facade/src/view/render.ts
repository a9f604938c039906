import { drawPage } from '@platen/objects';
import { Matrix, type Pixels, Rect } from '@platen/raster';
import { type Bool, booleanArgument, integerArgument, numberArgument } from '../arguments';
import { TWIPS_PER_POINT } from '../attributes/values';
import type { Control } from '../control';
import { invalidArgument } from '../errors';

/** A box in twips, from the top left of the displayed page. */
export interface Coordinates {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** How `RenderPage` draws. */
export interface RenderPageOptions {
  /** Pixels to the inch; 72 unless given. */
  readonly dpi?: number;
  /** The part of the page to draw. Its pixels are those that a drawing of the whole page has there. */
  readonly clip?: Coordinates;
  /** Leaves out the white paper. */
  readonly transparent?: Bool;
  /** False leaves out annotations and fields. */
  readonly annotations?: Bool;
}

/** RGBA pixels to draw into, such as an `ImageData`. */
export interface PixelTarget {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array | Uint8ClampedArray;
}

/** What `DrawCurrentPage` uses of a Canvas 2D context. */
export interface CanvasTarget {
  readonly canvas: { readonly width: number; readonly height: number };
  getTransform(): { a: number; b: number; c: number; d: number; e: number; f: number };
  getImageData(x: number, y: number, width: number, height: number): PixelTarget;
  putImageData(pixels: never, x: number, y: number): void;
}

function pixelClip(clip: Coordinates, dpi: number): Rect {
  const edge = (name: keyof Coordinates) => (numberArgument(`clip.${name}`, clip[name]) * dpi) / (72 * TWIPS_PER_POINT);
  return Rect.fromCorners(edge('left'), edge('top'), edge('right'), edge('bottom'));
}

export function renderPage(control: Control, page: number, options: RenderPageOptions | undefined): Pixels {
  const { dpi = 72, clip, transparent = false, annotations = true } = options ?? {};
  return drawPage(control.document, integerArgument('The page', page) - 1, {
    dpi,
    clip: clip && pixelClip(clip, dpi),
    transparent: booleanArgument('transparent', transparent),
    ...(!booleanArgument('annotations', annotations) && { annotations: false }),
  });
}

/** Copies the rows of `pixels` into `target`, with their top left at (x, y). */
function copyInto(target: PixelTarget, pixels: Pixels, x: number, y: number): void {
  const stride = pixels.width * 4;
  for (let row = 0; row < pixels.height; row++) {
    target.data.set(pixels.data.subarray(row * stride, (row + 1) * stride), ((y + row) * target.width + x) * 4);
  }
}

/** Draws the current page into pixels or a canvas. What lies outside the page's bounds there is left as it is. */
export function drawCurrentPage(control: Control, target: CanvasTarget | PixelTarget, fits: boolean): void {
  const canvas = target && typeof target === 'object' && 'getTransform' in target ? target : undefined;
  const { width, height } = canvas?.canvas ?? (target as PixelTarget | undefined) ?? { width: 0, height: 0 };
  if (!canvas && !(width > 0 && (target as PixelTarget).data?.length === width * height * 4)) {
    throw invalidArgument('The device context must be a Canvas 2D context, or { width, height, data } with RGBA data');
  }
  const { pdf } = control.document.page(control.pageIndex);
  const { a, b, c, d, e, f } = canvas?.getTransform() ?? Matrix.IDENTITY;
  const matrix = fits
    ? Matrix.scaling(Math.min(width / pdf.width, height / pdf.height))
    : Matrix.scaling(TWIPS_PER_POINT).andThen(new Matrix(a, b, c, d, e, f));
  const page = Rect.roundOut(matrix.applyToRect(Rect.of(0, 0, pdf.width, pdf.height)));
  const clip = Rect.intersect(page, Rect.of(0, 0, width, height));
  if (Rect.isEmpty(clip)) return;
  const pixels = drawPage(control.document, control.pageIndex, { matrix, clip });
  if (!canvas) {
    copyInto(target as PixelTarget, pixels, clip.x0, clip.y0);
    return;
  }
  const image = canvas.getImageData(clip.x0, clip.y0, pixels.width, pixels.height);
  image.data.set(pixels.data);
  canvas.putImageData(image as never, clip.x0, clip.y0);
}
