import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { PDFCreactiveX } from '@platen/facade';
import { openPdf } from '../open-pdf';
import { type Case, fileNamed, type Scenario } from '../scenario';

const exporting =
  (name: string, write: (pdf: PDFCreactiveX, path: string) => unknown): Case =>
  (files) => {
    const bytes = readFileSync(fileNamed(files, 'freeculture').path);
    const folder = mkdtempSync(join(tmpdir(), 'platen-'));
    process.on('exit', () => rmSync(folder, { recursive: true }));
    return () => void write(openPdf(bytes), join(folder, name));
  };

function toPostScript(pdf: PDFCreactiveX, path: string): void {
  pdf.PrintToFileName = path;
  pdf.Print();
}

export const scenario: Scenario = {
  title: 'each export of a whole book (freeculture), to files',
  cases: {
    'HTML, positioned': exporting('book.html', (pdf, path) => pdf.ExportToHTML(path, 1)),
    'HTML, flowing': exporting('book.html', (pdf, path) => pdf.ExportToHTML(path, 2)),
    'HTML, a file per page': exporting('book.html', (pdf, path) => pdf.ExportToHTML(path, 3)),
    'RTF, frames': exporting('book.rtf', (pdf, path) => pdf.ExportToRTF(path, 0)),
    'RTF, full': exporting('book.rtf', (pdf, path) => pdf.ExportToRTF(path, 1)),
    'RTF, formatted text': exporting('book.rtf', (pdf, path) => pdf.ExportToRTF(path, 2)),
    'plain text': exporting('book.txt', (pdf, path) => pdf.ExportToRTF(path, 3)),
    XLS: exporting('book.xls', (pdf, path) => pdf.ExportToExcel(path)),
    XLSX: exporting('book.xlsx', (pdf, path) => pdf.ExportToExcel(path)),
    'JPEG, 150 dpi': exporting('book.jpg', (pdf, path) => pdf.ExportToJPeg(path, 150, 7)),
    'TIFF, colour, 150 dpi': exporting('book.tif', (pdf, path) => pdf.ExportToTiff(path, 150, 0)),
    'TIFF, grey, 150 dpi': exporting('book.tif', (pdf, path) => pdf.ExportToTiff(path, 150, 1)),
    'TIFF, Group 4, 300 dpi': exporting('book.tif', (pdf, path) => pdf.ExportToTiff(path, 300, 2)),
    PostScript: exporting('book.ps', toPostScript),
  },
};
