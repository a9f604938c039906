import type { Dict } from '@platen/pdf-parser';
import type { Rect } from '@platen/raster';
import type { Device, GlyphRun, PaintState } from '../device';
import type { PdfFont, PdfGlyph } from '../font/pdf-font';
import { CONTINUED, type Fragment, GlyphList, Placement, type RunStyle } from './glyph-list';
import { plainText } from './plain-text';

// Distances in ems.
/** A wider gap ends a fragment: it may be a gutter. */
const WIDEST_WORD_GAP = 0.8;
const WIDEST_TRACKING = 1.5;
/** Kerning and accents step back by less than this. */
const FURTHEST_BACK = 0.6;
/** Superscripts and subscripts leave the baseline by less than this. */
const HIGHEST_SCRIPT = 0.5;
/** A glyph drawn again within this distance is there for boldness or a shadow. */
export const OVERPRINT = 0.1;

/** Text set along a curve turns by less than the angle with this cosine from one glyph to the next. */
const SHARPEST_TURN = 0.85;

/** Lines within a few degrees of each other, as in a crooked scan, share a frame. */
function frameAngle(dx: number, dy: number): number {
  const degrees = (Math.atan2(dy, dx) * 180) / Math.PI + 360;
  const square = Math.round(degrees / 90) * 90;
  return (Math.abs(degrees - square) < 6 ? square : Math.round(degrees / 5) * 5) % 360;
}

/** Whether the stretch between `a` and `b`, widened by `margin`, meets the one from `low` to `high`. */
const overlaps = (a: number, b: number, margin: number, low: number, high: number) =>
  Math.max(a, b) + margin >= low && Math.min(a, b) - margin <= high;

/** A Type 3 font's matrix need not make its em 1, so its widest glyph is the measure. */
export function type3EmOf(widest: number): number {
  return widest > 2 || (widest > 0 && widest < 0.15) ? widest * 1.5 : 1;
}

/** Collects a page's glyphs, and chains those that follow one another into fragments. */
export class TextDevice implements Device {
  readonly glyphs = new GlyphList();
  readonly fragments: Fragment[] = [];

  private open: Fragment | undefined = undefined;
  /** The last glyph's style, and where it ends. */
  private style: RunStyle | undefined = undefined;
  private readonly pen = new Float64Array(3);
  private readonly place = new Placement();
  private markDepth = 0;
  private replacement: { readonly depth: number; readonly isEmpty: boolean; text: string } | undefined = undefined;
  private readonly type3Widths = new Map<PdfFont, number>();

  constructor(private readonly page: Rect) {}

  beginMarkedContent(_tag: string, properties: Dict | undefined): void {
    this.markDepth++;
    // ISO 32000-2, 14.9.4: the text stands for all glyphs of the sequence.
    const text = this.replacement ? undefined : properties?.text('ActualText');
    if (text !== undefined) this.replacement = { depth: this.markDepth, isEmpty: text === '', text };
  }

  endMarkedContent(): void {
    if (this.replacement?.depth === this.markDepth--) this.replacement = undefined;
  }

  drawText(run: GlyphRun, state: PaintState): void {
    if (this.replacement?.isEmpty) return;
    const { font, matrix, glyphs, count } = run;
    const { vertical } = font;
    const advanceX = vertical ? -matrix.c : matrix.a;
    const advanceY = vertical ? -matrix.d : matrix.b;
    const scale = Math.sqrt(advanceX * advanceX + advanceY * advanceY);
    const unit = font.type3 ? this.type3Em(run) : 1;
    const size = (Math.abs(matrix.determinant) / scale) * unit;
    const em = scale * unit;
    if (!(size > 0 && size < Infinity)) return;
    const spacing = (state.charSpacing / state.fontSize) * scale;
    // Some producers use character spacing to jump between words or columns.
    const tracking = count > 2 && spacing > 0 && spacing < WIDEST_TRACKING * em ? spacing : 0;
    const paint = run.fills ? state.fill : run.strokes ? state.stroke : undefined;
    const dx = advanceX / scale;
    const dy = advanceY / scale;
    const { style: last, place } = this;
    const isAsLast = last?.font === font && last.paint === paint && last.size === size && last.tracking === tracking;
    const isSame = isAsLast && last.em === em && last.dx === dx && last.dy === dy;
    const style = isSame ? last : { font, size, em, dx, dy, tracking, paint };
    const { x0, y0, x1, y1 } = this.page;
    for (let i = 0; i < count; i++) {
      const glyph = glyphs[i];
      // A code that a standard font has no glyph for leaves a gap and nothing else.
      if (glyph.text === '' && glyph.byteLength === 1 && !font.embedded) continue;
      const x = vertical ? run.x[i] + matrix.a * glyph.originX + matrix.c * glyph.originY : run.x[i];
      const y = vertical ? run.y[i] + matrix.b * glyph.originX + matrix.d * glyph.originY : run.y[i];
      const width = Math.abs(vertical ? glyph.verticalAdvance : glyph.width) * scale;
      const isOnPage =
        overlaps(x, x + width * dx, Math.abs(size * dy), x0, x1) &&
        overlaps(y, y + width * dy, Math.abs(size * dx), y0, y1);
      if (!isOnPage) continue;
      place.x = x;
      place.y = y;
      place.width = width;
      this.add(this.textOf(glyph), style);
    }
  }

