import type { PrintJob } from '@platen/convert/print';
import { textArgument } from '../arguments';
import type { Control } from '../control';
import { PDFCreactiveXError } from '../errors';
import { converter } from './converters';

/** A job that is being filled. */
export interface Printing {
  readonly job: PrintJob;
  readonly printer: string;
  /** Whether a handler of PrintPage has said to stop. */
  isStopped: boolean;
}

/** By the `acScale…` constants. */
const SCALINGS = ['none', 'width', 'height', 'both'] as const;

function running({ printing }: Control): Printing {
  if (printing?.job.isOpen) return printing;
  throw new PDFCreactiveXError('E_FAIL', 'No print job is running: call StartPrint first');
}

export function start(control: Control, name: unknown): Printing {
  if (control.printing?.job.isOpen)
    throw new PDFCreactiveXError('E_FAIL', 'A print job is running: call EndPrint first');
  const { document, paper: defaultPaper } = control;
  const { PrintJob, deviceModeOf } = converter('print');
  const { copies, printToFileName: file } = control.view.values;
  const printer = textArgument('The printer', name) || document.properties.values.printerName;
  document.require('print');
  const job = new PrintJob(file ? { file } : { printer }, {
    copies: copies > 1 ? copies : deviceModeOf(document).copies,
    title: document.properties.get('title') as string,
    defaultPaper,
  });
  control.printing = { job, printer, isStopped: false };
  return control.printing;
}

export function addPage(control: Control, index: number): void {
  const printing = running(control);
  control.document.page(index);
  control.document.require('print');
  const answer = printing.isStopped ? -1 : control.events.fire('PrintPage', { PageNumber: index + 1 });
  printing.isStopped = answer < 0;
  if (answer <= 0) return;
  // The settings are read only now, since the handler may have changed them.
  const { DUPLEX_CODES, pageOptionsOf } = converter('print');
  const { duplex, scaleToPrinter } = control.view.values;
  const options = pageOptionsOf(control.document, index, printing.printer);
  printing.job.addPage(control.document, index, {
    ...options,
    duplex: DUPLEX_CODES[duplex] ?? options.duplex,
    scaling: SCALINGS[scaleToPrinter],
  });
}

export function end(control: Control): void {
  running(control).job.end();
}

export function print(control: Control, name: unknown, prompts: boolean): void {
  const { document, viewer } = control;
  document.require('print');
  if (prompts && viewer && !control.view.values.printToFileName) {
    viewer.showDialog('Print');
    return;
  }
  const pages = converter('print').sequenceOf(document);
  const { job } = start(control, name);
  try {
    for (const index of pages) addPage(control, index);
    job.end();
  } finally {
    job.abort();
  }
}
