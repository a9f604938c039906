import { ContentContext, renderBands } from '@platen/content';
import { writePagePng } from '@platen/content/pool';
import { type Page, PdfDocument } from '@platen/pdf-parser';
import { drawingPdf, prosePdf } from '@platen/test-corpus/workloads';
import { openPdf } from '../open-pdf';
import type { Case, Scenario } from '../scenario';

const pages =
  (count: number): Case =>
  () => {
    const pdf = openPdf(prosePdf(count));
    return () => {
      for (let page = 1; page <= count; page++) pdf.RenderPage(page, { dpi: 150 });
    };
  };

const documents =
  (count: number): Case =>
  () => {
    const bytes = prosePdf(1);
    return () => {
      for (let done = 0; done < count; done++) openPdf(bytes).RenderPage(1, { dpi: 150 });
    };
  };

/** A letter page at four times its size is as large as an A0 poster. */
const POSTER_DPI = 4 * 600;

const poster =
  (draw: (context: ContentContext, page: Page) => void): Case =>
  () => {
    const document = PdfDocument.open(drawingPdf(20_000));
    return () => draw(new ContentContext(document), document.pages.get(0));
  };

function inBands(context: ContentContext, page: Page): void {
  for (const band of renderBands(context, page, { dpi: POSTER_DPI, reuse: true })) band.data.at(0);
}

const asPng = (context: ContentContext, page: Page) => writePagePng(context, page, () => {}, { dpi: POSTER_DPI });

export const scenario: Scenario = {
  title: 'long synchronous loops at 150 dpi, and a poster',
  cases: {
    '100 pages': pages(100),
    '1,000 pages': pages(1000),
    '100 documents': documents(100),
    '1,000 documents': documents(1000),
    '34 by 44 inches at 600 dpi, in bands': poster(inBands),
    'the same, written as PNG': poster(asPng),
  },
};
