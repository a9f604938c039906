// Makes a form, then fills it in as one would any other program's, and flattens a copy.
// Run it as `npx tsx examples/filled-form.ts FOLDER`.
import { join } from 'node:path';
import {
  acFileSaveView,
  acObjectTypeCheckBox,
  acObjectTypeField,
  acObjectTypeSelection,
  acObjectTypeText,
  PDFCreactiveX,
} from '@platen/facade';

const folder = process.argv[2] ?? '.';
const pdf = new PDFCreactiveX({ paper: 'A4' });

/** Puts an object at (left, top), in twips. */
function place(type: number, name: string, left: number, top: number, attributes: Record<string, unknown>): void {
  const object = pdf.CreateObject(type, name);
  const all = { Left: left, Top: top, Right: left + 5000, Bottom: top + 400, VertAlign: 2, ...attributes };
  for (const [attribute, value] of Object.entries(all)) object.Attribute(attribute, value);
}

pdf.ObjectAttribute('Document', 'DefaultFont', 'Arial,11');
place(acObjectTypeText, 'heading', 1440, 1200, { Text: 'Registration', TextFont: 'Arial,20,700' });
for (const [row, Text] of ['Name', 'City', 'Country', 'Ticket'].entries()) {
  place(acObjectTypeText, '', 1440, 2000 + 600 * row, { Text, Right: 3000 });
}
const boxed = { BorderWidth: 1, BorderColor: 0x999999, TextGap: 2 };
place(acObjectTypeField, 'name', 3000, 2000, boxed);
place(acObjectTypeField, 'address.city', 3000, 2600, boxed);
place(acObjectTypeSelection, 'address.country', 3000, 3200, {
  ...boxed,
  SelectionType: 1,
  Values: ['Austria', 'Czechia', 'Poland'],
});
place(acObjectTypeCheckBox, 'day', 3000, 3800, { ButtonType: 2, Group: 'ticket', Caption: 'One day', Right: 5000 });
place(acObjectTypeCheckBox, 'week', 5000, 3800, { ButtonType: 2, Group: 'ticket', Caption: 'All week', Right: 7000 });
place(acObjectTypeCheckBox, 'news', 3000, 4400, { Caption: 'Send me the programme' });
pdf.Save(join(folder, 'form.pdf'), acFileSaveView);

// A field's reference is its full name. Buttons take an export value, or true and false.
if (!pdf.Open(join(folder, 'form.pdf'))) throw pdf.LastError;
pdf.ObjectAttribute('name', 'Text', 'Ukázkové jméno');
pdf.ObjectAttribute('address.city', 'Text', 'Třebíč');
pdf.ObjectAttribute('address.country', 'Text', 'Czechia');
pdf.ObjectAttribute('ticket', 'Text', 'week');
pdf.ObjectAttribute('news', 'Text', true);
pdf.Save(join(folder, 'filled-form.pdf'));

pdf.FlattenFields();
pdf.Save(join(folder, 'flattened-form.pdf'));
