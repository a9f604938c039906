import { type Canvas, type Compositing, type FillRule, type Matrix, type Path, Rect } from '@platen/raster';
import { transferColor } from '../color/transfer';
import type { Device, GlyphRun, Group, Paint, PaintState, ShadingPaint, SoftMask, TilingPaint } from '../device';
import { WHOLE } from '../image/abridgement';
import type { PdfImage } from '../image/pdf-image';
import type { Shading } from '../shading/shading';
import type { Drawing } from './drawing';
import { FLIP, visiblePixels } from './images';
import { asGroup, thenPopClip } from './scopes';
import { drawShading } from './shadings';
import { SoftMasks } from './soft-masks';
import { boundsOfRun, drawType3, outlineOfRun } from './text';
import { drawTiling } from './tilings';

const SOLID = { color: 0 };

const isPattern = (paint: Paint): paint is ShadingPaint | TilingPaint =>
  paint.kind === 'shading' || paint.kind === 'tiling';

/** In device space, a box around a path's fill and, if it is stroked, its stroke. */
function boundsOfPath(path: Path, { ctm, strokeStyle }: PaintState, isStroked: boolean): Rect {
  const corner = strokeStyle.join === 'miter' ? Math.max(strokeStyle.miterLimit, 1.5) : 1.5;
  const reach = isStroked ? (Math.abs(strokeStyle.width) / 2) * corner : 0;
  return Rect.expand(ctm.applyToRect(Rect.expand(path.bounds(), reach)), 1);
}

/** Paints a page's marks on a canvas. */
export class DrawDevice implements Device {
  private readonly softMasks: SoftMasks;
  private readonly groups: Group[] = [];

  constructor(
    private readonly drawing: Drawing,
    private readonly canvas: Canvas,
  ) {
    this.softMasks = new SoftMasks(drawing, canvas);
  }

  drawPath(path: Path, rule: FillRule | undefined, stroke: boolean, state: PaintState): void {
    if (state.softMask || (rule && stroke && (state.strokeAlpha < 1 || state.blendMode !== 'Normal'))) {
      this.drawSeeThroughPath(path, rule, stroke, state);
      return;
    }
    if (rule) this.fill(path, rule, state, state.blendMode);
    if (stroke) this.stroke(path, state, state.blendMode);
  }

  drawText(run: GlyphRun, state: PaintState): void {
    if (run.font.type3) {
      if (run.fills || run.strokes) drawType3(this.drawing, this.canvas, this, run, state);
      return;
    }
    if (run.fills) {
      if (state.softMask) this.within(boundsOfRun(run), state.softMask, () => this.fillText(run, state));
      else this.fillText(run, state);
    }
    if (run.strokes) this.drawPath(outlineOfRun(run, state.ctm), undefined, true, state);
  }

  drawImage(image: PdfImage, state: PaintState): void {
    const { canvas } = this;
    const { fill, fillAlpha: alpha, blendMode, transfer } = state;
    const matrix = FLIP.andThen(state.ctm);
    const pixels = visiblePixels(canvas, image, matrix, transfer);
    if (!pixels) return;
    const bounds = Rect.expand(matrix.applyToRect(WHOLE), 1);
    this.within(bounds, image.hasMask ? undefined : state.softMask, () => {
      if (!image.isStencil) {
        canvas.drawImage(pixels, matrix, { color: 0, alpha, blendMode });
      } else if (fill.kind === 'color') {
        canvas.drawImage(pixels, matrix, { color: transferColor(fill.rgb, transfer), alpha, blendMode });
      } else if (isPattern(fill)) {
        canvas.clipDrawing(bounds, () => canvas.drawImage(pixels, matrix));
        this.coverAndPop(fill, { alpha, blendMode });
      }
    });
  }

  drawShading(shading: Shading, { ctm, fillAlpha: alpha, blendMode, softMask }: PaintState): void {
    this.within(this.canvas.clipBounds, softMask, () => drawShading(this.canvas, shading, ctm, { alpha, blendMode }));
  }

