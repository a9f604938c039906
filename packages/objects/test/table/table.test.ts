import { saveToBytes } from '@platen/pdf-writer';
import { needs, runTool, scratchFile } from '@platen/test-corpus';
import fc from 'fast-check';
import t from 'tap';
import { composeDocument, DesignObject, drawPage, EditableDocument, SaveOption, TypeId } from '../../src';
import type { Table } from '../../src/table/attributes';
import { cellAt } from '../../src/table/cell';
import { TABLE_COMMANDS } from '../../src/table/commands';
import { splice } from '../../src/table/reshape';
import { TableLayout } from '../../src/table/table-layout';
import { Typesetter } from '../../src/text/typesetter';

function newTable(values: Record<string, unknown> = {}) {
  const document = EditableDocument.blank();
  const table = document.objects.create(TypeId.Table, 0, 'T') as Table;
  table.setAll({ left: 50, top: 50, right: 350, bottom: 130, ...values });
  return { document, table, cell: (row: number, column: number) => cellAt(table, row - 1, column - 1) };
}

const bytesOf = (document: EditableDocument, option: SaveOption = SaveOption.View) =>
  saveToBytes(composeDocument(document, option), { random: (length) => new Uint8Array(length) });
const pagesOf = (document: EditableDocument) =>
  runTool('pdftotext', ['-layout', scratchFile(bytesOf(document)), '-'])
    .text.split('\f')
    .slice(0, -1);

function colorAt(document: EditableDocument, x: number, y: number): string {
  const { width, data } = drawPage(document, 0, { dpi: 72 });
  return data.subarray(4 * (y * width + x), 4 * (y * width + x) + 3).join();
}

t.test('rows and columns share the box', async (t) => {
  const { document, table, cell } = newTable();
  t.same([table.get('rows'), table.get('columns')], [4, 3]);
  t.same(cell(2, 2).edges, { left: 150, top: 70, right: 250, bottom: 90 });
  t.equal(document.page(0).objectAt(160, 80), cell(2, 2));
  cell(4, 1).set('width', 40);
  t.same([cell(1, 1).get('width'), cell(1, 3).get('xPos'), table.get('right')], [40, 140, 290]);
  t.equal(table.child('cells', [5, 1]), undefined);
});

t.test('a row grows with its text, its title, and text that runs upward', async (t) => {
  const { cell } = newTable();
  cell(1, 1).set('text', 'one\ntwo\nthree');
  const three = cell(1, 2).get('height') as number;
  t.ok(three > 40 && three < 46);
  cell(1, 1).set('titleText', 'Title');
  t.ok((cell(1, 2).get('height') as number) > three + 9);
  cell(2, 1).setAll({ text: 'A long word or two', vertical: true });
  t.ok((cell(2, 1).get('height') as number) > 90);
});

t.test('colours and borders are drawn where they are asked for', async (t) => {
  const { document, cell } = newTable();
  cell(2, 2).setAll({ backColor: 0x00ffff, borderWidth: 4, borderColor: 0xff, horzBorders: 2, vertBorders: 1 });
  const places = [
    [200, 80],
    [200, 90],
    [150, 80],
    [200, 68],
    [251, 80],
  ];
  t.same(
    places.map(([x, y]) => colorAt(document, x, y)),
    ['255,255,0', '255,0,0', '255,0,0', '255,255,255', '255,255,255'],
  );
});

t.test('it continues over pages under its title rows, and gives them back', needs('pdftotext'), async (t) => {
  const { document, table, cell } = newTable({ rows: 120, titleRows: 1 });
  for (let row = 1; row <= 120; row++) cell(row, 1).set('text', row === 1 ? 'Heading' : `r${row}`);
  const pages = pagesOf(document);
  t.equal(pages.length, 3);
  for (const page of pages) t.match(page, /^\s*Heading/);
  t.same(
    pages.join().match(/r\d+/g),
    Array.from({ length: 119 }, (_, at) => `r${at + 2}`),
  );
  t.equal(cell(120, 1).get('page'), 3);
  const reopened = EditableDocument.open(bytesOf(document, SaveOption.All));
  reopened.objects.find('T')?.child('cells', [120, 1])?.set('text', 'last');
  t.match(pagesOf(reopened)[2], /r119\s+last/);
  table.set('rows', 10);
  t.equal(document.pageCount, 1);
  document.undo();
  t.same(pagesOf(document), pages);
});

t.test("the first row's titles are repeated without its text", needs('pdftotext'), async (t) => {
  const { document, cell } = newTable({ rows: 60 });
  cell(1, 1).setAll({ titleText: 'Name', text: 'Ada' });
  t.same(
    pagesOf(document).map((page) => page.trim().split(/\s+/)),
    [['Name', 'Ada'], ['Name']],
  );
});

