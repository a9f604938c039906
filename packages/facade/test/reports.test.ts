import { needs, passesQpdf, runTool, scratchFile } from '@platen/test-corpus';
import { accessSamples, needsOdbc, odbcConnection, sqliteFile } from '@platen/test-corpus/databases';
import t from 'tap';
import * as ac from '../src';
import { add, pagesOf, run } from './report-kit';

const SALES = [
  { Name: 'Zoë', Amount: 1200.5, Day: '2024-01-31' },
  { Name: '=1+1', Amount: null, Day: '2024-02-01' },
  { Name: '007', Amount: 3, Day: null },
];
const SQL = `CREATE TABLE Sales (Name TEXT, Amount REAL, Day TEXT);
  INSERT INTO Sales VALUES ('Zoë', 1200.5, '2024-01-31'), ('=1+1', NULL, '2024-02-01'), ('007', 3, NULL)`;
const EXPECTED = ['Sales\nZoë 1,200.50 31 Jan\n=1+1 1 Feb\n007 3.00\nTotal 1,203.50'];

function salesReport(): ac.PDFCreactiveX {
  const pdf = new ac.PDFCreactiveX();
  pdf.InitReport();
  pdf.DataTableOrView = 'sales';
  add(pdf, ac.acObjectTypeText, { Section: 'PageHeader', Text: 'Sales' });
  add(pdf, ac.acObjectTypeField, { Section: 'Detail', Name: 'Who', Text: '=Sales.name' });
  add(pdf, ac.acObjectTypeField, { Section: 'Detail', Name: 'Amount', Text: '=Sales.AMOUNT', Format: '#,##0.00' }, 1);
  add(pdf, ac.acObjectTypeField, { Section: 'detail', Text: '=Sales.Day', Format: 'd mmm' }, 2);
  add(pdf, ac.acObjectTypeField, { Section: 'PageFooter', Text: '=Sum(Amount)', Format: '"Total "#,##0.00' });
  return pdf;
}

const SOURCES: Record<string, () => string> = {
  CSV: () => scratchFile('Name;Amount;Day\nZoë;1.200,50;31.01.2024\n=1+1;;01.02.2024\n007;3;', 'in.csv'),
  JSON: () => scratchFile(JSON.stringify(SALES), 'in.json'),
  SQLite: () => sqliteFile(SQL),
  ODBC: () => odbcConnection(sqliteFile(SQL)),
};
for (const [name, make] of Object.entries(SOURCES)) {
  t.test(`${name} fills a report`, { ...needs('pdftotext'), ...(name === 'ODBC' && needsOdbc()) }, async (t) => {
    const pdf = salesReport();
    pdf.DataSource = make();
    t.same(pagesOf(run(pdf)), EXPECTED);
  });
}

t.test('Access fills a report', { ...needs('pdftotext'), ...accessSamples().options }, async (t) => {
  for (const { path, table, firstColumn, firstValue } of accessSamples().tables) {
    const pdf = new ac.PDFCreactiveX();
    pdf.InitReport();
    [pdf.DataSource, pdf.DataTableOrView] = [path, table];
    add(pdf, ac.acObjectTypeField, { Section: 'Detail', Text: `=[${table}].[${firstColumn}]` });
    t.equal(pagesOf(run(pdf))[0].split('\n')[0], firstValue);
  }
});

t.test("a host's records fill a report, also those that can be read only once", needs('pdftotext'), async (t) => {
  for (const source of [SALES, SALES.values(), { open: (table: string) => (table === 'sales' ? SALES : []) }]) {
    const pdf = salesReport();
    pdf.DataSourceEx = source;
    t.same(pagesOf(run(run(pdf))), EXPECTED);
    t.ok(pdf.EOF);
  }
  t.throws(() => Object.assign(salesReport(), { DataSourceEx: 5 }), { code: 'E_INVALIDARG' });
});

t.test('a report adds pages, and gives the design back, also after saving', needs('pdftotext', 'qpdf'), async (t) => {
  const records = Array.from({ length: 40 }, (_, at) => ({ Name: `n${at}`, Amount: 1, Day: null }));
  const pdf = salesReport();
  pdf.DataSourceEx = records;
  const design = pdf.GetPageText(1);
  const pages = pagesOf(run(pdf));
  t.same(
    pages.map((page) => page.match(/n\d+/g)?.length),
    [19, 19, 2],
  );
  for (const page of pages) t.match(page, /^Sales\n.*\nTotal 40.00$/s);
  for (const option of [ac.acFileSaveAll, ac.acFileSaveDesign]) {
    const path = scratchFile(pdf.SaveToBytes(option));
    t.ok(passesQpdf(path));
    const other = new ac.PDFCreactiveX();
    other.Open(path);
    t.same(pagesOf(other), pages);
    other.DoCommandTool(ac.acCommandToolDesignMode);
    t.same([other.PageCount, other.GetPageText(1)], [1, design]);
    other.DataSourceEx = SALES;
    t.same(pagesOf(run(other)), EXPECTED);
  }
  pdf.ReportState = ac.acReportStateDesign;
  t.same([pdf.PageCount, pdf.GetPageText(1)], [1, design]);
});

