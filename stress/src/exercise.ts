// What a service does with a stranger's file, through the facade.
import { acObjectTypeText, type PDFCreactiveX, PDFCreactiveXError } from '@platen/facade';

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
export const STEPS = {
  text: (pdf) => firstAndLast(pdf).map((page) => pdf.GetPageText(page)),
  render: (pdf) => firstAndLast(pdf).map((page) => pdf.RenderPage(page)),
  fonts: (pdf) => pdf.ObjectAttribute('Document', 'Fonts'),
  objects: (pdf) => pdf.ObjectAttribute('Pages[1]', 'Objects'),
  signatures: (pdf) => pdf.VerifySignatures(),
  save: save('full'),
  linearize: save('linearized'),
  append: save('incremental'),
  edit(pdf) {
    pdf.CreateObject(acObjectTypeText);
    pdf.DuplicatePage(1);
    pdf.DeletePage(1);
    save('full')(pdf);
  },
  overlay: (pdf) => pdf.MergeEx(pdf),
  pageByPage(pdf) {
    pdf.StartSave({ write: () => {} });
    refusalOf(() => pdf.SavePage(1));
    pdf.EndSave();
  },
  flatten(pdf) {
    pdf.FlattenFields();
    save('full')(pdf);
  },
} satisfies Record<string, Step>;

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

/** The processor time that the process has taken, which other work on the machine does not add to. */
export function cpuMilliseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}
