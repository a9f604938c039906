import { needs, onePage, passesQpdf } from '@platen/test-corpus';
import t from 'tap';
import * as X from '../src';
import {
  add,
  colorAt,
  expanded,
  failure,
  opened,
  pixelsOf,
  popplerPages,
  qpdfOutline,
  SMALL,
  withPages,
  wordsOf,
} from './controls';

const painted = (rgb: string) => opened(onePage(`${rgb} rg 0 0 200 150 re f`, { size: [200, 150] }));
const addBox = (pdf: X.PDFCreactiveX, BackColor: number) =>
  add(pdf, X.acObjectTypeFrame, '', { FillStyle: 1, BackColor });

t.test('objects stay with their pages', async (t) => {
  const pdf = withPages('a', 'b', 'c');
  pdf.MovePages(1, 2, 3);
  pdf.CurrentPage = 1;
  pdf.DuplicatePage(99);
  pdf.AddPage(0);
  pdf.DeletePage(3);
  t.same([wordsOf(pdf), pdf.ObjectAttribute('b', 'Page'), pdf.GetObjectByName('a')], [['', 'c', 'b', 'c'], 3, null]);
  for (let step = 0; step < 4; step++) pdf.Undo();
  t.same(wordsOf(pdf), ['a', 'b', 'c']);
  t.throws(() => pdf.DeletePage(4), failure('E_INVALIDARG', /nearest is 3/));
  t.throws(() => withPages('a').DeletePage(1), failure('E_INVALIDARG', /only page/));
});

t.test('a deleted page is nowhere in the file', needs('qpdf'), async (t) => {
  const source = withPages('kept', 'confidential');
  source.RootBookmark.InsertChild(0, 'Two', 'confidential');
  const pdf = opened(source.SaveToBytes());
  pdf.DeletePage(2);
  t.notMatch(expanded(pdf.SaveToBytes()), /confidential/);
});

t.test('page attributes', async (t) => {
  const page = new X.PDFCreactiveX().Document.Attribute('Pages')[0];
  const size = () => ['Width', 'Length', 'PaperSize', 'Landscape'].map((name) => page.Attribute(name));
  t.same([...size(), page.Attribute('TopMargin')], [12240, 15840, 1, false, 340]);
  page.Attribute('Landscape', 1);
  page.Attribute('Paper Size', 9);
  t.same(size(), [16838, 11905, 9, true]);
  page.Attribute('Width', 5000);
  t.same(size(), [5000, 11905, 256, false]);
});

t.test('turning a page turns what is on it', async (t) => {
  const pdf = withPages('word');
  const line = add(pdf, X.acObjectTypeLine, '');
  const before = pixelsOf(pdf);
  const plain = opened(pdf.SaveToBytes(1));
  for (const control of [pdf, plain]) control.RotatePage(1, 90);
  t.ok(pixelsOf(pdf).equals(pixelsOf(plain)));
  t.same(line.Coordinates(), { left: 2600, top: 400, right: 1600, bottom: 2400 });
  t.same(pdf.GetObjectByName('word')?.Coordinates(), { left: 1600, top: 400, right: 2600, bottom: 2400 });
  const reopened = opened(pdf.SaveToBytes());
  reopened.RotatePage(1, -90);
  t.ok(pixelsOf(reopened).equals(before));
  reopened.ObjectAttribute('Document', 'Rotate', 90);
  t.same([opened(reopened.SaveToBytes()).PageWidth, reopened.PageWidth], [3000, 4000]);
});

t.test('appended objects, links and bookmarks survive', needs('qpdf'), async (t) => {
  const other = withPages('a', 'b');
  other.ObjectAttribute('a', 'Hyperlink', '#Pages[2]');
  other.RootBookmark.InsertChild(0, 'A', 'a');
  const pdf = withPages('a');
  pdf.Append(other.SaveToBytes());
  pdf.AppendEx(pdf);
  t.same(wordsOf(pdf), ['a', 'a', 'b', 'a', 'a', 'b']);
  t.equal(pdf.ObjectAttribute('Pages[2]', 'Objects')[0].Attribute('Hyperlink'), '#Pages[3]');
  t.match(pdf.Warnings[0], { code: 'object-renamed' });
  t.same(qpdfOutline(pdf.SaveToBytes()), ['A:2', 'A:5']);
  pdf.Undo();
  pdf.Undo();
  t.same(pdf.SaveToBytes(), withPages('a').SaveToBytes());
});

