import { FormBuilder, type GlyphRun, type PaintState, type PdfFont, type PdfGlyph, runPage } from '@platen/content';
import { standardFont } from '@platen/fonts';
import { needsShaping } from '@platen/fonts/shaping';
import { Dict, nameToText, type Page } from '@platen/pdf-parser';
import { Matrix, Rect } from '@platen/raster';
import type { FontSpec } from '../../attributes/font-spec';
import type { EditableDocument } from '../../document/editable-document';
import { toPageOf } from '../../pages/page-space';
import { FontLibrary } from '../../text/faces/font-library';
import { Typesetter } from '../../text/typesetter';
import type { Lifting } from '../lift/marks';
import { gapAfter, type Letter, type Style, spaceWidthOf, styleOf } from './letter';

/** A glyph as the typesetter placed it, in ems with y upward. */
interface Sample {
  readonly font: PdfFont;
  readonly glyph: PdfGlyph;
  readonly matrix: Matrix;
  readonly x: number;
  readonly y: number;
  /** The width of the stroke that makes it bold; 0 if there is none. */
  readonly emboldening: number;
  readonly isSilent: boolean;
}

const SAMPLE_SIZE = 100;
const FILL = 0;
const FILL_AND_STROKE = 2;
const LATIN = /[!-\u024f]/;
const STYLE_SUFFIX = /[-,]?(Bold|Italic|Oblique)+(MT)?$/;
/** Fonts from TeX and from many office programs do not say that they have serifs. */
const SERIF_NAMES =
  /^(?!.*sans)(CM(R|BX|TI|SL|MI|CSC)|SF(RM|BX|TI)|LMRoman|.*(RomNo9|serif|times|roman|garamond|minion))/i;

/** A style's font as an attribute names it. */
export function specOf({ font, size }: Style): FontSpec {
  const name = nameToText(font.name)
    .replace(/-Identity-[HV]$/, '')
    .replace(STYLE_SUFFIX, '')
    .replaceAll(',', '-');
  const [weight, italic] = [font.bold ? 700 : 400, font.italic];
  return { name: name || font.subtype, size: Math.round(size * 100) / 100, weight, italic, underline: false };
}

/** The glyphs that a page shows, by font and by text. They are sure to be in their fonts. */
function glyphsOn({ marks }: Lifting): Map<PdfFont, Map<string, PdfGlyph>> {
  const fonts = new Map<PdfFont, Map<string, PdfGlyph>>();
  for (const { glyph, style, width } of marks.flatMap((mark) => (mark.kind === 'show' ? mark.letters : []))) {
    const glyphs = fonts.get(style.font) ?? new Map<string, PdfGlyph>();
    fonts.set(style.font, glyphs);
    if (!glyph || width <= 0 || glyphs.has(glyph.text)) continue;
    const { font } = style;
    const isGuessed = !font.embedded && font.encoding.startsWith('Identity') && font.isLeftUnmapped(glyph);
    if (!isGuessed) glyphs.set(glyph.text, glyph);
  }
  return fonts;
}

/** Finds glyphs for new text on one page. An edit must be running, since fonts may be added to the document. */
export class Speller {
  private readonly shown: Map<PdfFont, Map<string, PdfGlyph>>;

  constructor(
    private readonly document: EditableDocument,
    private readonly page: Page,
    lifting: Lifting,
  ) {
    this.shown = glyphsOn(lifting);
  }

  /**
   * Letters for `text` that look like `model`, or with `spec` have that family, weight and slant. They have their
   * advances, and wait at the model's place to be arranged.
   */
  spell(text: string, model: Letter, spec?: FontSpec): Letter[] {
    const { style, rise } = model;
    const blank: Letter = { ...gapAfter({ ...model, width: 0 }, 0), rise, isFresh: true };
    const own = spec ? undefined : this.shown.get(style.font);
    return text.split(/(\r\n?|\n)/).flatMap((line, index): Letter[] => {
      if (index % 2 === 1) return [{ ...blank, text: '\n', role: 'break' }];
      if (needsShaping(line)) return this.typeset(line, blank, spec).map(asOneText(line));
      // In vertical text the font's own Latin letters stand upright and those of another lie on their side: no word mixes them.
      const liesOnSide = style.font.vertical && [...line].some((each) => LATIN.test(each) && !own?.has(each));
      const letters: Letter[] = [];
      let missing = '';
      for (const character of [...line.replaceAll('\t', ' '), undefined]) {
        const glyph =
          character === undefined || (liesOnSide && LATIN.test(character)) ? undefined : own?.get(character);
        if (character && !glyph && (character !== ' ' || spec)) {
          missing += character;
          continue;
        }
        for (const letter of missing ? this.typeset(missing, blank, spec) : []) letters.push(letter);
        missing = '';
        if (character) letters.push(spaced({ ...blank, text: character, glyph, width: widthOf(glyph, style) }));
      }
      return letters;
    });
  }

