// Images whose sides lie along the axes. Source rows are copied in a strip at a time, as they are needed, so a large
// image never has to be in the kernel's memory.
import type { Matrix } from '../geometry/matrix';
import { Rect } from '../geometry/rect';
import type { LayerStack } from '../layer-stack';
import { aligned, type Machine } from '../machine';
import { type Bitmap, CHANNELS, type Image, MAX_SMOOTH_ENLARGEMENT } from './bitmap';

const STRIP_ROWS = 16;
/** The whole of an image. */
export const UNIT_SQUARE = Rect.of(0, 0, 1, 1);

/** One of the image's axes, laid along one of the target's. */
interface Axis {
  /** Where the image's 0 is on the target, and the signed distance to its 1. */
  readonly origin: number;
  readonly extent: number;
  /** The target's pixels that are drawn. */
  readonly first: number;
  readonly count: number;
}

interface Layout {
  readonly across: Axis;
  readonly down: Axis;
  readonly smooth: boolean;
  readonly fades: boolean;
}

/** Scales one bitmap, strip by strip. */
class Resampler {
  private readonly address: number;

  constructor(
    private readonly machine: Machine,
    private readonly bitmap: Bitmap,
    private readonly planes: number,
    layout: Layout,
  ) {
    const { kernel } = machine;
    const area = bitmap.area ?? UNIT_SQUARE;
    const address = machine.allocate(kernel.resamplerHeader());
    const perUnitX = bitmap.width / Rect.width(area);
    const perUnitY = bitmap.height / Rect.height(area);
    const stepX = perUnitX / layout.across.extent;
    const stepY = perUnitY / layout.down.extent;
    const smooth = layout.smooth || Math.min(Math.abs(stepX), Math.abs(stepY)) * MAX_SMOOTH_ENLARGEMENT >= 1;
    const startX = (layout.across.first - layout.across.origin) * stepX - area.x0 * perUnitX;
    const startY = (layout.down.first - layout.down.origin) * stepY - area.y0 * perUnitY;
    kernel.setAxis(address, false, startX, stepX, bitmap.width, smooth, layout.fades);
    kernel.setAxis(address, true, startY, stepY, bitmap.height, smooth, layout.fades);
    machine.allocate(kernel.planResampler(address, layout.across.count, CHANNELS[bitmap.format], planes));
    kernel.prepareResampler(address);
    this.address = address;
  }

  /** Writes `rows` output rows from `first` on to the planes at `to`. */
  fill(first: number, rows: number, to: number, stride: number): void {
    const { machine, bitmap, address } = this;
    const { kernel, top } = machine;
    const last = first + rows - 1;
    const start = Math.min(kernel.firstSourceRow(address, first), kernel.firstSourceRow(address, last));
    const end = Math.max(kernel.endSourceRow(address, first), kernel.endSourceRow(address, last));
    const size = (end - start) * bitmap.stride;
    const source = bitmap.rows?.(start, end) ?? bitmap.data.subarray(start * bitmap.stride, end * bitmap.stride);
    kernel.spend(Math.min(size * (bitmap.format === 'bits' ? 4 : 1), 2 ** 30));
    // Taps without weight still read a little beyond the last row.
    machine.reach(top + size + bitmap.stride);
    machine.bytes.set(source, top);
    // Missing rows must not show what an earlier drawing left there.
    if (source.length < size) machine.bytes.fill(0, top + source.length, top + size);
    if (this.planes === 4) kernel.premultiply(top, size >> 2);
    for (let i = 0; i < rows; i++) {
      kernel.resampleRow(address, first + i, top, bitmap.stride, start, to + i * stride, stride * STRIP_ROWS);
    }
  }
}

/** The part of the unit square for which the image has pixels. */
export function coveredArea({ color, alpha }: Image): Rect {
  return Rect.intersect(Rect.intersect(color?.area ?? UNIT_SQUARE, alpha?.area ?? UNIT_SQUARE), UNIT_SQUARE);
}

/**
 * Paints an image under a rectilinear matrix, with the paint that the kernel is aimed with. A stencil that `fades` has
 * anti-aliased edges; otherwise every pixel that the image touches is painted in full.
 */
export function paintUpright(stack: LayerStack, image: Image, matrix: Matrix, fades: boolean): void {
  const { machine } = stack;
  const { kernel, top: mark } = machine;
  const box = stack.visible(matrix.applyToRect(coveredArea(image)));
  if (Rect.isEmpty(box)) return;
  const isTurned = matrix.a === 0;
  const x = { origin: matrix.e, extent: matrix.a + matrix.c, first: box.x0, count: box.x1 - box.x0 };
  const y = { origin: matrix.f, extent: matrix.b + matrix.d, first: box.y0, count: box.y1 - box.y0 };
  const layout = { across: isTurned ? y : x, down: isTurned ? x : y, smooth: image.smooth === true, fades };
  const { across, down } = layout;

  const colorPlanes = image.color ? (CHANNELS[image.color.format] < 3 ? 1 : 3) : 0;
  const hasOwnAlpha = image.color?.format === 'rgba' && !image.alpha;
  const color = image.color && new Resampler(machine, image.color, hasOwnAlpha ? 4 : colorPlanes, layout);
  const alpha = image.alpha && new Resampler(machine, image.alpha, 1, layout);
  const stride = aligned(across.count) + 16;
  const strip = machine.allocate(4 * STRIP_ROWS * stride);
  kernel.setStripFormat(colorPlanes, hasOwnAlpha || alpha !== undefined, hasOwnAlpha);
  for (let row = 0; row < down.count; row += STRIP_ROWS) {
    const rows = Math.min(STRIP_ROWS, down.count - row);
    color?.fill(row, rows, strip, stride);
    alpha?.fill(row, rows, strip + 3 * STRIP_ROWS * stride, stride);
    if (isTurned) kernel.paintTurnedStrip(box.x0 + row, box.y0, across.count, rows, strip, stride);
    else kernel.paintStrip(box.x0, box.y0 + row, across.count, rows, strip, stride);
  }
  machine.top = mark;
}
