import { needs, onePage, runTool, scratchFile } from '@platen/test-corpus';
import { prosePdf } from '@platen/test-corpus/workloads';
import { withUpdate } from '@platen/test-corpus/xref-forms';
import t from 'tap';
import { isLinearized, listRevisions, type OpenOptions, PdfDocument, ProgressiveLoader } from '../src';

const linearized = (...flags: string[]) =>
  runTool('qpdf', ['--linearize', ...flags, scratchFile(prosePdf(30)), '-']).stdout;
const firstContent = (document: PdfDocument) =>
  Buffer.from(document.pages.get(0).contents()[0].decode()).toString('latin1');

/** Each document that the loader gives, and how much of the file it then had. */
function stagesOf(bytes: Uint8Array, options?: OpenOptions) {
  const loader = new ProgressiveLoader(options);
  const stages: { document: PdfDocument; share: number; isComplete: boolean }[] = [];
  for (let at = 0; at < bytes.length; at += 97) {
    loader.push(bytes.subarray(at, at + 97));
    const file = loader.load();
    const { length, isComplete } = loader;
    if (file && file !== stages.at(-1)?.document.file)
      stages.push({ document: new PdfDocument(file), share: length / bytes.length, isComplete });
  }
  return stages;
}

t.test('a linearized file shows its first page early, and all pages at its end', needs('qpdf'), async (t) => {
  for (const flags of [[], ['--object-streams=generate'], ['--encrypt', 'u', 'o', '128', '--use-aes=y', '--']]) {
    const [first, whole, ...more] = stagesOf(linearized(...flags), { password: 'u' });
    t.same(
      [first.document.pages.count, first.isComplete, first.share < 0.15, first.document.warnings],
      [1, false, true, []],
    );
    t.same([whole.document.pages.count, whole.isComplete, more], [30, true, []]);
    t.equal(firstContent(first.document), firstContent(whole.document));
    t.same([isLinearized(whole.document.file), listRevisions(whole.document.file).length], [true, 1]);
  }
});

t.test('a missing password is reported', needs('qpdf'), async (t) => {
  t.throws(() => stagesOf(linearized('--encrypt', 'u', 'o', '128', '--use-aes=y', '--')), { code: 'password' });
});

t.test('a file that was updated is not linearized', needs('qpdf'), async (t) => {
  t.notOk(isLinearized(PdfDocument.open(withUpdate(linearized(), 900, '1')).file));
});

t.test('any other file is taken once it is whole', async (t) => {
  const stages = stagesOf(prosePdf(3));
  t.same(
    stages.map(({ document, share }) => [document.pages.count, share, isLinearized(document.file)]),
    [[3, 1, false]],
  );
});

t.test('a file that is cut off is repaired only when told that nothing more will come', async (t) => {
  const bytes = onePage('0 0 5 5 re f');
  const loader = new ProgressiveLoader();
  loader.push(bytes.subarray(0, bytes.indexOf('xref')));
  t.equal(loader.load(), undefined);
  t.equal(new PdfDocument(loader.finish()).pages.count, 1);
});
