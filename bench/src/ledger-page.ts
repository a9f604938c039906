// The page that the scenarios `create` and `stream` make: a heading, a paragraph and a ruled table.
import { acObjectTypeTable, acObjectTypeText, type PDFCreactiveX } from '@platen/facade';

const WORDS = 'the quick brown fox jumps over a lazy dog invoice total amount payment terms office delivery'.split(' ');
export const ROWS = 10;
export const COLUMNS = 4;

export const heading = (page: number) => `Statement ${page}`;

export const paragraph = (page: number) =>
  Array.from({ length: 250 }, (_, index) => WORDS[(index * index * 7 + page * index + page) % WORDS.length]).join(' ');

export const cellText = (page: number, row: number, column: number) =>
  column === 1 ? WORDS[(page + row) % WORDS.length] : (page * row * column * 1.25).toFixed(2);

function place(pdf: PDFCreactiveX, type: number, top: number, bottom: number) {
  const object = pdf.CreateObject(type);
  object.Attribute('Left', 1000);
  object.Attribute('Top', top);
  object.Attribute('Right', 11200);
  object.Attribute('Bottom', bottom);
  return object;
}

function addText(pdf: PDFCreactiveX, text: string, font: string, top: number, bottom: number): void {
  const object = place(pdf, acObjectTypeText, top, bottom);
  object.Attribute('TextFont', font);
  object.Attribute('Text', text);
}

/** Fills the current page. */
export function fillPage(pdf: PDFCreactiveX, page: number): void {
  addText(pdf, heading(page), 'Arial,16,700', 800, 1300);
  addText(pdf, paragraph(page), 'Arial,10', 1400, 6000);
  const table = place(pdf, acObjectTypeTable, 8000, 8000 + ROWS * 300);
  table.Attribute('Rows', ROWS);
  table.Attribute('Columns', COLUMNS);
  table.Attribute('BorderWidth', 1);
  for (let row = 1; row <= ROWS; row++) {
    for (let column = 1; column <= COLUMNS; column++) {
      pdf.ObjectAttribute(`${table.Name}.Cells[${row},${column}]`, 'Text', cellText(page, row, column));
    }
  }
}
