// Soft masks (ISO 32000-2, 11.6.5.2), which are clips to the rasterizer.
import { bitmapOf, type Canvas, Matrix, type Pixels, Rect } from '@platen/raster';
import type { SoftMask } from '../device';
import type { Drawing } from './drawing';
import { thenPopClip } from './scopes';
import { pathOf } from './shadings';

/** A mask is drawn just where each mark needs it this many times; then it is drawn whole, once, and kept. */
const USES_BEFORE_KEEPING = 4;

/** The part of `bounds` in which the mask can let paint through. */
function reachOf(mask: SoftMask, bounds: Rect): Rect {
  const isOpenOutside = (mask.kind === 'luminosity' && mask.backdrop !== 0) || (mask.transfer?.[0] ?? 0) !== 0;
  return isOpenOutside ? bounds : Rect.intersect(bounds, Rect.roundOut(mask.bounds));
}

/** Applies soft masks on one canvas. */
export class SoftMasks {
  private readonly window: Rect;
  private latest: { readonly mask: SoftMask; uses: number; pixels?: Pixels } | undefined;

  constructor(
    private readonly drawing: Drawing,
    private readonly canvas: Canvas,
  ) {
    this.window = canvas.clipBounds;
  }

  /** Narrows the canvas's clip by the mask, for a mark within `bounds`. */
  push(mask: SoftMask, bounds: Rect): void {
    const { canvas } = this;
    if (this.latest?.mask !== mask) this.latest = { mask, uses: 0 };
    const { latest } = this;
    const whole = reachOf(mask, this.window);
    if (++latest.uses <= USES_BEFORE_KEEPING || Rect.isEmpty(whole)) {
      this.draw(canvas, mask, bounds);
      return;
    }
    latest.pixels ??= this.drawing.rasterizer.render(whole, undefined, (apart) => {
      this.draw(apart, mask, whole);
      thenPopClip(apart, () => apart.fillPath(pathOf(whole), Matrix.IDENTITY, { color: 0 }));
    });
    const color = bitmapOf(latest.pixels);
    const placement = new Matrix(color.width, 0, 0, color.height, whole.x0, whole.y0);
    canvas.clipDrawing(Rect.intersect(bounds, whole), () => canvas.drawImage({ color }, placement));
  }

  private draw(canvas: Canvas, mask: SoftMask, bounds: Rect): void {
    const backdrop = mask.kind === 'luminosity' ? mask.backdrop : undefined;
    canvas.clipSoftMask(reachOf(mask, bounds), { backdrop, transfer: mask.transfer }, () => {
      if (!Rect.isEmpty(canvas.clipBounds)) mask.paint(this.drawing.deviceFor(canvas), canvas.clipBounds);
    });
  }
}
