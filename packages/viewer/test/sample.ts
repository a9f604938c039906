import {
  acFileSaveAll,
  acObjectTypeCheckBox,
  acObjectTypeField,
  acObjectTypeFrame,
  acObjectTypeHighlight,
  acObjectTypeSelection,
  acObjectTypeStickyNote,
  acObjectTypeTable,
  acObjectTypeText,
  acReportStateRun,
  PDFCreactiveX,
} from '@platen/facade';

const BLUE = 0xd65f1f;
const PROSE =
  'A platen is the flat plate that presses paper against type. This workshop sets books, cards and posters by hand, ' +
  'and prints them on a press that is older than the building. Fill in the form below to order a run.';
const PRICES = [
  ['Item', 'Copies', 'Price', 'Total'],
  ['Business cards', '250', '0.4', '=Cells[2,2]*Cells[2,3]'],
  ['Posters, two colours', '40', '6.5', '=Cells[3,2]*Cells[3,3]'],
  ['Chapbooks', '25', '12', '=Cells[4,2]*Cells[4,3]'],
];

/** An order form of four pages, with a table, fields, comments, links and bookmarks. It opens in Run. */
export function samplePdf(option: number = acFileSaveAll): Uint8Array {
  const pdf = new PDFCreactiveX();
  const add = (type: number, name: string, box: number[], values: Record<string, unknown>) => {
    const object = pdf.CreateObject(type, name);
    for (const [index, edge] of ['Left', 'Top', 'Right', 'Bottom'].entries()) object.Attribute(edge, box[index] * 20);
    for (const [key, value] of Object.entries(values)) object.Attribute(key, value as string);
  };
  const text = (name: string, box: number[], Text: string, TextFont = 'Arial,11', more = {}) =>
    add(acObjectTypeText, name, box, { Text, TextFont, ...more });
  const field = { BorderWidth: 1, BorderColor: 0xa0a0a0, TextGap: 3, TextFont: 'Arial,11' };
  add(acObjectTypeFrame, 'band', [0, 0, 612, 96], { FillStyle: 1, BackColor: BLUE, StrokeColor: BLUE });
  text('title', [56, 32, 400, 66], 'Letterpress order', 'Arial,28,700', { TextColor: 0xffffff });
  text('prose', [56, 120, 390, 184], PROSE, 'Times New Roman,12.5');
  add(acObjectTypeHighlight, 'mark', [56, 120, 186, 134], {});
  add(acObjectTypeStickyNote, 'note', [420, 116, 556, 182], {
    Author: 'Proofreader',
    Text: 'Check the paper stock before printing.',
    TextFont: 'Arial,10',
    TitleFont: 'Arial,9,700',
    BackColor: 0xb3f5ff,
    TitleBackColor: 0x66e0ff,
  });
  add(acObjectTypeTable, 'prices', [56, 204, 556, 292], { Columns: 4, BorderWidth: 1, BorderColor: 0xd0d0d0 });
  for (const [row, cells] of PRICES.entries()) {
    for (const [column, Text] of cells.entries()) {
      const look =
        row === 0
          ? { Font: 'Arial,11,700', BackColor: 0xfbf0e8 }
          : { Font: 'Arial,11', Format: column > 1 ? '#,##0.00' : '' };
      for (const [key, value] of Object.entries({
        Text,
        VertAlign: 2,
        TextGap: 3,
        HorzAlign: column > 0 ? 3 : 1,
        ...look,
      })) {
        pdf.ObjectAttribute(`prices.Cells[${row + 1},${column + 1}]`, key, value);
      }
    }
  }
  text('nameLabel', [56, 312, 200, 326], 'Your name');
  add(acObjectTypeField, 'customer', [56, 328, 290, 350], field);
  text('paperLabel', [322, 312, 500, 326], 'Paper');
  add(acObjectTypeSelection, 'paper', [322, 328, 556, 350], {
    ...field,
    SelectionType: 1,
    Values: 'Cotton\nLinen\nKraft',
    Text: 'Cotton',
  });
  add(acObjectTypeCheckBox, 'proof', [56, 364, 290, 380], { Caption: 'Send a proof first', TextFont: 'Arial,11' });
  text('toTerms', [322, 364, 420, 378], 'Read the terms', 'Arial,11,400,0,1', { TextColor: BLUE });
  pdf.RootBookmark.InsertChild(0, 'Order form', 'Pages[1]');
  for (const [index, heading] of ['Paper', 'Type', 'Terms'].entries()) {
    pdf.AddPage(index + 1);
    text(`heading${index}`, [56, 56, 556, 90], heading, 'Arial,24,700', { TextColor: BLUE });
    text(`body${index}`, [56, 104, 556, 700], `${`${PROSE} `.repeat(2)}\n\n`.repeat(4), 'Times New Roman,13');
    pdf.RootBookmark.InsertChild(index + 1, heading, `Pages[${index + 2}]`);
  }
  pdf.ObjectAttribute('toTerms', 'Hyperlink', '#Pages[4]');
  pdf.ReportState = acReportStateRun;
  return pdf.SaveToBytes(option);
}
