import type { ContentBuilder, ResourceKind } from '@platen/content';
import { fromLatin1, type PdfValue } from '@platen/pdf-parser';
import { rgbOf, TRANSPARENT } from '../../attributes/color';
import type { FontEmbedder, OutputFont } from '../embedding/font-embedder';
import { type Face, type Glyph, UNITS } from '../faces/face';
import type { PlacedLine } from '../layout/place-lines';
import type { RunStyle, ShapedText } from '../shaping/shaped-text';

/** Content that can name resources, such as a `FormBuilder`. */
export type ResourceCanvas = ContentBuilder & { resource(kind: ResourceKind, value: PdfValue): string };

/** What text is drawn on. */
export type TextCanvas = ResourceCanvas & { readonly fonts: FontEmbedder };

/** The width of the stroke that makes a face bold, in ems, and the slant that makes it italic. */
const EMBOLDENING = 0.035;
const SLANT = Math.tan((12 * Math.PI) / 180);
/** How finely glyphs are placed, in thousandths of an em. */
const PRECISION = 0.01;
/** The values of the text rendering mode (ISO 32000 9.3.6). */
const FILL = 0;
const FILL_AND_STROKE = 2;
const INVISIBLE = 3;
/** Marks glyphs that stand for no text (14.9.4). */
const WITHOUT_TEXT = '/Span<</ActualText()>>BDC';

// Painting never yields, so all painters gather their codes in one place.
const codes = new Uint8Array(1024);

interface Underline {
  readonly style: RunStyle;
  readonly baseline: number;
  readonly x: number;
  width: number;
}

/**
 * Writes lines as one text object. Each glyph is sent to where layout put it: the pen is followed as a reader moves it,
 * and the difference goes into the `TJ` array. So kerning, spacing, tabs and justification are all the same thing.
 */
export class TextPainter {
  private readonly underlines: Underline[] = [];
  /** How many bytes of `codes` wait to be written. */
  private waiting = 0;
  private isInArray = false;
  private font: OutputFont | undefined = undefined;
  private face: Face | undefined = undefined;
  private style: RunStyle | undefined = undefined;
  private color: number | undefined = undefined;
  private mode = FILL;
  private slant = 0;
  /** Where the next glyph belongs. As arguments, they would be boxed for each glyph. */
  private x = Number.NaN;
  private y = Number.NaN;
  private pen = Number.NaN;
  /** NaN while the text matrix has to be set. */
  private baseline = Number.NaN;

  /** `up` is the sign of y towards the top of the page. */
  constructor(
    private readonly canvas: ResourceCanvas,
    private readonly fonts: FontEmbedder,
    private readonly shaped: ShapedText,
    private readonly up: 1 | -1,
  ) {}

  paintLine({ items: { first, last }, order, x, baseline }: PlacedLine): void {
    const { glyphs, advances, styles, ink } = this.shaped;
    let inked: [item: number, x: number][] | undefined;
    this.x = x;
    this.y = baseline;
    for (let index = first; index < last; index++) {
      const item = order ? order[index - first] : index;
      const glyph = glyphs[item];
      const style = styles[item];
      if (glyph) this.show(glyph, style);
      if (style.underline) this.underline(style, this.x, advances[item], baseline);
      if (ink?.has(item)) {
        inked ??= [];
        inked.push([item, this.x]);
      }
      this.x += advances[item];
    }
    this.flush();
    if (inked) this.paintInk(inked, baseline);
    this.baseline = Number.NaN;
  }

  /** Ends the text object, puts the text state back, and draws the underlines. */
  finish(): void {
    const { canvas } = this;
    if (this.font) {
      if (this.shaped.spacing.characters !== 0) canvas.op('0 Tc');
      this.setMode(FILL);
      canvas.op('ET');
    }
    for (const { style, baseline, x, width } of this.underlines) {
      const { underlinePosition, underlineThickness } = style.chain.metrics;
      const middle = baseline + this.up * Math.min(underlinePosition, -underlineThickness) * style.size;
      const thickness = underlineThickness * style.size;
      this.setColor(style.color);
      if (style.color !== TRANSPARENT) canvas.rect(x, middle - thickness / 2, width, thickness).op('f');
    }
  }

