import type { Matrix } from './geometry/matrix';
import type { Machine } from './machine';
import { LINE_CAPS, LINE_JOINS, type StrokeStyle } from './style';

/** The kernel draws a pattern that repeats within this many pixels as a solid line. */
const FINEST_PERIOD = 0.25;

/** How much of a line is ink, where its dashes are too fine to be drawn in any direction; else 1. Caps close such gaps. */
export function inkShare({ dash, cap }: StrokeStyle, { a, b, c, d }: Matrix): number {
  if (dash.length === 0 || cap !== 'butt') return 1;
  const isOdd = dash.length % 2 === 1;
  const total = dash.reduce((sum, length) => sum + Math.abs(length), 0);
  const period = (isOdd ? 2 : 1) * total * Math.max(Math.hypot(a, b), Math.hypot(c, d));
  if (!(period > 0 && period < FINEST_PERIOD)) return 1;
  return isOdd ? 0.5 : dash.reduce((sum, length, i) => (i % 2 === 0 ? sum + Math.abs(length) : sum), 0) / total;
}

/** Puts a dash pattern at `address`, and gives the first free address after it. An unusable pattern is solid. */
function putDash(machine: Machine, address: number, { dash, dashPhase }: StrokeStyle): number {
  // Dashes and gaps swap roles in every other repeat of an odd pattern.
  const count = dash.length % 2 === 0 ? dash.length : dash.length * 2;
  machine.reach(address + count * 8);
  let period = 0;
  for (let i = 0; i < count; i++) {
    const length = Math.abs(dash[i % dash.length]);
    machine.doubles[(address >> 3) + i] = length;
    period += length;
  }
  machine.kernel.setDash(address, period > 0 && period < Infinity ? count : 0, period, dashPhase);
  return address + count * 8;
}

/** Strokes the path that is stored at `path`. The memory from `free` upwards is scratch space. */
export function strokeStored(machine: Machine, path: number, free: number, style: StrokeStyle): void {
  const { kernel } = machine;
  kernel.setLineStyle(LINE_CAPS.indexOf(style.cap), LINE_JOINS.indexOf(style.join), style.miterLimit);
  kernel.strokePath(path, putDash(machine, free, style), Math.abs(style.width) || 0);
}
