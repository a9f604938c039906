import { PDFiumLibrary, type PDFiumPage } from '@hyzyla/pdfium';
import { DPI, type Engine, type Task } from '../engine';

/** The wrapper's private members that a fair comparison needs. */
interface Native {
  _FPDF_ClosePage(page: number): void;
  _FPDF_GetPageSizeByIndexF(document: number, index: number, size: number): number;
  _FPDF_RenderPageBitmap(...args: number[]): void;
  wasmExports: { malloc(bytes: number): number };
}

const LCD_TEXT = 2;

export async function start(): Promise<Engine> {
  const library = await PDFiumLibrary.init();
  const native: Native = Reflect.get(library, 'module');
  // The wrapper always asks for LCD text, which is slower and which no other engine draws.
  const render = native._FPDF_RenderPageBitmap;
  native._FPDF_RenderPageBitmap = (...args) => render(...args.slice(0, -1), args[args.length - 1] & ~LCD_TEXT);
  const sizeSlot = native.wasmExports.malloc(8);

  type Document = Awaited<ReturnType<typeof library.loadDocument>>;
  const overPages =
    (measure: (document: Document, index: number) => number | Promise<number>): Task =>
    async ({ bytes, password }, pages) => {
      const document = await library.loadDocument(bytes, password);
      let size = 0;
      for (let index = 0; index < Math.min(pages, document.getPageCount()); index++) {
        const result = measure(document, index);
        size += typeof result === 'number' ? result : await result;
      }
      document.destroy();
      return size;
    };
  const textOf = (page: PDFiumPage) => {
    const size = Buffer.byteLength(page.getText());
    native._FPDF_ClosePage(Reflect.get(page, 'pageIdx'));
    return size;
  };
  return {
    // Loading a page would parse its content, which its size does not need.
    open: overPages((document, index) =>
      native._FPDF_GetPageSizeByIndexF(Reflect.get(document, 'documentIdx'), index, sizeSlot),
    ),
    text: overPages((document, index) => textOf(document.getPage(index))),
    render: overPages(
      async (document, index) =>
        (await document.getPage(index).render({ scale: DPI / 72, render: 'bitmap' })).data.length,
    ),
  };
}
