// Mutations that keep most of an input's structure, so that a parser gets far enough to meet the damage.
import type { ObjectBody } from '@platen/test-corpus';
import { stream } from '@platen/test-corpus';
import type { Dice } from './dice';

export const latin1 = (body: ObjectBody): string =>
  typeof body === 'string' ? body : Buffer.from(body).toString('latin1');
export const bytesOf = (text: string): Buffer => Buffer.from(text, 'latin1');

const EDGE_FIELDS = [
  0,
  1,
  2,
  16,
  64,
  0x7f,
  0x80,
  0xff,
  0x100,
  0x7fff,
  0x8000,
  0xffff,
  2 ** 31 - 1,
  2 ** 31,
  2 ** 32 - 1,
];
const EDGE_NUMBERS = [
  ...'0 1 -1 2 3 4 7 8 16 31 32 33 255 256 -256 4096 65535 65536 1000000 -1000000 0.5 -0.5 0.001 0.0000001'.split(' '),
  ...[2 ** 24, 2 ** 31 - 1, 2 ** 31, -(2 ** 31), 2 ** 32, 2 ** 53].map(String),
  ...['9'.repeat(40), `-${'9'.repeat(300)}`, '9'.repeat(400), `0.${'0'.repeat(300)}1`],
];
const ODD_VALUES =
  'null|true|[]|<< >>|()|<>|/|/__proto__|/constructor|(__proto__)|[[]]|[null]|<feffd800>|0|(|[|<<'.split('|');
const TOKEN = /\d+ 0 R|[-+]?[\d.]+|\/[^\s/[\]<>(){}]*|\([^()]*\)|<[\da-f]*>|<<|>>|[a-z*'"][\w*]*|\s+|./gis;
const KINDS = [/^\d+ 0 R/, /^[-+\d.]/, /^\//, /^\(|^<[^<]/, /^[a-z'"]/i];
const kindOf = (token: string) => KINDS.findIndex((kind) => kind.test(token));
const [REFERENCE, NUMBER] = [0, 1];

/** Binary formats: sets fields to edge values, nudges and flips them, and moves, repeats or cuts runs of bytes. */
export function mutateBytes(input: Uint8Array, dice: Dice): Buffer {
  return dice.repeat<Buffer>(Buffer.from(input), (bytes) => {
    if (bytes.length < 4) return bytes;
    // Headers come first, and most decisions hang on them.
    const at = dice.below(Math.min(bytes.length - 3, dice.oneIn(3) ? 160 : Infinity));
    const run = bytes.subarray(at, at + 1 + dice.below(32));
    const width = dice.pick([1, 1, 2, 2, 4]);
    const move = dice.below(16);
    if (move < 6) bytes.writeUIntBE(dice.pick(EDGE_FIELDS) % 256 ** width, at, width);
    else if (move < 8) bytes[at] += dice.below(9) - 4;
    else if (move < 10) bytes[at] ^= 1 << dice.below(8);
    else if (move < 12) bytes[at] = dice.below(256);
    else if (move < 13) run.copy(bytes, dice.below(bytes.length));
    else if (move < 14)
      return Buffer.concat([bytes.subarray(0, at), ...Array(dice.below(40)).fill(run), bytes.subarray(at)]);
    else if (move < 15) return Buffer.concat([bytes.subarray(0, at), bytes.subarray(at + run.length)]);
    else return bytes.subarray(0, dice.below(bytes.length));
    return bytes;
  });
}

/** The index of the last token of the value that starts at `start`. */
function endOfValue(tokens: readonly string[], start: number): number {
  let depth = 0;
  for (let at = start; at < tokens.length; at++) {
    if (['[', '<<', '{'].includes(tokens[at])) depth++;
    else if ([']', '>>', '}'].includes(tokens[at])) depth--;
    if (depth <= 0) return at;
  }
  return start;
}

/** Changes one token or value of PDF-like text, mostly for another of its kind from `vocabulary`. */
export function mutateToken(text: string, dice: Dice, vocabulary = text): string {
  const tokens: string[] = text.match(TOKEN) ?? [''];
  let at = dice.below(tokens.length);
  if (!tokens[at].trim() && at > 0) at--;
  const kind = kindOf(tokens[at]);
  const words = vocabulary.match(TOKEN) ?? [];
  const another = (wanted: number) => dice.pick(words.filter((word) => kindOf(word) === wanted)) ?? '';
  const length = endOfValue(tokens, at) + 1 - at;
  const move = dice.below(10);
  if (move < 5 && kind === NUMBER) tokens[at] = dice.pick(EDGE_NUMBERS);
  else if (move < 6 && kind >= 0) tokens[at] = another(kind);
  else if (move < 7) tokens.splice(at, length, dice.oneIn(2) ? dice.pick(ODD_VALUES) : another(REFERENCE));
  else if (move < 8) tokens.splice(at, length);
  else if (move < 9)
    tokens[at] = `${tokens.slice(at, at + 1 + dice.below(12)).join('')} `.repeat(dice.pick([1, 2, 70])) + tokens[at];
  else tokens.splice(at, length, another(dice.below(KINDS.length)));
  return tokens.join('');
}

/** Text formats: a few changes of tokens, and now and then of bytes. */
export function mutateText(input: ObjectBody, dice: Dice): Buffer {
  const changed = bytesOf(dice.repeat(latin1(input), (text) => mutateToken(text, dice)));
  return dice.oneIn(5) ? mutateBytes(changed, dice) : changed;
}

function mutateObject(body: string, dice: Dice, vocabulary: string): string {
  const [, entries, data] = /^<< (.*?) \/Length \d+ >>\nstream\n(.*)\nendstream$/s.exec(body) ?? [];
  if (data === undefined) return mutateToken(body, dice, vocabulary);
  if (entries && dice.oneIn(2)) return latin1(stream(mutateToken(entries, dice, vocabulary), data));
  const isText = /^[\s -~]*$/.test(data);
  return latin1(stream(entries, isText ? mutateToken(data, dice) : mutateBytes(bytesOf(data), dice)));
}

/** Changes a few of a file's objects, the longer ones more often. Each /Length stays right. */
export function mutateObjects(objects: readonly ObjectBody[], dice: Dice): string[] {
  const bodies = objects.map(latin1);
  const vocabulary = bodies.map((body) => body.split('\nstream\n')[0]).join(' ');
  const lots = bodies.flatMap((body, index) => Array<number>(Math.min(1 + (body.length >> 6), 12)).fill(index));
  return dice.repeat(bodies, () => {
    const index = dice.pick(lots);
    bodies[index] = mutateObject(bodies[index], dice, vocabulary);
    return bodies;
  });
}
