import { buildPdf, needs, onePage, passesQpdf, stream } from '@platen/test-corpus';
import t from 'tap';
import { EditableDocument, editing, TypeId } from '../../src';
import { saved } from '../text/pages';
import { colorAt, FONTS, named, open, pixelsOf, reopened, show, streamsOf, textsOf, wordsOf } from './pages';

const [RED, GREEN, BLUE, WHITE] = [0xff0000, 0x00ff00, 0x0000ff, 0xffffff];
const IMAGE = stream(
  '/Subtype /Image /Width 1 /Height 1 /ColorSpace /DeviceRGB /BitsPerComponent 8 /Filter /ASCIIHexDecode',
  '0000ff>',
);
const WITH_IMAGE = { resources: '/XObject << /I 5 0 R >>', objects: [IMAGE] };
const SAMPLER = `${show(20, 30, 'Hello')} 1 0 0 rg 20 100 40 20 re f 2 w 100 150 m 200 100 l S
  q 30 0 0 30 220 20 cm /I Do Q 100 20 m 140 20 l 120 60 l f ${show(20, 180, 'World')}`;

t.test('lists what a page shows, in paint order', async (t) => {
  const document = open(SAMPLER, WITH_IMAGE);
  const { objects } = document.page(0);
  t.same(
    objects.map(({ name }) => name),
    ['acText1', 'acFrame1', 'acLine1', 'acPicture1', 'acPolygon1', 'acText2'],
  );
  t.same(
    ['text', 'textFont', 'textColor', 'left'].map((key) => objects[5].get(key)),
    ['World', 'Helvetica,10,400,0,0', 0xff, 20],
  );
  t.same(objects[1].edges, { left: 20, top: 80, right: 60, bottom: 100 });
  t.same(objects[2].edges, { left: 100, top: 50, right: 200, bottom: 100 });
  t.same(objects[4].get('vertices'), [
    [100, 180],
    [140, 180],
    [120, 140],
  ]);
  t.ok(document.page(0).objectAt(230, 160) === objects[3]);
  for (const object of objects) for (const key of Object.keys(object.attributes)) t.not(object.read(key), undefined);
  t.notOk(document.changes.isModified);
});

t.test('every attribute of every type can be set, read back, saved and undone', needs('qpdf'), async (t) => {
  const document = open(SAMPLER, WITH_IMAGE);
  const before = pixelsOf(document);
  const samples: Record<string, unknown> = {
    text: 'new',
    color: 0x336699,
    font: 'Courier New,14,700,1,1',
    boolean: true,
    angle: 90,
    spacing: 1,
  };
  for (const object of document.page(0).objects.slice(0, 5)) {
    for (const [key, { type, readOnly, hidden, choices, max }] of Object.entries(object.attributes)) {
      if (readOnly || hidden || ['locked', 'page', 'fileName', 'vertices', 'annotation', 'section'].includes(key))
        continue;
      const choice = choices && Number(Object.keys(choices)[2] ?? 2);
      const value =
        key === 'name'
          ? `my ${object.name}`
          : (samples[type] ?? choice ?? Math.min(max ?? 99, Number(object.get(key)) + 3));
      object.set(key, value);
      t.equal(object.get(key), value, `${object.name}.${key}`);
    }
  }
  t.ok(passesQpdf(saved(document)));
  while (document.undo());
  t.ok(pixelsOf(document).equals(before));
  t.equal(named(document, 'acText1').get('text'), 'Hello');
});

t.test('names stay put, and new objects do not take them', async (t) => {
  const document = open(SAMPLER, WITH_IMAGE);
  t.equal(document.objects.create(TypeId.Text, 0).name, 'acText3');
  const [first, second] = [named(document, 'acText1'), named(document, 'ACTEXT2')];
  first.remove();
  t.same([document.objects.find('acText1'), second.name, first.exists], [undefined, 'acText2', false]);
  editing().mergeDocument(document, open(show(100, 100, 'Over')), {});
  t.ok(named(document, 'acText2') === second);
  second.set('text', 'Again');
  t.same(
    wordsOf(document).map(({ text }) => text),
    ['Over', 'Again'],
  );
  while (document.undo());
  t.ok(named(document, 'acText1') === first);
});

