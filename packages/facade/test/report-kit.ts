import { runTool, scratchFile } from '@platen/test-corpus';
import { acCommandToolRunDocument, acFileSaveView, type acObject, type PDFCreactiveX } from '../src';

/** Makes an object one line high, in one of four columns. */
export function add(pdf: PDFCreactiveX, type: number, attributes: object, column = 0): acObject {
  const object = pdf.CreateObject(type, '');
  const box = { Left: 400 + 2800 * column, Right: 3000 + 2800 * column, Top: 0, Bottom: 300 };
  for (const [name, value] of Object.entries({ ...box, ...attributes })) object.Attribute(name, value);
  return object;
}

export function run(pdf: PDFCreactiveX): PDFCreactiveX {
  pdf.DoCommandTool(acCommandToolRunDocument);
  return pdf;
}

/** Each page's text as Poppler reads it, with single spaces and no empty lines. */
export function pagesOf(pdf: PDFCreactiveX): string[] {
  const { text } = runTool('pdftotext', ['-layout', scratchFile(pdf.SaveToBytes(acFileSaveView)), '-']);
  const pages = text.split('\f').slice(0, -1);
  return pages.map((page) =>
    page
      .trim()
      .replace(/\s*\n\s*/g, '\n')
      .replace(/ +/g, ' '),
  );
}
