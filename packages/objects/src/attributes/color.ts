/** The colour that paints nothing. */
export const TRANSPARENT = -1;

/** A colour attribute (0x00BBGGRR) as the red, green and blue from 0 to 1 that content takes. */
export function rgbOf(color: number): [number, number, number] {
  // Four decimals tell all 256 levels apart, and keep content short.
  const level = (shift: number) => Math.round((((color >> shift) & 0xff) / 255) * 1e4) / 1e4;
  return [level(0), level(8), level(16)];
}

/** A grey, RGB or CMYK colour as an attribute (ISO 32000-2, 10.4.2). None is transparent. */
export function colorOf(device: readonly number[] | undefined): number {
  if (!device) return TRANSPARENT;
  const [gray = 0, , , black] = device;
  const rgb =
    device.length === 4 ? device.map((ink) => 1 - ink - black) : device.length === 3 ? device : [gray, gray, gray];
  const level = (index: number) => Math.round(Math.min(1, Math.max(0, rgb[index])) * 255);
  return level(0) | (level(1) << 8) | (level(2) << 16);
}
