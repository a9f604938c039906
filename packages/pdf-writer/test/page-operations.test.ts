import { buildPdf, needs, onePage } from '@platen/test-corpus';
import { fileQuirks, QUIRK_CONTENTS } from '@platen/test-corpus/file-quirks';
import fc from 'fast-check';
import t from 'tap';
import {
  ChangeSet,
  deletePages,
  duplicatePage,
  insertBlankPage,
  movePages,
  rotatePage,
  saveToBytes,
  setPageBoxes,
  updatePage,
} from '../src';
import { pathTo, rootOf } from '../src/pages/page-path';
import { hasSoundTree } from '../src/pages/sound-tree';
import {
  asQpdfSees,
  book,
  bookObjects,
  complaints,
  contentOf,
  linkTargets,
  marksOf,
  numbered,
  reopened,
} from './fixtures';

const widthsOf = (changes: ChangeSet) => [...changes.pages].map(({ width }) => width);

t.test('pages go where they would in an array, and the tree stays sound', async (t) => {
  const step = fc.tuple(
    fc.constantFrom('insert', 'insert', 'delete', 'move'),
    fc.nat(),
    fc.integer({ min: 1, max: 90 }),
    fc.nat(),
  );
  const property = fc.property(fc.array(step, { maxLength: 10 }), (steps) => {
    const changes = ChangeSet.open(onePage(''));
    let model = [100];
    let width = 100;
    for (const [kind, place, size, goal] of steps) {
      const [at, to] = [place % model.length, goal % (model.length + 1)];
      const count = Math.min(size, model.length - at);
      if (kind === 'insert') {
        for (let i = 0; i < size; i++) model.splice(to, 0, ++width);
        for (let i = size - 1; i >= 0; i--) insertBlankPage(changes, to, { width: width - i });
      } else if (kind === 'move') {
        const [block, others] = [
          model.slice(at, at + count),
          model.map((each, i) => (i < at || i >= at + count ? [each] : [])),
        ];
        model = others.toSpliced(to, 0, block).flat();
        movePages(changes, at, count, to);
      } else if (count < model.length) {
        model.splice(at, count);
        deletePages(changes, at, count);
      }
    }
    const isFound = [...changes.pages].every(({ ref }, index) => ref && changes.pages.indexOf(ref) === index);
    return isFound && hasSoundTree(changes) && widthsOf(changes).join() === model.join();
  });
  t.doesNotThrow(() => fc.assert(property, { seed: 5, numRuns: 30 }));
});

t.test('the tree stays shallow wherever pages are added', async (t) => {
  for (const place of [() => 0, (count: number) => count]) {
    const changes = ChangeSet.blank();
    for (let count = 0; count < 3000; count++) insertBlankPage(changes, place(count));
    t.ok(pathTo(rootOf(changes), place(2999)).length <= 3);
  }
});

t.test('a page looks the same under another parent', async (t) => {
  const objects = numbered({
    catalog: '<< /Type /Catalog /Pages @root >>',
    root: '<< /Type /Pages /Kids [@turned @plain] /Count 2 /MediaBox [0 0 100 200] >>',
    turned: '<< /Type /Pages /Parent @root /Kids [@inner] /Count 1 /Rotate 90 /CropBox [0 0 50 60] >>',
    inner: '<< /Type /Page /Parent @turned >>',
    plain: '<< /Type /Page /Parent @root >>',
  });
  const changes = ChangeSet.open(buildPdf(objects));
  movePages(changes, 1, 1, 0);
  insertBlankPage(changes, 0, { width: 300 });
  t.same(widthsOf(changes), [300, 100, 60]);
  rotatePage(changes, 2, -90);
  t.equal(changes.pages.get(2).width, 50);
  setPageBoxes(changes, 2, { MediaBox: [0, 0, 400, 400], CropBox: null });
  t.same(
    [...reopened(changes).pages].map(({ width }) => width),
    [300, 100, 400],
  );
});

t.test('pages of a damaged file can be edited', async (t) => {
  for (const { name, bytes } of fileQuirks()) {
    const changes = ChangeSet.open(bytes);
    movePages(changes, 0, 1, 2);
    t.same([...reopened(changes).pages].map(contentOf), QUIRK_CONTENTS.toReversed(), name);
  }
});

t.test('a page that the tree lists twice is edited once', async (t) => {
  const changes = ChangeSet.open(
    buildPdf(bookObjects('a', 2).map((body) => body.replace(/Kids \[(11 0 R) 22 0 R/, 'Kids [$1 $1'))),
  );
  t.equal(marksOf(changes), 'a0 a0');
  updatePage(changes, 1, { Contents: null });
  t.equal(marksOf(changes), 'a0 -');
});

t.test('a duplicate shares its content, and has fields of its own', needs('qpdf'), async (t) => {
  const changes = ChangeSet.open(book('a', 2));
  duplicatePage(changes, 0);
  const saved = saveToBytes(changes);
  t.same([marksOf(changes), linkTargets(changes, 1), complaints(saved)], ['a0 a0 a1', [2, 2], '']);
  t.equal(changes.pages.get(0).contents()[0], changes.pages.get(1).contents()[0]);
  t.same(asQpdfSees(saved).fields.slice(0, 4), ['own0=value-a0@0', 'name=a@0', 'own0_2=value-a0@1', 'name_2=a@1']);
});

t.test('bad arguments are named, and change nothing', async (t) => {
  const changes = ChangeSet.open(book('a'));
  t.throws(() => insertBlankPage(changes, 4), { code: 'argument', message: /number 5/ });
  t.throws(() => insertBlankPage(changes, 0, { width: 0 }), /no area/);
  t.throws(() => deletePages(changes, 2, 2), /no page 4/);
  t.throws(() => movePages(changes, 0, 1, 1.5), { code: 'argument' });
  t.throws(() => rotatePage(changes, 0, 45), /multiples of 90/);
  t.throws(() => setPageBoxes(changes, 0, { CropBox: [9, 9, 0, 0] }), /CropBox/);
  t.equal(changes.isModified, false);
});
