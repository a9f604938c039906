import type { Curve } from '../cie';
import { clampUnit } from '../color-space';
import { badProfile, fullEntry, type ProfileData } from './profile-data';

/** The number of parameters of each kind of parametric curve (ICC.1 table 68). */
const PARAMETER_COUNTS = [1, 3, 4, 5, 7];

/** A curve that interpolates between `count` evenly spaced entries. */
export function tableCurve(data: ProfileData, at: number, count: number, entrySize: number): Curve {
  if (count < 2) throw badProfile('a curve has fewer than two entries');
  const entry = data.table(at, count, entrySize);
  const full = fullEntry(entrySize);
  return (value) => {
    const position = clampUnit(value) * (count - 1);
    const index = Math.min(Math.floor(position), count - 2);
    const below = entry(index);
    return (below + (position - index) * (entry(index + 1) - below)) / full;
  };
}

function parametricCurve(kind: number, parameters: number[]): Curve {
  const [gamma, a = 1, b = 0, c = 0, d = 0, e = 0, f = 0] = parameters;
  const power = (x: number) => Math.max(a * x + b, 0) ** gamma;
  if (kind < 3) return (x) => clampUnit(power(x) + c);
  return (x) => clampUnit(x >= d ? power(x) + e : c * x + f);
}

/** Reads a curveType or a parametricCurveType (ICC.1 10.6, 10.18), and gives its size in bytes. */
export function readCurve(data: ProfileData, at: number): { curve: Curve; size: number } {
  const type = data.signature(at);
  if (type === 'curv') {
    const count = data.uint32(at + 8);
    const size = 12 + 2 * count;
    if (count > 1) return { curve: tableCurve(data, at + 12, count, 2), size };
    return { curve: parametricCurve(0, [count === 1 ? data.uint16(at + 12) / 256 : 1]), size };
  }
  const kind = data.uint16(at + 8);
  const count = PARAMETER_COUNTS[kind];
  if (type !== 'para' || !count) throw badProfile('a curve is of an unknown type');
  return { curve: parametricCurve(kind, data.fixed(at + 12, count)), size: 12 + 4 * count };
}
