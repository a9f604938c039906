import { type BlendMode, DEFAULT_STROKE, Matrix, type Rect, type StrokeStyle } from '@platen/raster';
import type { Transfer } from '../color/transfer';
import type { Paint, PaintState, SoftMask } from '../device';
import type { PdfFont } from '../font/pdf-font';
import { BLACK, GRAY, type SpaceSource } from './color-paint';

/** Everything that `q` saves (ISO 32000-2, 8.4.1 and 9.3). Its members are immutable, so a copy is shallow. */
export class GraphicsState implements PaintState {
  fill: Paint = BLACK;
  stroke: Paint = BLACK;
  fillSpace: SpaceSource = GRAY;
  strokeSpace: SpaceSource = GRAY;
  fillAlpha = 1;
  strokeAlpha = 1;
  strokeStyle: StrokeStyle = DEFAULT_STROKE;
  blendMode: BlendMode = 'Normal';
  softMask: SoftMask | undefined = undefined;
  transfer: Transfer | undefined = undefined;
  /** Inside an uncoloured pattern or a `d1` glyph, colour operators are ignored (8.6.8). */
  isColorFixed = false;
  /** Clips pushed since this state was saved. */
  clips = 0;

  font: PdfFont | undefined = undefined;
  fontSize = 0;
  charSpacing = 0;
  wordSpacing = 0;
  horizontalScale = 1;
  leading = 0;
  rise = 0;
  renderMode = 0;
  /**
   * The last `Tm`. The start of the line and the pen are offsets from it, so moving them multiplies no matrices.
   * Viewers restore all three at `Q`, though the standard does not ask for it.
   */
  textMatrix = Matrix.IDENTITY;
  lineX = 0;
  lineY = 0;
  penX = 0;
  penY = 0;

  constructor(
    public ctm: Matrix,
    public clipBounds: Rect,
  ) {}

  /** A copy that has pushed no clips of its own. */
  copy(): GraphicsState {
    const copy = new GraphicsState(this.ctm, this.clipBounds);
    copy.fill = this.fill;
    copy.stroke = this.stroke;
    copy.fillSpace = this.fillSpace;
    copy.strokeSpace = this.strokeSpace;
    copy.fillAlpha = this.fillAlpha;
    copy.strokeAlpha = this.strokeAlpha;
    copy.strokeStyle = this.strokeStyle;
    copy.blendMode = this.blendMode;
    copy.softMask = this.softMask;
    copy.transfer = this.transfer;
    copy.isColorFixed = this.isColorFixed;
    copy.font = this.font;
    copy.fontSize = this.fontSize;
    copy.charSpacing = this.charSpacing;
    copy.wordSpacing = this.wordSpacing;
    copy.horizontalScale = this.horizontalScale;
    copy.leading = this.leading;
    copy.rise = this.rise;
    copy.renderMode = this.renderMode;
    copy.textMatrix = this.textMatrix;
    copy.lineX = this.lineX;
    copy.lineY = this.lineY;
    copy.penX = this.penX;
    copy.penY = this.penY;
    return copy;
  }

  /** What a transparency group's contents start with (11.6.6). */
  resetCompositing(): void {
    this.fillAlpha = 1;
    this.strokeAlpha = 1;
    this.blendMode = 'Normal';
    this.softMask = undefined;
  }
}
