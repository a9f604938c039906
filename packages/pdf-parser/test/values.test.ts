import fc from 'fast-check';
import t from 'tap';
import { Dict, formatDate, fromLatin1, nameToText, PdfString, parseDate, parseValue, textToName } from '../src';

const parse = (text) => parseValue(fromLatin1(text)).value;

t.test('numbers, as written and as miswritten', async (t) => {
  t.same(
    parse('[1 +17 -98 34.5 -.002 4. .5 --3 0.00-12 1.2.3 1e+2 25E-2]'),
    [1, 17, -98, 34.5, -0.002, 4, 0.5, -3, 0, 1.2, 100, 0.25],
  );
  t.equal(parse('9'.repeat(400)), 3.403e38);
});

t.test('names', async (t) => {
  t.same(parse('[/A/B#20C / /#zz/1.2]'), ['A', 'B C', '', '#zz', '1.2']);
  t.equal(nameToText(textToName('Größe')), 'Größe');
  t.equal(nameToText('Gr\xf6\xdfe'), 'Größe');
});

t.test('strings', async (t) => {
  const latin1 = (text) => parse(text).latin1;
  t.equal(latin1('(a(b)c\\)\\n\\053\\0053\\q\\\r\nd)'), 'a(b)c)\n+\x053qd');
  t.equal(latin1('<41 4\n2f>'), 'AB\xf0');
  t.equal(parse('<feff001b656e001b0041d83dde00>').text, 'A😀');
  t.equal(parse('<fffe4100>').text, 'A');
  t.equal(parse('<efbbbfc3a9>').text, 'é');
  t.equal(parse('<80a0189ee9>').text, '•€˘žé');
});

t.test('any text survives being a text string', async (t) => {
  const text = fc.string({ unit: 'grapheme' });
  t.doesNotThrow(() =>
    fc.assert(
      fc.property(text, (value) => PdfString.fromText(value).text === value),
      { seed: 1 },
    ),
  );
});

t.test('references are told from numbers', async (t) => {
  t.same(parse('[1 2 3 0 R 4 5]').map(String), ['1', '2', '3 0 R', '4', '5']);
});

t.test('dictionaries', async (t) => {
  const dict = parse('<< /A 1 /A 2 /__proto__ 3 /Gone null /Box [9 8 1 2] >>');
  t.same(dict.keys(), ['A', '__proto__', 'Box']);
  t.same(
    [dict.number('A'), dict.number('__proto__'), dict.name('A'), dict.get('constructor')],
    [2, 3, undefined, null],
  );
  t.same(dict.box('Box'), [1, 2, 9, 8]);
  t.same(dict.with({ A: undefined, Box: 1, New: true }).entries(), [
    ['__proto__', 3],
    ['Box', 1],
    ['New', true],
  ]);
  t.equal(dict.number('A'), 2, 'the original is as it was');
  const large = Dict.fromEntries(Array.from({ length: 500 }, (_, i) => [`K${i}`, i]));
  t.equal(large.number('K321'), 321);
});

t.test('bad syntax keeps what it can, and says what was wrong', async (t) => {
  const { value, fault } = parseValue(fromLatin1('<< /A [1 2 >>'));
  t.same(value.numbers('A'), [1, 2]);
  t.equal(fault, 'an array is not closed');
});

t.test('deep nesting is a limit, not a stack overflow', async (t) => {
  t.throws(() => parse('['.repeat(200_000)), { code: 'limit', message: /nestingDepth/ });
});

t.test('dates', async (t) => {
  t.equal(parseDate("D:199812231952-08'00'").toISOString(), '1998-12-24T03:52:00.000Z');
  t.equal(parseDate('2020').toISOString(), '2020-01-01T00:00:00.000Z');
  t.equal(parseDate('yesterday'), undefined);
  t.equal(formatDate(new Date('2024-02-29T01:02:03Z')), 'D:20240229010203Z');
});

t.test('digits that are no date give none', async (t) => {
  t.same(['D:00000000000000', 'D:20241301', 'D:20240100'].map(parseDate), [undefined, undefined, undefined]);
});
