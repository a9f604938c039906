import { deflateSync } from 'node:zlib';
import { buildPdf, onePage, scratchFolder, stream } from '@platen/test-corpus';
import { pagesPdf } from '@platen/test-corpus/workloads';
import t from 'tap';
import { fileSource, findInNameTree, nameTreeEntries, numberTreeEntries, PdfDocument, toLatin1 } from '../src';

const withObjects = (objects, options?) => PdfDocument.open(onePage('', { objects }), options);

t.test('a view at an odd offset reads like a copy, and stays as it was', async (t) => {
  const file = onePage('0 0 1 1 re f');
  const larger = Buffer.concat([Buffer.from('%PDF-'), file, file]);
  const before = Buffer.from(larger);
  const document = PdfDocument.open(larger.subarray(5, 5 + file.length));
  t.equal(toLatin1(document.pages.get(0).contents()[0].decode()), '0 0 1 1 re f');
  t.same(document.warnings, []);
  t.ok(larger.equals(before));
});

t.test('counting pages, and finding one, reads a small part of the file', async (t) => {
  const file = pagesPdf(Array.from({ length: 20_000 }, (_, i) => `% page ${i}`));
  let bytesRead = 0;
  const read = (offset, length) => {
    bytesRead += length;
    return new Uint8Array(file.subarray(offset, offset + length));
  };
  const { pages } = PdfDocument.open({ length: file.length, read });
  t.equal(pages.count, 20_000);
  t.equal(toLatin1(pages.get(12_345).contents()[0].decode()), '% page 12345');
  t.ok(bytesRead < file.length / 5, `${bytesRead} of ${file.length} bytes`);
});

t.test('an array of a million entries is read in a bounded number of passes', async (t) => {
  const file = onePage('', { objects: [`[${'7 '.repeat(1_000_000)}]`] });
  let bytesRead = 0;
  const read = (offset, length) => {
    const bytes = new Uint8Array(file.subarray(offset, offset + length));
    bytesRead += bytes.length;
    return bytes;
  };
  t.equal(PdfDocument.open({ length: file.length, read }).fetch(5).length, 1_000_000);
  t.ok(bytesRead < 2 * file.length);
});

t.test('boxes and rotation are inherited, put in order and cut to the media box', async (t) => {
  const document = PdfDocument.open(
    buildPdf([
      '<< /Type /Catalog /Pages 2 0 R >>',
      '<< /Type /Pages /Kids [3 0 R] /Count 1 /MediaBox [200 300 0 0] /Rotate -270 >>',
      '<< /Type /Page /Parent 2 0 R /CropBox [110 400 10 20] /UserUnit 2 >>',
    ]),
  );
  const page = document.pages.get(0);
  t.same([page.cropBox, page.rotate, page.width, page.height], [[10, 20, 110, 300], 90, 560, 200]);
  t.same(page.displayMatrix, [0, 2, 2, 0, -40, -20]);
  t.equal(document.pages.indexOf(page.ref), 0);
  t.throws(() => document.pages.get(1), { code: 'argument', message: 'There is no page 2: the document has 1' });
});

t.test('filters chain, and a cut-off stream gives what it holds', async (t) => {
  const text = Array.from({ length: 3000 }, (_, i) => i * i).join(' ');
  const deflated = deflateSync(text);
  const document = withObjects([
    stream('/Filter [/ASCIIHexDecode /Fl]', `${deflated.toString('hex')}>`),
    stream('/Filter /FlateDecode', deflated.subarray(0, deflated.length >> 1)),
  ]);
  t.equal(toLatin1(document.fetch(5).decode()), text);
  const salvaged = toLatin1(document.fetch(6).decode());
  t.ok(salvaged.length > 1000 && text.startsWith(salvaged));
  t.match(document.warnings, [{ code: 'stream-damaged', object: 6 }]);
});

t.test('limits are set per document, and named in the error', async (t) => {
  const big = stream('/Filter /FlateDecode', deflateSync(Buffer.alloc(100_000)));
  t.throws(
    () =>
      withObjects([big], { limits: { decodedBytes: 1000 } })
        .fetch(5)
        .decode(),
    { code: 'limit', message: /decodedBytes \(1000\)/ },
  );
  t.throws(() => withObjects([], { limits: { objectCount: 2 } }), { code: 'limit', message: /objectCount/ });
  t.throws(() => withObjects([], { limits: { depth: 2 } }), { code: 'argument', message: /no limit "depth"/ });
});

t.test('objects that need themselves are null', async (t) => {
  const document = withObjects(['6 0 R', '5 0 R', '<< /Length 7 0 R >>\nstream\nabc\nendstream']);
  t.equal(document.fetch(5), null);
  t.equal(toLatin1(document.fetch(7).decode()), 'abc');
});

t.test('name and number trees, with a cycle and wrong limits', async (t) => {
  const document = withObjects([
    '<< /Kids [6 0 R 7 0 R 5 0 R] >>',
    '<< /Limits [(a) (b)] /Names [(a) 1 (z) 2] /Nums [4 /Four] >>',
    '<< /Limits [(c) (d)] /Names [(d) 3] >>',
  ]);
  const root = document.fetch(5);
  t.same(
    [...nameTreeEntries(root)],
    [
      ['a', 1],
      ['z', 2],
      ['d', 3],
    ],
  );
  t.same([...numberTreeEntries(root)], [[4, 'Four']]);
  t.same(
    ['d', 'z', 'q'].map((key) => findInNameTree(root, key)),
    [3, 2, null],
  );
});

t.test('what cannot be opened says why', async (t) => {
  t.throws(() => PdfDocument.open(new Uint8Array(0)), { code: 'not-pdf', message: /empty/ });
  t.throws(() => PdfDocument.open(Buffer.from('<html>Not found</html>')), { code: 'not-pdf' });
  t.throws(() => PdfDocument.open(Buffer.from('%PDF-1.4\n1 0 obj\n<< /Ty')), { code: 'damaged', message: /no page/ });
  t.throws(() => fileSource('no-such.pdf'), { code: 'io', message: /no-such.pdf: there is no such file/ });
  t.throws(() => fileSource(scratchFolder()), { code: 'io', message: /folder/ });
});

t.test('what is not bytes is refused by name', async (t) => {
  for (const input of ['input.pdf', undefined, 7, {}])
    t.throws(() => PdfDocument.open(input as never), { name: 'PdfError', code: 'argument', message: /fileSource/ });
});
