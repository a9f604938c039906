import type { PdfValue } from '@platen/pdf-parser';
import { EmbeddedFace } from '../faces/embedded-face';
import type { Face, Glyph } from '../faces/face';
import { NamedFace } from '../faces/named-face';
import type { ResidentFace } from '../faces/resident-face';
import type { GlyphSet } from './glyph-set';

/** A face as one file has it. */
export class OutputFont {
  /** Without `glyphs`, the face's codes are fixed. */
  constructor(
    /** For the resources of what shows it. */
    readonly resource: PdfValue,
    private readonly codeSize: number,
    private readonly glyphs?: GlyphSet,
  ) {}

  /** Writes a glyph's code at `at`, and returns where it ends. */
  encode(glyph: Glyph, bytes: Uint8Array, at: number): number {
    const code = this.glyphs ? this.glyphs.codeOf(glyph) : glyph.id;
    const end = at + this.codeSize;
    bytes[at] = code >> 8;
    bytes[end - 1] = code;
    return end;
  }
}

/** Gives the faces that are drawn their font objects. Get one from `PageCanvas.fonts` or `Typesetter.embedding`. */
export abstract class FontEmbedder {
  private readonly fonts = new Map<Face, OutputFont>();

  /** @internal */
  fontOf(face: Face): OutputFont {
    let font = this.fonts.get(face);
    if (!font) {
      font = this.create(face);
      this.fonts.set(face, font);
    }
    return font;
  }

  protected abstract embed(face: EmbeddedFace): OutputFont;

  protected abstract name(face: NamedFace): PdfValue;

  private create(face: Face): OutputFont {
    if (face instanceof EmbeddedFace) return this.embed(face);
    if (face instanceof NamedFace) return new OutputFont(this.name(face), 1);
    const { resource, codeSize } = face as ResidentFace;
    return new OutputFont(resource, codeSize);
  }
}
