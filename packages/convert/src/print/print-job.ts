import { type EditableDocument, ModelError, type PaperSize } from '@platen/objects';
import { AtomicFile, type Sink } from '@platen/pdf-writer';
import { PostScriptWriter } from './postscript/writer';
import { openPrinter } from './printer.platform';
import { type JobOptions, type PageOptions, paperNamed, type SheetSink, sheetFor } from './sheet';

/** A printer by its name, where "" is the default one; or a file or a sink, which gets PostScript. */
export type PrintTarget = { readonly printer: string } | { readonly file: string } | { readonly sink: Sink };

const MOST_COPIES = 9999;

function postScriptTo(sink: Sink, options: JobOptions, file?: AtomicFile): SheetSink {
  const writer = new PostScriptWriter(sink, options);
  return {
    add: (document, index, sheet) => writer.add(document, index, sheet),
    end() {
      writer.end();
      file?.commit();
      return undefined;
    },
    abort: () => file?.abort(),
  };
}

function open(target: PrintTarget, options: JobOptions): SheetSink {
  if ('sink' in target) return postScriptTo(target.sink, options);
  if ('printer' in target) return openPrinter(target.printer, options);
  const file = new AtomicFile(target.file);
  return postScriptTo(file, options, file);
}

/**
 * Pages, of one document or of several, on their way to a printer or a file. Nothing arrives there before `end`.
 *
 * @example
 * const job = new PrintJob({ printer: 'office' }, { copies: 2 });
 * job.addPage(document, 0, { duplex: 'long-edge' });
 * job.end();
 */
export class PrintJob {
  private sheets: SheetSink | undefined;
  private loadedPaper: PaperSize | undefined = undefined;

  constructor(
    target: PrintTarget,
    private readonly options: JobOptions = {},
  ) {
    const { copies = 1 } = options;
    if (!(Number.isInteger(copies) && copies >= 1 && copies <= MOST_COPIES)) {
      throw new ModelError('argument', `The copies must be a whole number from 1 to ${MOST_COPIES}, not ${copies}`);
    }
    if ('printer' in target && /\p{Cc}/u.test(target.printer)) {
      throw new ModelError('argument', "The printer's name holds a control character");
    }
    this.sheets = open(target, options);
  }

  /** False once it has ended or been dropped. */
  get isOpen(): boolean {
    return this.sheets !== undefined;
  }

  /** A page that is refused leaves the job as it was. A failure halfway through one drops the job. */
  addPage(document: EditableDocument, index: number, options: PageOptions = {}): void {
    const sheets = this.openSheets();
    document.require('print');
    const scales = (options.scaling ?? 'none') !== 'none';
    if (scales && !options.paper) {
      this.loadedPaper ??= sheets.paper?.() ?? this.options.defaultPaper ?? paperNamed('Letter');
    }
    const sheet = sheetFor(document, index, {
      ...options,
      paper: options.paper ?? (scales ? this.loadedPaper : undefined),
    });
    try {
      sheets.add(document, index, sheet);
    } catch (error) {
      this.abort();
      throw error;
    }
  }

  /** Hands the job over. Returns CUPS's id for it, if it went there. A printer is not sent a job without pages. */
  end(): string | undefined {
    try {
      return this.openSheets().end();
    } finally {
      this.abort();
    }
  }

  /** Drops the job, unless it has ended. */
  abort(): void {
    this.sheets?.abort();
    this.sheets = undefined;
  }

  private openSheets(): SheetSink {
    if (this.sheets) return this.sheets;
    throw new ModelError('failed', 'The print job is over: start another');
  }
}
