// What a service does with a stranger's file, through the facade.
import { type PDFCreactiveX, PDFCreactiveXError } from '@platen/facade';

type Step = (pdf: PDFCreactiveX) => unknown;

const firstAndLast = ({ PageCount }: PDFCreactiveX) => [...new Set([1, PageCount])];

function save(mode: 'full' | 'linearized' | 'incremental'): Step {
  return (pdf) => {
    pdf.ObjectAttribute('Document', 'Title', mode);
    pdf.Linearized = mode === 'linearized';
    pdf.IncrementalSave = mode === 'incremental';
    pdf.SaveToBytes();
  };
}

/** The calls that are made on an open document, in order. Those that change it come last. */
export const STEPS: Readonly<Record<string, Step>> = {
  text: (pdf) => firstAndLast(pdf).map((page) => pdf.GetPageText(page)),
  render: (pdf) => firstAndLast(pdf).map((page) => pdf.RenderPage(page)),
  fonts: (pdf) => pdf.ObjectAttribute('Document', 'Fonts'),
  save: save('full'),
  linearize: save('linearized'),
  append: save('incremental'),
  flatten(pdf) {
    pdf.FlattenFields();
    save('full')(pdf);
  },
};

/** The error that the control threw on purpose, if it threw. Any other error is a fault, and passes through. */
export function refusalOf(call: () => unknown): PDFCreactiveXError | undefined {
  try {
    call();
    return undefined;
  } catch (error) {
    if (error instanceof PDFCreactiveXError) return error;
    throw error;
  }
}
