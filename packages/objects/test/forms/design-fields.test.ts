import { rotatePage } from '@platen/pdf-writer';
import { needs, passesQpdf } from '@platen/test-corpus';
import { readValues, readWidgets } from '@platen/test-corpus/forms';
import { drawWith, largestDifference, pixelAt, RENDERERS } from '@platen/test-corpus/renderers';
import t from 'tap';
import { drawPage, EditableDocument, Mode, SaveOption, TypeId } from '../../src';
import { visibleKeys } from '../../src/attributes/table-index';
import { popplerText, saved } from '../text/pages';
import { add, named, openForm, smallPage } from './documents';

const TOOLS = needs('qpdf', 'pdftotext', ...RENDERERS);
const TYPES = [TypeId.Field, TypeId.CheckBox, TypeId.Selection, TypeId.StickyNote, TypeId.Highlight];

function everyType(document: EditableDocument): EditableDocument {
  add(document, TypeId.Field, 'address.city', { text: 'Brno (centre) \\ )Tj', borderWidth: 1, backColor: 0xffeeee });
  add(document, TypeId.CheckBox, 'agreed', { text: 'yes', caption: 'I agree' });
  add(document, TypeId.CheckBox, 'send', { buttonType: 1, caption: 'Send', horzAlign: 2, vertAlign: 2 });
  add(document, TypeId.Selection, 'size', { values: ['S', 'M', 'L'], text: 'L' });
  add(document, TypeId.StickyNote, 'note', { text: 'Look', author: 'QA', titleHeight: 10, backColor: 0x80ffff });
  add(document, TypeId.Highlight, 'mark', { text: 'a < b' });
  return document;
}

t.test('fields are native, and keep their text as text', TOOLS, async (t) => {
  const file = saved(everyType(smallPage()));
  t.ok(passesQpdf(file));
  t.same(readValues(file), { 'address.city': 'u:Brno (centre) \\ )Tj', agreed: '/Yes', send: null, size: 'u:L' });
  t.match(popplerText(file), 'Brno (centre) \\ )Tj');
  const reopened = EditableDocument.open(file);
  const form = reopened.changes.catalog.dict('AcroForm');
  t.same(form?.dict('DR')?.dict('Font')?.keys(), ['Helv', 'Times-Roman', 'ZaDb', 'Times-Bold']);
  t.equal(form?.text('DA'), '/Helv 0 Tf 0 g');
  t.same(
    reopened.page(0).objects.map(({ name }) => name),
    ['acStickyNote1', 'acHighlight1', 'address.city', 'agreed', 'send', 'size'],
  );
});

t.test('all renderers show them alike, on a turned page too', TOOLS, async (t) => {
  for (const degrees of [0, 90]) {
    const document = smallPage();
    document.edit('modify', () => rotatePage(document.changes, 0, degrees));
    const file = saved(everyType(document));
    const ours = drawPage(document, 0, { dpi: 144 });
    for (const tool of RENDERERS)
      t.ok(largestDifference(ours, drawWith(tool, file, 144), 16) < 32, `${tool} at ${degrees}`);
  }
});

t.test('every attribute changes what is saved', async (t) => {
  const OTHER_VALUES: Record<string, unknown> = {
    text: '1',
    font: 'Arial,9',
    lines: 'x\ny',
    color: 0x123456,
    number: 2,
    length: 33,
  };
  const UNSEEN = ['objectType', 'section', 'page', 'locked', 'annotation', 'dataType', 'format'];
  for (const type of TYPES) {
    const document = smallPage();
    const object = add(document, type, 'object', { text: 'no', borderWidth: 1 });
    const start = { caption: 'Go', author: 'QA', selectionType: 1, buttonType: 2 };
    object.setAll(Object.fromEntries(Object.entries(start).filter(([key]) => object.has(key))));
    const before = Buffer.from(saved(document));
    for (const key of visibleKeys(object.attributes).filter((name) => !UNSEEN.includes(name))) {
      const { type: kind, choices = {} } = object.attributes[key];
      const otherChoice = Object.keys(choices).find((value) => Number(value) !== object.get(key));
      object.set(key, kind === 'boolean' ? !object.get(key) : (otherChoice ?? OTHER_VALUES[kind]));
      t.notOk(before.equals(saved(document)), `${object.type.name}.${key}`);
      document.undo();
    }
  }
});

t.test('one button of a group is on, also after reopening', TOOLS, async (t) => {
  const document = smallPage();
  for (const name of ['red', 'zelená'])
    add(document, TypeId.CheckBox, name, { buttonType: 2, group: 'colour', text: 1 });
  add(document, TypeId.CheckBox, 'alone', { buttonType: 2, group: 'colour', autoRadio: false, text: 'on' });
  t.same(
    ['red', 'zelená', 'alone'].map((name) => named(document, name).get('value')),
    [false, true, true],
  );
  t.same(readValues(saved(document)), { colour: '/zelená', alone: '/Yes' });
  const reopened = EditableDocument.open(saved(document, SaveOption.All));
  named(reopened, 'zelená').set('text', 'RED');
  const states = readWidgets(saved(reopened)).map(({ annotation }) => annotation.appearancestate);
  t.same(states, ['/red', '/Off', '/Yes']);
});

t.test("our fields join another maker's form, and cannot take its names", TOOLS, async (t) => {
  const document = openForm([
    '<< /T (a) /Kids [9 0 R] >>',
    '<< /Subtype /Widget /Rect [0 0 50 20] /Parent 8 0 R /FT /Tx /T (b) /V (theirs) >>',
  ]);
  t.equal(add(document, TypeId.Field, 'A.B', { text: 'one' }).name, 'acField1');
  add(document, TypeId.Field, 'a.c', { text: 'two' });
  add(document, TypeId.Field, 'a', { text: 'three' });
  t.same(readValues(saved(document)), { 'a.b': 'u:theirs', acField1: 'u:one', 'a.c': 'u:two', a_2: 'u:three' });
  t.match(document.warnings, [{ code: 'field-renamed' }]);
});

t.test('a highlight multiplies, and HideAnnotations hides it but not fields', async (t) => {
  const document = smallPage();
  add(document, TypeId.Text, 'paper', { backColor: 0xffff00 });
  add(document, TypeId.Highlight, 'mark', { top: 10 });
  add(document, TypeId.Field, 'field', { backColor: 0xff });
  t.same(pixelAt(drawPage(document, 0), 20, 20), [0, 255, 0]);
  document.properties.set('hideAnnotations', 2);
  t.same(
    [20, 80].map((y) => pixelAt(drawPage(document, 0), 20, y)),
    [
      [0, 255, 255],
      [255, 0, 0],
    ],
  );
});

t.test('EditBackColor shows behind editable fields, at a screen in Run', async (t) => {
  const document = smallPage();
  add(document, TypeId.Field, 'open');
  add(document, TypeId.Field, 'fixed', { editable: false });
  document.properties.set('editBackColor', 0xff);
  const greens = (intent: 'view' | 'print') =>
    [20, 50].map((y) => pixelAt(drawPage(document, 0, { intent }), 20, y)[1]);
  t.same(greens('view'), [255, 255]);
  document.setMode(Mode.Run);
  t.same(
    [greens('view'), greens('print')],
    [
      [0, 255],
      [255, 255],
    ],
  );
});
