// A mail merge: one letter for each record of a CSV file, written page by page.
//   npx tsx examples/mail-merge.ts [letters.pdf]
import { join } from 'node:path';
import { acCommandToolRunDocument, acFileSaveView, acObjectTypeTable, PDFCreactiveX } from '@platen/facade';

/** A cell grows with its text, so a table of one column lays a letter out. Each is a formula or plain text. */
const PARAGRAPHS = [
  ['=Customers.Company & "\n" & Customers.Street & "\n" & Customers.Postcode & " " & Customers.Town', ''],
  ['=Customers.Due', '"Payment due on "d mmmm yyyy'],
  ['Dear customer,', ''],
  [
    '=If(Customers.Balance > 0; "Our books show this amount as open on your account:"; "Your account is settled. Thank you.")',
    '',
  ],
  ['=Customers.Balance', '"€" #,##0.00;"€" #,##0.00" in your favour";""'],
  ['Yours faithfully,\nExample Press', ''],
];

const pdf = new PDFCreactiveX();
pdf.DataSource = join(__dirname, 'customers.csv');
pdf.DataTableOrView = 'Customers';

const letter = pdf.CreateObject(acObjectTypeTable, 'Letter');
const layout = { Left: 1440, Top: 2400, Right: 10800, Bottom: 6600, Columns: 1, Rows: PARAGRAPHS.length };
for (const [name, value] of Object.entries(layout)) letter.Attribute(name, value);
for (const [index, [text, format]] of PARAGRAPHS.entries()) {
  pdf.ObjectAttribute(`Letter.Cells[${index + 1},1]`, 'Text', text);
  pdf.ObjectAttribute(`Letter.Cells[${index + 1},1]`, 'Format', format);
}
pdf.ObjectAttribute('Letter.Cells[1,1]', 'Height', 2000);
pdf.ObjectAttribute('Letter.Cells[2,1]', 'Font', ',,700');

pdf.StartSave(process.argv[2] ?? 'letters.pdf', acFileSaveView);
while (!pdf.EOF) {
  pdf.DoCommandTool(acCommandToolRunDocument);
  pdf.SavePage(1);
}
pdf.EndSave();
