import { PdfDocument } from '@platen/pdf-parser';
import { onePage, stream } from '@platen/test-corpus';
import t from 'tap';
import { ContentContext } from '../../src/context';
import { extractText } from '../../src/text/page-text';

const HELVETICA = '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>';
/** In font /U the codes A to F are Hebrew letters, G is the fi ligature and H an Arabic presentation form. */
const TO_UNICODE = stream(
  '',
  `1 begincodespacerange <00> <ff> endcodespacerange
   1 beginbfrange <41> <46> <05d0> endbfrange 2 beginbfchar <47> <fb01> <48> <fefb> endbfchar`,
);

function textOf(content, options = {}) {
  const file = onePage(`BT /F 10 Tf ${content} ET`, {
    size: [600, 800],
    resources: `/Font << /F ${HELVETICA} /U ${HELVETICA.replace('>>', '/ToUnicode 5 0 R >>')} ${options.fonts ?? ''} >>`,
    objects: [TO_UNICODE],
    page: options.page,
  });
  const document = PdfDocument.open(file);
  return extractText(new ContentContext(document), document.pages.get(0));
}

const at = (x, y, text) => `1 0 0 1 ${x} ${y} Tm (${text}) Tj `;
const linesOf = (content, options?) => textOf(content, options).text.split('\n').filter(Boolean);

t.test('a widely tracked heading extracts as words', async (t) => {
  t.same(linesOf(`4 Tc ${at(50, 700, 'ANNUAL REPORT')}`), ['ANNUAL REPORT']);
  const spread = (word) => [...word].map((letter) => `(${letter})`).join('-350');
  t.same(linesOf(`50 700 Td [${spread('ANNUAL')}-750${spread('REPORT')}] TJ`), ['ANNUAL REPORT']);
  t.same(linesOf(`50 700 Td [${spread('123456')}] TJ`), ['1 2 3 4 5 6'], 'but a row of digits stays apart');
});

t.test('gaps become spaces, and kerning does not', async (t) => {
  t.same(linesOf('50 700 Td [(W)80(ith)-250(no)-250(sp)-30(aces)] TJ'), ['With no spaces']);
});

t.test('in squeezed or stretched text, gaps are measured along the line', async (t) => {
  t.same(linesOf('30 Tz 50 700 Td [(thin)-250(words)] TJ'), ['thin words']);
  t.same(linesOf('5 0 0 1 50 700 Tm [(w)-50(i)(d)-40(e)-250(words)] TJ'), ['wide words']);
});

t.test("a glyph that starts past the page's edge is left out, and one that crosses it is kept", async (t) => {
  t.same(linesOf(at(592, 700, 'abcd') + at(-8, 600, 'abcd')), ['ab', 'bcd']);
});

t.test('widths that are far too large, and are taken back glyph by glyph, part no words', async (t) => {
  const fonts = `/W ${HELVETICA.replace('>>', `/FirstChar 32 /LastChar 126 /Widths [${'1000 '.repeat(95)}] >>`)}`;
  t.same(linesOf('/W 10 Tf 50 700 Td [(i)780(t)720( )720(f)720(i)780(t)720(s)] TJ', { fonts }), ['it fits']);
});

t.test('text drawn twice for boldness extracts once', async (t) => {
  t.same(linesOf(at(50, 700, 'Bold hill') + at(50.3, 700, 'Bold hill')), ['Bold hill']);
  t.same(linesOf('50 700 Td [(A)650(A)(l)210(l)(l)210(l)] TJ'), ['All'], 'also letter by letter');
});

t.test('other text painted over a line is kept apart from it', async (t) => {
  t.same(linesOf(at(50, 700, 'underneath') + at(52, 700, 'OVERPRINT')), ['underneath OVERPRINT']);
});

t.test('a page drawn backwards reads title, left, right, footer', async (t) => {
  const column = (x, name) => [1, 2, 3].map((n) => at(x, 700 - 12 * n, `${name} line ${n}`)).join('');
  const content = at(50, 40, 'Footer') + column(320, 'Right') + column(50, 'Left') + at(50, 750, 'Title');
  const lines = (name) => [1, 2, 3].map((n) => `${name} line ${n}`);
  t.same(linesOf(content), ['Title', ...lines('Left'), ...lines('Right'), 'Footer']);
});

t.test('columns of prose are read down even when painted across', async (t) => {
  const line = (side, n) => `${side} column, whose line number ${n} is long`;
  const rows = [1, 2, 3, 4, 5];
  const content = rows.map((n) => at(50, 700 - 12 * n, line('Left', n)) + at(320, 700 - 12 * n, line('Right', n)));
  t.same(linesOf(content.join('')), [...rows.map((n) => line('Left', n)), ...rows.map((n) => line('Right', n))]);
});

