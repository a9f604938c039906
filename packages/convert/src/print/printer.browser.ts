// Printing through the browser: the pages go as images into a hidden frame, which is then printed. The printer, the
// copies, duplex and the tray are the person's to choose in the browser's dialog.
import { encodePng } from '@platen/codecs/png';
import { drawPage, type EditableDocument, ModelError } from '@platen/objects';
import type { JobOptions, Sheet, SheetSink } from './sheet';

const STYLE = 'body{margin:0}div{overflow:hidden;position:relative}div+div{break-before:page}img{position:absolute}';

interface PrintedPage {
  readonly url: string;
  readonly sheet: Sheet;
  /** On the paper, in points. */
  readonly width: number;
}

/** Fills an empty document. Styles are set through the object model, which a Content Security Policy allows. */
function layOut(frame: Window & typeof globalThis, pages: readonly PrintedPage[]): HTMLImageElement[] {
  const { document } = frame;
  const rules = new Set([STYLE]);
  const images = pages.map(({ url, sheet: { paper }, width }) => {
    const name = `paper${Math.round(paper.width)}x${Math.round(paper.height)}`;
    rules.add(`@page ${name}{size:${paper.width}pt ${paper.height}pt;margin:0}`);
    const box = document.body.appendChild(document.createElement('div'));
    // A box as high as the paper would spill onto a second sheet when rounded.
    box.style.cssText = `page:${name};width:${paper.width}pt;height:${paper.height - 1}pt`;
    const image = box.appendChild(document.createElement('img'));
    image.style.width = `${width}pt`;
    image.src = url;
    return image;
  });
  const styles = new frame.CSSStyleSheet();
  styles.replaceSync([...rules].join(''));
  document.adoptedStyleSheets = [styles];
  return images;
}

class BrowserJob implements SheetSink {
  private pages: PrintedPage[] = [];

  constructor(private readonly job: JobOptions) {}

  add(source: EditableDocument, index: number, sheet: Sheet): void {
    const png = encodePng(drawPage(source, index, { dpi: sheet.dpi, intent: 'print' }), { level: 1 });
    const url = URL.createObjectURL(new Blob([png as Uint8Array<ArrayBuffer>], { type: 'image/png' }));
    this.pages.push({ url, sheet, width: source.page(index).pdf.width * sheet.scale });
  }

  end(): undefined {
    const { pages } = this;
    if (pages.length === 0) return;
    const element = document.body.appendChild(document.createElement('iframe'));
    element.style.cssText = 'position:fixed;width:0;height:0;border:0';
    const frame = element.contentWindow as Window & typeof globalThis;
    const images = layOut(frame, pages);
    this.pages = [];
    frame.document.title = this.job.title ?? '';
    frame.addEventListener('afterprint', () => {
      for (const { url } of pages) URL.revokeObjectURL(url);
      setTimeout(() => element.remove());
    });
    const loads = images.map(
      (image) => new Promise((settle) => Object.assign(image, { onload: settle, onerror: settle })),
    );
    void Promise.all(loads).then(() => frame.print());
  }

  abort(): void {
    for (const { url } of this.pages.splice(0)) URL.revokeObjectURL(url);
  }
}

/** A job for the browser's own printing, which has no use for the printer's name. */
export function openPrinter(_printer: string, job: JobOptions): SheetSink {
  if (typeof document !== 'undefined') return new BrowserJob(job);
  throw new ModelError('failed', 'A worker cannot print: call this from the page');
}
