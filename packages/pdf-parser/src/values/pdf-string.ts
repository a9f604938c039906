import { decodeText, encodeText, fromLatin1, hexByte, toLatin1 } from './text-encoding';

/** A string object: bytes, which may or may not be text (ISO 32000-2, 7.3.4). */
export class PdfString {
  constructor(readonly bytes: Uint8Array) {}

  /** A text string that holds any Unicode text. */
  static fromText(text: string): PdfString {
    return new PdfString(encodeText(text));
  }

  /** One byte for each character. */
  static fromLatin1(characters: string): PdfString {
    return new PdfString(fromLatin1(characters));
  }

  /** The bytes read as a text string. */
  get text(): string {
    return decodeText(this.bytes);
  }

  /** One character for each byte: for keys, and for strings that are not text. */
  get latin1(): string {
    return toLatin1(this.bytes);
  }

  /** Two hexadecimal digits for each byte, in upper case. */
  get hex(): string {
    return Array.from(this.bytes, hexByte).join('');
  }
}
