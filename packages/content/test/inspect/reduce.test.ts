import { PdfDocument } from '@platen/pdf-parser';
import { onePage, passesQpdf, stream } from '@platen/test-corpus';
import { simpleGlyph, trueTypeFont } from '@platen/test-corpus/fonts';
import { pagesPdf } from '@platen/test-corpus/workloads';
import t from 'tap';
import { extractText, renderPage } from '../../src';
import { checkFile, type ReduceOptions, reduceFile, warningTest } from '../../src/inspect';
import { edited, firstPage, HELVETICA, latin1, QPDF } from './fixtures';

const line = (text: string, y: number) => `q 0 g 72 ${y} 400 1 re f BT /F1 11 Tf 72 ${y} Td (${text}) Tj ET Q\n`;
const pageOf = (plant = '') =>
  Array.from({ length: 30 }, (_, at) => line(`Line ${at}`, 700 - at * 20) + (at === 17 ? plant : '')).join('');
const planted = (fault: string) =>
  pagesPdf(
    Array.from({ length: 100 }, (_, at) => pageOf(at === 72 ? fault : '')),
    HELVETICA,
  );
const byWarning = (file: Uint8Array, code: string, options?: ReduceOptions) =>
  reduceFile(PdfDocument.open(file), warningTest(file, code), options);
const contentOf = (file: Uint8Array) => latin1(PdfDocument.open(file).pages.get(0).contents()[0].decode());

t.test('100 pages with one fault become one page under 2 KB', QPDF, async (t) => {
  const sizes: number[] = [];
  const { bytes, pages, tries, isComplete } = await byWarning(planted('/Lost Do\n'), 'content-resource', {
    onProgress: (progress) => sizes.push(progress.bytes),
  });
  t.same([pages, isComplete, contentOf(bytes)], [1, true, '/Lost Do\n']);
  t.ok(bytes.length < 700 && tries < 80, `${bytes.length} bytes in ${tries} tries`);
  t.equal(sizes.length, tries);
  t.ok(passesQpdf(bytes));
});

t.test('characters go too, and what the rest needs stays', async (t) => {
  const hasNeedle = (file: Uint8Array) => {
    const [context] = firstPage(file);
    return [...context.document.pages].some((page) => extractText(context, page).text.includes('NEEDLE'));
  };
  const { bytes } = await reduceFile(PdfDocument.open(planted(line('hay NEEDLE hay', 50))), hasNeedle);
  t.equal(contentOf(bytes), 'BT\n/F1 11 Tf\n(NEEDLE) Tj\nET\n');
  t.equal(checkFile(bytes).verdict, 'sound');
});

t.test('a test for any complaint is not led to a fault that cutting made', async (t) => {
  const file = onePage('BT /F1 9 Tf (Hi) Tj ET /X Do', {
    resources: `${HELVETICA} /XObject << /X 5 0 R >>`,
    objects: [stream('/Subtype /Form /BBox [0 0 9 9]', '0 g oops 1 g')],
  });
  const { bytes } = await reduceFile(PdfDocument.open(file), (candidate) => checkFile(candidate).verdict !== 'sound');
  t.same(
    checkFile(bytes).findings.map(({ code }) => code),
    ['content-operator'],
  );
});

t.test('faults in syntax and in the xref survive', async (t) => {
  const file = onePage('0 0 9 9 re f', { page: '/Dur 1', resources: HELVETICA });
  for (const [code, broken] of [
    ['stream-length', edited(file, '/Length 12', '/Length 99')],
    ['xref-repaired', edited(file, 'startxref', 'startover')],
  ] as const) {
    const { bytes } = await byWarning(broken, code);
    t.same(
      checkFile(bytes).findings.map((finding) => finding.code),
      [code],
    );
    t.notMatch(latin1(bytes), /Dur|Helvetica/);
  }
  await t.rejects(byWarning(edited(file, '/Size 5', '/Size 2'), 'trailer-size'), /does not show in a plain copy/);
  t.throws(() => warningTest(file, 'limit'), /no warning limit; it has none/);
});

t.test('an embedded font keeps only the glyphs that the picture needs', async (t) => {
  const zigzag = (seed: number) =>
    Array.from({ length: 40 }, (_, at) => [(at * seed * 37) % 601, (at * at + seed * 91) % 701]);
  const program = trueTypeFont(Array.from({ length: 100 }, (_, glyph) => simpleGlyph(zigzag(glyph + 1))));
  const file = onePage('BT /F 90 Tf <2A> Tj ET', {
    resources: '/Font << /F << /Subtype /TrueType /FontDescriptor << /Flags 4 /FontFile2 5 0 R >> >> >>',
    objects: [stream('', program)],
  });
  const picture = (bytes: Uint8Array) => Buffer.from(renderPage(...firstPage(bytes)).data);
  const { bytes } = await reduceFile(PdfDocument.open(file), (candidate) => picture(candidate).equals(picture(file)));
  t.match(latin1(bytes), 'FontFile2');
  t.ok(bytes.length < 2048 && file.length > 20_000, `${file.length} to ${bytes.length} bytes`);
});

t.test('tries are bounded', async (t) => {
  const { tries, isComplete, bytes } = await byWarning(planted('oops\n'), 'content-operator', { maxTries: 6 });
  t.ok(tries <= 6 && !isComplete);
  t.match(checkFile(bytes).findings, [{ code: 'content-operator' }]);
});

t.test('scrubbing leaves no secret, even where nothing can be dropped', async (t) => {
  const content =
    '% SECRET\n/Span << /ActualText (SECRET) >> BDC BT /F1 9 Tf [(SECRET) 5] TJ ET EMC /Im Do BI /W 6 /H 1 /BPC 8 /CS /G ID SECRET EI oops';
  const file = onePage(content, {
    resources: `${HELVETICA} /XObject << /Im 5 0 R >>`,
    catalog: '/Metadata 6 0 R /Names << /EmbeddedFiles << /Names [(SECRET) << /EF << /F 6 0 R >> >>] >> >> % SECRET\n',
    page: '/Annots [<< /Subtype /Text /Rect [0 0 9 9] /Contents 7 0 R >>]',
    objects: [
      stream('/Subtype /Image /Width 6 /Height 1 /BitsPerComponent 8 /ColorSpace /DeviceGray', 'SECRET'),
      stream('', 'SECRET'),
      '(SECRET)',
    ],
  });
  const scrubbed = latin1((await byWarning(file, 'content-operator', { scrub: true, maxTries: 4 })).bytes);
  t.notMatch(scrubbed, /SECRET/);
  t.match(scrubbed, /\[\(xxxxxx\) 5\] TJ.*oops/s);
  const needsSecret = (candidate: Uint8Array) => latin1(candidate).includes('SECRET');
  await t.rejects(reduceFile(PdfDocument.open(file), needsSecret, { scrub: true }), /Scrubbing removes the fault/);
});
