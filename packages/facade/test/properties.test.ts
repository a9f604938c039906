// What holds for any sequence of edits.
import fc from 'fast-check';
import t from 'tap';
import * as X from '../src';
import { add, opened, pixelsOf, withPages } from './controls';

type Edit = (pdf: X.PDFCreactiveX, n: number) => unknown;

const pick = <T>(items: readonly T[], n: number) => items[n % items.length];
const somePage = (pdf: X.PDFCreactiveX, n: number) => (n % pdf.PageCount) + 1;
const allObjects = (pdf: X.PDFCreactiveX) =>
  pdf.Document.Attribute('Pages').flatMap((page) => page.Attribute('Objects'));
const someObject = (pdf: X.PDFCreactiveX, n: number): X.acObject | undefined => pick(allObjects(pdf), n);

const TYPES = [1, 2, 3, 4, 5, 6, 8, 9, 16, 21, 22, 23, 24, 36];
const SETTINGS: Readonly<Record<string, readonly unknown[]>> = {
  Left: [0, 777],
  Bottom: [100, 2500],
  Page: [1, 2],
  Name: ['x', 'y'],
  BackColor: [0xff, -1],
  Text: ['one two', 'Žluť'],
  TextFont: ['Arial,9,700'],
  StrokeWidth: [3],
  FillStyle: [1, 2],
  HatchStyle: [5],
  Rows: [2, 6],
  Points: [7],
  Rotation: [150],
  Vertices: [
    [
      [0, 0],
      [900, 100],
      [300, 800],
    ],
  ],
  Hyperlink: ['#Pages[1]', 'https://example.com'],
  Annotation: [true],
  Locked: [true],
};
const COMMANDS = [
  X.acCommandToolCut,
  X.acCommandToolCopy,
  X.acCommandToolPaste,
  X.acCommandToolBold,
  X.acCommandToolBringBackward,
  X.acCommandToolAlignTopEdges,
];

const create: Edit = (pdf, n) => add(pdf, pick(TYPES, n), '');
const set: Edit = (pdf, n) => {
  const [name, values] = pick(Object.entries(SETTINGS), n >> 3);
  someObject(pdf, n)?.Attribute(name, pick(values, n >> 9));
};
const EDITS: readonly Edit[] = [
  create,
  create,
  create,
  set,
  set,
  set,
  set,
  (pdf, n) => pdf.DeleteObject(someObject(pdf, n) ?? 'none'),
  (pdf, n) => pdf.ObjectAttribute(`${someObject(pdf, n)?.Name}.Cells[1,2]`, 'Text', n),
  (pdf, n) => pdf.AddPage(n % 3),
  (pdf, n) => pdf.DuplicatePage(n % 3),
  (pdf, n) => pdf.DeletePage(somePage(pdf, n)),
  (pdf, n) => pdf.ClearPage(somePage(pdf, n)),
  (pdf, n) => pdf.MovePages(somePage(pdf, n), 1, n % 2),
  (pdf, n) => pdf.RotatePage(somePage(pdf, n), pick([90, -90, 180], n)),
  (pdf, n) => pdf.ObjectAttribute(`Pages[${somePage(pdf, n)}]`, pick(['Width', 'TopMargin'], n), 2000 + (n % 999)),
  (pdf, n) => pdf.ObjectAttribute('Document', pick(['Title', 'DefaultFont'], n), 'Arial,8'),
  (pdf, n) => pdf.SetPageNumbering(n % 7),
  (pdf, n) => pdf.RootBookmark.InsertChild(n % 2, `mark ${n}`, `Pages[${somePage(pdf, n)}]`),
  (pdf) => pdf.RootBookmark.RemoveChild(0),
  (pdf) => pdf.AppendEx(withPages('a')),
  (pdf, n) => pdf.MergeEx(withPages('m', 'n'), n % 4),
  (pdf, n) => [pdf.SelectAllObjects(true), pdf.DoCommandTool(pick(COMMANDS, n))],
  (pdf, n) => pdf.RenderPage(somePage(pdf, n), { dpi: 10 }),
  (pdf, n) => (n % 2 ? pdf.Redo() : pdf.UndoLevels() > 0 && pdf.Undo()),
];

const sequences = fc.array(fc.tuple(fc.noBias(fc.nat(EDITS.length - 1)), fc.noBias(fc.nat(99999))), {
  maxLength: 25,
  size: 'max',
});
const RUNS = { seed: 4, numRuns: Number(process.env.PROPERTY_RUNS ?? 30) };
const START = withPages('a', 'b').SaveToBytes();

/** A call that is refused is part of the sequence too: it must change nothing. */
function apply(pdf: X.PDFCreactiveX, sequence: readonly (readonly [number, number])[]): void {
  for (const [index, n] of sequence) {
    try {
      EDITS[index](pdf, n);
    } catch (error) {
      if (!(error instanceof X.PDFCreactiveXError)) throw error;
    }
  }
}

function attributesOf(pdf: X.PDFCreactiveX): unknown {
  const objects = [...allObjects(pdf), ...pdf.Document.Attribute('Pages'), pdf.Document.Attribute('PageNumbers')];
  return objects.map((object) => {
    const names = Object.keys(object.model.attributes).filter((name) => object.model.has(name) && name !== 'objects');
    return names.map((name) => [name, object.Attribute(name)]);
  });
}

const areEqual = (a: Uint8Array, b: Uint8Array) => Buffer.from(a).equals(b);

t.test('edits that are undone save the same bytes as before, and redone as after', async (t) => {
  const property = fc.property(sequences, (sequence) => {
    const pdf = opened(START);
    const before = pdf.SaveToBytes();
    apply(pdf, sequence);
    const [after, levels] = [pdf.SaveToBytes(), pdf.UndoLevels()];
    while (pdf.UndoLevels() > 0) pdf.Undo();
    const isAsBefore = areEqual(pdf.SaveToBytes(), before);
    while (pdf.UndoLevels() < levels) pdf.Redo();
    return isAsBefore && areEqual(pdf.SaveToBytes(), after);
  });
  t.doesNotThrow(() => fc.assert(property, RUNS));
});

t.test('saved with design data and reopened, a document has the same attributes and looks the same', async (t) => {
  const property = fc.property(sequences, fc.constantFrom(X.acFileSaveAll, X.acFileSaveDesign), (sequence, option) => {
    const pdf = opened(START);
    apply(pdf, sequence);
    const reopened = opened(pdf.SaveToBytes(option));
    const isSame = JSON.stringify(attributesOf(reopened)) === JSON.stringify(attributesOf(pdf));
    return isSame && reopened.Warnings.length === 0 && pixelsOf(reopened).equals(pixelsOf(pdf));
  });
  t.doesNotThrow(() => fc.assert(property, RUNS));
});
