import { onePage, scratchFile, stream } from '@platen/test-corpus';
import t from 'tap';
import { asString, fileSource, PdfDocument } from '../src';

/** A file without an xref whose objects from 6 on are members of one object stream, at these offsets. */
function withMembers(offsets: number[], data: string): PdfDocument {
  const index = offsets.map((offset, i) => `${i + 6} ${offset} `).join('');
  const container = stream(`/Type /ObjStm /N ${offsets.length} /First ${index.length}`, index + data);
  const file = onePage('', { objects: [container] });
  return PdfDocument.open(file.subarray(0, file.lastIndexOf('startxref')));
}

const fetchAll = (document: PdfDocument, ...numbers: number[]) => numbers.map((num) => document.fetch(num));

t.test('members may be listed in any order', async (t) => {
  t.same(fetchAll(withMembers([8, 0, 4], '[1] [2] [3]'), 6, 7, 8), [[3], [1], [2]]);
});

t.test('once a member has run into the next, each is held to its own room', async (t) => {
  t.same(fetchAll(withMembers([0, 0, 0, 0], '[1 2]'), 6, 7, 8, 9), [[1, 2], null, null, [1, 2]]);
});

t.test('reading a long object again and again is no overlap', async (t) => {
  const bytes = onePage('', { objects: [`(${'a'.repeat(5000)})`, `(${'b'.repeat(5000)})`] });
  for (const input of [bytes, fileSource(scratchFile(bytes))]) {
    const document = PdfDocument.open(input, { limits: { structureBytes: 1 } });
    for (let i = 0; i < 100; i++) document.file.fetch(5);
    t.equal(asString(document.fetch(6))?.bytes.length, 5000);
    t.same(document.warnings, []);
    document.close();
  }
});
