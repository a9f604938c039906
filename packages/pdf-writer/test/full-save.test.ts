import { Dict, fromLatin1, memorySource, PdfDocument, Stream, toLatin1 } from '@platen/pdf-parser';
import { buildPdf, needs, onePage, stream } from '@platen/test-corpus';
import { fileQuirks, QUIRK_CONTENTS } from '@platen/test-corpus/file-quirks';
import { withUpdate, withXrefStream } from '@platen/test-corpus/xref-forms';
import t from 'tap';
import { ChangeSet, type SaveOptions, saveToBytes, saveToSink, setMetadata, updatePage } from '../src';
import { RawValue } from '../src/syntax/raw-value';
import { book, bookObjects, complaints, contentOf, everythingIn, marksOf, reopened } from './fixtures';

const LAYOUTS: SaveOptions[] = [
  {},
  { xref: 'stream', objectStreams: 'none' },
  { objectStreams: 'all' },
  { xref: 'table' },
  { normalize: true },
];

t.test('a damaged file saves clean', needs('qpdf'), async (t) => {
  for (const { name, bytes } of fileQuirks()) {
    const saved = saveToBytes(PdfDocument.open(bytes));
    const document = PdfDocument.open(saved);
    t.same([...document.pages].map(contentOf), QUIRK_CONTENTS, name);
    t.same([document.warnings, complaints(saved)], [[], ''], name);
  }
});

t.test('every layout holds the same document, and is the same each time', needs('qpdf'), async (t) => {
  for (const input of [book('a'), withXrefStream(bookObjects('a'))]) {
    const changes = ChangeSet.open(input);
    setMetadata(changes, { title: 'New' });
    for (const options of LAYOUTS) {
      const saved = saveToBytes(changes, options);
      const document = PdfDocument.open(saved);
      t.same(
        [marksOf(document), document.info.text('Title'), complaints(saved)],
        ['a0 a1 a2', 'New', ''],
        JSON.stringify(options),
      );
      t.same(saveToBytes(changes, options), saved);
    }
  }
});

t.test('the layout is the one asked for', async (t) => {
  const layoutOf = (input: Uint8Array, options: SaveOptions) => {
    const { file } = reopened(PdfDocument.open(input), options);
    return `${file.sections[0].form} ${file.locate(2).kind}`;
  };
  const [table, stream, packed] = ['table plain', 'stream plain', 'stream compressed'];
  t.same(
    LAYOUTS.map((options) => layoutOf(book('a'), options)),
    [table, stream, packed, table, table],
  );
  t.same(
    LAYOUTS.map((options) => layoutOf(withXrefStream(bookObjects('a')), options)),
    [packed, stream, packed, table, packed],
  );
  t.throws(() => layoutOf(book('a'), { xref: 'table', objectStreams: 'all' }), { code: 'argument' });
});

t.test('unchanged objects and whole object streams are copied as bytes', async (t) => {
  t.match(toLatin1(saveToBytes(PdfDocument.open(onePage('', { page: '/Odd[ 1.50   2 ]' })))), '/Odd[ 1.50   2 ]');
  const input = PdfDocument.open(withXrefStream(bookObjects('a')));
  const container = input.fetch(input.file.locate(1).location) as Stream;
  t.ok(Buffer.from(saveToBytes(input)).includes(Buffer.from(container.encoded())));
});

t.test('what cannot be reached is dropped, from object streams and earlier revisions too', async (t) => {
  const objects = [...bookObjects('a'), '(secret)'];
  const updated = withUpdate(buildPdf(bookObjects('a').with(3, '<< /Old (secret) >>')), 4, '<< /Type /Font >>');
  for (const input of [buildPdf(objects), withXrefStream(objects), updated]) {
    t.match(everythingIn(input), 'secret');
    t.notMatch(everythingIn(saveToBytes(PdfDocument.open(input))), 'secret');
  }
});

t.test('a few objects with high numbers are renumbered', needs('qpdf'), async (t) => {
  const input = withUpdate(onePage('0 0 5 5 re f', { page: '/Far 500000 0 R' }), 500_000, '(far)');
  const saved = saveToBytes(PdfDocument.open(input));
  t.same(
    [PdfDocument.open(saved).pages.get(0).dict.text('Far'), saved.length < 1000, complaints(saved)],
    ['far', true, ''],
  );
});

t.test('new streams are compressed unless that is turned off', async (t) => {
  const changes = ChangeSet.open(onePage(''));
  const content = '0 0 m 9 9 l S\n'.repeat(100);
  updatePage(changes, 0, { Contents: new Stream(Dict.EMPTY, fromLatin1(content)) });
  t.equal(contentOf(reopened(changes).pages.get(0)), content);
  t.notMatch(toLatin1(saveToBytes(changes)), content);
  t.match(toLatin1(saveToBytes(changes, { compress: false })), content);
});

t.test('the identifier keeps its first half, and its second follows the edits', async (t) => {
  const idsOf = (title: string) => {
    const changes = ChangeSet.open(buildPdf(bookObjects('a'), '/ID [(first) (second)]'));
    setMetadata(changes, { title });
    return reopened(changes).trailer.array('ID') ?? [];
  };
  t.same(idsOf('One')[0], { bytes: fromLatin1('first') });
  t.notSame(idsOf('One')[1], idsOf('Two')[1]);
});

t.test('a source that is not in memory gives the same bytes, and is read in small parts', async (t) => {
  const input = onePage(`% ${'x'.repeat(3 << 20)}`, { page: `/Long [${'1 '.repeat(5000)}]` });
  let longest = 0;
  const read = (offset: number, length: number) => {
    longest = Math.max(longest, length);
    return memorySource(input).read(offset, length);
  };
  const blocks: Uint8Array[] = [];
  saveToSink(PdfDocument.open({ length: input.length, read }), { write: (block) => blocks.push(block) });
  t.ok(Buffer.concat(blocks).equals(saveToBytes(PdfDocument.open(input))));
  t.ok(longest <= 1 << 18);
});

t.test('a raw value is written as it is, where it says, in every mode', async (t) => {
  const encrypted = saveToBytes(PdfDocument.open(book('a')), {
    objectStreams: 'all',
    encryption: { cipher: 'aes-128', ownerPassword: 'o' },
  });
  for (const mode of ['full', 'incremental', 'linearized'] as const) {
    const changes = ChangeSet.open(encrypted);
    const offsets: number[] = [];
    changes.updateCatalog({
      Kept: changes.add([new RawValue(fromLatin1('<00ff00>'), (offset) => offsets.push(offset))]),
    });
    const saved = toLatin1(saveToBytes(changes, { mode }));
    t.same(offsets, [saved.indexOf('<00ff00>')], mode);
  }
});

t.test('an object stream too long for the indices of an xref stream is packed anew', async (t) => {
  const count = 66_000;
  const list = `[${Array.from({ length: count }, (_, i) => `${i + 6} 0 R`).join(' ')}]`;
  const numbers = Array.from({ length: count }, (_, i) => i + 6);
  const index = numbers.map((num, i) => `${num} ${2 * i} `).join('');
  const container = stream(`/Type /ObjStm /N ${count} /First ${index.length}`, index + '7 '.repeat(count));
  const text = onePage('', { catalog: `/Many ${list}`, objects: [container] }).toString('latin1');
  const repaired = PdfDocument.open(Buffer.from(text.slice(0, text.lastIndexOf('startxref')), 'latin1'));
  const { file } = PdfDocument.open(saveToBytes(repaired, { objectStreams: 'all' }));
  const { location, detail } = file.locate(count + 5);
  t.equal(file.objectStream(location)?.numbers[detail], count + 5);
});
