import { EditableDocument, editing } from '@platen/objects';
import { fileSource, PdfError, ProgressiveLoader, toLatin1 } from '@platen/pdf-parser';
import { bytesArgument, type FileInput, fileArgument, integerArgument, textArgument } from '../arguments';
import type { Control } from '../control';
import { PDFCreactiveXError, translated } from '../errors';

/** `whole` reads a file at once and uses bytes where they are, `copy` copies them, and `lazy` keeps a file open. */
export type Reading = 'whole' | 'copy' | 'lazy';

/** @throws PdfError */
export function readDocument(control: Control, file: FileInput, password: unknown, reading: Reading): EditableDocument {
  const options = { password: textArgument('The password', password), environment: control.environment };
  if (reading !== 'lazy' || typeof file !== 'string') {
    const { bytes, name } = fileArgument('The file', file);
    return EditableDocument.open(reading === 'copy' && name === '' ? bytes.slice() : bytes, options);
  }
  const source = fileSource(file);
  try {
    return EditableDocument.open(source, options);
  } catch (error) {
    source.close?.();
    throw error;
  }
}

/** The control's error for a file that could not be opened. Any other error is thrown again. */
export function openingError(cause: unknown): PDFCreactiveXError {
  const error = translated(cause);
  if (!(error instanceof PDFCreactiveXError)) throw error;
  const wantsPassword = cause instanceof PdfError && cause.code === 'password';
  return wantsPassword ? new PDFCreactiveXError('E_ACCESSDENIED', error.message, { cause }) : error;
}

/** Leaves out the pages that the LoadPage event skips. */
function loadPages(control: Control, document: EditableDocument): void {
  const skipped = control.events.skippedPages('LoadPage', document.pageCount);
  if (skipped.length === document.pageCount)
    throw new PDFCreactiveXError('E_FAIL', 'A handler of LoadPage left no page to open');
  if (skipped.length === 0) return;
  document.asOwner(() => editing().skipPages(document, skipped));
  document.history.forget();
  document.history.isModified = false;
}

/** Makes what `read` gives the control's document. If that fails, the one that was open stays, and `lastError` says why. */
function adopt(control: Control, read: () => EditableDocument | undefined): boolean {
  let document: EditableDocument | undefined;
  try {
    document = read();
    if (document && control.events.isHandled('LoadPage')) loadPages(control, document);
  } catch (cause) {
    document?.close();
    control.lastError = openingError(cause);
    control.wantedPassword = control.lastError.code === 'E_ACCESSDENIED';
    return false;
  }
  control.lastError = null;
  if (document) control.replaceDocument(document);
  return true;
}

export function open(control: Control, file: FileInput, password: unknown, reading: Reading): boolean {
  control.loader = undefined;
  return adopt(control, () => readDocument(control, file, password, reading));
}

/** Starts afresh with `document` or a blank one, and gives up a file that was arriving. */
export function reset(control: Control, document?: EditableDocument): void {
  control.loader = undefined;
  control.replaceDocument(document);
}

export function dataReceived(control: Control, data: unknown, length: unknown): void {
  const bytes = bytesArgument('The data', data);
  const chunk = bytes.subarray(0, integerArgument('The length', length ?? bytes.length, 0, bytes.length));
  const startsAnother = control.loader?.isComplete && toLatin1(chunk.subarray(0, 5)) === '%PDF-';
  if (!control.loader || startsAnother) control.loader = new ProgressiveLoader({ limits: control.environment.limits });
  control.loader.push(chunk);
}

/** Takes in what has arrived, and returns how many pages can be shown. With `isLast`, a cut-off file is repaired. */
export function pageReceived(control: Control, isLast: boolean): number {
  const { loader } = control;
  if (!loader) return 0;
  const earlier = control.session;
  let isShown = false;
  const isRead = adopt(control, () => {
    const file = isLast ? loader.finish() : loader.load();
    isShown = file !== undefined;
    return file && file !== earlier.document.changes.file
      ? EditableDocument.over(file, control.environment)
      : undefined;
  });
  if (!isRead || !isShown) return 0;
  control.session.isPartial = !loader.isComplete;
  return control.document.pageCount;
}
