// Features that are each tested by themselves, used together.
import { dirname } from 'node:path';
import { encodePng } from '@platen/codecs/png';
import { needs, scratchFile } from '@platen/test-corpus';
import { makeCertificate, makePfx } from '@platen/test-corpus/certificates';
import { cmapTable, nameTable, segmentMap, triangleGlyph, trueTypeFont } from '@platen/test-corpus/fonts';
import t from 'tap';
import * as X from '../src';
import { add, failure, opened, pixelsOf, qpdfOutline, SMALL, withPages, wordsOf } from './controls';

const TRIANGLES = trueTypeFont([[], triangleGlyph(500), triangleGlyph(600)], {
  cmap: cmapTable([3, 1, segmentMap([0x41, 1], [0x42, 2])]),
  name: nameTable('Triangles'),
});

const valuesOf = (pdf: X.PDFCreactiveX, ...names: string[]) => names.map((name) => pdf.ObjectAttribute(name, 'Value'));

function order(quantity: string, size: string): X.PDFCreactiveX {
  const pdf = new X.PDFCreactiveX(SMALL);
  add(pdf, X.acObjectTypeField, 'item.count', { Text: quantity });
  add(pdf, X.acObjectTypeField, 'sum', { Text: '=Sum(item.count; [Item.Count]) & " sum"' });
  for (const name of ['small', 'large']) add(pdf, X.acObjectTypeCheckBox, name, { ButtonType: 2, Group: 'size' });
  pdf.ObjectAttribute(size, 'Text', size);
  return pdf;
}

t.test('appended forms keep their own formulas and groups', async (t) => {
  const pdf = order('1', 'small');
  pdf.Append(order('20', 'large').SaveToBytes(X.acFileSaveAll));
  pdf.ReportState = X.acReportStateRun;
  t.same(valuesOf(pdf, 'sum', 'sum_2'), ['2 sum', '40 sum']);
  t.same(valuesOf(pdf, 'small', 'large', 'small_2', 'large_2'), [true, false, false, true]);
  t.same(valuesOf(opened(pdf.SaveToBytes(X.acFileSaveView)), 'size', 'size_2#2'), [true, true]);
});

t.test('a duplicated page computes from its own fields', async (t) => {
  const pdf = order('1', 'small');
  pdf.DuplicatePage(1);
  pdf.ObjectAttribute('acField1', 'Text', '5');
  pdf.ObjectAttribute('acCheckBox2', 'Value', true);
  pdf.ReportState = X.acReportStateRun;
  t.same(valuesOf(pdf, 'sum', 'acField2', 'small', 'acCheckBox1'), ['2 sum', '10 sum', true, false]);
});

for (const member of ['Append', 'Merge'] as const) {
  t.test(`${member} leaves an unsaved field its name`, async (t) => {
    const pdf = order('1', 'small');
    pdf[member](order('20', 'large').SaveToBytes(X.acFileSaveView));
    const saved = opened(pdf.SaveToBytes(X.acFileSaveView));
    t.same(valuesOf(saved, 'item.count', 'item_2.count', 'size'), ['1', '20', true]);
  });
}

t.test('a mail merge by AppendEx keeps each record', async (t) => {
  const letter = new X.PDFCreactiveX(SMALL);
  letter.DataSourceEx = [{ Name: 'Ann' }, { Name: '=1+"1"' }];
  add(letter, X.acObjectTypeField, 'to', { Text: '=People.Name' });
  const pdf = new X.PDFCreactiveX(SMALL);
  do {
    letter.DoCommandTool(X.acCommandToolRunDocument);
    pdf.AppendEx(letter);
  } while (!letter.EOF);
  t.equal(letter.ObjectAttribute('to', 'Text'), '=People.Name');
  pdf.ReportState = X.acReportStateRun;
  t.same(valuesOf(pdf, 'to', 'to_3'), ['Ann', '=1+"1"']);
  pdf.AppendEx(order('3', 'small'));
  t.same(valuesOf(pdf, 'sum'), ['6 sum'], 'a design is computed as it comes into Run');
});

