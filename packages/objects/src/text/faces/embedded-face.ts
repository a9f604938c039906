import { type FontProgram, unicodeOfDingbatName } from '@platen/fonts';
import { PairFeatures } from '@platen/fonts/shaping';
import { Face, type FaceLigature, type FaceMetrics, type Glyph, UNITS, USUAL_METRICS } from './face';

/** Where a symbol font's character map has its 256 codes. */
const SYMBOL_CODES = 0xf000;
/** Letters that are looked for as the later parts of a ligature. Fonts ligate few others. */
const LIGATURE_TAILS = 'bfhijklt';

function metricsOf(program: FontProgram): FaceMetrics {
  const stated = program.sfnt?.description;
  if (!stated) return USUAL_METRICS;
  const { ascent, descent, lineGap } = stated.ascent > 0 ? stated : USUAL_METRICS;
  const { underlinePosition, underlineThickness } = stated.underlineThickness > 0 ? stated : USUAL_METRICS;
  return { ...stated, ascent, descent: -Math.abs(descent), lineGap, underlinePosition, underlineThickness };
}

/** The OpenType script whose kerning applies to a character; undefined past the alphabets and their punctuation. */
function scriptTag({ text }: Glyph): string | undefined {
  const code = text.charCodeAt(0);
  if (code >= 0x370 && code < 0x530) return code < 0x400 ? 'grek' : 'cyrl';
  return code < 0x2200 ? 'latn' : undefined;
}

/** A face whose program we have, and put into the file. */
export class EmbeddedFace extends Face {
  private readonly features = new Map<string, PairFeatures>();
  private ornaments: Map<string, number> | undefined = undefined;

  constructor(readonly program: FontProgram) {
    super(metricsOf(program));
  }

  find(character: string): Glyph | undefined {
    const id = this.idOf(character);
    return id === 0 ? undefined : this.natural(id, character);
  }

  /** A glyph at its own width. */
  natural(id: number, text: string): Glyph {
    return this.glyph(id, text, Math.round(this.program.advance(id) * UNITS));
  }

  /** The number of a character's glyph, or 0. A symbol font also takes its own codes, as it does in Windows. */
  idOf(character: string): number {
    const { program } = this;
    const code = character.codePointAt(0) ?? 0;
    const id = program.glyphForUnicode(code) || this.symbolOf(character, code);
    return id < program.glyphCount ? id : 0;
  }

  override kerning(left: Glyph, right: Glyph): number {
    const [first, second] = [scriptTag(left), scriptTag(right)];
    const features = first && second && this.featuresOf(first === 'latn' ? second : first);
    return features ? Math.round(features.kerning(left.id, right.id) * UNITS) : 0;
  }

  /** The ligatures that start with a glyph. A monospaced face has none, as they would break its columns. */
  ligaturesOf(first: Glyph): FaceLigature[] {
    const ligatures = this.featuresOf('latn')?.ligatures(first.id) ?? [];
    if (ligatures.length === 0 || this.find('i')?.width === this.find('m')?.width) return [];
    const letters = new Map([...LIGATURE_TAILS].map((letter) => [this.idOf(letter), letter]));
    return ligatures
      .filter(({ rest }) => rest.every((id) => letters.has(id)))
      .map(({ glyph, rest }) => ({ id: glyph, letters: first.text + rest.map((id) => letters.get(id)).join('') }));
  }

  private symbolOf(character: string, code: number): number {
    const { program } = this;
    if (program.sfnt) return code > 0xff ? 0 : (program.sfnt.characterMap(3, 0)?.glyph(SYMBOL_CODES + code) ?? 0);
    if (code <= 0xff) return program.glyphForName(program.builtinName(code) ?? '');
    this.ornaments ??= new Map(
      Array.from({ length: program.glyphCount }, (_, id) => [unicodeOfDingbatName(program.glyphName(id) ?? ''), id]),
    );
    return this.ornaments.get(character) ?? 0;
  }

  private featuresOf(script: string): PairFeatures | undefined {
    const { sfnt } = this.program;
    if (sfnt && !this.features.has(script)) this.features.set(script, new PairFeatures(sfnt, script));
    return this.features.get(script);
  }
}