  pushClip(path: Path, rule: FillRule, matrix: Matrix): void {
    this.canvas.clipPath(path, matrix, rule);
  }

  popClip(): void {
    this.canvas.popClip();
  }

  beginGroup(group: Group): void {
    if (group.softMask) this.softMasks.push(group.softMask, group.bounds);
    this.canvas.beginGroup(group.bounds, group);
    this.groups.push(group);
  }

  endGroup(): void {
    const group = this.groups.pop();
    if (group) this.canvas.endGroup(group);
    if (group?.softMask) this.canvas.popClip();
  }

  /** A path's stroke knocks out its fill, and the two are blended and masked as one (ISO 32000-2, 11.7.4.4). */
  private drawSeeThroughPath(path: Path, rule: FillRule | undefined, stroke: boolean, state: PaintState): void {
    const { blendMode } = state;
    this.within(boundsOfPath(path, state, stroke), state.softMask, () => {
      if (!rule) {
        this.stroke(path, state, blendMode);
      } else if (!stroke) {
        this.fill(path, rule, state, blendMode);
      } else {
        const drawBoth = () => {
          this.fill(path, rule, state, 'Normal');
          this.stroke(path, state, 'Normal');
        };
        asGroup(this.canvas, { blendMode }, drawBoth, true);
      }
    });
  }

  private fill(path: Path, rule: FillRule, state: PaintState, blendMode: PaintState['blendMode']): void {
    const { fill, ctm, fillAlpha: alpha, transfer } = state;
    if (fill.kind === 'color') {
      this.canvas.fillPath(path, ctm, { color: transferColor(fill.rgb, transfer), alpha, blendMode }, rule);
    } else if (isPattern(fill)) {
      this.canvas.clipPath(path, ctm, rule);
      this.coverAndPop(fill, { alpha, blendMode });
    }
  }

  private stroke(path: Path, state: PaintState, blendMode: PaintState['blendMode']): void {
    const { canvas } = this;
    const { stroke, ctm, strokeAlpha: alpha, strokeStyle, transfer } = state;
    if (stroke.kind === 'color') {
      canvas.strokePath(path, ctm, { color: transferColor(stroke.rgb, transfer), alpha, blendMode }, strokeStyle);
    } else if (isPattern(stroke)) {
      canvas.clipDrawing(boundsOfPath(path, state, true), () => canvas.strokePath(path, ctm, SOLID, strokeStyle));
      this.coverAndPop(stroke, { alpha, blendMode });
    }
  }

  private fillText(run: GlyphRun, { fill, fillAlpha: alpha, blendMode, transfer }: PaintState): void {
    const { canvas } = this;
    if (fill.kind === 'color') {
      canvas.fillGlyphs(run, { color: transferColor(fill.rgb, transfer), alpha, blendMode });
    } else if (isPattern(fill)) {
      canvas.clipDrawing(boundsOfRun(run), () => canvas.fillGlyphs(run, SOLID));
      this.coverAndPop(fill, { alpha, blendMode });
    }
  }

  /** Covers the clip that was just pushed with a pattern, and ends that clip. */
  private coverAndPop(paint: ShadingPaint | TilingPaint, how: Compositing): void {
    const { canvas } = this;
    thenPopClip(canvas, () => {
      if (paint.kind === 'tiling') drawTiling(this.drawing, canvas, paint, how);
      else drawShading(canvas, paint.shading, paint.matrix, how, paint.shading.background);
    });
  }

  /** Draws a mark that lies within `bounds`, through the soft mask if there is one. */
  private within(bounds: Rect, mask: SoftMask | undefined, draw: () => void): void {
    if (mask) this.softMasks.push(mask, bounds);
    else this.canvas.clipRect(bounds);
    thenPopClip(this.canvas, draw);
  }
}
