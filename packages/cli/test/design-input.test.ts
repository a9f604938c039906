import { EMBEDDED_TYPES } from '@platen/convert/embedded';
import { composeDocument, EditableDocument, SaveOption, TypeId } from '@platen/objects';
import { saveToBytes } from '@platen/pdf-writer';
import t from 'tap';
import { platen } from './platen';

const document = EditableDocument.blank();
document.objects.create(TypeId.Text, 0).setAll({ left: 72, top: 72, right: 300, bottom: 100, text: 'Designed' });
for (const type of EMBEDDED_TYPES) document.environment.types.register(type);
const fileName = { name: 'sales.csv', bytes: Buffer.from('Region,Units\nNorth,3\n') };
document.objects.create(TypeId.Graph, 0).setAll({ left: 72, top: 200, right: 400, bottom: 400, fileName });
const input = saveToBytes(composeDocument(document, SaveOption.Design));

t.test('a file saved as Design shows its objects', async (t) => {
  t.match(platen(['text', '-'], { input }).out, 'Designed');
  const merged = platen(['merge', '-', '-o', '-'], { input }).bytes;
  t.match(platen(['text', '-'], { input: merged }).out, 'Designed');
});

t.test('its charts show too', async (t) => {
  t.match(platen(['text', '-'], { input }).out, 'North');
  t.match(platen(['convert', '-', '-', '--to', 'txt'], { input }).out, 'North');
});
