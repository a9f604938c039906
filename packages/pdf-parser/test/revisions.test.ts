import { onePage } from '@platen/test-corpus';
import { withUpdate } from '@platen/test-corpus/xref-forms';
import t from 'tap';
import { listRevisions, openRevision, PdfDocument } from '../src';

const first = onePage('', { catalog: '/Step 5 0 R', objects: ['1'] });
const second = withUpdate(first, 5, '2');
const third = withUpdate(second, 5, '3');

t.test('each revision is listed with its bytes, and opens as it was', async (t) => {
  const { file } = PdfDocument.open(third);
  const revisions = listRevisions(file);
  t.same(
    revisions.map(({ start, end }) => [start, end]),
    [
      [0, first.length],
      [first.length, second.length],
      [second.length, third.length],
    ],
  );
  t.same(
    revisions.map((revision) => openRevision(file, revision).catalog.number('Step')),
    [1, 2, 3],
  );
  t.same([...revisions[1].sections[0].objectNumbers()], [5]);
});

t.test('a repaired file has one revision', async (t) => {
  const cut = third.subarray(0, third.lastIndexOf('trailer'));
  const { file } = PdfDocument.open(Buffer.concat([cut, Buffer.from('startxref\n9\n')]));
  t.same(
    listRevisions(file).map(({ start, end }) => [start, end]),
    [[0, file.source.length]],
  );
});