t.test('a compiled report is appended as it looks', async (t) => {
  const report = new X.PDFCreactiveX(SMALL);
  report.InitReport();
  report.DataSourceEx = [{ Name: 'Ann' }, { Name: 'Bob' }];
  add(report, X.acObjectTypeField, '', { Section: 'Detail', Text: '=People.Name', Top: 0, Bottom: 300 });
  report.DoCommandTool(X.acCommandToolRunDocument);
  const pdf = withPages('cover');
  pdf.AppendEx(report);
  pdf.Append(report.SaveToBytes(X.acFileSaveAll));
  t.same(wordsOf(pdf), ['cover', 'Ann', 'Bob', 'Ann', 'Bob']);
  t.same(wordsOf(report), ['Ann', 'Bob']);
});

t.test('skipping a page of a table leaves its other pages as they are', async (t) => {
  const pdf = new X.PDFCreactiveX(SMALL);
  pdf.InitTable(18, 1);
  for (let row = 1; row <= 18; row++) pdf.ObjectAttribute(`Cells[${row},1]`, 'Text', `r${row}`);
  const [file, pages] = [pdf.SaveToBytes(), wordsOf(pdf)];
  t.ok(pages.length > 2);
  for (const skipped of [1, 2]) {
    let count = 0;
    const skip = (event: { Continue: number | boolean }) => {
      event.Continue = ++count !== skipped;
    };
    const [saving, loading] = [opened(file), new X.PDFCreactiveX()];
    saving.on('SavePage', skip);
    t.same(wordsOf(opened(saving.SaveToBytes())), pages.toSpliced(skipped - 1, 1));
    t.same(wordsOf(saving), pages);
    count = 0;
    loading.on('LoadPage', skip);
    loading.Open(file);
    t.same(wordsOf(loading), pages.toSpliced(skipped - 1, 1));
  }
});

t.test('a font that is embedded whole is stored once after editing again', async (t) => {
  const first = new X.PDFCreactiveX(SMALL);
  const folder = dirname(scratchFile(TRIANGLES, 'triangles.ttf'));
  first.RegisterFont(TRIANGLES);
  add(first, X.acObjectTypeText, 'text', { Text: 'A', TextFont: 'Triangles,12' });
  first.EmbedFont('Triangles', X.acEmbedFontOptionFull);
  const pdf = new X.PDFCreactiveX({ fontDirs: [folder] });
  pdf.Open(first.SaveToBytes(X.acFileSaveAll));
  pdf.ObjectAttribute('text', 'Text', 'AB');
  t.equal(
    Buffer.from(pdf.SaveToBytes())
      .toString('latin1')
      .match(/\/Length1/g)?.length,
    1,
  );
});

t.test("a duplicate of another maker's field does not take a design field's name", async (t) => {
  const pdf = opened(order('1', 'small').SaveToBytes(X.acFileSaveView));
  pdf.AddPage(1);
  add(pdf, X.acObjectTypeField, 'sum_2', { Text: 'mine' });
  pdf.CurrentPage = 1;
  pdf.DuplicatePage(2);
  t.same(valuesOf(opened(pdf.SaveToBytes(X.acFileSaveView)), 'sum_2', 'sum_3'), ['mine', '2 sum']);
});

t.test('a View file shows results, also when it is saved from Design', async (t) => {
  const pdf = order('2', 'small');
  const chunks: Uint8Array[] = [];
  pdf.StartSave({ write: (bytes) => chunks.push(bytes.slice()) }, X.acFileSaveView);
  pdf.SavePage(1);
  pdf.EndSave();
  for (const file of [Buffer.concat(chunks), pdf.SaveToBytes(X.acFileSaveView)])
    t.equal(opened(file).ObjectAttribute('sum', 'Text'), '4 sum');
  t.match(pdf.ObjectAttribute('sum', 'Text'), '=Sum');
  pdf.ObjectAttribute('sum', 'Text', '== total ==');
  t.equal(opened(pdf.SaveToBytes(X.acFileSaveView)).ObjectAttribute('sum', 'Text'), '== total ==');
  t.match(pdf.Warnings, [{ code: 'formula' }]);
});

t.test('a change of mode alone rewrites no page', async (t) => {
  const file = withPages('one').SaveToBytes(X.acFileSaveAll);
  const pdf = opened(file);
  pdf.ReportState = X.acReportStateRun;
  pdf.IncrementalSave = true;
  t.notMatch(Buffer.from(pdf.SaveToBytes().subarray(file.length)).toString('latin1'), '/Contents');
});

