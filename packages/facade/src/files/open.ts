import { EditableDocument } from '@platen/objects';
import { fileSource, PdfError } from '@platen/pdf-parser';
import { type FileInput, fileArgument, textArgument } from '../arguments';
import type { Control } from '../control';
import { PDFCreactiveXError, translated } from '../errors';

/**
 * Reads a document. Bytes are used where they are. With `isLazy`, a file stays open and only what is asked for is read.
 * @throws PdfError
 */
export function readDocument(control: Control, file: FileInput, password: unknown, isLazy: boolean): EditableDocument {
  const options = { password: textArgument('The password', password), environment: control.environment };
  if (!isLazy || typeof file !== 'string') return EditableDocument.open(fileArgument('The file', file).bytes, options);
  const source = fileSource(file);
  try {
    return EditableDocument.open(source, options);
  } catch (error) {
    source.close?.();
    throw error;
  }
}

/** Opens a file in the control. If that fails, the document that was open stays, and `lastError` says why. */
export function open(control: Control, file: FileInput, password: unknown, isLazy: boolean): boolean {
  let document: EditableDocument;
  try {
    document = readDocument(control, file, password, isLazy);
  } catch (cause) {
    const error = translated(cause);
    if (!(error instanceof PDFCreactiveXError)) throw error;
    control.wantedPassword = cause instanceof PdfError && cause.code === 'password';
    control.lastError = control.wantedPassword
      ? new PDFCreactiveXError('E_ACCESSDENIED', error.message, { cause })
      : error;
    return false;
  }
  control.lastError = null;
  control.replaceDocument(document);
  return true;
}