  private paintInk(inked: readonly [item: number, x: number][], baseline: number): void {
    const { ink, styles } = this.shaped;
    this.canvas.raw(fromLatin1(WITHOUT_TEXT));
    for (const [item, left] of inked) {
      for (const { glyph, x, y } of ink?.get(item) ?? []) {
        this.x = left + x;
        this.y = baseline + this.up * y;
        this.show(glyph, styles[item]);
      }
    }
    this.flush();
    this.canvas.op('EMC');
  }

  private show(glyph: Glyph, style: RunStyle): void {
    const font =
      this.font && glyph.face === this.face && style === this.style ? this.font : this.select(glyph.face, style);
    const { characters, scale } = this.shaped.spacing;
    const unit = (style.size * scale) / UNITS;
    if (this.y !== this.baseline) this.moveTo(this.x, this.y);
    else if (this.waiting + 2 > codes.length) this.flush();
    if (Math.abs(this.pen - this.x) > PRECISION * unit) this.adjust(this.x, unit);
    this.waiting = font.encode(glyph, codes, this.waiting);
    this.pen += glyph.width * unit + characters * scale;
  }

  /** Moves the pen along the line. `unit` is the length of a thousandth of an em. */
  private adjust(x: number, unit: number): void {
    const adjustment = Math.round((this.pen - x) / unit / PRECISION) * PRECISION;
    if (!this.isInArray) this.canvas.op('[');
    if (this.waiting > 0) this.canvas.string(codes, this.waiting);
    this.canvas.number(adjustment);
    this.isInArray = true;
    this.waiting = 0;
    this.pen -= adjustment * unit;
  }

  private moveTo(x: number, baseline: number): void {
    this.flush();
    this.canvas.number(this.shaped.spacing.scale).number(0).number(this.slant).number(this.up);
    this.canvas.number(x).number(baseline).op('Tm');
    this.pen = x;
    this.baseline = baseline;
  }

  private select(face: Face, style: RunStyle): OutputFont {
    const { canvas } = this;
    const { characters } = this.shaped.spacing;
    this.flush();
    if (!this.font) canvas.op('BT');
    if (!this.font && characters !== 0) canvas.number(characters).op('Tc');
    const font = this.fonts.fontOf(face);
    if (font !== this.font || style.size !== this.style?.size)
      canvas.font(canvas.resource('Font', font.resource), style.size);
    this.setColor(style.color);
    const mode = style.color === TRANSPARENT ? INVISIBLE : style.chain.emboldens(face) ? FILL_AND_STROKE : FILL;
    if (mode === FILL_AND_STROKE)
      canvas
        .strokeColor(this.componentsOf(style.color))
        .lineWidth(EMBOLDENING * style.size)
        .dash([]);
    this.setMode(mode);
    const slant = style.chain.slants(face) ? SLANT : 0;
    if (slant !== this.slant) this.baseline = Number.NaN;
    this.slant = slant;
    this.face = face;
    this.style = style;
    this.font = font;
    return font;
  }

  private componentsOf(color: number): number[] {
    return color === 0 ? [0] : rgbOf(color);
  }

  private setColor(color: number): void {
    if (color !== this.color && color !== TRANSPARENT) this.canvas.fillColor(this.componentsOf(color));
    this.color = color;
  }

  private setMode(mode: number): void {
    if (mode !== this.mode) this.canvas.number(mode).op('Tr');
    this.mode = mode;
  }

  private flush(): void {
    if (this.waiting > 0) this.canvas.string(codes, this.waiting).op(this.isInArray ? ']TJ' : 'Tj');
    this.isInArray = false;
    this.waiting = 0;
  }

  private underline(style: RunStyle, x: number, width: number, baseline: number): void {
    const last = this.underlines.at(-1);
    const continues = last?.style === style && last.baseline === baseline && Math.abs(last.x + last.width - x) < 1e-6;
    if (continues) last.width += width;
    else this.underlines.push({ style, baseline, x, width });
  }
}