  private type3Em({ font, glyphs, count }: GlyphRun): number {
    let widest = this.type3Widths.get(font) ?? 0;
    for (let i = 0; i < count; i++) widest = Math.max(widest, Math.abs(glyphs[i].width));
    this.type3Widths.set(font, widest);
    return type3EmOf(widest);
  }

  protected textOf(glyph: PdfGlyph): string {
    const { replacement } = this;
    // Where the font does not say what a glyph means, its code is the best guess left.
    if (!replacement) return plainText(glyph.text || String.fromCharCode(glyph.code));
    const { text } = replacement;
    replacement.text = CONTINUED;
    return text && plainText(text);
  }

  /** Adds the glyph at `place`. */
  private add(text: string, style: RunStyle): void {
    const { glyphs, pen, place, style: last } = this;
    const { x, y, width } = place;
    let { open } = this;
    let u = 0;
    if (open && last) {
      const em = Math.max(style.size, last.size);
      const ahead = (x - pen[0]) * last.dx + (y - pen[1]) * last.dy;
      const aside = Math.abs((y - pen[1]) * last.dx - (x - pen[0]) * last.dy);
      if (ahead < 0 && text === glyphs.texts[glyphs.count - 1] && this.overprintsLast(ahead, aside, em)) return;
      const isInLine = aside < HIGHEST_SCRIPT * em && style.dx * last.dx + style.dy * last.dy > SHARPEST_TURN;
      // Where a font's widths are far too large, every glyph steps back over most of the one before.
      const lastWidth = glyphs.width(glyphs.count - 1);
      const isNear =
        ahead - last.tracking < WIDEST_WORD_GAP * em && ahead > -Math.max(FURTHEST_BACK * em, 0.85 * lastWidth);
      // Right-to-left text may be painted in logical order, each glyph before the last. Sorting fragments mends that.
      const isBefore = ahead < 0 && width > 0 && ahead + width / 2 < -lastWidth;
      if (isInLine && isNear && !isBefore) u = pen[2] + ahead;
      else open = undefined;
    }
    if (!open) {
      this.open = undefined;
      if (text === ' ') return;
      open = this.startFragment(style, x, y);
      u = open.u0;
    }
    place.u = u;
    glyphs.add(text, style, place);
    open.end++;
    // Trailing spaces would close gutters.
    if (text !== ' ' && u + width > open.u1) open.u1 = u + width;
    if (style.size > open.size * 1.1 && text !== ' ') {
      open.v += (y - pen[1]) * style.dx - (x - pen[0]) * style.dy;
      open.size = style.size;
    }
    this.style = style;
    pen[0] = x + width * style.dx;
    pen[1] = y + width * style.dy;
    pen[2] = u + width;
  }

  private overprintsLast(ahead: number, aside: number, em: number): boolean {
    const { glyphs } = this;
    const width = glyphs.width(glyphs.count - 1);
    const reach = Math.min(OVERPRINT * em, width / 2);
    return Math.abs(ahead + width) < reach && aside < reach;
  }

  private startFragment({ dx, dy, size }: RunStyle, x: number, y: number): Fragment {
    const angle = dy === 0 && dx > 0 ? 0 : frameAngle(dx, dy);
    const cos = Math.cos((angle * Math.PI) / 180);
    const sin = Math.sin((angle * Math.PI) / 180);
    const start = this.glyphs.count;
    const u0 = x * cos + y * sin;
    this.open = { start, end: start, order: this.fragments.length, angle, u0, u1: u0, v: y * cos - x * sin, size };
    this.fragments.push(this.open);
    return this.open;
  }
}
