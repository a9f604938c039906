import { type Limits, limitError, type Page, PdfError } from '@platen/pdf-parser';
import {
  AllowanceError,
  type Canvas,
  Matrix,
  type PixelBuffer,
  type Pixels,
  RasterError,
  Rasterizer,
  Rect,
} from '@platen/raster';
import type { ContentContext } from '../context';
import type { Device, GlyphRun, PaintState } from '../device';
import type { RunOptions } from '../interpreter/job';
import { runPage } from '../interpreter/run-page';
import { DrawDevice } from './draw-device';
import { Drawing } from './drawing';

/** How a page is drawn. */
export interface RenderOptions extends RunOptions {
  /** Pixels to the inch; 72 unless given. */
  readonly dpi?: number;
  /** In place of `dpi`: from the displayed page (points from its top left, y downward) to pixels. */
  readonly matrix?: Matrix;
  /** The whole pixels to draw. All that the page covers unless given. */
  readonly clip?: Rect;
  /** Whether to leave out the white paper. */
  readonly transparent?: boolean;
  /** Memory to draw into, of at least 4 bytes a pixel. Reusing one is faster than taking new memory for each page. */
  readonly into?: PixelBuffer;
  /** Decides which runs of text are drawn. All are unless given. */
  readonly showsText?: (run: GlyphRun, state: PaintState) => boolean;
}

/** Some rows of a page, from {@link renderBands}. */
export interface Band extends Pixels {
  /** How many rows come before it. */
  readonly top: number;
}

const WHITE = 0xffffff;
const BAND_PIXELS = 2 ** 23;
/** A letter page at 150 dpi. */
const USUAL_SCALE = 150 / 72;
const USUAL_PIXELS = 2 ** 21;

function matrixOf({ matrix, dpi = 72 }: RenderOptions): Matrix {
  if (matrix) return matrix;
  if (!(dpi > 0 && dpi < Infinity)) throw new PdfError('argument', `dpi must be a positive number, not ${dpi}`);
  return Matrix.scaling(dpi / 72);
}

/** The limits grow with the resolution, which the caller chooses, and not with the page's size, which the file does. */
function allowanceFor({ drawingWork, drawingBytes }: Limits, matrix: Matrix, pixels: number) {
  const growth = Math.max(1, Math.min(Math.abs(matrix.determinant) / USUAL_SCALE ** 2, pixels / USUAL_PIXELS) || 1);
  return { work: drawingWork * growth, bytes: drawingBytes * growth };
}

function limitText(device: Device, shows: NonNullable<RenderOptions['showsText']>): void {
  const drawText = device.drawText?.bind(device);
  device.drawText = (run, state, site) => {
    if (shows(run, state)) drawText?.(run, state, site);
  };
}

/** The pixels that drawing a page with these options gives: by `dpi`, each side is ceil(points × dpi / 72). */
export function pixelBounds(page: Page, options: RenderOptions = {}): Rect {
  const { clip } = options;
  if (clip && Rect.isEmpty(clip)) throw new PdfError('argument', 'clip must have a positive width and height');
  const { x0, y0, x1, y1 } = Rect.roundOut(
    clip ?? matrixOf(options).applyToRect(Rect.of(0, 0, page.width, page.height)),
  );
  return Rect.of(x0, y0, Math.max(x1, x0 + 1), Math.max(y1, y0 + 1));
}

/**
 * Draws a page as RGBA pixels, which are the caller's to keep. What cannot be drawn becomes a warning.
 * @example const { width, height, data } = renderPage(context, document.pages.get(0), { dpi: 150 });
 */
export function renderPage(context: ContentContext, page: Page, options: RenderOptions = {}): Pixels {
  return renderWatched(context, page, options, undefined);
}

/** @internal Like `renderPage`, with `beforeOperator` told of the operators that draw on the page itself. */
export function renderWatched(
  context: ContentContext,
  page: Page,
  options: RenderOptions,
  beforeOperator: Device['beforeOperator'],
): Pixels {
  const { into } = options;
  return drawWindow(context, page, options, beforeOperator, (rasterizer, window, background, draw) => {
    const size = Rect.area(window) * 4;
    if (into && !(into.BYTES_PER_ELEMENT === 1 && into.length >= size)) {
      throw new PdfError('argument', `into must be an array of ${size} bytes or more`);
    }
    return rasterizer.render(window, background, draw, into);
  });
}

/** @internal Gives `render` a rasterizer and the arguments with which it draws the page. */
export function drawWindow<Result>(
  context: ContentContext,
  page: Page,
  options: RenderOptions,
  beforeOperator: Device['beforeOperator'],
  render: (
    rasterizer: Rasterizer,
    window: Rect,
    background: number | undefined,
    draw: (canvas: Canvas) => void,
  ) => Result,
): Result {
  const matrix = matrixOf(options);
  const bounds = pixelBounds(page, options);
  const width = Rect.width(bounds);
  const height = Rect.height(bounds);
  if (!(width * height <= context.limits.pagePixels)) {
    throw limitError(context.limits, 'pagePixels', `A drawing of ${width} by ${height} pixels`);
  }
  try {
    return context.borrow(Rasterizer, (rasterizer) => {
      const drawing: Drawing = new Drawing(context, rasterizer, (canvas) => new DrawDevice(drawing, canvas));
      const paint = (canvas: Canvas) => {
        const device = drawing.deviceFor(canvas);
        if (options.showsText) limitText(device, options.showsText);
        if (beforeOperator) device.beforeOperator = beforeOperator;
        runPage(context, page, device, { ...options, matrix, bounds });
        if (rasterizer.isSpent)
          context.warn('limit', limitError(context.limits, 'drawingWork', 'Drawing the page').message);
      };
      return rasterizer.within(allowanceFor(context.limits, matrix, width * height), () =>
        render(rasterizer, bounds, options.transparent ? undefined : WHITE, paint),
      );
    });
  } catch (error) {
    if (error instanceof AllowanceError) throw limitError(context.limits, 'drawingBytes', "The drawing's memory");
    throw error instanceof RasterError ? new PdfError('limit', error.message, { cause: error }) : error;
  }
}

/** @internal Cuts `bounds` into bands from the top. Unless `bandHeight` is given, each takes little memory. */
export function* bandsOf(context: ContentContext, { x0, y0, x1, y1 }: Rect, bandHeight?: number): Generator<Rect> {
  const fitting = Math.floor(Math.min(BAND_PIXELS, context.limits.pagePixels) / (x1 - x0));
  const step = bandHeight ?? Math.max(1, Math.min(fitting, 32768));
  if (!(Number.isInteger(step) && step > 0)) {
    throw new PdfError('argument', `bandHeight must be a positive whole number, not ${step}`);
  }
  for (let y = y0; y < y1; y += step) yield Rect.of(x0, y, x1, Math.min(y + step, y1));
}

/**
 * Draws a page as bands of rows from the top, so that one of any height needs little memory. With `reuse`, each band
 * is drawn over the one before.
 * @example for (const { top, data } of renderBands(context, page, { dpi: 600 })) write(top, data);
 */
export function* renderBands(
  context: ContentContext,
  page: Page,
  options: Omit<RenderOptions, 'into'> & { readonly bandHeight?: number; readonly reuse?: boolean } = {},
): Generator<Band> {
  const bounds = pixelBounds(page, options);
  let into: PixelBuffer | undefined;
  for (const clip of bandsOf(context, bounds, options.bandHeight)) {
    const pixels = renderPage(context, page, { ...options, clip, into });
    if (options.reuse) into ??= pixels.data;
    yield { ...pixels, top: clip.y0 - bounds.y0 };
  }
}
