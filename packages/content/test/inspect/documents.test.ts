import { readPfx } from '@platen/crypto/cms';
import { PdfDocument } from '@platen/pdf-parser';
import { ChangeSet, rotatePage, saveToBytes } from '@platen/pdf-writer';
import { signToBytes } from '@platen/pdf-writer/signature';
import { needs, onePage, passesQpdf, stream } from '@platen/test-corpus';
import { makeCertificate, makePfx } from '@platen/test-corpus/certificates';
import { triangleGlyph, trueTypeFont } from '@platen/test-corpus/fonts';
import { photoPdf, prosePdf } from '@platen/test-corpus/workloads';
import t from 'tap';
import { extractText } from '../../src';
import {
  checkFile,
  type DiffOptions,
  describeRevisions,
  diffDocuments,
  extractFont,
  listFonts,
  unpackFile,
} from '../../src/inspect';
import { byQpdf, edited, firstPage, HELVETICA, latin1, QPDF } from './fixtures';

const diff = (a: Uint8Array, b: Uint8Array, options?: DiffOptions) =>
  diffDocuments(PdfDocument.open(a), PdfDocument.open(b), options);
const hello = (word: string, page = '') =>
  onePage(`q BT /F1 20 Tf 10 50 Td (${word}) Tj ET Q`, { resources: HELVETICA, page });

t.test('numbering, compression and spelling make no difference', QPDF, async (t) => {
  const prose = prosePdf(30, 2);
  t.ok(diff(prose, byQpdf(prose, '--linearize', '--object-streams=generate')).same);
  t.ok(diff(prose, byQpdf(prose, '--qdf')).same);
  const respelled = onePage('q\nBT /F1 20.0 Tf +10 050. Td <4869> Tj ET Q % end', {
    resources: HELVETICA,
    page: '/MediaBox [0 0.0 100 100.00]',
  });
  t.ok(diff(hello('Hi'), respelled).same);
});

t.test('differences in structure, text and pixels', async (t) => {
  const pictures: number[] = [];
  const report = diff(hello('Hi'), hello('Ho'), { onPicture: ({ width }) => pictures.push(width) });
  t.match(report, {
    same: false,
    structure: [{ path: 'pages/1/Contents', a: '(Hi) Tj (at 29)', b: '(Ho) Tj (at 29)' }],
    text: [{ page: 1, removed: ['Hi'], added: ['Ho'] }],
  });
  t.ok(report.pixels[0].box[0] > 24, 'the H is the same');
  t.same(pictures, [100]);
  const unseen = [hello('Hi'), hello('Hi', '/Dur 5 /Self [3 0 R]')] as const;
  t.same(
    diff(...unseen).structure.map(({ path, a }) => [path, a]),
    [
      ['pages/1/Dur', null],
      ['pages/1/Self', null],
    ],
  );
  t.ok(diff(...unseen, { aspects: ['pixels', 'text'] }).same);
  t.notOk(diff(prosePdf(2, 1), prosePdf(3, 1), { aspects: ['text'] }).same);
});

t.test('cycles of different lengths end', async (t) => {
  const ring = (objects: string[]) => onePage('', { catalog: '/Ring 5 0 R', objects });
  t.ok(diff(ring(['<< /N << /N 5 0 R >> >>']), ring(['<< /N 6 0 R >>', '<< /N << /N 6 0 R >> >>'])).same);
});

t.test('an unpacked file is the same document, and can be edited', QPDF, async (t) => {
  const packed = byQpdf(hello('Hi'), '--object-streams=generate', '--encrypt', '', 'owner', '256', '--');
  const unpacked = unpackFile(PdfDocument.open(packed));
  t.ok(passesQpdf(unpacked));
  t.match(latin1(unpacked), 'q\n  BT\n    /F1 20 Tf\n');
  t.same(
    diff(hello('Hi'), unpacked).structure.filter(({ path }) => !path.includes('Extensions')),
    [],
  );
  const mended = saveToBytes(PdfDocument.open(edited(unpacked, '(Hi)', '(Longer)')));
  t.ok(passesQpdf(mended));
  t.equal(extractText(...firstPage(mended)).text, 'Longer\n');
  const photo = photoPdf(40, 30);
  const ascii = unpackFile(PdfDocument.open(photo), { ascii: true });
  t.match(latin1(ascii), /^[ -~\n]+$/);
  t.ok(diff(photo, ascii).same);
});

t.test('fonts are found in forms too, and extracted', async (t) => {
  const program = trueTypeFont([triangleGlyph(100)]);
  const [context] = firstPage(
    onePage('', {
      resources: `${HELVETICA} /XObject << /X 5 0 R >>`,
      objects: [
        stream('/Subtype /Form /Resources << /Font << /T 6 0 R >> /XObject << /X 5 0 R >> >>', ''),
        '<< /Subtype /TrueType /BaseFont /ABCDEF+Own /Encoding /WinAnsiEncoding /FontDescriptor << /FontFile2 7 0 R >> >>',
        stream('', program),
      ],
    }),
  );
  const fonts = listFonts(context);
  t.match(
    fonts.map(({ dict: _, ...report }) => report),
    [
      { name: 'Helvetica', embedded: false, substitute: /Regular/, pages: [1] },
      { object: 6, type: 'TrueType', encoding: 'WinAnsiEncoding', embedded: true, subset: true, resourceNames: ['T'] },
    ],
  );
  t.same(
    fonts.map(({ dict }) => extractFont(context, dict)),
    [undefined, { extension: 'ttf', data: program }],
  );
});

t.test('revisions, and the signatures that cover them', needs('openssl'), async (t) => {
  const identity = readPfx(makePfx(makeCertificate('Signer'), ''), '');
  const signed = signToBytes(ChangeSet.open(hello('Hi')), { identity }, { mode: 'incremental' });
  const later = ChangeSet.open(signed);
  rotatePage(later, 0, 90);
  const revisions = describeRevisions(PdfDocument.open(saveToBytes(later, { mode: 'incremental' })));
  t.same(
    revisions.map(({ signatures }) => signatures.map(({ signer }) => signer)),
    [['Signer'], ['Signer'], []],
  );
  t.match(revisions, [{ added: [1, 2, 3, 4] }, { end: signed.length }, { changed: [3] }]);
  t.equal(checkFile(signed).verdict, 'sound');
  t.match(checkFile(edited(signed, '(Hi)', '(Ho)')).findings, [{ code: 'signature-broken', object: Number }]);
});
