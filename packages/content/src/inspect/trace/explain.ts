// From a pixel to the operators that painted it. The page is placed so that the point is the middle of a canvas of one
// pixel, and each mark is drawn there alone by the ordinary draw device: first bare, and if it reaches the pixel,
// again within its clips and groups. So the answer cannot disagree with the picture about shapes, dashes or masks.
import { type Page, PdfError } from '@platen/pdf-parser';
import { type FillRule, Matrix, type Path, RasterError, Rasterizer, Rect } from '@platen/raster';
import type { ContentContext } from '../../context';
import type { Device, GlyphRun, Group, Paint, PaintState, Site } from '../../device';
import { DrawDevice } from '../../draw/draw-device';
import { Drawing } from '../../draw/drawing';
import { boundsOfRun, outlineOfRun } from '../../draw/text';
import { WHOLE } from '../../image/abridgement';
import type { PdfImage } from '../../image/pdf-image';
import type { RunOptions } from '../../interpreter/job';
import { runPage } from '../../interpreter/run-page';
import type { Shading } from '../../shading/shading';
import {
  describeFont,
  describeImage,
  describePaint,
  edgesOf,
  type FontSummary,
  type FormSummary,
  formsOf,
  hexColor,
  type ImageSummary,
  type OperatorPlace,
  objectOf,
  type PaintSummary,
  placeOf,
  rounded,
  textOf,
} from './describe';

export interface ExplainOptions extends RunOptions {
  /** The point is a pixel at this resolution; 144 unless given. */
  readonly dpi?: number;
  /** Also lists the marks that lie on the point, but that a clip or a group's mask or alpha takes away. */
  readonly hidden?: boolean;
}

/** Something that painted a point. Boxes are left, top, right and bottom, in points from the page's top left. */
export interface Mark extends OperatorPlace {
  readonly kind: 'fill' | 'stroke' | 'fill and stroke' | 'text' | 'image' | 'shading';
  /** Around its path, its image or the glyph on the point, before clipping; null for a shading or a Type 3 glyph. */
  readonly box: readonly number[] | null;
  /** What it put on the point, as `#rrggbb`: also for a pattern, a shading or an image. */
  readonly color: string;
  /** How much of the pixel it covered, after alpha, masks and clips: from 0 to 1. */
  readonly coverage: number;
  /** As the file gave it; undefined for a shading, and for an image that is not a stencil. */
  readonly paint?: PaintSummary;
  readonly alpha: number;
  readonly blendMode: string;
  readonly softMask: boolean;
  /** The clips in force, the outermost first. `operator` is `BBox` for the one that a form starts with. */
  readonly clip: readonly { operator: string; object: number | null; offset: number; box: readonly number[] }[];
  /** The chain of form XObjects, the outermost first. */
  readonly forms: readonly FormSummary[];
  /** Set in an annotation's appearance. */
  readonly annotation?: { readonly object: number | null; readonly subtype: string };
  readonly font?: FontSummary & { readonly embedded: boolean; readonly substitute: string | null };
  /** All that the operator shows, and the glyph on the point: its code, and its number in the font program. */
  readonly text?: string;
  readonly glyph?: { readonly code: number; readonly id: number; readonly text: string };
  readonly image?: ImageSummary;
}

/** A clip or a group that is open. */
interface Scope {
  readonly clip?: Mark['clip'][number];
  open(device: Device, site: Site): void;
  close(device: Device): void;
}

type Details = Pick<Mark, 'kind' | 'font' | 'text' | 'glyph' | 'image'> & {
  readonly paint?: Paint;
  readonly bounds?: Rect;
};

const PIXEL = Rect.of(0, 0, 1, 1);
/** Clips can be nested by the thousand, and each mark on the point is drawn through them all. */
const MOST_SCOPES = 256;

function oneGlyph(run: GlyphRun, index: number): GlyphRun {
  const { font, matrix, fills, strokes, type3Glyph } = run;
  const [x, y] = [run.x, run.y].map((places) => places.subarray(index, index + 1));
  return { font, matrix, fills, strokes, type3Glyph, count: 1, glyphs: [run.glyphs[index]], x, y };
}

class Explainer implements Device {
  readonly marks: Mark[] = [];
  private readonly scopes: Scope[] = [];
  private readonly drawing: Drawing;

  constructor(
    context: ContentContext,
    private readonly rasterizer: Rasterizer,
    private readonly toPage: Matrix,
    private readonly listsHidden: boolean,
  ) {
    this.drawing = new Drawing(context, rasterizer, (canvas) => new DrawDevice(this.drawing, canvas));
  }

  drawPath(path: Path, fill: FillRule | undefined, stroke: boolean, state: PaintState, site: Site): void {
    const isReachedBy = (rule: FillRule | undefined, isStroked: boolean) =>
      this.pixelOf((device) => device.drawPath?.(path, rule, isStroked, state, site))[3] > 0;
    const [isFilled, isStroked] = [fill && isReachedBy(fill, false), stroke && isReachedBy(undefined, true)];
    if (!isFilled && !isStroked) return;
    const kind = isFilled && isStroked ? 'fill and stroke' : isFilled ? 'fill' : 'stroke';
    const details = (): Details => ({
      kind,
      paint: isStroked ? state.stroke : state.fill,
      bounds: path.bounds(state.ctm),
    });
    this.probe(state, site, details, (device) => device.drawPath?.(path, fill, stroke, state, site));
  }

