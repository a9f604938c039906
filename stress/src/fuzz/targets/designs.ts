// Design data, formulas, and the formats that are imported.
import { encodePng } from '@platen/codecs/png';
import { DataError, evaluateFormula, formatValue, readCsv } from '@platen/data';
import { acFileSaveAll, ObjectTypeConstants, PDFCreactiveX, PDFCreactiveXError } from '@platen/facade';
import { Dict, PdfError, Stream } from '@platen/pdf-parser';
import { ChangeSet, saveToBytes } from '@platen/pdf-writer';
import { refusalOf, STEPS } from '../../exercise';
import type { Dice } from '../dice';
import { mutateText } from '../mutate';
import { mutating, type Target } from '../target';
import { FUZZING_LIMITS, opening } from './documents';

/** The number of the first type that a host registers. */
const HOST_TYPE = 1000;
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
  return [...Object.values(ObjectTypeConstants), HOST_TYPE].flatMap((type) => {
    const pdf = new PDFCreactiveX({ paper: { width: 3000, length: 3000 } });
    pdf.RegisterObjectType({
      name: 'Gauge',
      attributes: { Level: { default: 0.5, max: 1 } },
      draw: (canvas) => canvas.rect(0, 0, 900, 500).fill(0xff).text('gauge'),
    });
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
      Value: '=1+2',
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

const RTF = String.raw`{\rtf1\ansi\ansicpg1252\deff0\uc1\paperw4000\paperh3000\margl200\margr200\margt200\margb200\deftab400
{\fonttbl{\f0\froman\fcharset0 Times;}{\f1\fswiss\fcharset128 Arial;}}{\colortbl;\red255\green0\blue0;}{\stylesheet{\s1\b Heading;}}
{\header\pard\qc Page \chpgn\par}\pard\s1\li200\fi-100\ri50\sb40\sa40\sl240\slmult1\tqr\tx2000\fs20 One\tab{\i\cf1\super two}\u8364?\'e9\line{\f1\'82\'a0}\par
{\listtext 1.\tab}{\field{\*\fldinst HYPERLINK "#a"}{\fldrslt\ul link}}{\footnote note}\par
\trowd\trgaph50\trleft0\trrh300\trhdr\clbrdrt\brdrs\brdrw10\clcbpat1\clvmgf\cellx1000\clmgf\cellx2000\clmrg\cellx3000\pard\intbl a\cell b\cell\cell\row
\trowd\clvmrg\cellx1000\cellx3000\intbl\cell\itap2 d\nestcell\nestrow\itap1\cell\row
\pard{\pict\pngblip\picw1\pich1\picwgoal300\pichgoal300\picscalex100 ${Buffer.from(encodePng({ width: 1, height: 1, data: new Uint8Array(4) })).toString('hex')}}
{\*\unknown\bin2 {}}\page\sect\sectd\cols2\pgwsxn3000\posx100\posy100\absw900 end\par}`;

/** A control word's number is set apart while the text is mutated, so that it is a token of its own. */
function mutateRtf(sample: string, dice: Dice): Uint8Array {
  const apart = sample.replace(/(\\[a-z]+)(?=-?\d)/g, '$1~');
  return mutateText(apart, dice).filter((byte) => byte !== '~'.charCodeAt(0));
}

function importRtf(input: Uint8Array): void {
  const pdf = new PDFCreactiveX({ limits: { ...FUZZING_LIMITS, importPages: 50 } });
  pdf.ImportRTF(input);
  STEPS.render(pdf);
}

export const designTargets: Record<string, Target> = {
  design: { prepare: mutating(designSamples, mutateDesign), run: opening(...Object.keys(STEPS)) },
  formulas: text(FORMULAS, (input) => evaluateFormula(input.toString(), VALUES)),
  masks: text(MASKS, (input) =>
    [...Object.values(VALUES), -1e30, 0].map((value) => formatValue(value, input.toString())),
  ),
  rtf: { prepare: mutating(() => [RTF], mutateRtf), run: importRtf, refusals: [PDFCreactiveXError] },
  csv: text(TABLES, (input) => [...readCsv(input)]),
};