t.test('what follows an edited operator keeps its place and state', async (t) => {
  const content = `BT /F 10 Tf 0 0 1 rg 14 TL 2 Tc 90 Tz 2 0 0 2 20 170 Tm (one ) Tj [(tw) 50 (o )] TJ (three) Tj
    (four ) ' 3 1 (five ) " (six) Tj 0 -14 Td (seven) Tj ET`;
  const before = wordsOf(open(content));
  for (const [index, { text }] of before.entries()) {
    const others = before.toSpliced(index, 1);
    const document = open(content);
    const object = document.page(0).objects[index];
    object.setAll({ textColor: 0xff, textFont: 'Times New Roman,8', text: 'X' }).moveBy(0, 150 - object.edges.top);
    t.same(
      wordsOf(document).filter((word) => word.text !== 'X'),
      others,
      `restyling ${text}`,
    );
    t.match(
      wordsOf(document).find((word) => word.text === 'X'),
      { color: RED, size: 8 },
    );
    object.remove();
    t.same(wordsOf(document), others, `deleting ${text}`);
  }
});

t.test('an edit stays in its place in the paint order and under its clip', async (t) => {
  const document = open('q 0 0 100 200 re W n 1 0 0 rg 20 100 40 40 re f Q 0 1 0 rg 70 100 20 20 re f');
  const red = named(document, 'acFrame1');
  red.moveBy(50, 0);
  t.same(
    [
      [40, 70],
      [80, 70],
      [80, 90],
      [105, 70],
    ].map(([x, y]) => colorAt(document, x, y)),
    [WHITE, RED, GREEN, WHITE],
  );
  t.match(streamsOf(document), /^q 0 0 100 200 re W n 1 0 0 rg .* Q 0 1 0 rg 70 100 20 20 re f$/s);
  red.arrange('front');
  t.equal(colorAt(document, 80, 90), RED);
  t.ok(document.page(0).objects[1] === red);
  red.arrange('back');
  t.equal(colorAt(document, 80, 90), GREEN);
});

t.test('what is moved right out of its clip shows, and a picture takes its crop along', async (t) => {
  const document = open(
    `q 20 20 10 30 re W n 30 0 0 30 20 20 cm /I Do Q q 0 150 99 50 re W n ${show(20, 30, 'I', 'B 30')} Q`,
    WITH_IMAGE,
  );
  named(document, 'acPicture1').moveBy(5, 0);
  named(document, 'acText1').moveBy(100, 0);
  t.same(
    [
      [22, 160],
      [33, 160],
      [40, 160],
      [124, 20],
    ].map(([x, y]) => colorAt(document, x, y)),
    [WHITE, BLUE, WHITE, 0],
  );
});

t.test('a path that clips, sets state in its middle, or runs over two streams', async (t) => {
  const contents = [stream('', '0 0 100 200 re 1 0 0 rg'), stream('', 'W f 50 0 100 100 re f')];
  const document = EditableDocument.open(
    buildPdf([
      '<< /Type /Catalog /Pages 2 0 R >>',
      '<< /Type /Pages /Kids [3 0 R] /Count 1 >>',
      '<< /Type /Page /Parent 2 0 R /MediaBox [0 0 300 200] /Contents [4 0 R 5 0 R] >>',
      ...contents,
    ]),
  );
  named(document, 'acFrame1').remove();
  t.same(
    [
      [20, 20],
      [70, 150],
      [120, 150],
    ].map(([x, y]) => colorAt(document, x, y)),
    [WHITE, RED, WHITE],
  );
});

