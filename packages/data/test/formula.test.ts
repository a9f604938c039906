import { resolveLimits } from '@platen/pdf-parser';
import fc from 'fast-check';
import t from 'tap';
import { Calculation, DataError, evaluateFormula, formatValue, openSource, type Value } from '../src';

/** A calculation over named formulas. Names that start with "each" stand once for each record. */
function workbook(formulas: Record<string, string>, records: object[] = []) {
  const set = openSource(records).open();
  return new Calculation<string>({
    nameOf: (name) => name,
    contentOf: (name) => ({ formula: formulas[name] }),
    find: (name) => (Object.hasOwn(formulas, name) ? name : undefined),
    records: () => set,
    isRepeated: (name) => name.startsWith('each'),
  });
}

t.test('operators and functions', async (t) => {
  const values = { Price: 2.5, 'Unit price': '4', Nothing: null, Code: '007', Day: new Date('2024-02-28') };
  const cases: [string, Value][] = [
    ['=3,4 + 3.4', 6.8],
    ['=price * [unit price]', 10],
    ['="say ""hi"" " & Code & Nothing', 'say "hi" 007'],
    ['=1 < 2 Et Not 2 < 1', true],
    ['=1 = 2 Ou 2 <> 2 or 3 >= 3', true],
    ['="a" = "A"', true],
    ['="10" > "9"', true],
    ['=Code = "7"', false],
    ['=Nothing = "" And Nothing + 1 = 1', true],
    ['=If(Nothing = 0; "none"; 1 / Nothing)', 'none'],
    ['=Nothing <> 0 And 1 / Nothing > 1', false],
    ['=Day + 2', new Date('2024-03-01')],
    ['=Day - "2024-01-28"', 31],
    ['=Max(Day; Day + 1)', new Date('2024-02-29')],
    ['=Count(1; Nothing; "x")', 2],
    ['=Avg(Nothing)', null],
    ['=200 * "15%"', 30],
  ];
  for (const [formula, expected] of cases) t.strictSame(evaluateFormula(formula, values), expected, formula);
  t.strictSame(evaluateFormula('=Today()', {}, { now: new Date(2030, 4, 6, 23, 59) }), new Date('2030-05-06'));
});

t.test('a bad formula names the position', async (t) => {
  const cases: [string, RegExp][] = [
    ['=1 +', /position 5: a value was expected, but the formula ends/],
    ['=(1', /position 4: a closing bracket/],
    ['=1 2', /position 4: an operator was expected/],
    ['="abc', /position 2: the text has no closing quote/],
    ['=Sum(1, 2)', /position 7: arguments are split by ;/],
    ['=Total(1)', /position 2: there is no function "total"; there are Sum, Avg/],
    ['=Round()', /Round has 0 arguments, and takes at least 1/],
    ['=2 * constructor', /position 6: there is no object "constructor"/],
    ['=1 + 4 / 0', /position 8: division by zero/],
    ['="x" * 2', /position 6: "x" is not a number/],
    ['=1e200 * 1e200', /too large/],
    ['="1,234" + 1', /could be 1234 or 1.234: set decimal to point or comma/],
  ];
  for (const [formula, message] of cases) t.throws(() => evaluateFormula(formula), message, formula);
  t.throws(() => formatValue(1, '0;0;0;0;0;0'), /is not a format mask/);
});

t.test('items are computed in the order that they depend on one another', async (t) => {
  const chain = Array.from({ length: 20_000 }, (_, at) => [`n${at}`, `=n${at + 1} + 1`]);
  t.equal(workbook({ ...Object.fromEntries(chain), n20000: '=0' }).value('n0'), 20_000);
  t.throws(
    () => workbook({ a: '=b', b: '=1 + c', c: '=2 * b' }).value('a'),
    /c: position 6: .* cycle: c reads b reads c/,
  );
  t.throws(() => workbook({ a: '=b + 1', b: '=1/0' }).value('a'), { message: 'b: position 3: division by zero' });
});

