import { baseEncoding } from '../encoding/encodings';
import { FontProgram } from '../font-program';
import type { OutlineSink } from '../outline-sink';
import { NO_SINK, Pen } from '../pen';
import { decryptPrivatePart, encryptedStart, withoutSegmentHeaders } from './eexec';
import { type FontHeader, readFontHeader } from './font-header';
import { PrivatePart } from './private-part';
import { Type1Interpreter } from './type1-charstring';

/**
 * A Type 1 font, PFA or PFB. Its name and encoding come from the clear text alone; the rest is decrypted when a
 * glyph is first needed. One whose encrypted part is unreadable has only glyph 0.
 */
export class Type1Font extends FontProgram {
  readonly format = 'type1';
  readonly sfnt = undefined;
  private readonly bytes: Uint8Array;
  private readonly privateStart: number;
  private readonly header: FontHeader;
  private privatePart: PrivatePart | undefined;

  constructor(data: Uint8Array) {
    super();
    this.bytes = withoutSegmentHeaders(data);
    this.privateStart = encryptedStart(this.bytes);
    this.header = readFontHeader(this.privateStart < 0 ? this.bytes : this.bytes.subarray(0, this.privateStart));
  }

  get name(): string {
    return this.header.name;
  }

  get glyphCount(): number {
    return this.part.glyphs.length;
  }

  get weights(): readonly number[] {
    return this.header.weights;
  }

  get part(): PrivatePart {
    const { bytes, privateStart } = this;
    this.privatePart ??= new PrivatePart(
      privateStart < 0 ? bytes.slice() : decryptPrivatePart(bytes.subarray(privateStart)),
    );
    return this.privatePart;
  }

  outline(glyph: number, sink: OutlineSink, scaleX = 1): boolean {
    return new Type1Interpreter(this, new Pen(sink, this.header.matrix, scaleX)).draw(glyph);
  }

  advance(glyph: number): number {
    const { matrix } = this.header;
    const interpreter = new Type1Interpreter(this, new Pen(NO_SINK, matrix, 1));
    interpreter.draw(glyph);
    return interpreter.width * matrix[0];
  }

  glyphName(glyph: number): string | undefined {
    return this.part.names[glyph];
  }

  builtinName(code: number): string | undefined {
    return (this.header.encoding ?? baseEncoding('StandardEncoding'))[code];
  }

  glyphForStandardCode(code: number): number {
    return this.glyphForName(baseEncoding('StandardEncoding')[code] ?? '');
  }
}