t.test('a row that is taller than a page loses no line', needs('pdftotext'), async (t) => {
  const { document, cell } = newTable();
  const lines = Array.from({ length: 150 }, (_, at) => `line${at}`);
  cell(2, 1).set('text', lines.join('\n'));
  cell(3, 1).set('text', 'after');
  t.same(pagesOf(document).join(' ').match(/\w+/g), [...lines, 'after']);
});

t.test('merging, splitting, inserting and removing', async (t) => {
  const { document, table, cell } = newTable();
  const [first, last] = [cell(1, 1), cell(2, 2)];
  t.equal(TABLE_COMMANDS.mergeCells([first]), undefined);
  t.equal(TABLE_COMMANDS.splitCells([first]), undefined);
  TABLE_COMMANDS.mergeCells([first, last])?.();
  t.same(first.edges, { left: 50, top: 50, right: 250, bottom: 90 });
  t.equal(document.page(0).objectAt(160, 80), first);
  t.throws(() => cell(2, 2).set('columnSpan', 2), /would cut T.Cells\[1,1\]/);
  TABLE_COMMANDS.insertRow([cell(2, 3)])?.();
  t.same([first.get('rowSpan'), last.name], [3, 'T.Cells[3,2]']);
  TABLE_COMMANDS.splitCells([first])?.();
  TABLE_COMMANDS.removeColumn([first])?.();
  t.same([first.exists, last.name, table.get('columns')], [false, 'T.Cells[3,1]', 2]);
  t.equal(TABLE_COMMANDS.removeColumn([cell(1, 1), cell(1, 2)]), undefined);
});

t.test('texts that line up become a table', async (t) => {
  const document = EditableDocument.blank();
  const texts = ['a', '=b', 'c', 'd'].map((text, at) => {
    const [left, top] = [100 + 120 * (at % 2) + at, 100 + 30 * (at >> 1)];
    return document.objects.create(TypeId.Text, 0).setAll({ text, left, top, right: left + 90, bottom: top + 20 });
  });
  const [table] = TABLE_COMMANDS.convertToTable(texts)?.() ?? [];
  t.same(document.page(0).objects, [table]);
  t.same(
    [
      [1, 1],
      [1, 2],
      [2, 1],
      [2, 2],
    ].map((at) => table.child('cells', at)?.get('value')),
    ['a', '=b', 'c', 'd'],
  );
  document.undo();
  t.equal(document.page(0).objects.length, 4);
});

t.test('setting a cell lays out that cell alone', async (t) => {
  const { document, cell } = newTable({ rows: 5000 });
  for (let row = 1; row <= 200; row++) cell(row, 1).set('text', 'text');
  const calls = t.capture(document.service(Typesetter), 'layout', Typesetter.prototype.layout);
  cell(100, 2).set('text', 'two\nlines');
  t.equal(calls().length, 1);
});

t.test('after any edits the layout is that of a fresh copy, and undoing gives the first bytes', async (t) => {
  const whole = fc.nat(1000);
  const edits = fc.array(fc.tuple(fc.nat(8), whole, whole, whole), { maxLength: 25 });
  const geometry = (table: Table) => {
    const { pages, grid } = TableLayout.of(table);
    const sheets = Array.from({ length: pages.sheetCount }, (_, sheet) => pages.rowsOn(sheet));
    return JSON.stringify([pages.heights, sheets, grid.allMerges.map((area) => Object.values(area).join()).sort()]);
  };
  const property = fc.property(edits, (steps) => {
    const { document, table, cell } = newTable({ rows: 70, titleRows: 1 });
    const before = bytesOf(document, SaveOption.All).join();
    document.history.forget();
    for (const [kind, a, b, c] of steps) {
      const [rows, columns] = [table.get('rows'), table.get('columns')] as number[];
      const target = cell(1 + (a % rows), 1 + (b % columns));
      if (kind <= 1) target.set('text', 'x\n'.repeat(c % (kind === 0 ? 4 : 90)));
      else if (kind === 2) table.set('rows', 1 + (a % 150));
      else if (kind === 3) TABLE_COMMANDS.mergeCells([target, cell(Math.min(rows, 1 + (a % rows) + (c % 4)), 1)])?.();
      else if (kind === 4) TABLE_COMMANDS[c % 2 ? 'removeRow' : 'removeColumn']([target])?.();
      else if (kind === 5) document.edit('modify', () => splice(table, c % 2 ? 'rows' : 'columns', a % 2, 0, 1));
      else if (kind === 6) target.set('height', c % 200);
      else document[kind === 7 ? 'undo' : 'redo']();
    }
    const copy = DesignObject.fromRecord(document, table.toRecord()) as Table;
    copy.holder = table.holder;
    if (geometry(copy) !== geometry(table) || document.pageCount !== TableLayout.of(table).pages.sheetCount)
      return false;
    while (document.undo());
    return bytesOf(document, SaveOption.All).join() === before;
  });
  t.doesNotThrow(() => fc.assert(property, { seed: 4, numRuns: 60 }));
});
