// A report over several pages, with a total on each, a grand total and a chart.
//   npx tsx examples/sales-report.ts [sales-report.pdf]
import {
  acBottomRight,
  acCommandToolRunDocument,
  acFileSaveView,
  type acObject,
  acObjectTypeField,
  acObjectTypeGraph,
  acObjectTypeLine,
  acObjectTypeText,
  PDFCreactiveX,
} from '@platen/facade';

const REGIONS = ['North', 'East', 'South', 'West'];
const PRODUCTS = { Paper: 12.5, Ink: 48, Type: 129.9 };

const sales = Array.from({ length: 60 }, (_, index) => {
  const [Product, Price] = Object.entries(PRODUCTS)[index % 3];
  const Day = new Date(Date.UTC(2024, 0, 2 + index));
  return { Day, Region: REGIONS[index % 4], Product, Price, Units: 1 + ((index * index + 3 * index) % 17) };
});

const pdf = new PDFCreactiveX();
pdf.InitReport();
pdf.DataSourceEx = sales;

function set(reference: string | acObject, attributes: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(attributes)) pdf.ObjectAttribute(reference, name, value);
}

/** In a section, Top and Bottom count from the top of that. */
function add(type: number, Section: string, [Left, Top, Right, Bottom]: number[], attributes = {}): void {
  set(pdf.CreateObject(type, ''), { Section, Left, Top, Right, Bottom, ...attributes });
}

set('Document', { Title: 'Sales', DefaultFont: 'Arial,10' });
set('Pages[1]', { TopMargin: 1000, BottomMargin: 1000, LeftMargin: 1100, RightMargin: 1100 });
for (const [section, Height] of Object.entries({
  PageHeader: 1150,
  Detail: 300,
  ReportFooter: 4600,
  PageFooter: 400,
})) {
  set(section, { Height });
}

const bold = { TextFont: 'Arial,10,700' };
const money = { HorzAlign: 3, Format: '$#,##0.00' };
const COLUMNS = [
  ['Date', { Text: '=Sales.Day', Format: 'd mmm yyyy' }],
  ['Region', { Text: '=Sales.Region' }],
  ['Product', { Text: '=Sales.Product' }],
  ['Units', { Text: '=Sales.Units', HorzAlign: 3 }],
  ['Amount', { Text: '=Sales.Units * Sales.Price', Name: 'Amount', ...money }],
] as const;

add(acObjectTypeText, 'PageHeader', [1100, 0, 11140, 500], { Text: 'Sales', TextFont: 'Arial,20,700' });
add(acObjectTypeLine, 'PageHeader', [1100, 1040, 11140, 1040]);
for (const [index, [Text, field]] of COLUMNS.entries()) {
  const [left, right] = [1100 + 2008 * index, 3108 + 2008 * index];
  add(acObjectTypeText, 'PageHeader', [left, 750, right, 1030], { Text, HorzAlign: index < 3 ? 1 : 3, ...bold });
  add(acObjectTypeField, 'Detail', [left, 0, right, 280], field);
}
add(acObjectTypeField, 'PageFooter', [7000, 120, 11140, 400], {
  Text: '=PageSum(Amount)',
  ...money,
  Format: '"This page: "$#,##0.00',
});

add(acObjectTypeLine, 'ReportFooter', [1100, 20, 11140, 20]);
add(acObjectTypeField, 'ReportFooter', [1100, 100, 5000, 380], {
  Text: '="Total of " & Count(Amount) & " sales"',
  ...bold,
});
add(acObjectTypeField, 'ReportFooter', [7124, 100, 9132, 380], { Text: '=Sum(Sales.Units)', HorzAlign: 3, ...bold });
add(acObjectTypeField, 'ReportFooter', [9132, 100, 11140, 380], { Text: '=Sum(Amount)', ...money, ...bold });

// A chart is made from CSV: a row for each region, and a column for each product.
const amountOf = (region: string, product: string) =>
  sales.reduce(
    (sum, sale) => sum + (sale.Region === region && sale.Product === product ? sale.Units * sale.Price : 0),
    0,
  );
const names = Object.keys(PRODUCTS);
const rows = REGIONS.map((region) => [region, ...names.map((product) => amountOf(region, product).toFixed(2))]);
const FileName = new TextEncoder().encode([['Region', ...names], ...rows].join('\n'));
add(acObjectTypeGraph, 'ReportFooter', [1100, 800, 11140, 4500], { Name: 'Regions', FileName });

pdf.SetPageNumbering(acBottomRight, 'Arial,8', 0, -400, 0, 1, 'Page #page of #pages');
pdf.DoCommandTool(acCommandToolRunDocument);
pdf.Save(process.argv[2] ?? 'sales-report.pdf', acFileSaveView);
