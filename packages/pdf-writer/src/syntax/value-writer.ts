// Values to syntax (ISO 32000-2, 7.3).
import { Dict, isArray, PdfError, PdfString, type PdfValue, Ref, textToName } from '@platen/pdf-parser';
import { ByteWriter } from './byte-writer';
import { RawValue } from './raw-value';

const HEX = '0123456789ABCDEF';
const PLAIN_NAME = /^[!"$&'*-.0-;=?-Z\\^-z|~]*$/;
const SPECIAL_IN_NAME = /[^!"$&'*-.0-;=?-Z\\^-z|~]/g;
const WIDE_CHARACTER = /[\u0100-\uffff]/;
/** Enough to give back any number that a file spelled, and few enough to hide the noise of arithmetic. */
const SIGNIFICANT_DIGITS = 12;

/** A number in PDF syntax, which has no exponents. @throws PdfError `argument` if it is not finite */
export function formatNumber(value: number): string {
  if (Number.isSafeInteger(value)) return String(value);
  if (!Number.isFinite(value)) throw new PdfError('argument', `${value} cannot be written in a PDF`);
  // Too large for readers' integers, so it is marked as a real.
  if (Number.isInteger(value)) return `${BigInt(value)}.0`;
  const shortest = String(value);
  if (Math.abs(value) < 1e-6) return value.toFixed(15).replace(/^-?0\.0*$|0+$/, '') || '0';
  return shortest.length <= SIGNIFICANT_DIGITS ? shortest : String(Number(value.toPrecision(SIGNIFICANT_DIGITS)));
}

function escapedName(name: string): string {
  return (WIDE_CHARACTER.test(name) ? textToName(name) : name).replace(SPECIAL_IN_NAME, (character) => {
    const code = character.charCodeAt(0);
    return `#${HEX[code >> 4]}${HEX[code & 15]}`;
  });
}

/** How references are spelled in the output. */
export interface Numbering {
  /** The object's number in the output; 0 if it is not there, and references to it become null. */
  numberOf(ref: Ref): number;
  generationOf(ref: Ref): number;
}

const AS_THEY_ARE: Numbering = { numberOf: (ref) => ref.num, generationOf: (ref) => ref.gen };

/** A raw value, and where it starts in what was written. */
export interface PlacedRawValue {
  readonly value: RawValue;
  readonly position: number;
}

/** Writes values to its own buffer. */
export class ValueWriter extends ByteWriter {
  /** Applied to each string, while it is set. */
  encrypt: ((bytes: Uint8Array) => Uint8Array) | undefined = undefined;
  /** The raw values written, for the caller to take. */
  rawValues: PlacedRawValue[] | undefined = undefined;

  constructor(private readonly numbering = AS_THEY_ARE) {
    super();
  }

  value(value: PdfValue): void {
    if (typeof value === 'number') this.number(value);
    else if (typeof value === 'string') this.name(value);
    else if (value instanceof Ref) this.reference(value);
    else if (isArray(value)) this.array(value);
    else if (value instanceof Dict) this.dict(value);
    else if (value instanceof PdfString) this.string(value);
    else if (value === null || typeof value === 'boolean') this.text(String(value));
    else throw new PdfError('argument', 'A stream can only be written as an object of its own');
  }

  private number(value: number): void {
    if (value >>> 0 === value) this.integer(value);
    else this.text(formatNumber(value));
  }

  private name(name: string): void {
    this.byte(0x2f);
    this.text(PLAIN_NAME.test(name) ? name : escapedName(name));
  }

  private reference(ref: Ref): void {
    const objectNumber = this.numbering.numberOf(ref);
    if (objectNumber === 0) {
      this.text('null');
      return;
    }
    this.integer(objectNumber);
    this.byte(0x20);
    this.integer(this.numbering.generationOf(ref));
    this.text(' R');
  }

  private array(items: readonly PdfValue[]): void {
    this.byte(0x5b);
    for (let i = 0; i < items.length; i++) {
      if (i > 0) this.byte(0x20);
      this.value(items[i]);
    }
    this.byte(0x5d);
  }

  private dict(dict: Dict): void {
    this.text('<<');
    dict.forEach((value, key) => {
      if (value instanceof Ref && this.numbering.numberOf(value) === 0) return;
      this.byte(0x20);
      this.name(key);
      this.byte(0x20);
      // A signature's value is never encrypted (7.6.2).
      const isSignature = key === 'Contents' && dict.has('ByteRange');
      if (isSignature && value instanceof PdfString && !(value instanceof RawValue)) this.hexString(value.bytes);
      else this.value(value);
    });
    this.text(' >>');
  }

  private string(string: PdfString): void {
    const { bytes } = string;
    if (string instanceof RawValue) {
      this.rawValues ??= [];
      this.rawValues.push({ value: string, position: this.length });
      this.bytes(bytes);
    } else if (this.encrypt) {
      // In hexadecimal the length does not depend on the random vector, which a linearized layout relies on.
      this.hexString(this.encrypt(bytes));
    } else if (bytes.every((byte) => byte >= 0x20 && byte < 0x7f)) {
      this.literalString(bytes);
    } else {
      this.hexString(bytes);
    }
  }

  private literalString(bytes: Uint8Array): void {
    this.byte(0x28);
    for (const byte of bytes) {
      if (byte === 0x28 || byte === 0x29 || byte === 0x5c) this.byte(0x5c);
      this.byte(byte);
    }
    this.byte(0x29);
  }

  private hexString(bytes: Uint8Array): void {
    this.byte(0x3c);
    for (const byte of bytes) {
      this.byte(HEX.charCodeAt(byte >> 4));
      this.byte(HEX.charCodeAt(byte & 15));
    }
    this.byte(0x3e);
  }
}

/**
 * A value in PDF syntax. Names and strings are escaped, so the result is ASCII and holds just that one value.
 * @example serialize(Dict.of({ S: 'URI', URI: PdfString.fromText('https://example.com') }))
 * @throws PdfError `argument` for a stream, or a number that is not finite
 */
export function serialize(value: PdfValue): Uint8Array {
  const writer = new ValueWriter();
  writer.value(value);
  return writer.take();
}
