// Masks and arithmetic against LibreOffice Calc, which computes and formats the same table. The README lists
// where the two are known to differ.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { utils, write } from '@e965/xlsx';
import { needs, runTool, scratchFile } from '@platen/test-corpus';
import Papa from 'papaparse';
import t from 'tap';
import { evaluateFormula, formatValue } from '../src';

const NUMBERS = [0, 1, -1, 0.5, 2.5, -2.5, 1.125, 2.675, 0.045, 1234.567, -1234.567, 999.995, 1234567.891, 0.000123];
const NUMBER_MASKS = [
  ...['0', '0.00', '#,##0', '#,##0.00', '000000', '0%', '0.0%', '0.00E+00', '0.0##', '#,##0,"k"', '$#,##0.00'],
  ...[
    '#,##0.00" €"',
    '#,##0.00_);(#,##0.00)',
    '0.0;-0.0;"none"',
    '[Red]0.00',
    '[>1000]"many";[<0]-0.0;0.0',
    '"No. "000-000',
  ],
];
const DAYS = [36526, 45351.75, 45657 + 86399 / 86400, 25569.5, 40179 + 3660 / 86400];
const DATE_MASKS = [
  'yyyy-mm-dd',
  'dd/mm/yy',
  'd mmm yyyy',
  'dddd, mmmm d',
  'hh:mm:ss',
  'h:mm AM/PM',
  '[h]:mm',
  'mmm-yy',
];

/** Each is written the same in both, but for the separator of arguments and the name of Avg. */
const FORMULAS = [
  ...['1+2*3', '(1+2)*3', '10-4-3', '100/5/2', '-2*-3', '2--2', '0.1+0.2', '0.1+0.2-0.3', '1/3', '2/3*3', '1.1*1.1'],
  ...['19.99*3', '1-0.9', '4.35*100', '1+2&3', '"a"&1.50', '"x"&1/4', '"3"+4', '0.1+0.2=0.3', '1<2', '2<=1', '1<>1'],
  ...['"a"<"b"', '1<"a"', '(1<2)+1', 'Round(2.5;0)', 'Round(-2.5;0)', 'Round(1.005;2)', 'Round(1234.567;-2)'],
  ...['Round(2.675;2)', 'Round(0.285;2)', 'Sum(1;2;3.5)', 'Sum(0.1;0.2;-0.3)', 'Avg(1;2;4)', 'Min(3;-1;2)'],
  ...['Max(3;-1;2)', 'Count(1;2;3)', 'If(1>2;"yes";"no")', 'If(2;1;0)', 'Not(1=2)', '123456789*1000'],
];

const masked = (values: number[], masks: string[]) =>
  masks.flatMap((z) => values.map((v) => ({ label: `${v} as ${z}`, cell: { t: 'n', v, z }, ours: formatValue(v, z) })));

t.test('the same text in every case', needs('soffice'), async (t) => {
  const computed = FORMULAS.map((formula) => ({
    label: formula,
    cell: { f: `""&(${formula.replaceAll(';', ',').replace('Avg', 'Average')})` },
    ours: formatValue(evaluateFormula(formula), '').replace('TRUE', '1').replace('FALSE', '0'),
  }));
  const cases = [...masked(NUMBERS, NUMBER_MASKS), ...masked(DAYS, DATE_MASKS), ...computed];
  const book = utils.book_new(utils.aoa_to_sheet(cases.map(({ cell }) => [cell, 'end'])));
  const path = scratchFile(write(book, { type: 'buffer', bookType: 'xlsx' }), 'cases.xlsx');
  const folder = dirname(path);
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
  const filter = 'csv:Text - txt - csv (StarCalc):44,34,76,1,,1033,false,true,true';
  runTool('soffice', [profile, '--headless', '--convert-to', filter, '--outdir', folder, path]);
  const { data } = Papa.parse<string[]>(readFileSync(join(folder, 'cases.csv'), 'utf8'), { delimiter: ',' });
  const differences = cases.flatMap(({ label, ours }, at) =>
    ours === data[at][0] ? [] : `${label}: ${ours}, not ${data[at][0]}`,
  );
  t.same(differences, []);
});
