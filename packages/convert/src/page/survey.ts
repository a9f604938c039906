import type { Device, GlyphRun, PaintState, PdfImage, TextCharacter } from '@platen/content';
import { filtersOf } from '@platen/pdf-parser';
import { type FillRule, type Path, Rect, Verb } from '@platen/raster';
import { DEFAULT_FAMILY, type FontFamily, familyOf } from './font-family';

/** Something on a page that is not plain text. */
export interface Mark {
  readonly box: Rect;
  /** `rule` is a line or a box along the page's edges; `lettering` is text that only a picture can show. */
  readonly kind: 'rule' | 'drawing' | 'image' | 'photo' | 'lettering';
  /** Of an image. */
  readonly dpi?: number;
}

const WHITE = 0xffffff;
const UNIT_SQUARE = Rect.of(0, 0, 1, 1);
/** Controls, private characters and the replacement character show as nothing or as boxes in any other font. */
const MEANINGLESS = /^$|[\p{Cc}\p{Co}\ufffd]/u;

const keyOf = (x: number, y: number) => `${Math.round(Math.fround(x) * 8)} ${Math.round(Math.fround(y) * 8)}`;

/** Whether a run looks much the same as characters of another font in a solid colour. */
export function isPlainText(run: GlyphRun, state: PaintState): boolean {
  const { font, count, glyphs, x, y } = run;
  const { x0, y0, x1, y1 } = Rect.expand(state.clipBounds, 1);
  if (font.type3 || font.vertical || !run.fills || run.matrix.determinant > 0) return false;
  if (state.fill.kind !== 'color' || state.fillAlpha < 1 || state.softMask) return false;
  for (let i = 0; i < count; i++) {
    if (/^\s$/.test(glyphs[i].text)) continue;
    if (MEANINGLESS.test(glyphs[i].text) || !(x[i] >= x0 && x[i] <= x1 && y[i] >= y0 && y[i] <= y1)) return false;
  }
  return true;
}

function isAlongEdges({ verbs, verbCount, coords }: Path): boolean {
  for (let i = 0, at = 0; i < verbCount; i++) {
    if (verbs[i] === Verb.Close) continue;
    if (verbs[i] === Verb.Curve || verbs[i] === Verb.Quad) return false;
    const slant = Math.min(Math.abs(coords[at] - coords[at - 2]), Math.abs(coords[at + 1] - coords[at - 1]));
    if (verbs[i] === Verb.Line && slant > 1) return false;
    at += 2;
  }
  return true;
}

/** Notes what a page holds besides the characters that text extraction gives. */
export class Survey implements Device {
  readonly marks: Mark[] = [];
  private readonly families = new Map<string, FontFamily>();
  private readonly lettering = new Set<string>();

  familyOf({ font }: TextCharacter): FontFamily {
    return this.families.get(font) ?? DEFAULT_FAMILY;
  }

  /** Whether a character is shown by the page's graphics, since it is not plain text. */
  isLettering({ x, y }: TextCharacter): boolean {
    return this.lettering.size > 0 && this.lettering.has(keyOf(x, y));
  }

  drawText(run: GlyphRun, state: PaintState): void {
    const { font, matrix, x, y } = run;
    if (!this.families.has(font.name)) this.families.set(font.name, familyOf(font));
    if (!(run.fills || run.strokes) || isPlainText(run, state)) return;
    let box = Rect.EMPTY;
    for (let i = 0; i < run.count; i++) {
      const { originX, originY } = run.glyphs[i];
      const origin = matrix.apply(originX, originY);
      this.lettering.add(keyOf(x[i] + origin.x - matrix.e, y[i] + origin.y - matrix.f));
      box = Rect.union(box, Rect.of(x[i], y[i], x[i], y[i]));
    }
    // A Type 3 font's matrix says nothing of how large its glyphs are.
    this.add('lettering', font.type3 ? state.clipBounds : Rect.expand(box, 2 * matrix.expansion), state);
  }

  drawPath(path: Path, _rule: FillRule | undefined, stroke: boolean, state: PaintState): void {
    const { fill, ctm, strokeStyle } = state;
    if (!stroke && fill.kind === 'color' && fill.rgb === WHITE) return;
    const reach = stroke ? Math.abs(strokeStyle.width) * ctm.expansion : 0;
    const isRule = (stroke || fill.kind === 'color') && ctm.isRectilinear && isAlongEdges(path);
    this.add(isRule ? 'rule' : 'drawing', Rect.expand(path.bounds(ctm), reach + 0.5), state);
  }

  drawImage(image: PdfImage, state: PaintState): void {
    const { ctm } = state;
    const isPhoto = /^(DCT|JPX)/.test(filtersOf(image.stream.dict).at(-1)?.name ?? '');
    const dpi = (image.width * 72) / Math.hypot(ctm.a, ctm.b);
    this.add(isPhoto ? 'photo' : 'image', ctm.applyToRect(UNIT_SQUARE), state, dpi);
  }

  drawShading(_shading: unknown, state: PaintState): void {
    this.add('drawing', state.clipBounds, state);
  }

  /** Having this makes the interpreter keep `clipBounds`. */
  pushClip(): void {}

  private add(kind: Mark['kind'], bounds: Rect, { clipBounds }: PaintState, dpi?: number): void {
    const box = Rect.intersect(bounds, clipBounds);
    if (!Rect.isEmpty(box)) this.marks.push({ kind, box, dpi });
  }
}
