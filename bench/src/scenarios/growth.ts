import { acFileSaveView, type PDFCreactiveX } from '@platen/facade';
import { drawingPdf, prosePdf } from '@platen/test-corpus/workloads';
import { openPdf } from '../open-pdf';
import { median } from '../protocol';
import type { Case, Scenario } from '../scenario';

const RUNS = 5;

/** The median of a few runs, so that the smaller size is not mostly warming up. */
function repeated(make: () => Uint8Array, use: (pdf: PDFCreactiveX) => void): Case {
  return () => {
    const bytes = make();
    const once = () => {
      const start = performance.now();
      use(openPdf(bytes));
      return performance.now() - start;
    };
    return () => median(Array.from({ length: RUNS }, once));
  };
}

function readAll(pdf: PDFCreactiveX): void {
  for (let page = 1; page <= pdf.PageCount; page++) pdf.GetPageText(page);
}

const text = (pages: number) => repeated(() => prosePdf(pages), readAll);
const save = (objects: number) =>
  repeated(
    () => prosePdf(objects / 2, 1),
    (pdf) => pdf.SaveToBytes(acFileSaveView),
  );
const draw = (segments: number, dpi: number) =>
  repeated(
    () => drawingPdf(segments),
    (pdf) => pdf.RenderPage(1, { dpi }),
  );

export const scenario: Scenario = {
  title: 'ten times the job',
  cases: {
    'text of 100 pages': text(100),
    'text of 1,000 pages': text(1000),
    'save 10,000 objects': save(10_000),
    'save 100,000 objects': save(100_000),
    'draw 20,000 segments': draw(20_000, 150),
    'draw 200,000 segments': draw(200_000, 150),
    'draw at 72 dpi': draw(2000, 72),
    'draw at 720 dpi (100 times the pixels)': draw(2000, 720),
  },
};
