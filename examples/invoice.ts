// An invoice: a table whose amounts and totals are formulas.
//   npx tsx examples/invoice.ts [invoice.pdf]
import {
  acCommandToolRunDocument,
  acFileSaveAll,
  acObjectTypeTable,
  acObjectTypeText,
  PDFCreactiveX,
} from '@platen/facade';

const ITEMS = [
  ['Letterpress business cards, 350 g cotton, two colours', 500, 0.62],
  ['Letterheads, A4', 1000, 0.18],
  ['Envelopes with a window, printed on the flap, gummed by hand and packed in boxes of 250', 1000, 0.21],
  ['Typesetting and proofs, hours', 3.5, 68],
] as const;
const [LEFT, RIGHT] = [1100, 11140];
const BOLD = 'Arial,10,700';

const pdf = new PDFCreactiveX();
pdf.ObjectAttribute('Document', 'Title', 'Invoice 0042');
pdf.ObjectAttribute('Document', 'DefaultFont', 'Arial,10');

function set(reference: string, attributes: Record<string, string | number>): void {
  for (const [name, value] of Object.entries(attributes)) pdf.ObjectAttribute(reference, name, value);
}

function addText(Text: string, Top: number, attributes = {}): void {
  const { Name } = pdf.CreateObject(acObjectTypeText, '');
  set(Name, { Text, Left: LEFT, Top, Right: RIGHT, Bottom: Top + 900, ...attributes });
}

const setCell = (row: number, column: number, attributes: Record<string, string | number>) =>
  set(`Items.Cells[${row},${column}]`, { TextGap: 3, HorzAlign: column === 1 ? 1 : 3, ...attributes });

addText('Invoice 0042', 1100, { TextFont: 'Arial,24,700' });
addText('Example Press\n1 Sample Street\nSampletown', 1100, { HorzAlign: 3 });
addText('Example Customer Ltd\n2 Specimen Road\nSampletown', 2600);

const last = ITEMS.length + 1;
pdf.CreateObject(acObjectTypeTable, 'Items');
set('Items', { Left: LEFT, Top: 4000, Right: RIGHT, Bottom: 4000, Rows: last + 3, Columns: 4, TitleRows: 1 });
for (const [index, [Text, Width]] of Object.entries({
  Item: 5540,
  Quantity: 1400,
  Price: 1400,
  Amount: 1700,
}).entries()) {
  setCell(1, index + 1, { Text, Width, Font: BOLD, TextColor: 0xffffff, BackColor: 0x6b4423 });
}

for (const [index, [name, quantity, price]] of ITEMS.entries()) {
  const row = index + 2;
  const rule = { BorderWidth: 0.5, BorderColor: 0xc0c0c0, HorzBorders: 2, VertBorders: 0 };
  setCell(row, 1, { ...rule, Text: name });
  setCell(row, 2, { ...rule, Text: quantity });
  setCell(row, 3, { ...rule, Text: price, Format: '0.00' });
  setCell(row, 4, { ...rule, Text: `=Round(Cells[${row},2] * Cells[${row},3]; 2)`, Format: '#,##0.00' });
}

const TOTALS = [
  ['Net', `=Sum(Cells[2,4]:Cells[${last},4])`, ''],
  ['Tax, 20%', `=Round(Cells[${last + 1},4] * 0.2; 2)`, ''],
  ['Total', `=Cells[${last + 1},4] + Cells[${last + 2},4]`, BOLD],
];
for (const [index, [label, formula, Font]] of TOTALS.entries()) {
  setCell(last + 1 + index, 1, { Text: label, Font, ColumnSpan: 3, HorzAlign: 3 });
  setCell(last + 1 + index, 4, { Text: formula, Font, Format: '"€" #,##0.00' });
}

pdf.DoCommandTool(acCommandToolRunDocument);
addText('Payable within 30 days.', pdf.ObjectAttribute(`Items.Cells[${last + 3},1]`, 'Bottom') + 600);
pdf.Save(process.argv[2] ?? 'invoice.pdf', acFileSaveAll);
