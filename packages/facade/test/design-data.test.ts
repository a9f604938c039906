import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Dict, Stream } from '@platen/pdf-parser';
import { ChangeSet, saveToBytes, updatePage } from '@platen/pdf-writer';
import { needs, onePage, runTool, scratchFile } from '@platen/test-corpus';
import t from 'tap';
import * as X from '../src';
import { add, expanded, opened, pixelsOf, popplerPages, withPages, wordsOf } from './controls';

const stream = (text: string) => new Stream(Dict.EMPTY, Buffer.from(text));

/** The file with other JSON as the design data of its catalog or its first page. */
function withDesign(file: Uint8Array, owner: 'catalog' | 'page', json: string): Uint8Array {
  const changes = ChangeSet.open(file);
  const dict = owner === 'page' ? changes.pages.get(0).dict : changes.catalog;
  const ref = dict.dict('PieceInfo')?.dict('Platen')?.dict('Private')?.reference('Design');
  if (ref) changes.set(ref, stream(json));
  return saveToBytes(changes);
}

// The example was saved by the first release, with every type of object. Beside it is what each of its attributes read
// as then, the defaults too. Both stay as they are for as long as the format has a version 1.
const EXAMPLE = readFileSync(join(__dirname, 'design-data-1.pdf'));
const AS_SAVED: [reference: string, attributes: object][] = readFileSync(join(__dirname, 'design-data-1.jsonl'), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

t.test('the stored example of version 1 has the attributes that it was saved with', async (t) => {
  const pdf = opened(EXAMPLE);
  t.same(pdf.Warnings, []);
  for (const [reference, attributes] of AS_SAVED) {
    const object = reference === 'PageNumbers' ? pdf.Document.Attribute(reference) : reference;
    const read = Object.keys(attributes).map((name) => [name, pdf.ObjectAttribute(object, name)]);
    t.strictSame(Object.fromEntries(read), attributes, reference);
  }
});

t.test('drawn anew from its objects, the example looks as it was saved', async (t) => {
  const [asSaved, anew] = [opened(EXAMPLE), opened(opened(EXAMPLE).SaveToBytes(X.acFileSaveDesign))];
  t.equal(anew.PageCount, asSaved.PageCount);
  for (let page = 1; page <= anew.PageCount; page++)
    t.ok(pixelsOf(anew, page).equals(pixelsOf(asSaved, page)), `page ${page}`);
});

t.test('the three save options', needs('pdftotext', 'qpdf'), async (t) => {
  const pdf = opened(
    onePage('BT /F 9 Tf 9 9 Td (foreign) Tj ET', {
      resources: '/Font << /F << /Subtype /Type1 /BaseFont /Helvetica >> >>',
    }),
  );
  add(pdf, X.acObjectTypeText, 'own', { Text: 'own' });
  pdf.ReportState = X.acReportStateAnnotate;
  const [all, view, design] = [0, 1, 2].map((option) => pdf.SaveToBytes(option));
  t.same([all, view, design].flatMap(popplerPages), ['own foreign', 'own foreign', '']);
  t.same(
    [all, view, design].map((file) => opened(file).ReportState),
    [4, 0, 4],
  );
  for (const file of [all, design]) {
    const reopened = opened(file);
    t.notMatch(expanded(reopened.SaveToBytes(1)), /PieceInfo/);
    reopened.ObjectAttribute('own', 'Text', 'new');
    t.same(wordsOf(opened(reopened.SaveToBytes())), ['foreign new']);
  }
});

t.test('it survives a rewrite by another tool', needs('qpdf'), async (t) => {
  const { stdout } = runTool('qpdf', [
    '--linearize',
    '--object-streams=generate',
    '--recompress-flate',
    scratchFile(withPages('a').SaveToBytes()),
    '-',
  ]);
  t.same([opened(stdout).ObjectAttribute('a', 'Text'), opened(stdout).Warnings], ['a', []]);
});

t.test('later, damaged or stale design data gives a warning, and the PDF wins', async (t) => {
  const file = withPages('a').SaveToBytes();
  const changes = ChangeSet.open(file);
  updatePage(changes, 0, { Contents: [changes.pages.get(0).dict.raw('Contents'), stream('0 0 9 9 re f')] });
  const cases = [
    [withDesign(file, 'catalog', '{"version":2}'), /version 2/],
    [withDesign(file, 'catalog', '{"vers'), /not JSON/],
    [withDesign(file, 'page', '{"version":1,"objects":[{"type":"Line","values":{"strokeWidth":99}}]}'), /StrokeWidth/],
    [
      withDesign(file, 'page', '{"version":1,"objects":[{"type":"Picture","values":{"fileName":"a.png"}}]}'),
      /object was expected/,
    ],
    [saveToBytes(changes), /another program/],
  ] as const;
  for (const [bytes, message] of cases) {
    const pdf = opened(bytes);
    t.match(pdf.Warnings, [{ code: 'design-data', message }]);
    add(pdf, X.acObjectTypeText, 'b', { Text: 'b', Top: 1000 });
    t.same([pdf.GetObjectByName('a'), wordsOf(opened(pdf.SaveToBytes()))], [null, ['a b']]);
  }
});
