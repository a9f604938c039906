import { asDict, type Dict, fileSource, memorySource, PdfDocument } from '@platen/pdf-parser';
import { buildPdf, needs, onePage, scratchFile, stream } from '@platen/test-corpus';
import { pagesPdf } from '@platen/test-corpus/workloads';
import t from 'tap';
import { ChangeSet, deletePages, importPages, saveToBytes } from '../src';
import { asQpdfSees, book, bookObjects, complaints, everythingIn, linkTargets, marksOf, reopened } from './fixtures';

const image = (data: string) =>
  stream('/Subtype /Image /Width 4 /Height 1 /BitsPerComponent 8 /ColorSpace /DeviceGray', data);

t.test('appending keeps everything working, though both files use the same names', needs('qpdf'), async (t) => {
  const changes = ChangeSet.open(book('a', 2));
  importPages(changes, PdfDocument.open(book('b', 2)));
  const saved = saveToBytes(changes);
  const document = PdfDocument.open(saved);
  t.same([marksOf(document), complaints(saved)], ['a0 a1 b0 b1', '']);
  t.same(
    [0, 1, 2, 3].map((index) => linkTargets(document, index).join()),
    ['1,1', '0,0', '3,3', '2,2'],
  );
  const { fields, bookmarks, labels, attachments } = asQpdfSees(saved);
  t.same(fields.slice(4), ['own0_2=value-b0@2', 'name_2=b@2', 'own1_2=value-b1@3', 'name_2=b@3']);
  t.same(bookmarks, ['item-a0@0', 'item-a1@1', 'item-b0@2', 'item-b1@3']);
  t.same([labels, attachments], ['a:1 a:2 b:1 b:2', ['notes.txt', 'notes.txt_2']]);
  const hidden = document.catalog.dict('OCProperties')?.dict('D')?.array('OFF')?.map(asDict);
  t.same(
    hidden?.map((layer) => layer?.text('Name')),
    ['Layer a', 'Layer b'],
  );
  t.equal(document.pages.get(2).resources.dict('Properties')?.dict('L1'), hidden?.[1]);
  const form = document.catalog.dict('AcroForm');
  const font = /\/(\w+)/.exec(document.pages.get(2).annotations()[2].text('DA') ?? '')?.[1] ?? '';
  t.same([form?.dict('DR')?.dict('Font')?.dict(font)?.name('BaseFont'), form?.array('CO')?.length], ['Helvetica', 2]);
});

t.test('one form filled three ways gives three values, and the renaming is reported', needs('qpdf'), async (t) => {
  const changes = ChangeSet.blank();
  for (const tag of ['x', 'y', 'z']) importPages(changes, PdfDocument.open(book(tag, 1)));
  const names = asQpdfSees(saveToBytes(changes)).fields.filter((field) => field.startsWith('name'));
  t.same(names, ['name=x@0', 'name_2=y@1', 'name_3=z@2']);
  t.ok(
    changes.warnings.some(
      ({ code, message }) => code === 'field-renamed' && /"name" was renamed "name_3"/.test(message),
    ),
  );
});

t.test('labels on both sides of inserted pages stay', needs('qpdf'), async (t) => {
  const changes = ChangeSet.open(book('a'));
  importPages(changes, PdfDocument.open(book('b')), { pages: [2, 0, 0], at: 1 });
  t.equal(asQpdfSees(saveToBytes(changes)).labels, 'a:1 b:3 b:1 b:1 a:2 a:3');
  deletePages(changes, 1, 2);
  t.equal(asQpdfSees(saveToBytes(changes)).labels, 'a:1 b:1 a:2 a:3');
});

t.test('a resource is stored once, however many calls bring it', async (t) => {
  const changes = ChangeSet.blank();
  const contents = Array.from({ length: 100 }, (_, i) => `/I Do /J Do % ${i}`);
  const source = pagesPdf(contents, '/XObject << /I 3 0 R /J 4 0 R >>', [image('iiii'), image('jjjj')]);
  for (let index = 0; index < 100; index++) importPages(changes, PdfDocument.open(source), { pages: [index] });
  t.same(
    Buffer.from(saveToBytes(changes))
      .toString('latin1')
      .match(/iiii|jjjj/g),
    ['iiii', 'jjjj'],
  );
});

