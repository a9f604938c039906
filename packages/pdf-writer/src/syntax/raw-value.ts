import { PdfString } from '@platen/pdf-parser';

/**
 * Syntax that is saved exactly as given: never encrypted, and never inside an object stream. It keeps a place in the
 * file for something that is filled in afterwards, such as a signature. To readers of the document it is a string.
 */
export class RawValue extends PdfString {
  /** `onWritten` is told the offset of the first byte in each file that the value is saved to. */
  constructor(
    syntax: Uint8Array,
    readonly onWritten?: (offset: number) => void,
  ) {
    super(syntax);
  }
}