t.test('one use of a shared form changes alone', async (t) => {
  const form = stream(`/Subtype /Form /BBox [0 0 300 200] /Resources << ${FONTS} >>`, show(20, 30, 'Shared'));
  const document = open('/X Do 1 0 0 1 0 -50 cm /X Do', { resources: '/XObject << /X 5 0 R >>', objects: [form] });
  editing().duplicatePage(document, 0, 1);
  named(document, 'acText2').set('text', 'Alone');
  t.same(
    [0, 1].map((index) => textsOf(reopened(document), index)),
    [
      ['Shared', 'Alone'],
      ['Shared', 'Shared'],
    ],
  );
});

t.test('a turned and cropped page has one visible origin, also when it is turned later', async (t) => {
  const document = open('1 0 0 rg 60 40 20 10 re f', { page: '/Rotate 90 /CropBox [50 20 250 120]' });
  const frame = named(document, 'acFrame1');
  t.same(frame.edges, { left: 20, top: 10, right: 30, bottom: 30 });
  editing().rotatePage(document, 0, 90);
  t.same(frame.edges, { left: 170, top: 20, right: 190, bottom: 30 });
  frame.set('left', 100);
  t.same([colorAt(document, 110, 25), colorAt(document, 95, 25)], [RED, WHITE]);
});

t.test('a picture is copied, replaced, and gone from the file when deleted', async (t) => {
  const document = open('q -30 0 0 30 50 20 cm /I Do Q', WITH_IMAGE);
  const picture = named(document, 'acPicture1');
  const copy = document.objects.insert(picture.toRecord(), 0);
  copy.moveBy(100, 0);
  t.equal(colorAt(document, 135, 165), BLUE);
  picture.set(
    'fileName',
    named(open('BI /W 1 /H 1 /CS /RGB /BPC 8 /F /AHx ID 00ff00> EI'), 'acPicture1').get('fileName'),
  );
  t.equal(colorAt(document, 35, 165), GREEN);
  copy.remove();
  picture.remove();
  t.notMatch(Buffer.from(saved(document)).toString('latin1'), /Image/);
});

t.test('an object goes to another page under its name', async (t) => {
  const document = open(SAMPLER, WITH_IMAGE);
  editing().addPage(document, 1, document.page(0));
  const text = named(document, 'acText1');
  text.set('page', 2);
  t.same([text.get('page'), named(document, 'acText1').get('page')], [2, 2]);
  t.match(wordsOf(document, 1), [{ text: 'Hello', x: 20, y: 30.05 }]);
});

t.test('a locked object refuses changes', async (t) => {
  const text = named(open(show(20, 30, 'Hello')), 'acText1');
  text.set('locked', true);
  t.throws(() => text.remove(), { code: 'denied' });
  t.equal(editing().replaceText(text.document, 'Hello', 'Bye'), 0);
});

t.test('Type 3 text that is flipped twice has its box above its baseline', async (t) => {
  const font = `<< /Type /Font /Subtype /Type3 /FontBBox [0 0 1 1] /FontMatrix [1 0 0 -1 0 0] /FirstChar 97 /LastChar 97
    /Widths [1] /Encoding << /Differences [97 /a] >> /CharProcs << /a 5 0 R >> >>`;
  const options = { resources: `/Font << /T ${font} >>`, objects: [stream('', '1 0 d0 0 0 .8 .8 re f')] };
  const page = onePage('BT /T 10 Tf 1 0 0 -1 20 100 Tm (a) Tj ET', { size: [300, 200], ...options });
  t.ok(named(EditableDocument.open(page), 'acText1').bounds.y0 <= 92);
});

t.test('the box of a text holds a glyph whose code is that of a line end', async (t) => {
  const font = `<< /Type /Font /Subtype /Type3 /FontBBox [0 0 1 1] /FontMatrix [1 0 0 1 0 0] /FirstChar 13 /LastChar 14
    /Widths [1 1] /Encoding << /Differences [13 /blot /blot] >> /CharProcs << /blot 5 0 R >> >>`;
  const options = { resources: `/Font << /T ${font} >>`, objects: [stream('', '1 0 d0 0 0 .8 .8 re f')] };
  const page = onePage('BT /T 10 Tf 20 100 Td <0d0e> Tj ET', options);
  t.equal(named(EditableDocument.open(page), 'acText1').bounds.x0, 20);
});
