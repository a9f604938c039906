import { join } from 'node:path';
import { PDFCreactiveX } from '@platen/facade';
import { needs, onePage, runTool, scratchFile, scratchFolder } from '@platen/test-corpus';
import { makeCertificate, makePfx } from '@platen/test-corpus/certificates';
import t from 'tap';

/** Runs an example, whose last argument is the file that it writes, and opens that. */
function run(name: string, ...inputs: string[]): PDFCreactiveX {
  const output = join(scratchFolder(), 'output.pdf');
  const { status, text } = runTool(process.execPath, ['--import', 'tsx', `examples/${name}.ts`, ...inputs, output]);
  const pdf = new PDFCreactiveX();
  if (status !== 0 || !pdf.Open(output)) throw new Error(text);
  return pdf;
}

t.test('watermark', async (t) => {
  t.match(run('watermark', scratchFile(onePage('', { size: [600, 800], page: '/Rotate 90' }))).GetPageText(1), /DRAFT/);
});

t.test('signed-contract', needs('openssl'), async (t) => {
  const pdf = run('signed-contract', scratchFile(makePfx(makeCertificate('Supplier'), ''), 'supplier.pfx'));
  t.match(pdf.VerifySignatures(), [{ signer: 'Supplier', intact: true, coversWholeFile: true }]);
});

t.test('long-file', async (t) => {
  const pdf = run('long-file');
  t.match(pdf.GetPageText(10_000), /Ticket 10000\s+Page 10000/);
  t.same([pdf.PageCount, pdf.RootBookmark.Child(9).Object], [10_000, 'Pages[9001]']);
});