t.test('merging keeps the order of painting', async (t) => {
  for (const [flags, expected] of [
    [0, 0xff0000],
    [2, 0x00ffff],
  ]) {
    for (const hasContent of [true, false]) {
      const [pdf, other] = [hasContent ? painted('1 0 0') : new X.PDFCreactiveX(SMALL), painted('0 0 1')];
      addBox(pdf, 0x00ffff);
      add(other, X.acObjectTypeLine, '', { Top: 2000, Bottom: 2000 });
      pdf.MergeEx(other, flags);
      t.equal(colorAt(opened(pdf.SaveToBytes()), 900, 900), expected);
      t.equal(other.GetObjectByName('acLine1')?.Name, 'acLine1', 'the other is as it was');
    }
  }
  const stamp = withPages('stamp');
  stamp.ObjectAttribute('stamp', 'Top', 1000);
  stamp.MergeEx(withPages('a', 'b', 'c'), 1);
  t.same(wordsOf(stamp), ['a stamp', 'b stamp', 'c stamp']);
});

t.test('page numbers follow the pages', needs('pdftotext'), async (t) => {
  const source = withPages('a', 'b', 'c');
  source.SetPageNumbering(X.acBottomCenter, '', 0, 0, 0, -2, '#page/#pages');
  const pdf = opened(source.SaveToBytes());
  pdf.MovePages(3, 1, 0);
  pdf.AddPage(3);
  t.same(popplerPages(pdf.SaveToBytes(1)), ['c', 'a 2/4', 'b 3/4', '4/4']);
  pdf.Document.Attribute('PageNumbers').Attribute('StartWithPage', 3);
  t.same(wordsOf(pdf), ['c', 'a', '1/4 b', '2/4']);
  pdf.SetPageNumbering(X.acNoPageNumbers);
  t.same(wordsOf(pdf), ['c', 'a', 'b', '']);
});

t.test('a template lies beneath the pages', async (t) => {
  const pdf = withPages('a', 'b');
  addBox(pdf, 0xff00);
  pdf.TemplateMode = true;
  pdf.Open(painted('1 0 0').SaveToBytes());
  t.equal(pdf.PageCount, 1);
  pdf.TemplateMode = false;
  const corners = (control: X.PDFCreactiveX) => [1, 2].map((page) => colorAt(control, 50, 50, page));
  t.same(corners(pdf), [0xff, 0xffffff]);
  pdf.TemplateRepeat = true;
  t.same(
    [...corners(pdf), colorAt(pdf, 2000, 1200, 2), ...corners(opened(pdf.SaveToBytes()))],
    [0xff, 0xff, 0xff00, 0xff, 0xff],
  );
  pdf.TemplateVisible = false;
  t.same(corners(pdf), [0xffffff, 0xffffff]);
});

t.test('bookmarks', needs('qpdf'), async (t) => {
  const source = withPages('a', 'b', 'c');
  const root = source.RootBookmark;
  const part = root.InsertChild(0, 'Část\t1', 'a');
  root.InsertChild(9, 'Část\t2');
  part.InsertChild(0, 'Web', '/S /URI /URI (https://example.com)');
  part.InsertChild(0, 'B', 'Pages[2]');
  t.throws(() => root.InsertChild(0, 'Bad', 'nothing'), failure('E_INVALIDARG'));
  t.same([root.Count, part.Child(0).Parent === part, root.Parent], [2, true, null]);
  source.ObjectAttribute('a', 'Page', 2);
  const file = source.SaveToBytes(1);
  t.ok(passesQpdf(file));
  t.same(qpdfOutline(file), ['Část:2', 'B:2', 'Web:null', 'Část:3']);
  const pdf = opened(file);
  pdf.ReachBookmark('Část\t2');
  t.equal(pdf.CurrentPage, 3);
  t.match(pdf.RootBookmark.Child(0).Child(1).Object, /URI.*example\.com/);
  pdf.RootBookmark.RemoveChild(0);
  t.same(qpdfOutline(pdf.SaveToBytes()), ['Část:3']);
  pdf.Undo();
  t.same(qpdfOutline(pdf.SaveToBytes()), qpdfOutline(file));
});