t.test('an object keeps its place in its section', async (t) => {
  const pdf = salesReport();
  t.same([pdf.ObjectAttribute('Detail', 'Height'), pdf.ObjectAttribute('Who', 'Top')], [720, 0]);
  pdf.ObjectAttribute('PageHeader', 'Height', 2000);
  t.same([pdf.ObjectAttribute('Who', 'Top'), pdf.GetObjectXY(500, 2400)?.Name], [0, 'Who']);
  t.throws(() => pdf.ObjectAttribute('Who', 'Section', 'Details'), /the nearest is Detail/);
  pdf.ObjectAttribute('Detail', 'Height', 15000);
  pdf.DataSourceEx = SALES;
  t.throws(() => run(pdf), /do not fit between the margins/);
  t.same([pdf.ReportState, pdf.EOF], [ac.acReportStateDesign, false]);
});

t.test('each RunDocument fetches a record, unless it fails', needs('pdftotext'), async (t) => {
  const pdf = new ac.PDFCreactiveX();
  pdf.DataSourceEx = SALES;
  const name = add(pdf, ac.acObjectTypeField, { Text: '=T.Nam' });
  const box = add(pdf, ac.acObjectTypeCheckBox, { Text: '=T.Amount > 100' }, 1);
  t.throws(() => run(pdf), /acField1: position 2: .* no column "Nam"; it has Name, Amount, Day/);
  name.Attribute('Text', '=T.Name');
  const [seen, path] = [[] as unknown[], scratchFile('')];
  pdf.StartSave(path, ac.acFileSaveView);
  while (!pdf.EOF) {
    run(pdf).SavePage(1);
    seen.push([name.Attribute('Value'), name.Evaluate('Text'), box.Attribute('Value')]);
  }
  pdf.EndSave();
  t.same(
    seen,
    SALES.map(({ Name }, at) => [Name, Name, at === 0]),
  );
  t.match(runTool('pdftotext', [path, '-']).text, /Zoë.*\f=1\+1.*\f007/s);
});

t.test('a table document computes its cells', async (t) => {
  const pdf = new ac.PDFCreactiveX();
  pdf.InitTable(200, 2);
  t.same([pdf.PageCount, pdf.UndoLevels(), pdf.Modified], [5, 0, false]);
  const texts = { '1,1': '=Sum(Cells[2,1]:Cells[200,1])', '2,1': '=Cells[200,1] * 2', '200,1': '3,5', '3,1': 'text' };
  for (const [at, text] of Object.entries(texts)) pdf.ObjectAttribute(`Cells[${at}]`, 'Text', text);
  t.equal(pdf.GetObjectByName('Cells[1,1]')?.Evaluate('Text'), '10.5');
  t.match(pdf.GetPageText(1), /^=Sum/);
  t.match(run(pdf).GetPageText(1), /^10.5\s+7\s+text/);
  pdf.ObjectAttribute('Cells[3,1]', 'DataType', 2);
  t.throws(() => run(pdf), /Cells\[3,1\]: "text" is not a number/);
  pdf.ObjectAttribute('Cells[3,1]', 'Text', '=Cells[1,1]');
  t.throws(() => run(pdf), /Cells\[3,1\]: position 2: the formula is in a cycle/);
  t.throws(() => pdf.DeletePage(2), /Page 2 continues acTable1/);
  t.throws(() => pdf.MovePages(1, 1, 2), /Page 2 continues acTable1/);
  t.throws(() => pdf.InitTable(0, 1), { code: 'E_INVALIDARG' });
  t.equal(pdf.PageCount, 5);
});

t.test('the table commands follow the selection', async (t) => {
  const pdf = new ac.PDFCreactiveX();
  pdf.InitTable(2, 2);
  const commands = [ac.acCommandToolMergeCells, ac.acCommandToolSplitCells, ac.acCommandToolInsertRow];
  const statuses = () => commands.map((id) => pdf.UpdateCommandTool(id));
  t.same(statuses(), [0, 0, 0]);
  for (const name of ['Cells[1,1]', 'Cells[1,2]']) Object.assign(pdf.GetObjectByName(name) ?? {}, { Selected: true });
  t.same(statuses(), [1, 0, 1]);
  pdf.DoCommandTool(ac.acCommandToolMergeCells);
  t.same(statuses(), [0, 1, 1]);
  pdf.DoCommandTool(ac.acCommandToolInsertRow);
  t.same([pdf.SelectedObject?.Name, pdf.UndoLevels()], ['acTable1.Cells[2,1]', 2]);
});

t.test('a doubtful value names the attribute that decides it', async (t) => {
  const pdf = salesReport();
  pdf.DataSource = scratchFile('Name,Amount,Day\na,1,01/02/2024', 'in.csv');
  t.throws(() => run(pdf), /line 2, column "Day": .* set the document's DataDateOrder to DMY or MDY/);
  pdf.ObjectAttribute('Document', 'DataDateOrder', 'MDY');
  t.match(run(pdf).GetPageText(1), /2 Jan/);
});

t.test('an opened file connects to nothing, and no saved file holds a password', needs('qpdf'), async (t) => {
  const pdf = salesReport();
  const source = SOURCES.JSON();
  pdf.DataSource = source;
  const other = new ac.PDFCreactiveX();
  other.Open(pdf.SaveToBytes(ac.acFileSaveAll));
  t.same([other.DataSource, other.EOF], [source, true]);
  t.throws(() => run(other), /not connected to until DataSource is set again/);
  other.DataSource = source;
  t.match(run(other).GetPageText(1), /Zoë/);
  pdf.DataSource = 'DSN=Shop;UID=me;PWD={hunter;2}';
  for (const option of [ac.acFileSaveAll, ac.acFileSaveDesign]) {
    const plain = runTool('qpdf', ['--qdf', scratchFile(pdf.SaveToBytes(option)), '-']).text;
    t.same([plain.includes('DSN=Shop;UID=me'), plain.includes('hunter')], [true, false]);
  }
});