t.test('totals run over the records, and data stays data', async (t) => {
  const records = [{ n: 1, s: '=1/0' }, { n: null }, { n: 5 }];
  const calculation = workbook(
    {
      each: '=T.n * 2',
      all: '=Sum(each) & Count(t.N) & Avg(T.n) & Max(T.n; 3)',
      page: '=PageSum(T.n)',
      text: '=T.s',
      bad: '=Sum(T.s)',
    },
    records,
  );
  t.equal(calculation.value('all'), '12233');
  t.equal(calculation.value('page', calculation.frame(1, [1, 3])), 5);
  t.equal(calculation.value('text'), '=1/0');
  t.throws(() => calculation.value('bad'), /bad: position 2: record 1: "=1\/0" is not a number/);
  t.equal(workbook({ sum: '=Sum(T.n)' }, new Array(100_000).fill({ n: 0.01 })).text('sum'), '1000');
});

t.test('nothing runs away', async (t) => {
  t.throws(() => evaluateFormula(`=${'('.repeat(1e5)}1`), /past the limit formulaDepth/);
  t.throws(() => evaluateFormula(`=${'-'.repeat(1e5)}1`), /past the limit formulaDepth/);
  t.throws(() => evaluateFormula('=((1))', {}, { limits: resolveLimits({ formulaDepth: 1 }) }), /formulaDepth \(1\)/);
  t.equal(evaluateFormula(`=0${'+1'.repeat(50_000)}`), 50_000);
  const doubling = Array.from({ length: 60 }, (_, at) => [`n${at}`, `=n${at + 1} & n${at + 1}`]);
  t.throws(() => workbook({ ...Object.fromEntries(doubling), n60: '="x"' }).value('n0'), /the text is longer/);
});

t.test('a tree that is printed with the fewest brackets gives its own value', async (t) => {
  type Term = { text: string; value: bigint; level: number };
  const operators = { '+': 0, '-': 0, '*': 1 } as const;
  const within = (term: Term, level: number) => (term.level < level ? `(${term.text})` : term.text);
  const { term } = fc.letrec<{ term: Term }>((tie) => ({
    term: fc.oneof(
      { maxDepth: 4 },
      fc.nat(9).map((digit) => ({ text: String(digit), value: BigInt(digit), level: 2 })),
      tie('term').map((a) => ({ text: `-${within(a, 2)}`, value: -a.value, level: 2 })),
      fc
        .tuple(tie('term'), fc.constantFrom('+', '-', '*'), tie('term'), fc.constantFrom('', ' ', '\n'))
        .map(([a, sign, b, space]) => ({
          text: [within(a, operators[sign]), sign, within(b, operators[sign] + 1)].join(space),
          value: sign === '+' ? a.value + b.value : sign === '-' ? a.value - b.value : a.value * b.value,
          level: operators[sign],
        })),
    ),
  }));
  const property = fc.property(term, ({ text, value }) => evaluateFormula(`=${text}`) === Number(value));
  t.doesNotThrow(() => fc.assert(property, { seed: 8, numRuns: 1000 }));
});

t.test('any run of tokens gives a value, or an error with a position', async (t) => {
  const tokens =
    '1 2,5 1e308 "a" "2024-01-31" " x [x] [ ] ( ) ; : . + - * / & = <> Not And Sum( If( Round( Today Cells[1,1] é 😀'.split(
      ' ',
    );
  const property = fc.property(fc.array(fc.constantFrom(...tokens), { maxLength: 8 }), (parts) => {
    try {
      return formatValue(evaluateFormula(`=${parts.join(' ')}`, { x: 3 }), '') !== 'NaN';
    } catch (error) {
      return error instanceof DataError && /position \d+/.test(error.message);
    }
  });
  t.doesNotThrow(() => fc.assert(property, { seed: 8, numRuns: 3000 }));
});
