import { PdfDocument } from '@platen/pdf-parser';
import { onePage } from '@platen/test-corpus';
import t from 'tap';
import { ContentContext } from '../../src';
import { analyzePage, type Table } from '../../src/structure';

const FONTS = '/Font << /F << /Type /Font /Subtype /Type1 /BaseFont /Helvetica >> >>';

const show = (x: number, y: number, text: string, size = 10) => `BT /F ${size} Tf ${x} ${400 - y} Td (${text}) Tj ET\n`;
const rule = (x0: number, y0: number, x1: number, y1: number) => `${x0} ${400 - y0} m ${x1} ${400 - y1} l S\n`;
const lines = (x: number, y: number, texts: string[]) => texts.map((text, at) => show(x, y + 12 * at, text)).join('');
const record = (y: number, xs: number[], texts: string[]) => texts.map((text, at) => show(xs[at], y, text)).join('');

function elementsOf(content: string) {
  const document = PdfDocument.open(onePage(content, { size: [500, 400], resources: FONTS }));
  return analyzePage(new ContentContext(document), document.pages.get(0)).elements;
}

const rowsOf = ({ cells, rowEdges }: Table) =>
  rowEdges.slice(1).map((_, index) => cells.filter(({ row }) => row === index).map(({ text }) => text));
const summaryOf = (content: string) =>
  elementsOf(content).map((element) => (element.kind === 'table' ? rowsOf(element) : element.text));

const PROSE = [
  'The first line of this text runs on and on to a hy-',
  'phen, after which the second line goes on as well',
  'to its end.',
];
const JOINED =
  'The first line of this text runs on and on to a hyphen, after which the second line goes on as well to its end.';

t.test('a heading and paragraphs, with a broken word made whole', async (t) => {
  const content = show(20, 30, 'Title', 20) + lines(20, 60, [...PROSE, ...PROSE]);
  t.same(summaryOf(content), ['Title', JOINED, JOINED]);
  t.match(elementsOf(content), [{ headingLevel: 1 }, { headingLevel: 0, align: 'left', lineHeight: 12 }]);
});

t.test('columns of prose and lists are no tables', async (t) => {
  const twice = [...PROSE, ...PROSE];
  t.same(summaryOf(lines(20, 60, twice) + lines(260, 60, twice)), [JOINED, JOINED, JOINED, JOINED]);
  const list = ['one', 'two', 'six'].map((text, at) => record(60 + 12 * at, [20, 45], [`${at + 1}.`, text]));
  t.same(summaryOf(list.join('')), ['1. one', '2. two', '3. six']);
});

t.test('a ruled table, with spans and an empty cell', async (t) => {
  const across = [20, 40, 80].map((y) => rule(20, y, 320, y)).join('') + rule(120, 60, 320, 60);
  const down = [20, 120, 320].map((x) => rule(x, 20, x, 80)).join('') + rule(220, 40, 220, 80);
  const text = record(34, [24, 200], ['Name', 'Amounts']) + record(54, [24, 124, 224], ['Tea', '1', '2']);
  const [table] = elementsOf(across + down + text + show(224, 74, '3')) as Table[];
  t.same(rowsOf(table), [
    ['Name', 'Amounts'],
    ['Tea', '1', '2'],
    ['', '3'],
  ]);
  t.match(table, { isRuled: true, columnEdges: [20, 120, 220, 320], cells: [{}, { columnSpan: 2 }, { rowSpan: 2 }] });
});

t.test('a table aligned by white space, with a wrapped cell', async (t) => {
  const xs = [20, 120, 260];
  const rows = [
    ['Item', 'Note', 'Price'],
    ['Tea', 'green and', '1.50'],
    ['Milk', 'whole', '0.90'],
  ];
  const content = record(30, xs, rows[0]) + record(46, xs, rows[1]) + show(120, 58, 'loose') + record(74, xs, rows[2]);
  t.same(summaryOf(content + lines(20, 110, PROSE)), [[rows[0], ['Tea', 'green and loose', '1.50'], rows[2]], JOINED]);
});

t.test('a table that was painted column by column', async (t) => {
  const content = lines(20, 30, ['Tea', 'Milk', 'Rye']) + lines(200, 30, ['1', '2', '3']);
  t.same(summaryOf(content), [
    [
      ['Tea', '1'],
      ['Milk', '2'],
      ['Rye', '3'],
    ],
  ]);
});

t.test('a grid with no text, and an empty page', async (t) => {
  t.same(summaryOf([20, 40, 60].map((at) => rule(20, at, 60, at) + rule(at, 20, at, 60)).join('')), []);
});
