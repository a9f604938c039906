import { EmbeddedFace } from '../faces/embedded-face';
import { type Glyph, UNITS } from '../faces/face';
import { Character, isInvisible, type RunStyle, type ShapedText } from './shaped-text';

/** Pairs are remembered for this many glyphs of a face, so that a text of ideographs does not fill memory with them. */
const REMEMBERED_GLYPHS = 512;

function kerning(left: Glyph, right: Glyph): number {
  if (right.index >= REMEMBERED_GLYPHS || left.index >= REMEMBERED_GLYPHS) return left.face.kerning(left, right);
  left.pairs[right.index] ??= left.face.kerning(left, right);
  return left.pairs[right.index];
}

/** The ligature that starts with `glyph` at `at` and ends by `end`, or else the glyph itself. */
function ligated(glyph: Glyph, text: string, at: number, end: number): Glyph {
  const { face } = glyph;
  if (!(face instanceof EmbeddedFace)) return glyph;
  glyph.ligatures ??= face.ligaturesOf(glyph);
  for (const { id, letters } of glyph.ligatures) {
    if (at + letters.length <= end && text.startsWith(letters, at)) return face.natural(id, letters);
  }
  return glyph;
}

/**
 * Adds the text from `start` to `end` with a glyph for each character, but for ligatures, and kerned within words.
 * Glyphs and pairs are remembered in arrays, which is quicker than looking whole words up.
 */
export function shapeSimple(shaped: ShapedText, start: number, end: number, style: RunStyle): void {
  const { text, spacing, advances } = shaped;
  const { chain } = style;
  const unit = (style.size * spacing.scale) / UNITS;
  const allowsLigatures = spacing.characters === 0;
  let previous: Glyph | undefined;
  for (let at = start; at < end; ) {
    const code = text.codePointAt(at) ?? 0;
    let size = code > 0xffff ? 2 : 1;
    let glyph = isInvisible(code) ? undefined : chain.glyphFor(code);
    if (glyph && allowsLigatures && glyph.ligatures?.length !== 0) {
      const ligature = ligated(glyph, text, at, end);
      if (ligature !== glyph) size = ligature.text.length;
      glyph = ligature;
    }
    const isLetter = glyph !== undefined && code !== Character.Space;
    if (glyph && isLetter && previous?.face === glyph.face)
      advances[shaped.length - 1] += kerning(previous, glyph) * unit;
    shaped.add(glyph, glyph ? glyph.width * unit + shaped.roomAfter(code) : 0, at, style);
    previous = isLetter ? glyph : undefined;
    at += size;
  }
}