t.test('a picture is stored once, however its pages are edited later', async (t) => {
  const data = Uint8Array.from({ length: 64 }, (_, at) => at * 4);
  const FileName = encodePng({ width: 4, height: 4, channels: 4, data });
  let pdf = withPages('one', 'two');
  for (const page of [1, 2]) add(pdf, X.acObjectTypePicture, `logo${page}`, { FileName, Page: page });
  const [pixels, counts] = [pixelsOf(pdf), new Set<number | undefined>()];
  for (const [page, isIncremental] of [
    [1, false],
    [2, true],
    [1, true],
  ] as const) {
    pdf = opened(pdf.SaveToBytes());
    pdf.IncrementalSave = isIncremental;
    pdf.ObjectAttribute(`logo${page}`, 'BorderColor', counts.size + 1);
    counts.add(
      Buffer.from(pdf.SaveToBytes())
        .toString('latin1')
        .match(/\/Subtype ?\/Image/g)?.length,
    );
  }
  t.same([...counts], [2], 'the image and its mask');
  t.ok(pixelsOf(opened(pdf.SaveToBytes())).equals(pixels));
});

t.test('a Design file keeps what came onto a page after it was cleared', async (t) => {
  const form = order('1', 'small').SaveToBytes(X.acFileSaveView);
  const pdf = opened(form);
  pdf.ClearPage(1);
  pdf.Merge(form);
  const saved = opened(pdf.SaveToBytes(X.acFileSaveDesign));
  t.same(valuesOf(saved, 'sum'), ['2 sum']);
  t.ok(pixelsOf(saved).equals(pixelsOf(pdf)));
});

t.test('a bookmark follows its object after reopening', needs('qpdf'), async (t) => {
  const first = withPages('one', 'two');
  first.RootBookmark.InsertChild(0, 'Mark', 'one');
  const pdf = opened(first.SaveToBytes(X.acFileSaveAll));
  pdf.ObjectAttribute('one', 'Page', 2);
  t.same(qpdfOutline(pdf.SaveToBytes()), ['Mark:2']);
});

for (const option of [X.acFileSaveAll, X.acFileSaveView]) {
  t.test(
    `signing with option ${option} lays a template once, and keeps fields in hand`,
    needs('openssl'),
    async (t) => {
      const pdf = withPages('contract');
      const field = add(pdf, X.acObjectTypeField, 'Amount');
      const signature = pdf.Document.Attribute('Signature');
      pdf.TemplateMode = true;
      add(pdf, X.acObjectTypeText, '', { Text: 'Letterhead', Top: 2000, Bottom: 2500 });
      pdf.TemplateMode = false;
      const before = pixelsOf(pdf);
      pdf.DigitalSignature(
        pdf.AddCertificate(makePfx(makeCertificate('Buyer'), 'pw'), 'pw'),
        '',
        '',
        '',
        1,
        0,
        0,
        0,
        0,
        0,
      );
      const signed = Buffer.from(pdf.SaveToBytes(option));
      t.ok(pixelsOf(pdf).equals(before));
      t.ok(signed.equals(pdf.SaveToBytes(option)));
      pdf.ReportState = X.acReportStateRun;
      field.Attribute('Text', '12');
      const added = Buffer.from(pdf.SaveToBytes(option).subarray(signed.length)).toString('latin1');
      t.notMatch(added, '/Contents', 'filling leaves the signed page alone');
      signature.Attribute('Reason', 'Again');
      t.equal(pdf.ObjectAttribute('Amount', 'Text'), '12');
      t.equal(pdf.Document.Attribute('Signature').Attribute('Reason'), 'Again');
    },
  );
}

t.test('vertices go to text and back, and a number is no device context', async (t) => {
  const pdf = new X.PDFCreactiveX(SMALL);
  const polygon = add(pdf, X.acObjectTypePolygon, 'shape');
  pdf.ObjectAttributeStr('shape', 'Vertices', '100,100, 900,100, 500,700');
  t.equal(pdf.ObjectAttributeStr('shape', 'Vertices'), '100,100,900,100,500,700');
  t.throws(() => polygon.Attribute('Vertices', '1,2,3' as never), failure('E_INVALIDARG'));
  t.throws(() => pdf.DrawCurrentPage(1 as never), failure('E_INVALIDARG'));
});
