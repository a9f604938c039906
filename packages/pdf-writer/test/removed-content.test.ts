import { PdfDocument } from '@platen/pdf-parser';
import { buildPdf, needs } from '@platen/test-corpus';
import { withXrefStream } from '@platen/test-corpus/xref-forms';
import t from 'tap';
import { ChangeSet, clearPage, deletePages, importPages, saveToBytes } from '../src';
import { asQpdfSees, book, bookObjects, complaints, everythingIn, linkTargets, reopened } from './fixtures';

const marked = (bytes: Uint8Array, mark: string) =>
  [...new Set(everythingIn(bytes).match(new RegExp(`\\w+(?=-${mark})`, 'g')))].sort();
const ALL = ['actual', 'form', 'item', 'look', 'text', 'value'];

t.test('nothing of a deleted page is left, whatever pointed at it', needs('qpdf'), async (t) => {
  for (const input of [book('a'), withXrefStream(bookObjects('a'))]) {
    for (const mode of ['full', 'linearized'] as const) {
      const changes = ChangeSet.open(input);
      deletePages(changes, 0);
      const saved = saveToBytes(changes, { mode });
      t.same([marked(saved, 'a0'), marked(saved, 'a1'), marked(saved, 'a2'), complaints(saved)], [[], ALL, ALL, '']);
      const document = PdfDocument.open(saved);
      t.same(
        [linkTargets(document, 0), linkTargets(document, 1), document.catalog.has('OpenAction')],
        [[1, 1], [], false],
      );
      const { fields, bookmarks } = asQpdfSees(saved);
      t.same(fields, ['own1=value-a1@0', 'name=a@0', 'own2=value-a2@1', 'name=a@1']);
      t.same(bookmarks, ['item-a1@0', 'item-a2@1']);
    }
  }
});

t.test('a cleared page keeps only the ways to it', async (t) => {
  const changes = ChangeSet.open(book('a'));
  clearPage(changes, 1);
  t.same([marked(saveToBytes(changes), 'a1'), linkTargets(reopened(changes), 0)], [['item'], [1, 1]]);
});

t.test('nor does it come back through an import', async (t) => {
  const source = ChangeSet.open(book('a'));
  deletePages(source, 1);
  const changes = ChangeSet.blank();
  importPages(changes, source);
  t.same(marked(saveToBytes(changes), 'a1'), []);
});

t.test('an annotation that another page lists too stays there', async (t) => {
  const objects = bookObjects('a', 2).map((body) => body.replace('/Annots [25 0 R', '/Annots [16 0 R 25 0 R'));
  const changes = ChangeSet.open(buildPdf(objects));
  deletePages(changes, 0);
  t.equal(reopened(changes).pages.get(0).annotations()[0].text('T'), 'own0');
});
