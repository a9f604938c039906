import { PdfDocument } from '@platen/pdf-parser';
import { needs, onePage, runTool, scratchFile, stream } from '@platen/test-corpus';
import t from 'tap';
import { ChangeSet, type MergeOptions, mergePages, saveToBytes } from '../src';
import { asQpdfSees, book, complaints, linkTargets } from './fixtures';

function merged(target: Uint8Array, source: Uint8Array, options?: MergeOptions): Uint8Array {
  const changes = ChangeSet.open(target);
  mergePages(changes, PdfDocument.open(source), options);
  return saveToBytes(changes);
}

/** The page's grey pixels, as Poppler draws them. */
const drawn = (bytes: Uint8Array) => runTool('pdftoppm', ['-gray', '-r', '72', '-cropbox', scratchFile(bytes)]).stdout;

t.test('the source goes on top, or beneath', needs('pdftoppm'), async (t) => {
  const [black, white] = [onePage('0 0 100 100 re f'), onePage('1 g 0 0 100 100 re f')];
  t.same([drawn(merged(black, white)).at(-1), drawn(merged(black, white, { under: true })).at(-1)], [255, 0]);
});

t.test(
  'a page and its annotations look as they did, however either page is turned or cropped',
  needs('pdftoppm'),
  async (t) => {
    const look = stream('/Subtype /Form /BBox [0 0 40 20]', '0 0 10 10 re f');
    for (const [own, other] of [
      [0, 90],
      [90, 0],
      [270, 180],
    ]) {
      const page = `/Rotate ${other} /Annots [<< /Subtype /Stamp /Rect [50 50 90 70] /AP << /N 5 0 R >> >>]`;
      const source = onePage('10 10 30 10 re f', { page, objects: [look] });
      // The target leaves the graphics state changed, and restores it once too often.
      const target = onePage('Q q 1 g 2 0 0 2 0 0 cm q', {
        size: [200, 200],
        page: `/Rotate ${own} /CropBox [20 30 120 130]`,
      });
      t.ok(drawn(merged(target, source)).equals(drawn(source)), `${other} onto ${own}`);
    }
  },
);

t.test('the result is as long as the longer one', needs('pdftotext'), async (t) => {
  const marks = (bytes: Uint8Array) =>
    runTool('pdftotext', ['-raw', scratchFile(bytes), '-'])
      .stdout.toString()
      .split('\f')
      .slice(0, -1)
      .map((page) => page.match(/(?<=text-)\w\d/g)?.join('+'));
  t.same(marks(merged(book('a', 2), book('b', 3))), ['a0+b0', 'a1+b1', 'b2']);
  t.same(marks(merged(book('a', 2), book('b', 3), { repeat: 'target' })), ['a0+b0', 'a1+b1', 'a0+b2']);
  t.same(marks(merged(book('a', 3), book('b', 1))), ['a0+b0', 'a1', 'a2']);
  t.same(marks(merged(book('a', 3), book('b', 2), { repeat: 'source', under: true })), ['b0+a0', 'b1+a1', 'b0+a2']);
});

t.test('links, bookmarks and fields come along', needs('qpdf'), async (t) => {
  const saved = merged(book('a', 1), book('b', 2));
  t.same([linkTargets(PdfDocument.open(saved), 0), complaints(saved)], [[0, 0, 1, 1], '']);
  const { fields, bookmarks } = asQpdfSees(saved);
  t.same(bookmarks, ['item-a0@0', 'item-b0@0', 'item-b1@1']);
  t.same(fields.slice(2), ['own0_2=value-b0@0', 'name_2=b@0', 'own1=value-b1@1', 'name_2=b@1']);
});
