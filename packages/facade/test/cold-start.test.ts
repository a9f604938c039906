// A cold start is mostly loading code, so what the first page loads is watched.
import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFile } from '@platen/test-corpus';
import { prosePdf } from '@platen/test-corpus/workloads';
import t from 'tap';

const MOST_BYTES = 750_000;
const DRAW_FIRST_PAGE = `
  const { PDFCreactiveX } = require(process.argv[1]);
  const pdf = new PDFCreactiveX();
  pdf.Open(process.argv[2]);
  pdf.RenderPage(1);
  console.log(JSON.stringify(Object.keys(require.cache)));`;

t.test('drawing a page of text loads nothing that writes, edits, decrypts or reads text', async (t) => {
  const args = ['-e', DRAW_FIRST_PAGE, join(__dirname, '..'), scratchFile(prosePdf(1, 3))];
  const files: string[] = JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
  const unwanted = /(crypto|data|convert).dist|part-editing|lazy-(commands|save|copy|pages|text|images|appearances)/;
  t.same(
    files.filter((file) => unwanted.test(file)),
    [],
  );
  const bytes = files.reduce((sum, file) => sum + statSync(file).size, 0);
  t.ok(bytes < MOST_BYTES, `${bytes} bytes are loaded; see lazyParts in scripts/lazy-parts.ts`);
});