t.test('an outline that loops is read as far as it goes', async (t) => {
  const objects = ['<< /First 6 0 R >>', '<< /Title (Loop) /Next 6 0 R /First 5 0 R /Dest [3 0 R /Fit] >>'];
  const root = opened(onePage('', { catalog: '/Outlines 5 0 R', objects })).RootBookmark;
  t.same([root.Count, root.Child(0).Count, root.Child(0).Object], [1, 0, 'Pages[1]']);
});

t.test('a paper can be chosen after a custom one', async (t) => {
  const pdf = new X.PDFCreactiveX();
  for (const code of [256, 9]) pdf.ObjectAttribute('Pages[1]', 'PaperSize', code);
  t.same([pdf.ObjectAttribute('Pages[1]', 'PaperSize'), pdf.PageWidth], [9, 11905]);
});

t.test('once the current page has gone, the one in its place stays current', async (t) => {
  for (const remove of [(pdf: X.PDFCreactiveX) => pdf.DeletePage(2), (pdf: X.PDFCreactiveX) => pdf.Undo()]) {
    const pdf = withPages('a');
    pdf.AddPage(1);
    remove(pdf);
    pdf.AppendEx(withPages('b'));
    t.equal(pdf.CurrentPage, 1);
  }
});

t.test('a new page does not part a table from its continuation', async (t) => {
  const pdf = new X.PDFCreactiveX(SMALL);
  pdf.InitTable(10, 1);
  pdf.ObjectAttribute('acTable1', 'Name', 'Renamed');
  pdf.ObjectAttribute('Cells[10,1]', 'Text', 'last');
  pdf.AddPage(1);
  t.same([wordsOf(pdf), pdf.CurrentPage], [['', 'last', ''], 3]);
  t.throws(() => pdf.ObjectAttribute('Cells[11,1]', 'Text'), failure('E_INVALIDARG', /Renamed has 10 rows/));
});

t.test('an object is found on its edges, on a cropped page that has been turned', async (t) => {
  const pdf = opened(onePage('', { size: [200, 200], page: '/CropBox [13.3 20 190 181.7] /UserUnit 2' }));
  add(pdf, X.acObjectTypeField, 'box', { Left: 403, Top: 407, Right: 1411, Bottom: 1613 });
  for (const degrees of [90, -90]) pdf.RotatePage(1, degrees);
  for (const each of [pdf, opened(pdf.SaveToBytes(X.acFileSaveView))]) {
    t.same(
      [each.GetObjectXY(403, 407)?.Name, each.GetObjectXY(1411, 1613)?.Name, each.GetObjectXY(402, 407)],
      ['box', 'box', null],
    );
  }
});

t.test('a bookmark keeps an object that was renamed', async (t) => {
  const pdf = withPages('a');
  pdf.RootBookmark.InsertChild(0, 'mark', 'a');
  pdf.ObjectAttribute('a', 'Name', 'b');
  t.equal(opened(pdf.SaveToBytes()).RootBookmark.Child(0).Object, 'b');
});

t.test('neither Rotate nor a template gets round the permissions', async (t) => {
  const original = withPages('a');
  original.Encrypt128('owner', '', -64);
  const pdf = opened(original.SaveToBytes(X.acFileSaveView));
  t.throws(() => pdf.ObjectAttribute('Document', 'Rotate', 90), failure('E_ACCESSDENIED'));
  pdf.TemplateMode = true;
  const mark = add(pdf, X.acObjectTypeText, 'mark', { Text: 'mark' });
  pdf.TemplateMode = false;
  t.throws(() => pdf.SaveToBytes(), failure('E_ACCESSDENIED'));
  pdf.TemplateMode = true;
  pdf.DeleteObject(mark);
  pdf.TemplateMode = false;
  t.same(wordsOf(opened(pdf.SaveToBytes())), ['a']);
});
