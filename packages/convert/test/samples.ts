// Documents that the tests export, and ways to look at what comes out.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { decodePng } from '@platen/codecs/png';
import { drawPage, EditableDocument } from '@platen/objects';
import { buildPdf, runTool, scratchFolder, stream } from '@platen/test-corpus';

export const FONTS = `/Font << /F << /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>
/B << /Type /Font /Subtype /Type1 /BaseFont /Times-Bold /Encoding /WinAnsiEncoding >> >>`;

export const show = (text: string, x: number, y: number, font = '/F 10'): string =>
  `BT ${font} Tf ${x} ${y} Td (${text.replace(/[\\()]/g, '\\$&')}) Tj ET\n`;

/** Pages of 400 by 300 points. The first is object 3, and has `first` among its entries. */
export function pagesOf(contents: readonly string[], first = ''): EditableDocument {
  const kids = contents.map((_, index) => `${3 + 2 * index} 0 R`).join(' ');
  const pages = contents.flatMap((content, index) => [
    `<< /Type /Page /Parent 2 0 R /Contents ${4 + 2 * index} 0 R /Resources << ${FONTS} >> ${index ? '' : first} >>`,
    stream('', content),
  ]);
  const tree = `<< /Type /Pages /Kids [${kids}] /Count ${contents.length} /MediaBox [0 0 400 300] >>`;
  return EditableDocument.open(buildPdf(['<< /Type /Catalog /Pages 2 0 R >>', tree, ...pages]));
}

function ruledTable(rows: readonly string[][]): string {
  const cell = (text: string, x: number, y: number) => `${x} ${y} 110 20 re S ${show(text, x + 4, y + 6)}`;
  return rows.flatMap((row, r) => row.map((text, c) => cell(text, 30 + 110 * c, 140 - 20 * r))).join('');
}

const HEADING = ['Item', 'Day', 'Amount'];
export const TRICKY = 'Caf\xe9 <script> & {\\b} costs';
const link = (y: number, action: string) => `<< /Subtype /Link /Rect [28 ${y - 3} 100 ${y + 10}] ${action} >>`;

/** A heading, text that formats might take for their own, three links, a picture, and a table over two pages. */
export function report(): EditableDocument {
  const first = [
    show('Annual report', 30, 270, '/B 20'),
    `1 0 0 rg ${show(TRICKY, 30, 245)} 0 g`,
    show('Website', 30, 220) + show('Trap', 30, 198) + show('Onward', 30, 176),
    'q 40 0 0 40 320 230 cm BI /W 1 /H 1 /BPC 8 /CS /RGB /F /AHx ID 0000ff> EI Q',
    ruledTable([HEADING, ['=1+1', '01/02/2024', '1,234.50'], ['007', '01/25/2024', '(12)']]),
    show('Sheet one', 30, 20),
  ];
  const links = [
    link(220, '/A << /S /URI /URI (https://example.com/?a="1"&b) >>'),
    link(198, '/A << /S /URI /URI ( java\\nscript:alert\\(1\\)) >>'),
    link(176, '/Dest [5 0 R /Fit]'),
  ];
  const second = ruledTable([HEADING, ['Nails', '03/04/2024', '5%'], ['Glue', '03/05/2024', '7']]);
  return pagesOf([first.join('\n'), second], `/Annots [${links.join(' ')}]`);
}

/** The files of an export as text, by their names. */
export function textsOf(write: (files: Map<string, Uint8Array>) => unknown): Record<string, string> {
  const files = new Map<string, Uint8Array>();
  write(files);
  return Object.fromEntries(Array.from(files, ([name, bytes]) => [name, Buffer.from(bytes).toString()]));
}

/** Of the squares of 8 pixels a side, the one whose mean colour is furthest from the page's: by how many levels. */
export function worstDifference(document: EditableDocument, index: number, dpi: number, png: Uint8Array): number {
  const ours = drawPage(document, index, { dpi, intent: 'print' });
  const theirs = decodePng(png);
  const sums = new Float64Array(3 * ours.width * ours.height);
  for (let y = 0; y < ours.height; y++) {
    for (let x = 0; x < ours.width; x++) {
      for (let c = 0; c < 3; c++) {
        const level = theirs.data[(y * theirs.width + x) * theirs.channels + (theirs.channels < 3 ? 0 : c)];
        sums[3 * ((y >> 3) * ours.width + (x >> 3)) + c] += level - ours.data[4 * (y * ours.width + x) + c];
      }
    }
  }
  return sums.reduce((worst, sum) => Math.max(worst, Math.abs(sum) / 64), 0);
}

/** Converts files with one start of LibreOffice, and returns the folder of the results. */
export function convertInOffice(format: string, paths: readonly string[]): string {
  const folder = scratchFolder();
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
  runTool('soffice', [profile, '--headless', '--convert-to', format, '--outdir', folder, ...paths]);
  return folder;
}
