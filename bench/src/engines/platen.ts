import { acFileSaveView, type PDFCreactiveX } from '@platen/facade';
import { DPI, type Engine, type Task, TITLE } from '../engine';
import { openPdf } from '../open-pdf';

function task(work: (pdf: PDFCreactiveX, pages: number) => number): Task {
  return ({ bytes, password }, pages) => {
    const pdf = openPdf(bytes, password);
    const size = work(pdf, Math.min(pages, pdf.PageCount));
    pdf.Close();
    return size;
  };
}

function overPages(measure: (pdf: PDFCreactiveX, page: number) => number): Task {
  return task((pdf, pages) => {
    let size = 0;
    for (let page = 1; page <= pages; page++) size += measure(pdf, page);
    return size;
  });
}

function saving(mode: 'full' | 'incremental' | 'linearized'): Task {
  return task((pdf) => {
    if (mode !== 'linearized') pdf.ObjectAttribute('Document', 'Title', TITLE);
    pdf.Linearized = mode === 'linearized';
    pdf.IncrementalSave = mode === 'incremental';
    return pdf.SaveToBytes(acFileSaveView).length;
  });
}

export const start = (): Engine => ({
  open: overPages(
    (pdf, page) =>
      Number(pdf.ObjectAttribute(`Pages[${page}]`, 'Width')) + Number(pdf.ObjectAttribute(`Pages[${page}]`, 'Length')),
  ),
  text: overPages((pdf, page) => Buffer.byteLength(pdf.GetPageText(page))),
  render: overPages((pdf, page) => pdf.RenderPage(page, { dpi: DPI }).data.length),
  save: saving('full'),
  incremental: saving('incremental'),
  linearize: saving('linearized'),
});
