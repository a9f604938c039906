import t from 'tap';
import { type EditableDocument, editing, findReference, type PageObject, TypeId } from '../../src';
import { saved } from '../text/pages';
import { named, open, reopened, show, textsOf, wordsOf } from './pages';

const { addAddressLinks, addHeadingBookmarks, Outline, regroupText, replaceText, TABLE_COMMANDS } = editing();

const PROSE = `BT /F 10 Tf 12 TL 20 170 Td (The quick brown ) Tj /B 10 Tf (fox) Tj /F 10 Tf ( jumps over the re-) Tj
  (markably lazy dog, and then it runs away) ' (into the woods.) ' ET`;
const SENTENCE = 'The quick brown fox jumps over the remarkably lazy dog, and then it runs away into the woods.';
const ROWS = [
  ['Item', 'Price'],
  ['Tea', '1.50'],
  ['Milk', '0.90'],
];
const CELLS = ROWS.map(([a, b], at) => `BT /F 10 Tf 24 ${166 - 20 * at} Td (${a}) Tj 100 0 Td (${b}) Tj ET\n`).join('');
const RULES = `${[120, 140, 160].map((y) => `20 ${y} 100 20 re 120 ${y} 100 20 re S`).join(' ')} `;

const cell = (document: EditableDocument, place: string) =>
  findReference(document, `acTable1.Cells[${place}]`) as PageObject;
const linesOf = (document: EditableDocument) => new Set(wordsOf(document).map(({ y }) => y)).size;
const sentenceOf = (document: EditableDocument) =>
  wordsOf(document)
    .map(({ text }) => text)
    .join(' ')
    .replace('- ', '');

t.test('regrouping changes no byte, and is undone', async (t) => {
  const document = open(PROSE);
  const before = saved(document);
  regroupText(document, 1);
  t.same(textsOf(document), [
    'The quick brown fox jumps over the re-',
    'markably lazy dog, and then it runs away',
    'into the woods.',
  ]);
  t.same(
    document.page(0).objects.map(({ name }) => name),
    ['acText1', 'acText4', 'acText5'],
  );
  regroupText(document, 2);
  t.same(textsOf(document), [SENTENCE]);
  t.same(saved(document), before);
  while (document.undo());
  t.equal(textsOf(document).length, 5);
  t.throws(() => regroupText(document, 4), { code: 'argument' });
});

t.test('a paragraph reflows in its box, and keeps the styles within it', async (t) => {
  const document = open(PROSE);
  regroupText(document, 2);
  const paragraph = named(document, 'acText1');
  const { right, bottom } = paragraph.edges;
  const longer = SENTENCE.replace('quick', 'quick and nimble and altogether delightful young');
  paragraph.set('text', longer);
  t.equal(sentenceOf(document), longer);
  t.ok(wordsOf(document).every((word) => word.right <= right + 0.3));
  t.match(
    wordsOf(document).find(({ text }) => text === 'fox'),
    { font: 'Helvetica-Bold', y: 42 },
  );
  t.same([paragraph.edges.right, paragraph.edges.bottom], [right, bottom + 12]);
  paragraph.set('right', 100);
  t.ok(linesOf(document) > 7 && wordsOf(document).every((word) => word.right <= 100.3));
  replaceText(document, 'remarkably', 'very');
  t.equal(sentenceOf(document), longer.replace('remarkably', 'very'));
  paragraph.set('text', '');
  paragraph.set('text', 'a\nb');
  t.match(wordsOf(document), [
    { text: 'a', x: 20, y: 30 },
    { text: 'b', x: 20, y: 42 },
  ]);
});

t.test('a paragraph that is moved edge by edge does not reflow', async (t) => {
  const document = open(PROSE);
  const before = wordsOf(document);
  regroupText(document, 2);
  const paragraph = named(document, 'acText1');
  for (const edge of ['left', 'top', 'right', 'bottom']) paragraph.set(edge, Number(paragraph.get(edge)) + 50);
  t.same(
    wordsOf(document).map(({ x, y }) => [x.toFixed(1), y]),
    before.map(({ x, y }) => [(x + 50).toFixed(1), y + 50]),
  );
});

for (const [kind, content] of [
  ['ruled', RULES + CELLS],
  ['aligned', CELLS],
]) {
  t.test(`a ${kind} table is read, edited and moved in place, and becomes a design table to grow`, async (t) => {
    const document = open(content);
    regroupText(document, 3);
    const [table, ...others] = document.page(0).objects;
    t.same(
      [table.name, table.typeId, table.get('rows'), table.get('columns'), others],
      ['acTable1', TypeId.Table, 3, 2, []],
    );
    const price = cell(document, '2,2');
    t.same([price.get('text'), price.name], ['1.50', 'acTable1.Cells[2,2]']);
    price.set('text', '2.75');
    table.moveBy(10, 20);
    t.match(wordsOf(document)[3], { text: '2.75', x: 134, y: 74 });
    t.ok(document.page(0).objectAt(140, 70) === price);
    TABLE_COMMANDS.insertRow([price])?.();
    t.same([table.get('rows'), cell(document, '3,2').get('text')], [4, '2.75']);
    t.equal(sentenceOf(document), 'Item Price Tea 2.75 Milk 0.90');
    document.undo();
    table.remove();
    t.same(reopened(document).page(0).objects, []);
  });
}

t.test('bookmarks from headings, by rank or by font', async (t) => {
  const body = (y: number) => show(20, y, 'Plain text that runs on for quite a while.');
  const content =
    show(20, 30, 'One', 'B 18') + body(50) + show(20, 80, 'Detail', 'B 12') + body(100) + show(20, 140, 'Two', 'B 18');
  const outlineOf = (levels: number, fonts?: string[]) => {
    const document = open(content);
    addHeadingBookmarks(document, { levels, fonts });
    return reopened(document)
      .service(Outline)
      .all()
      .map(({ title, count, place }) => [title, count, Math.round((place?.y ?? 0) / 20)]);
  };
  t.same(outlineOf(2), [
    ['One', 1, 1],
    ['Detail', 0, 4],
    ['Two', 0, 6],
  ]);
  t.same(outlineOf(1), [
    ['One', 0, 1],
    ['Two', 0, 6],
  ]);
  t.same(outlineOf(1, ['Arial,12,700']), [['Detail', 0, 4]]);
});

t.test('links from addresses, once', async (t) => {
  const document = open(show(20, 30, 'See \\(www.example.com\\), https://example.org/a_\\(b\\). awww.no'));
  t.same([addAddressLinks(document), addAddressLinks(document)], [2, 0]);
  const links = reopened(document).page(0).pdf.annotations();
  t.same(
    links.map((link) => link.dict('A')?.text('URI')),
    ['http://www.example.com', 'https://example.org/a_(b)'],
  );
});
