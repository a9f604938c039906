import { unicodeOfGlyphName } from './encoding/glyph-list';
import type { OutlineSink } from './outline-sink';
import type { Sfnt } from './sfnt/sfnt';

/** The kind of outlines. An OpenType font is `truetype` or `cff`, and has an `sfnt`. */
export type FontFormat = 'truetype' | 'cff' | 'type1';

/** A font program of any format. Each part is parsed at its first use. Glyph 0 is the missing glyph. */
export abstract class FontProgram {
  abstract readonly format: FontFormat;
  /** The tables of a TrueType or OpenType font. */
  abstract readonly sfnt: Sfnt | undefined;
  /** How many bytes of charstring, with its subroutines, or how many points one glyph may have before it counts as damaged. */
  stepLimit = 1_000_000;
  /** How many steps all its glyphs have run so far: a measure of the work that the font has caused. */
  stepsTaken = 0;
  private glyphsByName: Map<string, number> | undefined;
  private glyphsByUnicode: Map<number, number> | undefined;
  private unicodesByGlyph: Map<number, number> | undefined;

  /** The PostScript name, or ''. */
  abstract get name(): string;

  abstract get glyphCount(): number;

  /**
   * Sends a glyph's outline to `sink`, in ems, stretched horizontally by `scaleX`.
   * Returns false if the glyph is damaged; whatever came before the damage may have been drawn.
   */
  abstract outline(glyph: number, sink: OutlineSink, scaleX?: number): boolean;

  /** The horizontal advance, in ems. */
  abstract advance(glyph: number): number;

  abstract glyphName(glyph: number): string | undefined;

  /** The name of the glyph that the font's own encoding gives a one-byte code. TrueType fonts have no such encoding. */
  abstract builtinName(code: number): string | undefined;

  /** The glyph of that name, or 0. */
  glyphForName(name: string): number {
    this.glyphsByName ??= this.indexNames();
    return this.glyphsByName.get(name) ?? 0;
  }

  /** The glyph of a Unicode character, or 0: by the `cmap` table, or without one by the glyphs' names. */
  glyphForUnicode(codePoint: number): number {
    const map = this.sfnt?.unicodeMap;
    if (map) return map.glyph(codePoint);
    this.glyphsByUnicode ??= this.indexUnicodes();
    return this.glyphsByUnicode.get(codePoint) ?? 0;
  }

  /** The text that a glyph stands for, or '': by the `cmap` table, else by its name. */
  textOfGlyph(glyph: number): string {
    this.unicodesByGlyph ??= this.sfnt?.unicodeMap?.invert() ?? new Map();
    const codePoint = this.unicodesByGlyph.get(glyph);
    return codePoint ? String.fromCodePoint(codePoint) : unicodeOfGlyphName(this.glyphName(glyph) ?? '');
  }

  private indexNames(): Map<string, number> {
    const glyphs = new Map<string, number>();
    for (let glyph = this.glyphCount - 1; glyph > 0; glyph--) {
      const name = this.glyphName(glyph);
      if (name && name !== '.notdef') glyphs.set(name, glyph);
    }
    return glyphs;
  }

  private indexUnicodes(): Map<number, number> {
    const glyphs = new Map<number, number>();
    for (let glyph = 1; glyph < this.glyphCount; glyph++) {
      const name = this.glyphName(glyph) ?? '';
      const [character, more] = unicodeOfGlyphName(name);
      const codePoint = character?.codePointAt(0);
      // A variant such as `a.sc` serves only where there is no plain `a`.
      if (codePoint && !more && !(glyphs.has(codePoint) && name.includes('.'))) glyphs.set(codePoint, glyph);
    }
    return glyphs;
  }
}
