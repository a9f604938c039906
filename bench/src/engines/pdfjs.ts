import { fileURLToPath } from 'node:url';
import { createCanvas } from '@napi-rs/canvas';
import { getDocument, type PDFPageProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { DPI, type Engine, type Task } from '../engine';

const folder = (name: string) => fileURLToPath(new URL(`${name}/`, import.meta.resolve('pdfjs-dist/package.json')));
const DATA = {
  standardFontDataUrl: folder('standard_fonts'),
  cMapUrl: folder('cmaps'),
  wasmUrl: folder('wasm'),
  iccUrl: folder('iccs'),
};

function overPages(measure: (page: PDFPageProxy) => number | Promise<number>): Task {
  return async ({ bytes, password }, pages) => {
    // pdf.js takes the buffer away from its caller.
    const document = await getDocument({ data: bytes.slice(), password, verbosity: 0, ...DATA }).promise;
    let size = 0;
    for (let number = 1; number <= Math.min(pages, document.numPages); number++) {
      size += await measure(await document.getPage(number));
    }
    await document.destroy();
    return size;
  };
}

async function render(page: PDFPageProxy): Promise<number> {
  const viewport = page.getViewport({ scale: DPI / 72 });
  const canvas = createCanvas(Math.ceil(viewport.width), Math.ceil(viewport.height));
  await page.render({ canvas: canvas as unknown as HTMLCanvasElement, viewport }).promise;
  return canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.length;
}

export const start = (): Engine => ({
  open: overPages((page) => page.getViewport({ scale: 1 }).width),
  text: overPages(async (page) => {
    const { items } = await page.getTextContent();
    return Buffer.byteLength(items.map((item) => ('str' in item ? item.str : '')).join(''));
  }),
  render: overPages(render),
});
