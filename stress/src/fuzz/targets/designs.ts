// Design data, formulas, and the formats that are imported.
import { DataError, evaluateFormula, formatValue, readCsv } from '@platen/data';
import { acFileSaveAll, ObjectTypeConstants, PDFCreactiveX } from '@platen/facade';
import { Dict, PdfError, Stream } from '@platen/pdf-parser';
import { ChangeSet, saveToBytes } from '@platen/pdf-writer';
import { refusalOf, STEPS } from '../../exercise';
import type { Dice } from '../dice';
import { mutateText } from '../mutate';
import { mutating, type Target } from '../target';
import { opening } from './documents';

const ODD_JSON: readonly unknown[] = [
  null,
  true,
  -1,
  0,
  0.5,
  3,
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
function mutateJson(json: unknown, dice: Dice): void {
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

/** A file for each type of object that can be made, with as many of its attributes set as take a small number or a text. */
function designSamples(): Uint8Array[] {
  return Object.values(ObjectTypeConstants).flatMap((type) => {
    const pdf = new PDFCreactiveX({ paper: { width: 3000, length: 3000 } });
    if (refusalOf(() => pdf.CreateObject(type, 'Sample'))) return [];
    const attributes = {
      Left: 100,
      Top: 100,
      Right: 2500,
      Bottom: 1500,
      Text: 'Some words',
      TextFont: 'Arial,9',
      TextAngle: 300,
      StrokeWidth: 20,
      BorderWidth: 20,
      BackColor: 0xff,
      Formula: '=1+2',
      Format: '0.0',
      HorzAlign: 2,
    };
    for (const [name, value] of Object.entries(attributes)) refusalOf(() => pdf.ObjectAttribute('Sample', name, value));
    return pdf.SaveToBytes(acFileSaveAll);
  });
}

function mutateDesign(file: Uint8Array, dice: Dice): Uint8Array {
  const changes = ChangeSet.open(file);
  const owner = dice.oneIn(6) ? changes.catalog : changes.pages.get(0).dict;
  const design = owner.dict('PieceInfo')?.dict('Platen')?.dict('Private')?.stream('Design');
  if (!design?.ref) throw new Error('The sample has no design data');
  const json = JSON.parse(Buffer.from(design.decode()).toString());
  dice.repeat(undefined, () => mutateJson(json, dice));
  changes.set(design.ref, new Stream(Dict.EMPTY, Buffer.from(JSON.stringify(json))));
  return saveToBytes(changes, { compress: false });
}

const FORMULAS = [
  '=Round(Price * 1,2; 2) & " " & Name',
  '=If(Price >= 10; Sum(1; 2; Price) / -Count(Price); Min(Avg(1; 2); Max(3; 4))) ^ 2',
  '=Today() - Day + [Price] % 5 <> Table1.Cells[1,2]',
  '=Sum(A1:B2) + PageSum(Price) * (1.5e3 - "7")',
];
const MASKS = [
  '#,##0.00;[Red](0.0%);"none";@',
  'dddd, d mmm yyyy hh:mm:ss.00 AM/PM',
  '[>100]0.0E+00;# ??/??',
  '[$€-407] 0 "x"* _)',
];
const TABLES = [
  'Sales\n\nName;Amount;Day\n"A; ""B""";1.234,50;31.12.2024\nC;(2,00);01.02.2024\nTotal;1232,5;\n',
  '\xef\xbb\xbfsep=,\r\n__proto__,a,a,\r\n$1.5,12%,2024-02-29T10:00:00Z,"x\r\ny"\r\n',
];

const text = (samples: readonly string[], run: (input: Buffer) => unknown): Target => ({
  prepare: mutating(() => samples, mutateText),
  run: (input) => run(Buffer.from(input)),
  refusals: [DataError, PdfError],
});

const VALUES = { Price: 9.99, Name: 'a', Day: new Date(0) };

export const designTargets: Record<string, Target> = {
  design: { prepare: mutating(designSamples, mutateDesign), run: opening(...Object.keys(STEPS)) },
  formulas: text(FORMULAS, (input) => evaluateFormula(input.toString(), VALUES)),
  masks: text(MASKS, (input) =>
    [...Object.values(VALUES), -1e30, 0].map((value) => formatValue(value, input.toString())),
  ),
  csv: text(TABLES, (input) => [...readCsv(input)]),
};
