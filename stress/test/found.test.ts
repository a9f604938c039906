// What the fuzzer has found, each as the smallest file that shows it.
import { PDFCreactiveX } from '@platen/facade';
import { onePage } from '@platen/test-corpus';
import t from 'tap';

t.test('a repair that comes late and leaves no page makes saving fail with a reason', async (t) => {
  // Object 12 has lost a digit, and so a scan takes it for the page tree.
  const objects = Array<string>(8).fill('<< /Type /Other >>');
  const text = onePage('', { catalog: '/Last 12 0 R', objects }).toString('latin1');
  const pdf = new PDFCreactiveX();
  t.ok(pdf.Open(Buffer.from(text.replace('12 0 obj', '/2 0 obj'), 'latin1')));
  for (const linearized of [false, true]) {
    pdf.Linearized = linearized;
    t.throws(() => pdf.SaveToBytes(), { name: 'PDFCreactiveXError', message: /without pages/ });
  }
});

t.test('a page without text exports as an empty workbook', async (t) => {
  const into = new Map<string, Uint8Array>();
  for (const name of ['blank.xls', 'blank.xlsx']) new PDFCreactiveX().ExportToExcel(name, 0, { into });
  t.same([...into.keys()], ['blank.xls', 'blank.xlsx']);
});

t.test('a file whose catalog is one of its pages can be merged and saved', async (t) => {
  const text = onePage('').toString('latin1');
  const file = Buffer.from(text.replace('/Root 1', '/Root 3').replace('/Pages 2', '/Other 2'), 'latin1');
  const [pdf, saved] = [new PDFCreactiveX(), new PDFCreactiveX()];
  t.ok(pdf.Open(file));
  pdf.DuplicatePage(1);
  pdf.DeletePage(1);
  pdf.MergeEx(pdf);
  pdf.AddPage(1);
  t.ok(saved.Open(pdf.SaveToBytes()));
  t.match(saved, { PageCount: 2, Warnings: { length: 0 } });
});
