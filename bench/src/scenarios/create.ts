import { acFileSaveView, PDFCreactiveX } from '@platen/facade';
import { COLUMNS, cellText, fillPage, heading, paragraph, ROWS } from '../ledger-page';
import type { Case, Scenario } from '../scenario';

const withPlaten =
  (pages: number): Case =>
  () =>
  () => {
    const pdf = new PDFCreactiveX();
    pdf.ObjectAttribute('Document', 'DefaultFont', 'Arial,9');
    for (let page = 1; page <= pages; page++) {
      if (page > 1) pdf.AddPage(page - 1);
      fillPage(pdf, page);
    }
    pdf.SaveToBytes(acFileSaveView);
  };

/** pdf-lib gets the cheapest way to the same page: standard fonts, which it does not embed, and a line for each rule. */
const withPdfLib =
  (pages: number): Case =>
  async () => {
    const { PDFDocument } = await import('pdf-lib');
    return async () => {
      const document = await PDFDocument.create();
      const [font, bold] = [await document.embedFont('Helvetica'), await document.embedFont('Helvetica-Bold')];
      for (let number = 1; number <= pages; number++) {
        const page = document.addPage([612, 792]);
        const [x, y] = [(column: number) => 50 + column * 127.5, (row: number) => 392 - row * 15];
        page.drawText(heading(number), { x: 50, y: 736, size: 16, font: bold });
        page.setFont(font);
        page.drawText(paragraph(number), { x: 50, y: 712, size: 10, maxWidth: 510, lineHeight: 11.5 });
        for (let row = 0; row <= ROWS; row++)
          page.drawLine({ start: { x: x(0), y: y(row) }, end: { x: x(COLUMNS), y: y(row) } });
        for (let column = 0; column <= COLUMNS; column++) {
          page.drawLine({ start: { x: x(column), y: y(0) }, end: { x: x(column), y: y(ROWS) } });
        }
        for (let row = 1; row <= ROWS; row++) {
          for (let column = 1; column <= COLUMNS; column++) {
            page.drawText(cellText(number, row, column), { x: x(column - 1) + 2, y: y(row) + 4, size: 9 });
          }
        }
      }
      await document.save({ objectsPerTick: Infinity });
    };
  };

/** Each library first makes one page, so that neither is timed while it loads its code and its fonts. */
const loaded =
  (make: (pages: number) => Case, pages: number): Case =>
  async (files) => {
    await (await make(1)(files))();
    return make(pages)(files);
  };

export const scenario: Scenario = {
  title: 'making and saving pages of text and tables',
  rounds: 7,
  cases: {
    '1,000 pages': loaded(withPlaten, 1000),
    '1,000 pages, by pdf-lib': loaded(withPdfLib, 1000),
    '10,000 pages': loaded(withPlaten, 10_000),
  },
};