  /** The font that stands in for the glyphs that a style's own font lacks. */
  likenessOf(style: Style): FontSpec {
    const { font } = style;
    const spec = specOf(style);
    const library = this.document.environment.service(FontLibrary);
    if (standardFont(spec.name) || library.registered(spec, spec.name)[0] || library.system.findByName(spec.name)) {
      return spec;
    }
    const hasSerifs = font.serif || SERIF_NAMES.test(spec.name);
    return { ...spec, name: font.mono ? 'Courier New' : hasSerifs ? 'Times New Roman' : 'Arial' };
  }

  private typeset(text: string, blank: Letter, spec: FontSpec | undefined): Letter[] {
    const { style: model } = blank;
    const { samples, advance } = this.sample(text, model, spec);
    const { a, b, c, d } = model.matrix;
    // In vertical text, a font that is not made for it lies on its side.
    const em = Matrix.scaling(model.em).andThen(model.font.vertical ? new Matrix(-c, -d, a, b, 0, 0) : model.matrix);
    const unit = model.unit * model.em;
    return samples.map(({ font, glyph, matrix, x, y, emboldening, isSilent }, index) => {
      const isThickened = emboldening > 0 && model.renderMode === FILL;
      const weight = isThickened && {
        renderMode: FILL_AND_STROKE,
        stroke: model.fill,
        lineWidth: emboldening * model.size,
      };
      const letter: Letter = {
        ...blank,
        text: isSilent ? '' : glyph.text,
        glyph,
        style: styleOf({ ...model, ...weight, font, matrix: matrix.andThen(em), em: 1 }),
        width: glyph.width * unit,
        rise: blank.rise - y * model.size,
        role: isSilent ? 'silent' : undefined,
      };
      return spaced(letter, ((samples[index + 1]?.x ?? advance) - x) * unit);
    });
  }

  /** Has the typesetter draw a line, and reads back what it drew. So its fallback, shaping and embedding all apply. */
  private sample(text: string, model: Style, spec: FontSpec | undefined): { samples: Sample[]; advance: number } {
    const { document, page } = this;
    const typesetter = document.service(Typesetter);
    const face = spec || !model.font.dict ? undefined : typesetter.residentFace(model.font.dict);
    const font = { ...(spec ?? this.likenessOf(model)), size: SAMPLE_SIZE, underline: false };
    const layout = typesetter.layout(text, { font, face });
    const builder = new FormBuilder();
    typesetter.embedding((fonts) => layout.drawLine(builder, fonts, 0, 0));
    const form = builder.toForm(Rect.of(0, 0, 0, 0));
    const samples: Sample[] = [];
    let markDepth = 0;
    const device = {
      beginMarkedContent: () => markDepth++,
      endMarkedContent: () => markDepth--,
      // Without this, the interpreter would not follow the line width.
      drawPath() {},
      drawText({ font, glyphs, matrix, x, y, count, strokes }: GlyphRun, state: PaintState) {
        const emboldening = strokes ? state.strokeStyle.width / SAMPLE_SIZE : 0;
        for (let i = 0; i < count; i++) {
          samples.push({ font, glyph: glyphs[i], matrix, x: x[i], y: y[i], emboldening, isSilent: markDepth > 0 });
        }
      },
    };
    const matrix = toPageOf(page).andThen(Matrix.scaling(1 / SAMPLE_SIZE));
    const sheet = page.withDict(
      page.dict.with({ Contents: form.withDict(Dict.EMPTY), Resources: form.dict.raw('Resources') }),
    );
    runPage(document.context, sheet, device, { annotations: false, matrix });
    return { samples, advance: layout.advance / SAMPLE_SIZE };
  }
}

function widthOf(glyph: PdfGlyph | undefined, style: Style): number {
  if (!glyph) return spaceWidthOf(style);
  return (style.font.vertical ? -glyph.verticalAdvance : glyph.width) * style.unit;
}

/** Spacing as wide as half a letter is a jump to the next column, which new text must not repeat. */
function spaced(letter: Letter, advance = letter.width): Letter {
  const { charSpacing, wordSpacing, size } = letter.style;
  const usable = (spacing: number) => (Math.abs(spacing) < size / 2 ? spacing : 0);
  return { ...letter, advance: advance + usable(charSpacing) + (letter.text === ' ' ? usable(wordSpacing) : 0) };
}

/** Shaped glyphs are not in the order of their text, so the first stands for all of it. */
const asOneText = (text: string) => (letter: Letter, index: number) => ({ ...letter, text: index === 0 ? text : '' });
