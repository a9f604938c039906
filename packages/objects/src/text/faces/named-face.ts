import {
  baseEncoding,
  parseFontName,
  type StandardFont,
  unicodeOfDingbatName,
  unicodeOfGlyphName,
} from '@platen/fonts';
import type { EmbeddedFace } from './embedded-face';
import { Face, type Glyph, UNITS, USUAL_METRICS } from './face';

export const FIRST_CODE = 32;
export const LAST_CODE = 255;

function usualMetrics(standard: StandardFont | undefined) {
  const { bold, italic } = parseFontName(standard?.name ?? '');
  return { ...USUAL_METRICS, weight: bold ? 700 : 400, italic };
}

/**
 * A face that the file only names, and each viewer finds for itself. It has the characters of WinAnsiEncoding alone,
 * since viewers agree on no others; or those of its own encoding, if it is Symbol or ZapfDingbats.
 */
export class NamedFace extends Face {
  private readonly codes = new Map<string, number>();
  /** In `UNITS`, by code; 0 where the face has no glyph. */
  readonly widths: number[] = [];

  /** It needs one of the two. `source` gives the metrics and the kerning. */
  constructor(
    readonly source: EmbeddedFace | undefined,
    readonly standard: StandardFont | undefined,
  ) {
    super(source?.metrics ?? usualMetrics(standard));
    const encoding = standard?.isSymbolic ? standard.encoding : baseEncoding('WinAnsiEncoding');
    const textOf = standard?.name === 'ZapfDingbats' ? unicodeOfDingbatName : unicodeOfGlyphName;
    // The encoding repeats the bullet in its gaps, and the space and the hyphen higher up. The proper codes win.
    for (let code = 0; code <= LAST_CODE; code++) {
      const name = encoding[code] ?? '';
      const text = textOf(name);
      const width = standard ? (standard.width(name) ?? 0) * UNITS : text && source?.find(text)?.width;
      this.widths.push(Math.round(width || 0));
      if (width && (!this.codes.has(text) || (name === 'bullet' && code === 0x95))) this.codes.set(text, code);
    }
  }

  find(character: string): Glyph | undefined {
    const ownCode = this.standard?.isSymbolic ? character.charCodeAt(0) : undefined;
    const code = this.codes.get(character) ?? ownCode;
    return code !== undefined && this.widths[code] > 0 ? this.glyph(code, character, this.widths[code]) : undefined;
  }

  override kerning(left: Glyph, right: Glyph): number {
    const [first, second] = [left, right].map(({ text }) => this.source?.find(text));
    return first && second ? first.face.kerning(first, second) : 0;
  }
}
