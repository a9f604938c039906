import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { utils, write } from '@e965/xlsx';
import { needs, runTool, scratchFile, scratchFolder } from '@platen/test-corpus';
import { strToU8, zipSync } from 'fflate';
import t from 'tap';
import * as ac from '../src';
import { add, pagesOf } from './report-kit';

const BOX = { Left: 400, Top: 400, Right: 8000, Bottom: 4000 };
const ROWS = [
  ['Month', 'In', 'Out'],
  ['Jan', 30, 5],
  ['Feb', 10, -20],
];
const workbook = (bookType: 'xlsx' | 'xls'): Uint8Array =>
  write(utils.book_new(utils.aoa_to_sheet(ROWS)), { type: 'buffer', bookType });
const paragraph = (text: string) => `<w:p><w:r><w:t xml:space="preserve">${text}</w:t></w:r></w:p>`;
const DOCX = zipSync({
  'word/document.xml': strToU8(`<w:body>${paragraph('R&amp;D')}${paragraph('Caf&#xe9;')}</w:body>`),
});
const CSV = strToU8(ROWS.join('\n'));
const SHEET = /^Month In Out\nJan 30 5\nFeb 10 -20$/;

const CASES: [type: number, name: string, bytes: Uint8Array, shown: RegExp, attributes?: object][] = [
  [ac.acObjectTypeExcel, 'book.xlsx', workbook('xlsx'), SHEET],
  [ac.acObjectTypeExcel, 'book.xls', workbook('xls'), SHEET],
  [ac.acObjectTypeWord, 'note.docx', DOCX, /^R&D\nCafé$/],
  [ac.acObjectTypeWord, 'note.rtf', strToU8("{\\rtf1\\ansi{\\fonttbl{\\f0 Arial;}}One\\par Caf\\'e9}"), /^One\nCafé$/],
  [ac.acObjectTypeWord, 'note.txt', strToU8('Plain'), /^Plain$/],
  [ac.acObjectTypeGraph, 'bars.csv', CSV, /^30\n.*In.*Out.*-20\nJan Feb\nMonth$/s],
  [ac.acObjectTypeGraph, 'lines.xlsx', workbook('xlsx'), /Jan Feb\nMonth$/, { ChartType: 1 }],
  [ac.acObjectTypeGraph, 'pie.csv', CSV, /^Jan \(75%\)\nFeb \(25%\)\nIn$/, { ChartType: 2 }],
  [ac.acObjectTypeOLE, 'thing.bin', Uint8Array.of(0, 255, 13, 10), /^thing.bin$/],
];

function attachmentsOf(pdf: ac.PDFCreactiveX, option: number): [string, Buffer][] {
  const [path, folder] = [scratchFile(pdf.SaveToBytes(option)), scratchFolder()];
  runTool('pdfdetach', ['-saveall', '-o', folder, path]);
  return readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]);
}

for (const [type, name, bytes, shown, attributes] of CASES) {
  t.test(`${name} is shown, and comes back byte for byte`, needs('pdftotext', 'pdfdetach'), async (t) => {
    const pdf = new ac.PDFCreactiveX();
    add(pdf, type, { ...BOX, ...attributes, Name: 'It', FileName: scratchFile(bytes, name) });
    t.match(pagesOf(pdf)[0], shown);
    t.same(attachmentsOf(pdf, ac.acFileSaveView), [[name, Buffer.from(bytes)]]);
    const other = new ac.PDFCreactiveX();
    other.Open(pdf.SaveToBytes(ac.acFileSaveAll));
    t.same(other.ObjectAttribute('It', 'FileData'), new Uint8Array(bytes));
    other.DeleteObject('It');
    t.same(attachmentsOf(other, ac.acFileSaveAll), []);
  });
}

t.test('a file that cannot be shown is named', async (t) => {
  const pdf = new ac.PDFCreactiveX({ limits: { importBytes: 100_000 } });
  const setting = (type: number, FileName: unknown) => () => add(pdf, type, { FileName });
  t.throws(
    setting(ac.acObjectTypeExcel, scratchFile(workbook('xlsx').subarray(0, 99), 'cut.xlsx')),
    /cannot show .*cut.xlsx/,
  );
  t.throws(setting(ac.acObjectTypeGraph, strToU8('a,b\nx,y')), /needs a column of labels and one of numbers/);
  t.throws(setting(ac.acObjectTypeWord, zipSync({ big: new Uint8Array(200_000) })), { code: 'E_OUTOFMEMORY' });
});
