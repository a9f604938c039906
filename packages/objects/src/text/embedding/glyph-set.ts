import { ModelError } from '../../model-error';
import type { EmbeddedFace } from '../faces/embedded-face';
import type { Glyph } from '../faces/face';
import { type FontData, fontData, MAX_GLYPHS } from './font-dictionaries';

/** The glyphs of one face that have been drawn. Each has its place in the list as its code, and so keeps it. */
export class GlyphSet {
  private glyphs: Glyph[];
  /** By `Glyph.index`. */
  private codes: number[] = [];
  private built: FontData | undefined = undefined;

  constructor(readonly face: EmbeddedFace) {
    this.glyphs = [face.natural(0, '')];
  }

  get size(): number {
    return this.glyphs.length;
  }

  codeOf(glyph: Glyph): number {
    return this.codes[glyph.index] ?? this.add(glyph);
  }

  copy(): GlyphSet {
    const copy = new GlyphSet(this.face);
    copy.glyphs = this.glyphs.slice();
    copy.codes = this.codes.slice();
    copy.built = this.built;
    return copy;
  }

  /** The font's streams, which are made again only if the set has grown. */
  data(isWhole: boolean): FontData {
    if (this.built?.widths.length !== this.size || this.built.isWhole !== isWhole) {
      this.built = fontData(this.face, this.glyphs, isWhole);
    }
    return this.built;
  }

  private add(glyph: Glyph): number {
    const { face, glyphs } = this;
    if (glyphs.length === MAX_GLYPHS)
      throw new ModelError('failed', `Too many glyphs of ${face.program.name} are in use`);
    const code = glyphs.push(glyph) - 1;
    this.codes[glyph.index] = code;
    // With a ligature's letters in the subset, its words can be set again where the font is not installed.
    for (const letter of /^[a-z]{2,}$/i.test(glyph.text) ? glyph.text : '') {
      const single = face.find(letter);
      if (single) this.codeOf(single);
    }
    return code;
  }
}
