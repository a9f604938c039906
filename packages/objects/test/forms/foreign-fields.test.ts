import { readFileSync } from 'node:fs';
import { saveToBytes } from '@platen/pdf-writer';
import { needs, onePage, stream } from '@platen/test-corpus';
import { buildForm, buttonLooks, readValues, readWidgets, widget } from '@platen/test-corpus/forms';
import { drawWith, largestDifference, pixelAt, RENDERERS } from '@platen/test-corpus/renderers';
import t from 'tap';
import { drawPage, EditableDocument, registerFont, TypeId } from '../../src';
import { popplerFonts, popplerText, saved } from '../text/pages';
import { add, named, openForm, smallPage } from './documents';

const TOOLS = needs('qpdf', 'pdftotext', 'pdffonts', ...RENDERERS);
const CHINESE_FONT = '/usr/share/fonts/truetype/droid/DroidSansFallbackFull.ttf';
const NAME = widget('10 160 190 190', '/FT /Tx /T (Name) /V (old)');
const TWICE = [
  '<< /FT /Tx /T (twice) /Kids [9 0 R 10 0 R] >>',
  widget('10 160 190 190', '/Parent 8 0 R'),
  widget('10 120 190 150', '/Parent 8 0 R /V (stale)'),
];
const states = (document: EditableDocument) =>
  readWidgets(saved(document)).map((item) => item.annotation.appearancestate);

t.test('a field is found, read and placed, and all its widgets are filled', TOOLS, async (t) => {
  const document = openForm(TWICE);
  const field = named(document, ' TWICE ');
  t.same(field.edges, { left: 10, top: 10, right: 190, bottom: 40 });
  t.same([field.typeId, field.get('textFont')], [TypeId.Field, 'Arial,10,400,0,0']);
  t.equal(document.page(0).objectAt(20, 60)?.name, 'twice#2');
  field.set('text', '=1+(2');
  t.equal(named(document, 'twice#2').get('value'), '=1+(2');
  t.same(popplerText(saved(document)).split(/\s+/), ['=1+(2', '=1+(2']);
  t.same(popplerFonts(saved(document)), ['Helvetica no no'], "the form's own font will do");
});

t.test(
  'Czech, Russian and Chinese read back and show elsewhere',
  needs('qpdf', ...RENDERERS, CHINESE_FONT),
  async (t) => {
    const text = 'Příliš Привет 你好';
    const steps = {
      fill: (document: EditableDocument) => named(document, 'Name').set('text', text),
      style: (document: EditableDocument) => named(document, 'Name').set('textFont', 'Times New Roman,16'),
      register: (document: EditableDocument) => registerFont(document, { name: '', bytes: readFileSync(CHINESE_FONT) }),
    };
    for (const order of [
      ['fill', 'style', 'register'],
      ['register', 'style', 'fill'],
    ] as const) {
      const ours = smallPage();
      add(ours, TypeId.Field, 'Name');
      for (const document of [ours, openForm([NAME], { form: '/NeedAppearances true' })]) {
        for (const step of order) steps[step](document);
        const file = saved(document);
        t.same(readValues(file), { Name: `u:${text}` });
        t.equal(popplerText(file), text);
        t.same(document.warnings, []);
        t.ok(largestDifference(drawPage(document, 0, { dpi: 144 }), drawWith('mutool', file, 144), 8) < 32);
      }
    }
  },
);

t.test('right-to-left text is shown in its order and extracted in logical order', TOOLS, async (t) => {
  const ours = smallPage();
  add(ours, TypeId.Field, 'Name');
  for (const document of [ours, openForm([NAME])]) {
    for (const text of ['שלום עולם', 'مرحبا بكم']) {
      named(document, 'Name').set('text', text);
      t.equal(popplerText(saved(document)).normalize('NFKC'), text);
      t.same(readValues(saved(document)), { Name: `u:${text}` });
    }
  }
});

t.test('check boxes of one name switch by their export values', TOOLS, async (t) => {
  const looks = ['A', 'B', 'B'].map(buttonLooks);
  const kids = [
    '<< /FT /Btn /T (box) /Kids [9 0 R 10 0 R 11 0 R] >>',
    ...looks.map((look) => widget('0 0 9 9', `/Parent 8 0 R ${look}`)),
  ];
  const namesakes = looks.map((look) => widget('0 0 9 9', `/FT /Btn /T (box) ${look}`));
  for (const document of [openForm(kids), openForm(namesakes)]) {
    const box = named(document, 'box');
    box.set('text', 'B');
    t.same([states(document), box.get('text'), box.get('value')], [['/Off', '/B', '/B'], 'B', false]);
    box.set('text', true);
    t.same([states(document), readValues(saved(document))], [['/A', '/Off', '/Off'], { box: '/A' }]);
    t.throws(() => box.set('text', 'BB'), { code: 'argument', message: /nearest is "B"/ });
    box.set('text', 'off');
    t.same(states(document), ['/Off', '/Off', '/Off']);
  }
});

t.test('a radio button exports its item of Opt, and one with no appearance gets one', TOOLS, async (t) => {
  const document = openForm([
    '<< /FT /Btn /Ff 32768 /T (pay) /Opt [(cash) (card)] /Kids [9 0 R 10 0 R] >>',
    widget('0 0 20 20', `/Parent 8 0 R ${buttonLooks('0')}`),
    widget('50 50 70 70', '/Parent 8 0 R'),
  ]);
  named(document, 'pay').set('text', 'cash');
  t.same(states(document), ['/0', '/Off']);
  named(document, 'pay#2').set('value', true);
  t.equal(named(document, 'pay').get('text'), 'card');
  t.same(pixelAt(drawWith('pdftoppm', saved(document)), 60, 140), [0, 0, 0]);
});

