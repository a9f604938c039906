import type { Dice } from './dice';

const ODD_JSON: readonly unknown[] = [
  null,
  true,
  -1,
  0,
  0.5,
  1,
  2,
  3,
  0.001,
  900,
  70_000,
  1e9,
  -1e9,
  1e308,
  '',
  '__proto__',
  'Arial,0',
  '=1/0',
  'x'.repeat(999),
  '\ud800\u0627',
  [],
  [[]],
  {},
  { file: 0 },
  { toString: 1, valueOf: 1 },
];

/** Replaces one value somewhere in `json`, mostly by an odd one. */
export function mutateJson(json: unknown, dice: Dice): void {
  const places: [Record<string, unknown>, string][] = [];
  const collect = (holder: unknown) => {
    if (typeof holder !== 'object' || !holder) return;
    for (const [key, value] of Object.entries(holder)) {
      places.push([holder as Record<string, unknown>, key]);
      collect(value);
    }
  };
  collect(json);
  const [[holder, key], [other, otherKey]] = [dice.pick(places), dice.pick(places)];
  const alike = ODD_JSON.filter((value) => typeof value === typeof holder[key]);
  const value = dice.oneIn(4) ? other[otherKey] : dice.pick(dice.oneIn(3) || alike.length === 0 ? ODD_JSON : alike);
  holder[dice.oneIn(6) ? otherKey : key] = structuredClone(value);
}
