import type { Machine } from './machine';
import { LINE_CAPS, LINE_JOINS, type StrokeStyle } from './style';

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