t.test('a choice is made by export value or label, and limits are kept', TOOLS, async (t) => {
  const options = '/FT /Ch /Opt [[(cz) (Czechia)] [(fr) (France)] (Peru)]';
  const document = openForm([
    widget('10 160 190 190', `/T (combo) /Ff 131072 ${options}`),
    widget('10 100 190 150', `/T (list) /Ff 2097152 ${options}`),
    widget('10 60 110 80', '/T (code) /FT /Tx /Ff 16777216 /MaxLen 5'),
  ]);
  named(document, 'combo').set('text', 'France');
  named(document, 'list').set('text', 'cz\nPeru');
  t.throws(() => named(document, 'combo').set('text', 'Frence'), { message: /nearest is "France"/ });
  t.throws(() => named(document, 'code').set('text', '123456'), { message: /at most 5/ });
  t.same(readValues(saved(document)), { combo: 'u:fr', list: ['u:cz', 'u:Peru'], code: null });
  t.match(popplerText(saved(document)), /^France/);
  t.equal(named(document, 'combo').get('values'), 'Czechia\nFrance\nPeru');
});

t.test('filling drops XFA, and appends only what it touched', async (t) => {
  const file = buildForm([NAME, widget('0 0 9 9', '/FT /Tx /T (other)')], {
    form: '/XFA 10 0 R',
    objects: [stream('', '<xdp/>')],
  });
  const document = EditableDocument.open(file);
  named(document, 'name').set('text', 'new');
  t.notOk(document.changes.catalog.dict('AcroForm')?.has('XFA'));
  const appended = Buffer.from(saveToBytes(document.changes, { mode: 'incremental' }).subarray(file.length));
  t.same(appended.toString('latin1').match(/^\d+(?= 0 obj)/gm), ['5', '8', '11']);
});

t.test('moving, restyling, renaming and deleting are undone', TOOLS, async (t) => {
  const document = openForm(TWICE, { page: '/Rotate 90' });
  const before = saved(document);
  const field = named(document, 'twice');
  field.setEdges({ left: 190, top: 20, right: 199, bottom: 60 });
  field.setAll({ backColor: 0xff, borderWidth: 2, name: 'renamed' });
  t.same(field.edges, { left: 190, top: 20, right: 199, bottom: 60 });
  t.same(
    [
      [195, 40],
      [135, 100],
    ].map(([x, y]) => pixelAt(drawPage(document, 0), x, y)),
    [
      [255, 0, 0],
      [255, 0, 0],
    ],
  );
  t.same(Object.keys(readValues(saved(document))), ['renamed']);
  field.remove();
  t.same([field.exists, document.objects.find('renamed'), readWidgets(saved(document))], [false, undefined, []]);
  while (document.undo());
  t.equal(named(document, 'twice'), field);
  t.same(saved(document), before);
});

t.test('annotations are objects, even those written into the list', async (t) => {
  const annotations = `<< /Subtype /Text /Rect [0 80 20 100] /Contents (Hi) /T (QA) >>
    << /Subtype /Highlight /Rect [10 10 30 20] /QuadPoints [10 20 30 20 10 10 30 10] /C [1 1 0] >>
    << /Subtype /Link /Rect [50 50 60 60] /Dest [3 0 R /Fit] >>`;
  const document = EditableDocument.open(onePage('', { page: `/Annots [${annotations}]` }));
  const [note, highlight, link] = document.page(0).objects;
  t.same(
    [note.name, note.get('text'), note.get('author'), link.get('hyperlink')],
    ['acStickyNote1', 'Hi', 'QA', '#Pages[1]'],
  );
  note.remove();
  highlight.setAll({ left: 30, right: 70, backColor: 0xff });
  t.equal(named(document, 'acHighlight1'), highlight);
  t.same(
    [20, 60].map((x) => pixelAt(drawPage(document, 0), x, 85)),
    [
      [255, 255, 255],
      [255, 0, 0],
    ],
  );
  while (document.undo());
  t.same(
    document.page(0).objects.map(({ name }) => name),
    ['acStickyNote1', 'acHighlight1', 'acLink1'],
  );
});

t.test('the right to fill is not the right to change the form', async (t) => {
  const open = (permissions: number) => {
    const encryption = { cipher: 'rc4-128', ownerPassword: 'owner', userPassword: '', permissions } as const;
    return named(EditableDocument.open(saveToBytes(openForm([NAME]).changes, { encryption })), 'name');
  };
  const field = open(-64 + 32);
  field.set('text', 'allowed');
  t.throws(() => field.set('left', 0), { code: 'denied' });
  t.throws(() => field.remove(), { code: 'denied' });
  t.throws(() => open(-64 + 4).set('text', 'refused'), { code: 'denied' });
});

t.test('every attribute of every kind can be read, and set to what it is', async (t) => {
  const fields = ['/FT /Tx', '/FT /Ch', '/FT /Btn', '/FT /Btn /Ff 65536', '/FT /Sig'];
  const others = ['Text', 'Highlight', 'FreeText', 'Link', 'Ink'];
  const document = openForm([
    ...fields.map((type, index) => widget('10 10 90 30', `${type} /T (field${index})`)),
    ...others.map((subtype) => `<< /Subtype /${subtype} /Rect [10 50 90 70] >>`),
  ]);
  t.equal(
    document.page(0).objects.length,
    fields.length + others.length + 1,
    "with the bar that is the page's content",
  );
  for (const object of document.page(0).objects) {
    for (const [key, { readOnly }] of Object.entries(object.attributes)) {
      const value = object.get(key);
      if (!readOnly) object.set(key, value);
      t.same(object.get(key), value, `${object.name}.${key}`);
    }
  }
});
