import { Matrix } from '../geometry/matrix';
import { Rect } from '../geometry/rect';
import { LayerKind, LayerStack } from '../layer-stack';
import type { Compositing, Paint } from '../paint';
import { type Bitmap, type Image, MAX_SMOOTH_ENLARGEMENT, type Pixels } from './bitmap';
import { coveredArea, paintUpright, UNIT_SQUARE } from './upright';

/** A skew of less than this many pixels over the whole image is ignored. */
const MAX_SKEW = 0.1;
const MAX_TEXTURE_SIDE = 16384;
const MAX_TEXTURE_PIXELS = 2 ** 24;

/** The matrix without its skew, if that is too slight to see. */
function straightened(matrix: Matrix): Matrix | undefined {
  const { a, b, c, d, e, f } = matrix;
  const upright = Math.abs(b) + Math.abs(c);
  const turned = Math.abs(a) + Math.abs(d);
  if (Math.min(upright, turned) >= MAX_SKEW) return undefined;
  return upright <= turned ? new Matrix(a, 0, 0, d, e, f) : new Matrix(0, b, c, 0, e, f);
}

/** Stretches a rectilinear image over all the pixels that it touches, so that neighbours overlap and leave no seam. */
function snapped(matrix: Matrix): Matrix {
  const { x0, y0, x1, y1 } = Rect.roundOut(matrix.applyToRect(UNIT_SQUARE));
  const width = Math.max(x1 - x0, 1);
  const height = Math.max(y1 - y0, 1);
  const [a, b, c, d] = matrix.toArray().map(Math.sign);
  return new Matrix(
    a * width,
    b * height,
    c * width,
    d * height,
    a + c < 0 ? x0 + width : x0,
    b + d < 0 ? y0 + height : y0,
  );
}

function paintTexture(stack: LayerStack, at: number, size: Rect, matrix: Matrix, repeats: boolean, smooth: boolean) {
  const { kernel } = stack.machine;
  const inverse = matrix.invert();
  if (!inverse) return;
  kernel.premultiply(at, size.x1 * size.y1);
  kernel.setInverse(...inverse.toArray());
  kernel.paintTexture(at, size.x1, size.y1, repeats, smooth);
}

/** How many pixels an image has across and down the whole unit square, in the finer of its bitmaps. */
function resolutionOf(image: Image): [number, number] {
  const bitmaps = [image.color, image.alpha].filter((bitmap): bitmap is Bitmap => bitmap !== undefined);
  return [
    Math.max(...bitmaps.map(({ width, area }) => width / Rect.width(area ?? UNIT_SQUARE))),
    Math.max(...bitmaps.map(({ height, area }) => height / Rect.height(area ?? UNIT_SQUARE))),
  ];
}

/** Shrinks the visible part of the image along its own axes to about the target's resolution, and samples that. */
function paintOblique(stack: LayerStack, image: Image, matrix: Matrix, paint: Paint): void {
  const { machine } = stack;
  const inverse = matrix.invert();
  if (!inverse) return;
  const [columns, rows] = resolutionOf(image);
  const shownWidth = Math.hypot(matrix.a, matrix.b);
  const shownHeight = Math.hypot(matrix.c, matrix.d);
  const part = Rect.intersect(inverse.applyToRect(Rect.expand(stack.frame.box, 2)), coveredArea(image));
  if (Rect.isEmpty(part)) return;
  const wholeWidth = Math.min(columns, shownWidth * 1.25, MAX_TEXTURE_SIDE / Rect.width(part));
  const wholeHeight = Math.min(rows, shownHeight * 1.25, MAX_TEXTURE_SIDE / Rect.height(part));
  const fit = Math.min(
    1,
    Math.sqrt(MAX_TEXTURE_PIXELS / (wholeWidth * wholeHeight * Rect.width(part) * Rect.height(part))),
  );
  const toTexels = Matrix.scaling(
    Math.max(1, Math.round(wholeWidth * fit)),
    Math.max(1, Math.round(wholeHeight * fit)),
  );
  const texels = Rect.roundOut(toTexels.applyToRect(part));
  const toTexture = toTexels.andThen(Matrix.translation(-texels.x0, -texels.y0));
  const placement = toTexture.invert()?.andThen(matrix);
  if (Rect.isEmpty(texels) || !placement) return;

  const mark = machine.top;
  const size = Rect.of(0, 0, Rect.width(texels), Rect.height(texels));
  const texture = new LayerStack(machine, size, LayerKind.Transparent, 0);
  texture.aim(paint.color, {});
  paintUpright(texture, image, toTexture, false);
  const packed = machine.allocate(size.x1 * size.y1 * 4);
  machine.kernel.exportRows(texture.frame.layer, 0, size.y1, packed);
  const enlargement = Math.max(shownWidth / columns, shownHeight / rows);
  stack.pushBox(Rect.expand(matrix.applyToRect(part), 1));
  if (stack.aim(0, paint)) {
    paintTexture(stack, packed, size, placement, false, image.smooth || enlargement <= MAX_SMOOTH_ENLARGEMENT);
  }
  stack.pop();
  machine.top = mark;
}

const isUsable = (bitmap: Bitmap | undefined): boolean =>
  !bitmap || (bitmap.width >= 1 && bitmap.height >= 1 && !Rect.isEmpty(bitmap.area ?? UNIT_SQUARE));

/** Paints an image under any matrix. An upright stencil keeps its exact place, with soft edges, if `isExact`. */
export function drawImage(stack: LayerStack, image: Image, matrix: Matrix, paint: Paint, isExact: boolean): void {
  if (!(image.color || image.alpha) || !isUsable(image.color) || !isUsable(image.alpha)) return;
  if (!(Math.abs(matrix.determinant) > 0) || !matrix.toArray().every((value) => Math.abs(value) < 2 ** 40)) return;
  if (!stack.aim(paint.color, paint)) return;
  const straight = straightened(matrix);
  const fades = isExact && !image.color;
  if (!straight) paintOblique(stack, image, matrix, paint);
  else if (straight.determinant !== 0) paintUpright(stack, image, fades ? straight : snapped(straight), fades);
}

/** Covers the clip with copies of a tile. `matrix` places one copy's pixels. */
export function drawTiles(stack: LayerStack, tile: Pixels, matrix: Matrix, smooth: boolean, how: Compositing): void {
  if (!(tile.width >= 1 && tile.height >= 1) || !stack.aim(0, how)) return;
  const { machine } = stack;
  machine.reach(machine.top + tile.width * tile.height * 4);
  machine.put(machine.top, tile.data);
  paintTexture(stack, machine.top, Rect.of(0, 0, tile.width, tile.height), matrix, true, smooth);
}
