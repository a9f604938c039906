import { Dict, fromLatin1, PdfDocument, PdfString, Stream } from '@platen/pdf-parser';
import { needs, onePage } from '@platen/test-corpus';
import t from 'tap';
import {
  ChangeSet,
  clearPage,
  insertBlankPage,
  type StreamingOptions,
  StreamingWriter,
  saveToBytes,
  setMetadata,
  updatePage,
} from '../src';
import { asQpdfSees, book, complaints, everythingIn, linkTargets, marksOf } from './fixtures';

function streamed(write: (writer: StreamingWriter) => void, options?: StreamingOptions): Buffer {
  const blocks: Uint8Array[] = [];
  write(new StreamingWriter({ write: (block) => blocks.push(block) }, options));
  return Buffer.concat(blocks);
}

t.test('whole documents are joined with all that belongs to them', needs('qpdf'), async (t) => {
  for (const objectStreams of [false, true]) {
    const bytes = streamed(
      (writer) => {
        for (const tag of ['a', 'b']) writer.addDocument(PdfDocument.open(book(tag, 2)));
        writer.end();
      },
      { objectStreams },
    );
    const document = PdfDocument.open(bytes);
    t.same([marksOf(document), linkTargets(document, 2), complaints(bytes)], ['a0 a1 b0 b1', [3, 3], '']);
    const { fields, bookmarks, labels, attachments } = asQpdfSees(bytes);
    t.same(
      [fields.length, fields.at(-1), bookmarks.at(-1), labels, attachments.length],
      [8, 'name_2=b@3', 'item-b1@3', 'a:1 a:2 b:1 b:2', 2],
    );
    t.equal(document.dictsOfType('Font').length, 1);
  }
});

t.test(
  'page by page, links reach pages that come later, and a page written twice has fields of its own',
  needs('qpdf'),
  async (t) => {
    const source = PdfDocument.open(book('a', 4));
    const bytes = streamed((writer) => {
      for (const index of [0, 1, 0]) writer.addPage(source, index);
      writer.end();
    });
    const document = PdfDocument.open(bytes);
    t.same(
      [marksOf(document), linkTargets(document, 0), linkTargets(document, 2), complaints(bytes)],
      ['a0 a1 a0', [1, 1], [1, 1], ''],
    );
    t.same(asQpdfSees(bytes).fields.slice(3), ['name=a@1', 'own0_2=value-a0@2', 'name_2=a@2']);
    t.notMatch(everythingIn(bytes), /-a[23]/);
  },
);

t.test(
  'one page is refilled, with a font that is finished last and a bookmark to an early page',
  needs('qpdf'),
  async (t) => {
    const changes = ChangeSet.blank();
    insertBlankPage(changes, 0);
    const font = changes.reserve();
    const bytes = streamed((writer) => {
      writer.defer(font);
      const pages = Array.from({ length: 1100 }, (_, i) => {
        clearPage(changes, 0);
        const Contents = new Stream(Dict.EMPTY, fromLatin1(`BT /F 9 Tf (text-${i}) Tj ET`));
        updatePage(changes, 0, { Contents, Resources: Dict.of({ Font: Dict.of({ F: font }) }) });
        return writer.addPage(changes, 0);
      });
      changes.set(font, Dict.of({ Type: 'Font', Subtype: 'Type1', BaseFont: 'Courier' }));
      const Parent = writer.document.reserve();
      const item = writer.document.add(
        Dict.of({ Title: PdfString.fromText('Seven'), Parent, Dest: [pages[7], 'Fit'] }),
      );
      writer.document.set(Parent, Dict.of({ First: item, Last: item, Count: 1 }));
      writer.document.updateCatalog({ Outlines: Parent });
      writer.end();
    });
    const document = PdfDocument.open(bytes);
    t.equal(marksOf(document), Array.from({ length: 1100 }, (_, i) => i).join(' '));
    t.same(document.dictsOfType('Font'), [document.pages.get(500).resources.dict('Font')?.dict('F')]);
    t.same([asQpdfSees(bytes).bookmarks, complaints(bytes)], [['Seven@7'], '']);
  },
);

t.test('the output keeps the encryption and metadata of the document that it is based on', needs('qpdf'), async (t) => {
  const encryption = { cipher: 'aes-128', ownerPassword: 'o', userPassword: 'u' } as const;
  const basedOn = ChangeSet.open(saveToBytes(PdfDocument.open(book('a')), { encryption }), { password: 'u' });
  setMetadata(basedOn, { title: 'Kept' });
  const bytes = streamed(
    (writer) => {
      writer.addPage(basedOn, 2);
      writer.end();
    },
    { basedOn },
  );
  const document = PdfDocument.open(bytes, { password: 'o' });
  t.same([marksOf(document), document.info.text('Title'), document.file.security?.access], ['a2', 'Kept', 'owner']);
  t.equal(complaints(bytes, '--password=u'), '');
});

t.test('nothing is written after the end or a failure', async (t) => {
  const source = PdfDocument.open(book('a'));
  const writer = new StreamingWriter({
    write() {
      throw new Error('The line is down');
    },
  });
  t.throws(() => writer.end(), /without pages/);
  t.throws(() => writer.addPage(source, 9), /no page 10/);
  writer.addPage(source, 0);
  t.throws(() => writer.end(), /line is down/);
  t.throws(() => writer.addPage(source, 0), /has failed/);
});

t.test('a number that an undo has freed may come back as another kind of object', async (t) => {
  const changes = ChangeSet.blank();
  insertBlankPage(changes, 0);
  const mark = changes.mark();
  const bytes = streamed((writer) => {
    updatePage(changes, 0, { Annots: [changes.add(Dict.of({ Subtype: 'Text', Rect: [0, 0, 9, 9] }))] });
    writer.addPage(changes, 0);
    changes.rollback(mark);
    updatePage(changes, 0, { Contents: new Stream(Dict.EMPTY, fromLatin1('% text-second')) });
    writer.addPage(changes, 0);
    writer.end();
  });
  t.equal(marksOf(PdfDocument.open(bytes)), '- second');
});

t.test('pages of a later version of PDF raise that of the file', async (t) => {
  const chunks: Uint8Array[] = [];
  const writer = new StreamingWriter({ write: (bytes) => chunks.push(bytes) });
  writer.addDocument(PdfDocument.open(onePage('', { catalog: '/Version /2.0' })));
  writer.end();
  t.equal(PdfDocument.open(Buffer.concat(chunks)).version, '2.0');
});
