// `npm start`: opens a PDF, draws each page as PNG and saves a copy. `npm start -- my.pdf [password]` does it for yours.
import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, extname, join, resolve } from 'node:path';
import { encodePng } from '@platen/codecs/png';
import { PDFCreactiveX, PDFCreactiveXError } from '@platen/facade';
import { makeSample } from './sample';

const DPI = 150;

function start(file: string | undefined, password: string | undefined): void {
  const pdf = new PDFCreactiveX();
  // npm runs scripts in the project's root, and says in INIT_CWD where the user was.
  if (!pdf.Open(file ? resolve(process.env.INIT_CWD ?? '', file) : makeSample(), password)) throw pdf.LastError;
  const folder = join(__dirname, '../out', file ? basename(file, extname(file)) : 'sample');
  mkdirSync(folder, { recursive: true });
  console.log(`Opened ${file ?? 'a sample'}: ${pdf.PageCount} page${pdf.PageCount === 1 ? '' : 's'}`);

  for (let page = 1; page <= pdf.PageCount; page++) {
    const path = join(folder, `page${page}.png`);
    writeFileSync(path, encodePng(pdf.RenderPage(page, { dpi: DPI })));
    console.log(`Drew  ${path}`);
  }
  const copy = join(folder, 'copy.pdf');
  pdf.Save(copy);
  console.log(`Saved ${copy}`);
  for (const { message } of pdf.Warnings) console.warn(`Warning: ${JSON.stringify(message)}`);
}

try {
  start(process.argv[2], process.argv[3]);
} catch (error) {
  if (!(error instanceof PDFCreactiveXError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
