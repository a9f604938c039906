import { Dict, fromLatin1, memorySource, PdfFile, PdfString, Stream } from '@platen/pdf-parser';
import { onePage } from '@platen/test-corpus';
import fc from 'fast-check';
import t from 'tap';
import {
  ChangeSet,
  clearPage,
  deletePages,
  duplicatePage,
  importPages,
  insertBlankPage,
  mergePages,
  movePages,
  restoreSnapshot,
  rotatePage,
  saveToBytes,
  setMetadata,
  takeSnapshot,
  updatePage,
} from '../src';
import { book, contentOf, marksOf, reopened } from './fixtures';

const text = (content: string) => new Stream(Dict.EMPTY, fromLatin1(content));

t.test('edits show through every reference, and leave the input as it was', async (t) => {
  const bytes = book('a');
  const changes = ChangeSet.open(bytes);
  const before = changes.pages.get(1);
  t.equal(changes.isModified, false);
  updatePage(changes, 1, { Contents: text('(text-new) Tj') });
  t.equal(marksOf(changes), 'a0 new a2');
  t.equal(changes.pages.get(1).width, 200, 'the page still inherits');
  t.match(contentOf(before), 'text-a1', 'a value is immutable');
  t.equal(changes.isModified, true);
  t.equal(marksOf(reopened(changes)), 'a0 new a2');
  t.ok(bytes.equals(book('a')));
});

t.test('objects are reserved, set and deleted', async (t) => {
  const changes = ChangeSet.open(onePage(''));
  const ref = changes.reserve();
  changes.set(ref, Dict.of({ Self: ref }));
  changes.setTrailer({ Extra: ref });
  t.equal(reopened(changes).trailer.dict('Extra')?.reference('Self')?.num, ref.num);
  t.same(changes.objectNumbers(), [1, 2, 3, 4, 5]);
  changes.delete(ref);
  t.same(changes.objectNumbers(), [1, 2, 3, 4]);
  t.notOk(reopened(changes).trailer.has('Extra'));
});

t.test('what could not be saved is refused at once', async (t) => {
  const changes = ChangeSet.open(onePage(''));
  const foreign = ChangeSet.open(onePage('')).catalog.raw('Pages');
  t.throws(() => changes.add([foreign]), { code: 'argument', message: /another document/ });
  t.throws(() => changes.add([Number.NaN]), { code: 'argument', message: /NaN/ });
  t.throws(() => saveToBytes(ChangeSet.blank()), { code: 'argument', message: /without pages/ });
  t.equal(changes.isModified, false);
});

t.test('a reference past the end of the file does not come to mean a new object', async (t) => {
  const changes = ChangeSet.open(onePage('', { catalog: '/Outlines 5 0 R', page: '/Thumb 5 0 R' }));
  setMetadata(changes, { title: 'Takes number 5' });
  changes.updateCatalog({ PageMode: 'UseNone' });
  const saved = reopened(changes);
  t.same([saved.catalog.get('Outlines'), saved.pages.get(0).dict.get('Thumb')], [null, null]);
});

t.test('a failed edit changes nothing', async (t) => {
  const changes = ChangeSet.open(book('a'));
  const before = saveToBytes(changes);
  const failing = () => {
    deletePages(changes, 0);
    importPages(changes, ChangeSet.open(book('b')), { pages: [0, 7] });
  };
  t.throws(() => changes.atomically(failing), { code: 'argument', message: /no page 8/ });
  t.equal(changes.isModified, false);
  t.same(saveToBytes(changes), before);
});

t.test('any edits, undone and redone, save the bytes that they saved before', async (t) => {
  const other = ChangeSet.open(book('b'));
  const edits: ((changes: ChangeSet, page: number) => unknown)[] = [
    (changes, page) => insertBlankPage(changes, page),
    (changes, page) => changes.pages.count > 1 && deletePages(changes, page),
    (changes, page) => movePages(changes, page, 1, 0),
    (changes, page) => rotatePage(changes, page, 90),
    (changes, page) => importPages(changes, other, { pages: [page % 3], at: page }),
    (changes, page) => setMetadata(changes, { title: `Title ${page}` }),
    (changes) => mergePages(changes, other),
    duplicatePage,
    clearPage,
  ];
  const step = fc.tuple(fc.constantFrom(...edits), fc.nat(20));
  const property = fc.property(fc.array(step, { minLength: 1, maxLength: 6 }), (steps) => {
    const changes = ChangeSet.open(book('a'));
    const saved = () => Buffer.from(saveToBytes(changes)).toString('latin1');
    const history = steps.map(([edit, page]) => {
      const [mark, before] = [changes.mark(), saved()];
      edit(changes, page % changes.pages.count);
      return { mark, before, after: saved() };
    });
    const undone = history
      .toReversed()
      .map(({ mark, before }) => ({ edits: changes.rollback(mark), isSame: saved() === before }));
    const redone = undone.toReversed().map(({ edits }, i) => {
      changes.redo(edits);
      return saved() === history[i].after;
    });
    return undone.every(({ isSame }) => isSame) && redone.every(Boolean);
  });
  t.doesNotThrow(() => fc.assert(property, { seed: 3, numRuns: 25 }));
});

t.test('history that is gone is refused', async (t) => {
  const changes = ChangeSet.open(book('a'));
  const mark = changes.mark();
  rotatePage(changes, 0, 90);
  const undone = changes.rollback(mark);
  insertBlankPage(changes, 0);
  t.throws(() => changes.redo(undone), /cannot be redone/);
  changes.forgetHistory();
  t.throws(() => changes.rollback(mark), /forgotten/);
});

t.test('a fork and its original go their own ways', async (t) => {
  const changes = ChangeSet.open(book('a'));
  const content = changes.add(text('(text-first) Tj'));
  updatePage(changes, 0, { Contents: content });
  const fork = changes.fork();
  fork.set(content, text('(text-fork) Tj'));
  deletePages(changes, 2);
  t.equal(marksOf(fork), 'fork a1 a2');
  t.equal(marksOf(changes), 'first a1');
});

t.test('a snapshot survives structured cloning', async (t) => {
  const changes = ChangeSet.open(book('a'));
  importPages(changes, ChangeSet.open(book('b')), { at: 1 });
  changes.setTrailer({ Info: changes.add(Dict.of({ Title: PdfString.fromText('Příliš') })) });
  const snapshot = structuredClone(takeSnapshot(changes));
  const restored = restoreSnapshot(new PdfFile(memorySource(book('a'))), snapshot);
  t.equal(marksOf(restored), 'a0 b0 b1 b2 a1 a2');
  t.equal(restored.info.text('Title'), 'Příliš');
  t.ok(
    snapshot.objects.every(({ data }) => !data || data.buffer.byteLength === data.length),
    'no whole file goes along',
  );
});

t.test('an edit of the trailer alone also ends what could be redone', async (t) => {
  const changes = ChangeSet.open(onePage(''));
  const mark = changes.mark();
  changes.setTrailer({ First: 1 });
  const undone = changes.rollback(mark);
  changes.setTrailer({ Second: 2 });
  t.throws(() => changes.redo(undone), { code: 'argument' });
  t.equal(changes.trailer.number('Second'), 2);
});
