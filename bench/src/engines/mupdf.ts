import * as mupdf from 'mupdf';
import { DPI, type Engine, type Task, TITLE } from '../engine';

function using<Held extends { destroy(): void }>(held: Held, use: (held: Held) => number): number {
  const size = use(held);
  held.destroy();
  return size;
}

function task(work: (document: mupdf.PDFDocument, pages: number) => number): Task {
  return ({ bytes, password }, pages) =>
    using(new mupdf.Buffer(bytes), (buffer) =>
      using(new mupdf.PDFDocument(buffer), (document) => {
        if (document.needsPassword()) document.authenticatePassword(password);
        return work(document, pages);
      }),
    );
}

function overPages(measure: (page: mupdf.PDFPage) => number): Task {
  return task((document, pages) => {
    const count = Math.min(pages, document.countPages());
    let size = 0;
    for (let index = 0; index < count; index++) size += using(document.loadPage(index), measure);
    return size;
  });
}

function saving(options: string): Task {
  return task((document) => {
    document.setMetaData('info:Title', TITLE);
    return using(document.saveToBuffer(options), (buffer) => buffer.asUint8Array().slice().length);
  });
}

export function start(): Engine {
  mupdf.setLog({ error() {}, warning() {} });
  const scale = mupdf.Matrix.scale(DPI / 72, DPI / 72);
  return {
    open: overPages((page) => page.getBounds()[2]),
    text: overPages((page) => using(page.toStructuredText(''), (text) => Buffer.byteLength(text.asText()))),
    render: overPages((page) =>
      using(
        page.toPixmap(scale, mupdf.ColorSpace.DeviceRGB, false, true),
        (pixmap) => pixmap.getPixels().slice().length,
      ),
    ),
    save: saving(''),
    incremental: saving('incremental'),
  };
}
