import {
  type ContentContext,
  type Device,
  type GlyphRun,
  type PaintState,
  type PdfFont,
  type PdfImage,
  runPage,
  type Site,
} from '@platen/content';
import { plainText, type3EmOf } from '@platen/content/structure';
import type { Dict, Page, WorkMeter } from '@platen/pdf-parser';
import { type FillRule, type Matrix, type Path, Rect } from '@platen/raster';
import { toDisplayOf } from '../../pages/page-space';
import { type Letter, type Style, styleOf } from '../text/letter';
import type { Clip, Lifting, Mark, Place, Scope, ShowMark, TextSpan } from './marks';

/** What marked content says of all that is inside it. */
interface Marking {
  readonly layers: readonly Dict[];
  readonly span: TextSpan | undefined;
}

const UNMARKED: Marking = { layers: [], span: undefined };

/** A mark that has collapsed to a line or a point shows nothing, and no place on the page leads back to it. */
const isUsable = ({ determinant }: Matrix) => determinant !== 0 && Number.isFinite(determinant);

/** Whatever has a place is kept and may become an object, so its price bounds the memory of a lifted page. */
const WORK_PER_PLACE = 400;

/** Records what a page paints as marks. */
class LiftDevice implements Device {
  readonly marks: Mark[] = [];
  private readonly scopes = new Map<Site, Scope>();
  private readonly textStarts = new Map<Site, ShowMark['outside']>();
  private readonly markings: Marking[] = [UNMARKED];
  private readonly widest = new Map<PdfFont, number>();
  private clip: Clip | undefined = undefined;
  private penX = 0;
  private penY = 0;

  constructor(
    private readonly root: Scope,
    private readonly work: WorkMeter,
  ) {}

  beforeOperator(site: Site, state: PaintState): boolean {
    this.penX = state.penX;
    this.penY = state.penY;
    if (site.operator === 'BT') this.textStarts.set(site, { offset: site.streamStart + site.start, ctm: state.ctm });
    return true;
  }

  drawText(run: GlyphRun, state: PaintState, site: Site): void {
    if (!isUsable(run.matrix)) return;
    const { operator } = site;
    const startsLine = operator === "'" || operator === '"';
    const painted = this.painted(site, state);
    const letters: Letter[] = [];
    const show: ShowMark = {
      ...painted,
      kind: 'show',
      operator,
      letters,
      penX: startsLine ? state.lineX : this.penX,
      penY: startsLine ? state.lineY : this.penY,
      outside: this.textStarts.get(site) ?? { offset: painted.start, ctm: state.ctm },
      span: this.marking.span,
    };
    const style = this.styleOf(run, state);
    for (let index = 0; index < run.count; index++) letters.push(letterOf(run, index, style, show));
    this.marks.push(show);
  }

  drawPath(path: Path, fill: FillRule | undefined, stroke: boolean, state: PaintState, site: Site): void {
    if (!isUsable(state.ctm) || path.verbCount < 2) return;
    this.marks.push({ ...this.painted(site, state, site.pathStart), kind: 'path', path: path.clone(), fill, stroke });
  }

  drawImage(image: PdfImage, state: PaintState, site: Site): void {
    if (isUsable(state.ctm)) this.marks.push({ ...this.painted(site, state), kind: 'image', image });
  }

  drawShading(): void {
    this.countUnderClips();
  }

  pushClip(path: Path, rule: FillRule, matrix: Matrix, site: Site): void {
    const { clip: parent } = this;
    const last = this.marks.at(-1);
    // A form's box clips before the form's first operator.
    const place = site.stream ? this.placeOf(site, site.pathStart) : undefined;
    if (last?.kind === 'path' && last.scope === place?.scope && last.end === place.end) last.clipRule = rule;
    const own = path.bounds(matrix);
    const bounds = parent ? Rect.intersect(parent.bounds, own) : own;
    const isAlone = place && site.operator === 'n';
    this.clip = { parent, path: path.clone(), rule, matrix, bounds, place: isAlone ? place : undefined, marks: 0 };
  }

  popClip(): void {
    this.clip = this.clip?.parent;
  }

  beginMarkedContent(tag: string, properties: Dict | undefined, site: Site): void {
    const { layers, span } = this.marking;
    this.work.left -= layers.length;
    this.markings.push({
      layers: tag === 'OC' && properties ? [...layers, properties] : layers,
      span: span ?? (properties?.string('ActualText') && { place: this.placeOf(site), tag, properties }),
    });
  }

  endMarkedContent(): void {
    this.markings.pop();
  }

  private get marking(): Marking {
    return this.markings[this.markings.length - 1];
  }

  private scopeOf(site: Site): Scope {
    const { parent, stream, resources, baseMatrix: base } = site;
    if (!parent || !stream) return this.root;
    const scope = this.scopes.get(site) ?? { resources, base, form: { stream, call: this.placeOf(parent) } };
    this.scopes.set(site, scope);
    return scope;
  }

  private placeOf(site: Site, start = site.start): Place {
    const { streamStart } = site;
    this.work.left -= WORK_PER_PLACE;
    return { scope: this.scopeOf(site), start: streamStart + start, end: streamStart + site.end };
  }

  /** It only matters whether a clip has one mark or more, so counting stops at a clip that has more. */
  private countUnderClips(): void {
    for (let { clip } = this; clip && clip.marks < 2; clip = clip.parent) clip.marks++;
  }

  private painted(site: Site, state: PaintState, start?: number) {
    const { clip, marks, marking } = this;
    this.countUnderClips();
    return { ...this.placeOf(site, start), index: marks.length, state: { ...state }, clip, layers: marking.layers };
  }

  private styleOf({ font, matrix, glyphs, count }: GlyphRun, state: PaintState): Style {
    let widest = this.widest.get(font) ?? 0;
    if (font.type3) {
      for (let index = 0; index < count; index++) widest = Math.max(widest, Math.abs(glyphs[index].width));
      this.widest.set(font, widest);
    }
    const { fill, stroke, renderMode, fontSize } = state;
    const unit = Math.hypot(matrix.a, matrix.b) / fontSize;
    return styleOf({
      font,
      matrix,
      em: type3EmOf(widest),
      fill,
      stroke,
      renderMode,
      lineWidth: state.strokeStyle.width * state.ctm.expansion,
      charSpacing: state.charSpacing * unit,
      wordSpacing: state.wordSpacing * unit,
    });
  }
}

function letterOf({ font, matrix, glyphs, x, y }: GlyphRun, order: number, style: Style, show: ShowMark): Letter {
  const glyph = glyphs[order];
  const { span } = show;
  const width = (font.vertical ? -glyph.verticalAdvance : glyph.width) * style.unit;
  const spanText = span?.first ? '' : span?.properties.text('ActualText');
  if (span) span.first ??= show;
  return {
    text: spanText === '' ? '' : plainText(spanText ?? (glyph.text || String.fromCharCode(glyph.code))),
    glyph,
    style,
    x: x[order] + matrix.a * glyph.originX + matrix.c * glyph.originY,
    y: y[order] + matrix.b * glyph.originX + matrix.d * glyph.originY,
    width,
    advance: width,
    rise: 0,
    show,
    order,
  };
}

/** Runs a page's content, without its annotations. */
export function liftPage(context: ContentContext, page: Page): Lifting {
  const root: Scope = { resources: page.resources, base: toDisplayOf(page) };
  const device = new LiftDevice(root, context.diagnostics.work);
  runPage(context, page, device, { annotations: false });
  return { root, marks: device.marks };
}
