import { acFileSaveView, PDFCreactiveX } from '@platen/facade';
import { fillPage } from '../ledger-page';
import type { Case, Scenario } from '../scenario';

/** With `addsPages`, each page of the output is a new page of the document too; otherwise one page is refilled. */
const streaming =
  (pages: number, addsPages: boolean): Case =>
  () =>
  () => {
    const pdf = new PDFCreactiveX();
    pdf.StartSave({ write: () => undefined }, acFileSaveView);
    for (let page = 1; page <= pages; page++) {
      fillPage(pdf, page);
      pdf.SavePage(pdf.CurrentPage);
      pdf.ClearPage(pdf.CurrentPage);
      if (addsPages) pdf.AddPage(pdf.PageCount);
    }
    pdf.EndSave();
  };

export const scenario: Scenario = {
  title: 'saving page by page',
  cases: {
    '10,000 pages': streaming(10_000, false),
    '100,000 pages': streaming(100_000, false),
    '100,000 pages, with AddPage': streaming(100_000, true),
  },
};
