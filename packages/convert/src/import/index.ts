import { type EditableDocument, type PaperSize, parseFont } from '@platen/objects';
import { limitError } from '@platen/pdf-parser';
import { placeFlow } from './flowing/place-flow';
import { readText } from './read-text';
import { readRtf } from './rtf/read-rtf';

export interface TextImportOptions {
  /** "Name,Size,Weight,Italic,Underline". What it leaves out is as in "Courier New,10". */
  readonly font?: string;
  /** That of the document's last page unless given. */
  readonly paper?: PaperSize;
  /** For a file that is neither Unicode nor Windows-1252: a label such as `windows-1251` or `gbk`. */
  readonly encoding?: string;
}

function check(document: EditableDocument, bytes: Uint8Array): void {
  const { limits } = document.environment;
  document.requireEdit('modify');
  if (bytes.length > limits.importBytes) throw limitError(limits, 'importBytes', 'The size of the file');
}

/**
 * Appends an RTF file as editable pages, in one step to undo. Returns how many. If it throws, nothing has changed.
 * @example importRtf(document, readFileSync('letter.rtf'))
 */
export function importRtf(document: EditableDocument, bytes: Uint8Array): number {
  check(document, bytes);
  return placeFlow(document, readRtf(bytes, document.environment.limits));
}

/**
 * Like `importRtf`, for plain text in UTF-8, UTF-16 or Windows-1252.
 * @example importText(document, readFileSync('notes.txt'), { font: 'Arial,11' })
 */
export function importText(document: EditableDocument, bytes: Uint8Array, options: TextImportOptions = {}): number {
  check(document, bytes);
  const font = parseFont(options.font ?? '', parseFont('Courier New,10'));
  const { width, height } = options.paper ?? document.page(document.pageCount - 1).pdf;
  const setting = { font, paper: { width, height }, encoding: options.encoding };
  return placeFlow(document, readText(bytes, document.environment.limits, setting));
}
