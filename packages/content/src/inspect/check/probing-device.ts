import type { Stream } from '@platen/pdf-parser';
import { Matrix, Path, Rect } from '@platen/raster';
import type { Device, GlyphRun, Group, Paint, PaintState, SoftMask } from '../../device';
import type { PdfFont, PdfGlyph } from '../../font/pdf-font';
import type { PdfImage } from '../../image/pdf-image';

const EVERYWHERE = Rect.of(-1e9, -1e9, 1e9, 1e9);
/** All of an image's data is read even for a small picture, except a JPEG 2000 image's finer levels. */
const SMALL_PICTURE = { width: 256, height: 256 };

/** Reads all that drawing would, each thing once, and draws nothing: so it meets every fault that drawing can. */
export class ProbingDevice implements Device {
  /** The glyphs that have been shown. */
  readonly glyphs = new Map<PdfFont, Set<PdfGlyph>>();
  private readonly seen = new WeakSet<Stream | SoftMask>();
  private readonly outline = new Path();

  drawPath(_path: Path, fill: unknown, stroke: boolean, state: PaintState): void {
    if (fill) this.readPaint(state.fill);
    if (stroke) this.readPaint(state.stroke);
    this.readMask(state.softMask);
  }

  drawText(run: GlyphRun, state: PaintState): void {
    const shown = this.glyphs.get(run.font) ?? new Set();
    this.glyphs.set(run.font, shown);
    for (const glyph of run.glyphs.slice(0, run.count)) {
      if (shown.has(glyph)) continue;
      shown.add(glyph);
      run.font.outline(glyph, this.outline.reset());
      run.type3Glyph(glyph)?.paint(this, Matrix.IDENTITY, EVERYWHERE);
    }
    this.drawPath(this.outline, run.fills, run.strokes, state);
  }

  drawImage(image: PdfImage, state: PaintState): void {
    if (this.isNew(image.stream)) image.decode(SMALL_PICTURE);
    this.drawPath(this.outline, image.isStencil, false, state);
  }

  drawShading(_shading: unknown, state: PaintState): void {
    this.readMask(state.softMask);
  }

  beginGroup(group: Group): void {
    this.readMask(group.softMask);
  }

  private isNew(thing: Stream | SoftMask): boolean {
    return !this.seen.has(thing) && Boolean(this.seen.add(thing));
  }

  private readPaint(paint: Paint): void {
    if (paint.kind === 'color') void paint.rgb;
    else if (paint.kind === 'tiling' && this.isNew(paint.stream)) paint.paintCell(this, Matrix.IDENTITY, EVERYWHERE);
  }

  private readMask(mask: SoftMask | undefined): void {
    if (mask && this.isNew(mask)) mask.paint(this, EVERYWHERE);
  }
}
