import type { PdfFont, PdfGlyph } from '@platen/content';
import { needsShaping } from '@platen/fonts/shaping';
import { asDict, type PdfValue } from '@platen/pdf-parser';
import { Face, type Glyph, UNITS, USUAL_METRICS } from './face';

const IGNORE = () => {};

function hasInk(font: PdfFont, glyph: PdfGlyph): boolean {
  let isInked = false;
  const mark = () => {
    isInked = true;
  };
  font.outline(glyph, { moveTo: IGNORE, lineTo: mark, quadTo: mark, curveTo: mark, close: IGNORE });
  return isInked;
}

/** A font that the document already has. It is used as it is, through its own codes, for the glyphs that it has. */
export class ResidentFace extends Face {
  /** The bytes in each code. */
  readonly codeSize: number;
  private readonly candidates = new Map<string, PdfGlyph[]>();
  private tried = 0;

  constructor(
    readonly font: PdfFont,
    /** The font dictionary, or a reference to it. */
    readonly resource: PdfValue,
  ) {
    // Many files state the reach of the small letters, which is too little for a line.
    const { ascent, descent } = font.ascent - font.descent >= 1 ? font : USUAL_METRICS;
    super({ ...USUAL_METRICS, ascent, descent, weight: font.bold ? 700 : 400, italic: font.italic });
    this.codeSize = font.subtype.startsWith('CID') ? 2 : 1;
  }

  /** The font may have come with an edit that has been undone. */
  override get isCurrent(): boolean {
    return asDict(this.resource) === this.font.dict;
  }

  /** A subset keeps the codes, and often the widths, of the glyphs that it has dropped. So the outline decides. */
  find(character: string): Glyph | undefined {
    // Its tables for shaping are gone.
    if (needsShaping(character)) return undefined;
    if (this.hasShorterCode(character)) return undefined;
    this.readCodes();
    const { font } = this;
    // Other encodings tell a reader what a code means. With this one, only /ToUnicode does.
    const canBeCopied = (glyph: PdfGlyph) => !font.encoding.startsWith('Identity') || !font.isLeftUnmapped(glyph);
    const isWhole = (glyph: PdfGlyph) =>
      character === ' ' || (canBeCopied(glyph) && (!font.embedded || (glyph.glyphId > 0 && hasInk(font, glyph))));
    const found = this.candidates.get(character)?.find(isWhole);
    return found && this.glyph(found.code, character, found.width * UNITS);
  }

  /** CJK encodings have one-byte codes for ASCII. Its two-byte twins are other forms, which readers copy as full-width. */
  private hasShorterCode(character: string): boolean {
    const code = character.charCodeAt(0);
    return code < 0x80 && this.font.glyphAt(Uint8Array.of(code, 0), 0, 2).byteLength < this.codeSize;
  }

  private readCodes(): void {
    const { font, codeSize } = this;
    const bytes = new Uint8Array(2);
    for (; this.tried < 256 ** codeSize; this.tried++) {
      bytes.set([this.tried >> 8, this.tried]);
      const glyph = font.glyphAt(bytes, 2 - codeSize, 2);
      if (glyph.byteLength !== codeSize || glyph.width <= 0 || glyph.text === '') continue;
      const known = this.candidates.get(glyph.text) ?? [];
      this.candidates.set(glyph.text, known);
      known.push(glyph);
    }
  }
}