  drawText(run: GlyphRun, state: PaintState, site: Site): void {
    const { font } = run;
    for (let index = run.count - 1; index >= 0; index--) {
      const one = oneGlyph(run, index);
      if (!font.type3 && !run.strokes && Rect.isEmpty(Rect.intersect(boundsOfRun(one), PIXEL))) continue;
      const [glyph] = one.glyphs;
      const details = (): Details => ({
        kind: 'text',
        paint: run.fills ? state.fill : state.stroke,
        font: { ...describeFont(font, state.fontSize), embedded: font.embedded, substitute: font.substitute ?? null },
        text: textOf(run),
        bounds: font.type3 ? undefined : outlineOfRun(one, Matrix.IDENTITY).bounds(),
        glyph: { code: glyph.code, id: glyph.glyphId, text: glyph.text },
      });
      if (this.probe(state, site, details, (device) => device.drawText?.(one, state, site))) return;
    }
  }

  drawImage(image: PdfImage, state: PaintState, site: Site): void {
    const bounds = state.ctm.applyToRect(WHOLE);
    if (Rect.isEmpty(Rect.intersect(bounds, Rect.expand(PIXEL, 1)))) return;
    const details = (): Details => ({
      kind: 'image',
      bounds,
      image: describeImage(image),
      paint: image.isStencil ? state.fill : undefined,
    });
    this.probe(state, site, details, (device) => device.drawImage?.(image, state, site));
  }

  drawShading(shading: Shading, state: PaintState, site: Site): void {
    this.probe(
      state,
      site,
      () => ({ kind: 'shading' }),
      (device) => device.drawShading?.(shading, state, site),
    );
  }

  pushClip(path: Path, rule: FillRule, matrix: Matrix, site: Site): void {
    const kept = path.clone();
    const box = edgesOf(path.bounds(matrix.andThen(this.toPage)));
    // A form is clipped before its stream starts, so that clip is known by the `Do`.
    const owner = site.stream ? site : site.parent;
    const place = { object: owner ? objectOf(owner) : null, offset: owner?.offset ?? 0 };
    this.scopes.push({
      clip: { operator: site.stream ? site.operator : 'BBox', ...place, box },
      open: (device, now) => device.pushClip?.(kept, rule, matrix, now),
      close: (device) => device.popClip?.(),
    });
  }

  popClip(): void {
    this.scopes.pop();
  }

  beginGroup(group: Group): void {
    const whole = { ...group, bounds: PIXEL };
    this.scopes.push({
      open: (device, now) => device.beginGroup?.(whole, now),
      close: (device) => device.endGroup?.(),
    });
  }

  endGroup(): void {
    this.scopes.pop();
  }

  private pixelOf(draw: (device: Device) => void): Uint8Array {
    return this.rasterizer.render(PIXEL, undefined, (canvas) => draw(this.drawing.deviceFor(canvas))).data;
  }

  /** Lists a mark if it paints the pixel, and says whether it did so. */
  private probe(state: PaintState, site: Site, details: () => Details, draw: (device: Device) => void): boolean {
    const bare = this.pixelOf(draw);
    if (bare[3] === 0) return false;
    const scopes = this.scopes.slice(-MOST_SCOPES);
    const shown = this.pixelOf((device) => {
      for (const scope of scopes) scope.open(device, site);
      draw(device);
      for (const scope of scopes.toReversed()) scope.close(device);
    });
    if (shown[3] === 0 && !this.listsHidden) return false;
    const { kind, paint, bounds, ...rest } = details();
    const isOneColor = paint?.kind === 'color' && !(kind === 'text' && state.font?.type3);
    const { annotation } = site;
    this.marks.push({
      ...placeOf(site),
      kind,
      box: bounds ? edgesOf(this.toPage.applyToRect(bounds)) : null,
      color: hexColor(isOneColor ? paint.rgb : (bare[0] << 16) | (bare[1] << 8) | bare[2]),
      coverage: rounded(shown[3] / 255),
      paint: paint && describePaint(paint),
      alpha: paint === state.stroke && kind !== 'fill' ? state.strokeAlpha : state.fillAlpha,
      blendMode: state.blendMode,
      softMask: state.softMask !== undefined,
      clip: scopes.flatMap(({ clip }) => clip ?? []),
      forms: formsOf(site),
      annotation: annotation && { object: annotation.ref?.num ?? null, subtype: annotation.name('Subtype') ?? '' },
      ...rest,
    });
    return true;
  }
}

/**
 * Every mark that painted a point, in paint order. The point is in points from the top left of the displayed page.
 * @example explainPoint(context, page, 120, 48).at(-1) // { operator: 'Tj', object: 4, offset: 57, … }
 * @throws PdfError `argument` for a point that is not on the page
 */
export function explainPoint(
  context: ContentContext,
  page: Page,
  x: number,
  y: number,
  options: ExplainOptions = {},
): Mark[] {
  const { dpi = 144, hidden = false } = options;
  if (!(x >= 0 && x <= page.width && y >= 0 && y <= page.height)) {
    throw new PdfError(
      'argument',
      `${x},${y} is not on the page, which is ${rounded(page.width)} by ${rounded(page.height)} points`,
    );
  }
  const scale = dpi / 72;
  const matrix = new Matrix(scale, 0, 0, scale, 0.5 - x * scale, 0.5 - y * scale);
  const toPage = dpi > 0 ? matrix.invert() : undefined;
  if (!toPage) throw new PdfError('argument', `dpi must be a positive number, not ${dpi}`);
  try {
    return context.borrow(Rasterizer, (rasterizer) => {
      const explainer = new Explainer(context, rasterizer, toPage, hidden);
      runPage(context, page, explainer, { ...options, matrix, bounds: hidden ? undefined : PIXEL });
      return explainer.marks;
    });
  } catch (error) {
    throw error instanceof RasterError ? new PdfError('limit', error.message, { cause: error }) : error;
  }
}
