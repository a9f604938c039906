/** Beyond this, a coordinate is off every page, and would need an exponent that not all formats read. */
const FARTHEST = 1e9;

/** A number as text, with at most `places` decimals, up to 6. */
export function decimal(value: number, places = 2): string {
  const scale = 10 ** places;
  return String(Math.round(Math.max(-FARTHEST, Math.min(value, FARTHEST)) * scale) / scale || 0);
}
