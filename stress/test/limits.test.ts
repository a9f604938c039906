import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { acCommandToolRunDocument, acObjectTypeField, PDFCreactiveX } from '@platen/facade';
import { DEFAULT_LIMITS, type Limits } from '@platen/pdf-parser';
import { buildPdf, onePage, scratchFile, stream } from '@platen/test-corpus';
import t from 'tap';
import { refusalOf, STEPS } from '../src/exercise';
import * as samples from '../src/fuzz/samples/documents';
import { bomb } from '../src/hostile/case';

t.test('the table in docs/limits.md has the defaults', async (t) => {
  const text = readFileSync(join(__dirname, '../../docs/limits.md'), 'utf8');
  const rows = [...text.matchAll(/^\| `(\w+)` \| ([\d,]+)( MiB)? \|/gm)];
  const stated = rows.map(([, name, number, unit]) => [
    name,
    Number(number.replaceAll(',', '')) * (unit ? 2 ** 20 : 1),
  ]);
  t.strictSame(Object.fromEntries(stated), { ...DEFAULT_LIMITS });
});

type Use = (pdf: PDFCreactiveX) => void;

const drawing =
  (file: Uint8Array): Use =>
  (pdf) => {
    if (!pdf.Open(file)) throw pdf.LastError;
    STEPS.text(pdf);
    STEPS.render(pdf);
  };

const report =
  (formula: string): Use =>
  (pdf) => {
    pdf.InitReport();
    pdf.CreateObject(acObjectTypeField).Attribute('Text', formula);
    pdf.DataSource = scratchFile('Name\na\nb\nc', 'names.csv');
    pdf.DoCommandTool(acCommandToolRunDocument);
  };

const [text, images, transparency] = [samples.text, samples.images, samples.transparency].map((make) =>
  drawing(buildPdf(make())),
);
const withContents = (contents: Uint8Array) => drawing(onePage('', { page: '/Contents 5 0 R', objects: [contents] }));
const unlisted = onePage('', { objects: [bomb('/Type /ObjStm /N 0', 1)] }).subarray(0, -25);
const paddedCMap = onePage('BT /F 9 Tf (a) Tj', {
  resources: '/Font << /F << /Subtype /Type1 /ToUnicode 5 0 R >> >>',
  objects: [bomb('', 1)],
});

const verifying: Use = (pdf) => {
  pdf.Open(onePage('', { catalog: `/AcroForm << /Fields [${'<< /FT /Sig /V << /Contents <00> >> >>'.repeat(2)}] >>` }));
  pdf.VerifySignatures();
};

/** For each limit, a low value and an ordinary use that passes it. */
const USES: Record<Exclude<keyof Limits, 'cacheBytes' | 'warnings'>, [number, Use]> = {
  nestingDepth: [3, transparency],
  objectCount: [5, text],
  objectValues: [20, text],
  filterChain: [1, withContents(stream('/Filter [/AHx /AHx]', '>'))],
  decodedBytes: [1000, withContents(bomb('', 1))],
  structureBytes: [1000, drawing(unlisted)],
  resourceBytes: [1000, drawing(paddedCMap)],
  imagePixels: [10, images],
  pagePixels: [1000, text],
  formDepth: [1, transparency],
  pageWork: [100, text],
  drawingWork: [1000, images],
  drawingBytes: [1000, transparency],
  fontSteps: [2, text],
  functionSteps: [5, drawing(buildPdf(samples.gradients()))],
  signatureCount: [1, verifying],
  formulaDepth: [2, report('=((((1))))')],
  importBytes: [5, report('=Names.Name')],
  importPages: [1, (pdf) => pdf.ImportText(Buffer.from('a\n'.repeat(200)))],
  importRecords: [2, report('=Names.Name')],
};

function messagesOf(use: Use, limits: Partial<Limits>): string {
  const pdf = new PDFCreactiveX({ limits });
  const refusal = refusalOf(() => use(pdf));
  return [refusal, ...pdf.Warnings].map((each) => each?.message).join();
}

for (const [name, [value, use]] of Object.entries(USES)) {
  t.test(`${name} can be set, and is named when it is passed`, async (t) => {
    t.match(messagesOf(use, { [name]: value }), `limit ${name} (${value})`);
    t.notMatch(messagesOf(use, {}), 'limit');
  });
}

t.test('a flood of warnings does not hide a limit', async (t) => {
  const pdf = new PDFCreactiveX({ limits: { warnings: 2, pageWork: 200 } });
  drawing(onePage(`u x z zz ${'n '.repeat(200)}`))(pdf);
  t.same(
    pdf.Warnings.map(({ code }) => code),
    ['content-operator', 'content-operator', 'limit'],
  );
});

t.test('a page that runs out of work does not spoil a font that it shares with the next', async (t) => {
  const page = (contents: number) =>
    `<< /Type /Page /Contents ${contents} 0 R /Resources << /Font << /F 7 0 R >> >> >>`;
  const show = 'BT /F 9 Tf 9 9 Td (a) Tj ET';
  const pdf = new PDFCreactiveX({ limits: { pageWork: 2_000_000 } });
  pdf.Open(
    buildPdf([
      '<< /Type /Catalog /Pages 2 0 R >>',
      '<< /Type /Pages /Kids [3 0 R 4 0 R] /Count 2 >>',
      page(5),
      page(6),
      stream('', 'n '.repeat(1_750_000) + show),
      stream('', show),
      '<< /Subtype /Type1 /BaseFont /Helvetica /ToUnicode 8 0 R >>',
      bomb('', 1, ' ', 'beginbfchar <61> <005a> endbfchar'),
    ]),
  );
  t.same([pdf.GetPageText(1), pdf.GetPageText(2)], ['', 'Z\n']);
});
