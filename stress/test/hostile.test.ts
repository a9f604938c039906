// Limits that are lower than the defaults keep this quick. hostile.slow.ts runs every case at the defaults.
import { DEFAULT_LIMITS, type Limits } from '@platen/pdf-parser';
import t from 'tap';
import { CASES } from '../src/hostile';
import { complaintsAbout, MOST_MILLISECONDS, runCases } from '../src/hostile/run';

const AT_THE_DEFAULTS = [
  'arrays 200,000 deep',
  'a page tree that holds itself',
  'forms that fan out tenfold twelve times',
  'gigabytes of Flate output',
  'a page a kilometre wide',
  'an image that claims a terapixel',
];
const LOWERED = {
  pageWork: 1_000_000,
  drawingWork: 100_000_000,
  drawingBytes: 64 * 2 ** 20,
  decodedBytes: 2 * 2 ** 20,
  objectValues: 100_000,
};
const ANY_LIMIT = new RegExp(`${Object.keys(DEFAULT_LIMITS).join('|')}|page tree|toString|sections|encryption entries`);

function check(isChosen: (name: string) => boolean, limits?: Partial<Limits>): void {
  const chosen = [...CASES].filter(([name]) => isChosen(name));
  const { outcomes, errors } = runCases(
    chosen.map(([, each]) => each),
    limits,
  );
  t.equal(errors, '');
  chosen.forEach(([name, each], index) => {
    // Under other limits, another may be met first.
    const expected = limits && each.meets ? { ...each, meets: ANY_LIMIT } : each;
    t.same(complaintsAbout(expected, outcomes[index], 3 * MOST_MILLISECONDS), [], name);
  });
}

t.same(
  AT_THE_DEFAULTS.filter((name) => !CASES.has(name)),
  [],
);
check((name) => AT_THE_DEFAULTS.includes(name));
check((name) => !AT_THE_DEFAULTS.includes(name), LOWERED);
