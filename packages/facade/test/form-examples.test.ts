import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { needs, passesQpdf, runTool, scratchFolder } from '@platen/test-corpus';
import { readValues } from '@platen/test-corpus/forms';
import { drawWith, largestDifference, RENDERERS } from '@platen/test-corpus/renderers';
import t, { type Test } from 'tap';
import { PDFCreactiveX } from '../src';

/** Runs an example, and returns what reads the files that it wrote. Each must pass qpdf's check. */
function run(t: Test, example: string): (name: string) => Buffer {
  const folder = scratchFolder();
  const { status, text } = runTool(process.execPath, [
    '--import',
    'tsx',
    join(__dirname, '../../../examples', example),
    folder,
  ]);
  t.same([status, text], [0, '']);
  return (name) => {
    t.ok(passesQpdf(join(folder, name)), name);
    return readFileSync(join(folder, name));
  };
}

t.test('the filled form has its values, and looks the same flattened', needs('qpdf', ...RENDERERS), async (t) => {
  const [filled, flattened] = ['filled-form.pdf', 'flattened-form.pdf'].map(run(t, 'filled-form.ts'));
  t.same(readValues(filled), {
    name: 'u:Ukázkové jméno',
    'address.city': 'u:Třebíč',
    'address.country': 'u:Czechia',
    ticket: '/week',
    news: '/Yes',
  });
  t.same(readValues(flattened), {});
  for (const tool of RENDERERS) t.ok(largestDifference(drawWith(tool, filled), drawWith(tool, flattened)) <= 2, tool);
});

t.test('the sheet of types looks the same in Platen, MuPDF and Poppler', needs('qpdf', ...RENDERERS), async (t) => {
  const sheet = run(t, 'type-sheet.ts')('type-sheet.pdf');
  const pdf = new PDFCreactiveX();
  pdf.Open(sheet);
  const ours = pdf.RenderPage(1, { dpi: 144 });
  t.same(pdf.Warnings, []);
  for (const tool of RENDERERS) {
    const difference = largestDifference(ours, drawWith(tool, sheet, 144), 24);
    t.ok(difference < 32, `${tool} differs by ${difference}`);
  }
});