t.test('a table is read row by row, and keeps its columns in a layout', async (t) => {
  const rows = [
    ['Item', 'Price'],
    ['Tea', '3.50'],
    ['Biscuits', '12.00'],
  ];
  const page = textOf(
    rows.map(([item, price], n) => at(50, 700 - 13 * n, item) + at(200, 700 - 13 * n, price)).join(''),
  );
  t.equal(page.text, 'Item Price\nTea 3.50\nBiscuits 12.00\n');
  const columns = page
    .layout()
    .trimEnd()
    .split('\n')
    .map((line) => line.lastIndexOf(' '));
  t.same(columns, [columns[0], columns[0], columns[0]]);
});

t.test('rotated text and rotated pages', async (t) => {
  const upward = '0 1 -1 0 100 100 Tm (first line) Tj 0 -12 Td (second line) Tj';
  t.same(linesOf(upward), ['first line', 'second line']);
  const [character] = textOf(upward, { page: '/Rotate 90' }).blocks[0].lines[0].words[0].characters;
  t.same([character.x, character.y, character.angle], [100, 100, 0]);
});

t.test('right-to-left text is in logical order, with numbers and brackets', async (t) => {
  t.same(linesOf(`/U 10 Tf ${at(50, 700, 'FE \\(12.5\\) CBA')}`), ['אבג (12.5) הו']);
  t.same(linesOf(`/U 10 Tf ${at(50, 700, 'FE \\)12.5\\( CBA')}`), ['אבג (12.5) הו'], 'brackets mapped by meaning');
  t.same(linesOf(`/U 10 Tf ${at(50, 700, 'some words CBA more')}`), ['some words אבג more']);
  t.same(linesOf('/U 10 Tf 90 700 Td [(A)1334(B)1389(C)] TJ'), ['אבג'], 'also when painted from the right');
});

t.test('ligatures, presentation forms and accents become letters', async (t) => {
  t.same(linesOf(`/U 10 Tf ${at(50, 700, 'Gne')}${at(50, 600, 'H')}`), ['fine', 'لا']);
  t.same(linesOf('50 700 Td [(G)-110(\\250)445(odel)] TJ'), ['Gödel']);
});

t.test('ActualText stands for its glyphs', async (t) => {
  t.same(linesOf('50 700 Td (Dru) Tj /Span << /ActualText (ck) >> BDC (k-k) Tj EMC (er) Tj'), ['Drucker']);
});

t.test('text off the page is left out', async (t) => {
  t.same(linesOf(at(50, 700, 'on') + at(50, 900, 'off')), ['on']);
});

t.test('Japanese through a predefined CMap, across and down', async (t) => {
  const font = (cmap) => `<< /Type /Font /Subtype /Type0 /BaseFont /Mincho /Encoding /${cmap} /DescendantFonts [
    << /Type /Font /Subtype /CIDFontType0 /BaseFont /Mincho
       /CIDSystemInfo << /Registry (Adobe) /Ordering (Japan1) /Supplement 2 >> >>] >>`;
  const fonts = `/H ${font('90ms-RKSJ-H')} /V ${font('90ms-RKSJ-V')}`;
  t.same(linesOf('/H 10 Tf 50 700 Td <93fa967b8cea> Tj', { fonts }), ['日本語']);
  t.same(linesOf('/V 10 Tf 50 700 Td <8cea> Tj 14 0 Td <93fa967b> Tj', { fonts }), ['日本', '語']);
});

t.test('characters have boxes, fonts and colours', async (t) => {
  const [word] = textOf(`1 0 0 rg ${at(50, 700, 'Hi there')}`).blocks[0].lines[0].words;
  t.match(word.characters[0], {
    text: 'H',
    font: 'Helvetica',
    size: 10,
    color: 0xff0000,
    x: 50,
    y: 100,
    visible: true,
  });
  t.equal(word.box.x1.toFixed(2), '59.44');
  t.ok(word.box.y0 < 94 && word.box.y1 > 100);
});

t.test('search gives a box for each line of a match', async (t) => {
  const page = textOf(at(50, 700, 'A rasteri-') + at(50, 688, 'zer \\(fast\\). Rasterizers'));
  t.same(
    page.search('RASTERIZER').map(({ boxes }) => boxes.length),
    [2, 1],
  );
  t.equal(page.search('rasterizer', { wholeWords: true }).length, 1);
  t.equal(page.search('Rasterizer', { matchCase: true }).length, 1);
  t.equal(page.search('zer  (fast)')[0].boxes[0].x0, 50);
  t.same(page.search('.*'), []);
});
