import { editing, type PageStream, SaveOption, Signature } from '@platen/objects';
import { AtomicFile, type Sink } from '@platen/pdf-writer';
import { integerArgument, pathArgument } from '../arguments';
import type { Control } from '../control';
import { invalidArgument, PDFCreactiveXError } from '../errors';
import { optionOf, requireWholeFile, type SaveOptionArgument, sinkArgument } from './save';

/** A save between `StartSave` and `EndSave`. Until it ends, the file that it will replace stays whole. */
export class PageByPageSave {
  readonly stream: PageStream;
  /** Whether the SavePage event has said to stop. */
  isStopped = false;
  private readonly file: AtomicFile | undefined;

  constructor(control: Control, target: string | Sink) {
    this.file = typeof target === 'string' ? new AtomicFile(pathArgument('The file', target)) : undefined;
    try {
      this.stream = new (editing().PageStream)(control.document, this.file ?? sinkArgument(target as Sink));
    } catch (error) {
      this.file?.abort();
      throw error;
    }
  }

  end(): void {
    this.stream.end();
    this.file?.commit();
  }

  /** Cleans up, whether or not it has ended. */
  abandon(): void {
    this.stream.close();
    this.file?.abort();
  }
}

function running({ session }: Control, member: string): PageByPageSave {
  if (session.pageByPage) return session.pageByPage;
  throw new PDFCreactiveXError('E_FAIL', `${member} needs a StartSave first`);
}

export function startSave(control: Control, target: string | Sink, option: SaveOptionArgument): void {
  const { session } = control;
  requireWholeFile(control);
  if (option !== undefined && optionOf(control, option) !== SaveOption.View) {
    throw invalidArgument('Pages are saved one by one only with the option acFileSaveView (1)');
  }
  if (session.pageByPage) throw new PDFCreactiveXError('E_FAIL', 'A save has been started already: call EndSave first');
  if (session.document.service(Signature).isPending) {
    throw new PDFCreactiveXError(
      'E_FAIL',
      'A file that is saved page by page cannot be signed: open and sign it afterwards',
    );
  }
  session.pageByPage = new PageByPageSave(control, target);
}

export function savePage(control: Control, page: unknown): void {
  const save = running(control, 'SavePage');
  const { index } = control.document.page(integerArgument('The page', page ?? control.pageIndex + 1) - 1);
  const answer = save.isStopped ? -1 : control.events.fire('SavePage', { PageNumber: index + 1 });
  save.isStopped = answer < 0;
  if (answer > 0) save.stream.addPage(index);
}

export function endSave(control: Control): void {
  const save = running(control, 'EndSave');
  control.session.pageByPage = undefined;
  try {
    save.end();
  } finally {
    save.abandon();
  }
  control.document.history.isModified = false;
}
