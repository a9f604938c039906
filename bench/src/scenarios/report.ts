import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { acCommandToolRunDocument, acFileSaveView, acObjectTypeField, PDFCreactiveX } from '@platen/facade';
import type { Case, Scenario } from '../scenario';

const FIELDS = [
  ['Detail', '=Sales.Code', ''],
  ['Detail', '=Sales.Customer', ''],
  ['Detail', '=Sales.Day', 'd mmm yyyy'],
  ['Detail', '=Sales.Units * Sales.Price', '#,##0.00'],
  ['PageFooter', '=Sum(Sales.Units * Sales.Price)', '#,##0.00'],
];

function design(): PDFCreactiveX {
  const pdf = new PDFCreactiveX();
  pdf.InitReport();
  pdf.ObjectAttribute('Detail', 'Height', 280);
  for (const [index, [Section, Text, Format]] of FIELDS.entries()) {
    const field = pdf.CreateObject(acObjectTypeField, '');
    const attributes = { Section, Text, Format, Left: 400 + 2200 * index, Right: 2600 + 2200 * index, Bottom: 280 };
    for (const [name, value] of Object.entries(attributes)) field.Attribute(name, value);
  }
  return pdf;
}

function salesCsv(count: number): string {
  const line = (_: unknown, at: number) =>
    `0${at},Customer ${at % 977},2024-${1 + (at % 12)}-${1 + (at % 28)},${1 + (at % 9)},${(at % 5000) / 100}\n`;
  return `Code,Customer,Day,Units,Price\n${Array.from({ length: count }, line).join('')}`;
}

const records =
  (count: number): Case =>
  () => {
    const folder = mkdtempSync(join(tmpdir(), 'platen-report-'));
    const pdf = design();
    pdf.DataSource = join(folder, 'sales.csv');
    writeFileSync(pdf.DataSource, salesCsv(count));
    return () => {
      pdf.DoCommandTool(acCommandToolRunDocument);
      pdf.Save(join(folder, 'report.pdf'), acFileSaveView);
      rmSync(folder, { recursive: true });
    };
  };

export const scenario: Scenario = {
  title: 'a report of four fields and a total, from a CSV file to a saved PDF',
  cases: { '10,000 records': records(10_000), '100,000 records': records(100_000) },
};