t.test('one page of fifty brings only what it uses, and no other page', needs('qpdf'), async (t) => {
  const changes = ChangeSet.blank();
  importPages(changes, PdfDocument.open(book('a', 50)), { pages: [7] });
  const saved = saveToBytes(changes);
  t.same(new Set(everythingIn(saved).match(/-a\d+/g)), new Set(['-a7']));
  t.match(everythingIn(saved), 'form-a7');
  t.same([linkTargets(changes, 0), asQpdfSees(saved).bookmarks, complaints(saved)], [[], ['item-a7@0'], '']);
});

t.test('what a form borrows from its page is not pruned', async (t) => {
  const form = stream('/Subtype /Form /BBox [0 0 9 9]', '/I Do BI /W 1 /H 1 /BPC 8 /CS /C ID x EI');
  const resources =
    '/XObject << /F 3 0 R /I 4 0 R /J 4 0 R >> /ColorSpace << /C /DeviceGray /D /DeviceRGB /DefaultGray /DeviceGray >>';
  const changes = ChangeSet.blank();
  importPages(changes, PdfDocument.open(pagesPdf(['/F Do', ''], resources, [form, image('iiii')])), { pages: [0] });
  const kept = (category: string) => changes.pages.get(0).resources.dict(category)?.keys();
  t.same(
    [kept('XObject'), kept('ColorSpace')],
    [
      ['F', 'I'],
      ['C', 'DefaultGray'],
    ],
  );
});

t.test('cycles and long chains of references end', async (t) => {
  const chain = Array.from({ length: 20_000 }, (_, i) => `<< /Next ${5 + ((i + 1) % 20_000)} 0 R >>`);
  const changes = ChangeSet.blank();
  importPages(changes, PdfDocument.open(onePage('', { page: '/Chain 5 0 R', objects: chain })));
  const first = reopened(changes).pages.get(0).dict.dict('Chain');
  t.equal(chain.reduce<Dict | undefined>((link) => link?.dict('Next'), first)?.ref?.num, first?.ref?.num);
});

t.test('stream data is not read until it is saved, and an open source outlives its closing', async (t) => {
  const bytes = onePage(`% ${'x'.repeat(1 << 20)}`);
  let total = 0;
  const read = (offset: number, length: number) => {
    total += length;
    return memorySource(bytes).read(offset, length);
  };
  const changes = ChangeSet.blank();
  importPages(changes, PdfDocument.open({ length: bytes.length, read }));
  t.ok(total < 50_000);
  const source = ChangeSet.open(fileSource(scratchFile(book('b'))));
  importPages(changes, source);
  source.close();
  t.equal(marksOf(reopened(changes)), '- b0 b1 b2');
  changes.close();
  t.throws(() => source.file.source.read(0, 9000), /closed/);
});

t.test('pages come out of an encrypted file, and out of the document itself', async (t) => {
  const encrypted = saveToBytes(PdfDocument.open(book('b', 1)), {
    encryption: { cipher: 'aes-128', ownerPassword: 'o' },
  });
  const changes = ChangeSet.open(buildPdf(bookObjects('a', 1)));
  importPages(changes, PdfDocument.open(encrypted));
  importPages(changes, changes);
  t.same([marksOf(reopened(changes)), linkTargets(changes, 3)], ['a0 b0 a0 b0', [3, 3]]);
});

t.test('pages from a later version of PDF raise the version', async (t) => {
  const changes = ChangeSet.open(Buffer.from(onePage('').toString('latin1').replace('1.7', '1.3'), 'latin1'));
  importPages(changes, PdfDocument.open(onePage('')));
  t.equal(reopened(changes).file.version, '1.7');
});

t.test('a filter is copied as names, even where it leads back to its own stream', async (t) => {
  const objects = [stream('/Filter 5 0 R', 'n'), stream('/Filter 7 0 R', '6e>'), '[8 0 R]', '/ASCIIHexDecode'];
  const changes = ChangeSet.blank();
  importPages(changes, PdfDocument.open(onePage('', { page: '/Contents [5 0 R 6 0 R]', objects })));
  const contents = changes.pages.get(0).contents();
  t.same(
    contents.map(({ dict }) => dict.raw('Filter')),
    [null, ['ASCIIHexDecode']],
  );
});
