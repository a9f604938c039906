// Between the interpreter's paints and colour attributes.
import { type ColorPaint, DeviceRGB, type Paint } from '@platen/content';
import { rgbOf, TRANSPARENT } from '../attributes/color';

const swapRedAndBlue = (color: number) => ((color & 0xff) << 16) | (color & 0xff00) | (color >> 16);

/** A pattern reads as its tint, or as black. */
export function colorOfPaint(paint: Paint): number {
  if (paint.kind === 'none') return TRANSPARENT;
  return swapRedAndBlue(paint.kind === 'color' ? paint.rgb : paint.kind === 'tiling' ? (paint.tint ?? 0) : 0);
}

export function paintOfColor(color: number): ColorPaint {
  const rgb = swapRedAndBlue(color);
  return { kind: 'color', rgb, space: DeviceRGB, components: rgbOf(color), definition: 'DeviceRGB' };
}
