// What the fuzzer does with a file that opens, beyond the steps that hostile files are held to.
import { type acObject, acReachTextOptionStartNoCase, PDFCreactiveX } from '@platen/facade';
import { refusalOf, STEPS } from '../exercise';
import type { Target } from './target';

/** The input is given so that it can choose among options, and so replay the same. */
type Step = (pdf: PDFCreactiveX, input: Uint8Array) => unknown;

/** Low enough that an input which is merely large does not use up the run. */
export const FUZZING_LIMITS = {
  pagePixels: 2 ** 20,
  imagePixels: 2 ** 22,
  pageWork: 2_000_000,
  drawingWork: 500_000_000,
  importPages: 50,
};

/** Opens a file and takes these steps with it. */
export function opening(...steps: Step[]): Target['run'] {
  return (input) => {
    const pdf = new PDFCreactiveX({ limits: FUZZING_LIMITS });
    if (pdf.Open(input)) for (const step of steps) refusalOf(() => step(pdf, input));
  };
}

/** A number below `count` that nearly any change to the input changes. */
const choice = (input: Uint8Array, count: number) => input.reduce((sum, byte) => sum + byte, input.length) % count;

const READ = 'Name Left Bottom Text TextFont Value Vertices StrokeColor BackColor Hyperlink Rows FileName'.split(' ');
const CHANGES = Object.entries({
  Left: 70,
  Bottom: 3000,
  Text: 'Other words, \u0159 \u05d0',
  Value: 'On',
  TextFont: 'Courier New,7',
  TextColor: 0xff00,
  StrokeWidth: 3,
  HatchStyle: 2,
  Rows: 3,
  Annotation: true,
});

function changeObjects(pdf: PDFCreactiveX, input: Uint8Array): void {
  const objects: acObject[] = pdf.ObjectAttribute('Pages[1]', 'Objects').slice(0, 40);
  const first = choice(input, 101);
  objects.forEach((object, index) => {
    for (const name of READ) refusalOf(() => object.Attribute(name));
    const change = CHANGES.at((first + index) % (CHANGES.length + 1));
    refusalOf(() => (change ? object.Attribute(...change) : pdf.DeleteObject(object, true)));
  });
}

/** Saves in one of the three ways. Whatever was read, what is written must open. */
function saveAndReopen(pdf: PDFCreactiveX, input: Uint8Array): void {
  pdf.Linearized = choice(input, 3) === 1;
  pdf.IncrementalSave = choice(input, 3) === 2;
  const saved = new PDFCreactiveX({ limits: FUZZING_LIMITS });
  if (!saved.Open(pdf.SaveToBytes())) throw new Error(`The saved file does not open: ${saved.LastError?.message}`);
  refusalOf(() => STEPS.text(saved));
}

export const EDITS: Step[] = [
  (pdf, input) => pdf.OptimizeDocument(choice(input, 4)),
  (pdf) => pdf.ReachTextEx(acReachTextOptionStartNoCase, 'words'),
  (pdf) => pdf.ReplaceText('words', 'longer terms'),
  (pdf) => pdf.ReplaceText('A', ''),
  (pdf) => pdf.AutoBookmarks(2),
  (pdf) => pdf.AutoHyperlinks('www.'),
  changeObjects,
  STEPS.render,
  saveAndReopen,
  (pdf) => Array.from({ length: pdf.UndoLevels() }, () => pdf.Undo()),
  (pdf) => pdf.Redo(),
];

export const ASSEMBLY: Step[] = [
  (pdf, input) => pdf.Append(input),
  (pdf, input) => pdf.Merge(input, '', choice(input, 4)),
  (pdf) => pdf.RootBookmark.Count > 0 && pdf.RootBookmark.Child(0).ReachBookmark(),
  (pdf) => pdf.MovePages(1, 1, pdf.PageCount),
  (pdf) => pdf.RotatePage(1, 90),
  (pdf) => pdf.SetPageNumbering(1),
  (pdf, input) => (choice(input, 2) ? pdf.DeletePage(1) : pdf.ClearPage(1)),
  (pdf, input) => choice(input, 5) === 0 && pdf.Encrypt128('owner'),
  saveAndReopen,
  STEPS.pageByPage,
];

const inMemory = () => ({ into: new Map<string, Uint8Array>() });

export const EXPORTS: Step[] = [
  (pdf, input) => pdf.ExportToHTML('page.html', 1 + choice(input, 3), inMemory()),
  (pdf, input) => pdf.ExportToRTF('page.rtf', choice(input, 4), choice(input, 3), inMemory()),
  (pdf, input) => pdf.ExportToExcel(choice(input, 5) ? 'page.xlsx' : 'page.xls', choice(input, 4), inMemory()),
  (pdf, input) => (choice(input, 2) ? pdf.ExportToJPeg('page.jpg', 30, 5, inMemory()) : undefined),
  (pdf, input) => (choice(input, 2) ? undefined : pdf.ExportToTiff('page.tif', 30, undefined, inMemory())),
];
