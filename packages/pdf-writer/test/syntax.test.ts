import { Dict, fromLatin1, PdfString, type PdfValue, parseValue, Ref, toLatin1 } from '@platen/pdf-parser';
import fc from 'fast-check';
import t from 'tap';
import { ChangeSet, serialize } from '../src';
import { CUT_OFF, IRREGULAR, ObjectScanner } from '../src/syntax/object-scanner';
import { referencesIn } from '../src/syntax/references';
import { formatNumber } from '../src/syntax/value-writer';

const store = ChangeSet.blank();
const spelled = (value: PdfValue) => toLatin1(serialize(value));
const name = fc.uint8Array({ min: 1, maxLength: 6 }).map((bytes) => toLatin1(bytes));
const { value } = fc.letrec<{ value: PdfValue }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(
      fc.boolean(),
      fc.integer(),
      fc.integer().map((n) => n / 1000),
      name,
    ),
    fc.oneof(fc.uint8Array(), fc.string().map(fromLatin1)).map((bytes) => new PdfString(bytes)),
    fc.integer({ min: 1, max: 9999 }).map((num) => new Ref(num, 0, store)),
    fc.array(tie('value'), { maxLength: 5 }),
    fc.uniqueArray(fc.tuple(name, tie('value')), { selector: ([key]) => key, maxLength: 5 }).map(Dict.fromEntries),
  ),
}));

t.test('numbers have no exponent and no noise', async (t) => {
  const numbers = [0.1 + 0.2, -0, 1e-7, -1e-20, 0.00048828125, 1e21, 2 ** 40, -12.5];
  t.same(numbers.map(formatNumber), [
    '0.3',
    '0',
    '0.0000001',
    '0',
    '0.00048828125',
    '1000000000000000000000.0',
    '1099511627776',
    '-12.5',
  ]);
  t.throws(() => formatNumber(Number.POSITIVE_INFINITY), { code: 'argument' });
});

t.test('text stays text', async (t) => {
  t.equal(spelled(PdfString.fromText(') /JS (\\')), '(\\) /JS \\(\\\\)');
  t.equal(spelled('a b/#>'), '/a#20b#2F#23#3E');
  t.equal(spelled('č'), '/#C4#8D');
});

t.test('the parser reads back what is written, and the scanner finds the references that it finds', async (t) => {
  const scanner = new ObjectScanner();
  const property = fc.property(value, (item) => {
    const syntax = serialize([item]);
    const parsed = parseValue(syntax, store);
    const isWhole = scanner.value(syntax, 0) === syntax.length;
    const found = scanner.references.subarray(0, scanner.referenceCount).join();
    const isSame = !parsed.fault && spelled(parsed.value) === toLatin1(syntax);
    return (
      isSame &&
      isWhole &&
      found ===
        referencesIn(item)
          .map(({ num }) => num)
          .join()
    );
  });
  t.doesNotThrow(() => fc.assert(property, { seed: 1, numRuns: 500 }));
});

t.test('whatever the scanner accepts, the parser reads without a fault and with the same references', async (t) => {
  const scanner = new ObjectScanner();
  const token = fc.constantFrom(
    '<<',
    '>>',
    '[',
    ']',
    '/A',
    ' ',
    '5',
    '0',
    'R',
    ' 5 0 R',
    '.',
    '-',
    '(',
    ')',
    '<',
    '>',
    'null',
    '%',
    '\n',
  );
  const property = fc.property(fc.array(token, { maxLength: 7 }), (tokens) => {
    const syntax = fromLatin1(`[${tokens.join('')}]`);
    const end = scanner.value(syntax, 0);
    if (end < 0) return true;
    const parsed = parseValue(syntax.subarray(0, end), store);
    const found = [...scanner.references.subarray(0, scanner.referenceCount)];
    return !parsed.fault && referencesIn(parsed.value).every(({ num }) => found.includes(num));
  });
  t.doesNotThrow(() => fc.assert(property, { seed: 2, numRuns: 5000 }));
});

t.test('the scanner gives up on what readers disagree about', async (t) => {
  const scan = (syntax: string) => new ObjectScanner().value(fromLatin1(syntax), 0);
  for (const syntax of [
    '[5 1 R ]    ',
    '[1e5]',
    '[--1]',
    '<< /A >>    ',
    '<< 1 2 >>',
    '[/A#zz ]',
    '<4g>',
    '5 0 R ',
    `[${'9'.repeat(20)}]`,
  ]) {
    t.equal(scan(syntax), IRREGULAR, syntax);
  }
  for (const syntax of ['[1 2', '<< /A (b', '<< /A 1 >', '[tr']) t.equal(scan(syntax), CUT_OFF, syntax);
});
