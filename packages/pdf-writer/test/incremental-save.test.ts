import { listRevisions, openRevision, PdfDocument, toLatin1 } from '@platen/pdf-parser';
import { needs, runTool, scratchFile } from '@platen/test-corpus';
import { withHybridXref, withXrefStream } from '@platen/test-corpus/xref-forms';
import t from 'tap';
import { ChangeSet, deletePages, insertBlankPage, rotatePage, saveToBytes, setMetadata } from '../src';
import { book, bookObjects, complaints, marksOf } from './fixtures';

const mode = 'incremental';
const edited = (bytes: Buffer, change: (text: string) => string) => Buffer.from(change(toLatin1(bytes)), 'latin1');
const plain = PdfDocument.open(book('a'));
const INPUTS: [string, Uint8Array][] = [
  ['table', book('a')],
  ['stream', withXrefStream(bookObjects('a'))],
  ['hybrid', withHybridXref(bookObjects('a'))],
  ['linearized', saveToBytes(plain, { mode: 'linearized' })],
  ['linearized with streams', saveToBytes(plain, { mode: 'linearized', objectStreams: 'all' })],
  ['encrypted', saveToBytes(plain, { objectStreams: 'all', encryption: { cipher: 'aes-128', ownerPassword: 'o' } })],
  ['junk before the header', edited(book('a'), (text) => `junk\n${text}`)],
  ['no last line end', edited(book('a'), (text) => text.trimEnd())],
];

t.test('each update follows the bytes before it, in their xref form', needs('qpdf', 'mutool'), async (t) => {
  for (const [name, input] of INPUTS) {
    t.same(saveToBytes(ChangeSet.open(input), { mode }), new Uint8Array(input), `${name}: no edit gives the input`);
    let bytes = input;
    for (const edit of [insertBlankPage, deletePages, deletePages]) {
      const changes = ChangeSet.open(bytes);
      edit(changes, 1);
      setMetadata(changes, { title: `${changes.pages.count} pages` });
      const saved = saveToBytes(changes, { mode });
      t.ok(Buffer.from(bytes).equals(saved.subarray(0, bytes.length)));
      bytes = saved;
    }
    const { file } = PdfDocument.open(bytes);
    const revisions = listRevisions(file).map((revision) => marksOf(openRevision(file, revision)));
    t.same(revisions, ['a0 a1 a2', 'a0 - a1 a2', 'a0 a1 a2', 'a0 a2'], name);
    t.equal(file.sections[0].form === 'stream', file.sections[3].form === 'stream');
    t.equal(complaints(bytes), '', name);
    t.match(runTool('mutool', ['show', scratchFile(bytes), 'trailer/Info/Title']).text, /^\(2 pages\)/);
  }
});

t.test('one edit appends only what it touched', async (t) => {
  const input = book('a', 200);
  const changes = ChangeSet.open(input);
  changes.add(['never', 'used']);
  rotatePage(changes, 100, 90);
  const added = toLatin1(saveToBytes(changes, { mode }), input.length);
  t.same(added.match(/\d+ 0 obj/g), [`${changes.pages.get(100).ref?.num} 0 obj`]);
});

t.test('objects keep their generations', needs('qpdf'), async (t) => {
  const input = edited(book('a'), (text) =>
    text.replace(/\b2 0 (R|obj)/g, '2 7 $1').replace(/(65535 f \n.{19}\n\d{10}) 00000/, '$1 00007'),
  );
  const changes = ChangeSet.open(input);
  insertBlankPage(changes, 0);
  const saved = saveToBytes(changes, { mode });
  t.match(toLatin1(saved, input.length), /2 7 obj[\s\S]*\/Parent 2 7 R/);
  t.same([complaints(saved), complaints(saveToBytes(changes))], ['', '']);
});

t.test('where nothing can be appended, the reason is given', async (t) => {
  const repaired = ChangeSet.open(edited(book('a'), (text) => text.slice(0, text.indexOf('xref'))));
  t.throws(() => saveToBytes(repaired, { mode }), { code: 'unsupported', message: /xref is damaged/ });
  const encryption = { cipher: 'rc4-40', ownerPassword: 'o' } as const;
  t.throws(() => saveToBytes(plain, { mode, encryption }), { code: 'unsupported', message: /change of encryption/ });
});
