// Writes letters inside a text object that is already open, and puts back all of the state that it changed.
//
// The pen is followed as a reader moves it (ISO 32000-2, 9.4.4). A letter on the pen's own line is reached by a number
// in the `TJ` array, and any other by `Tm`. `q` and `Q` may not stand in a text object, so each parameter is set back by
// its own operator, and the pen by a last adjustment. What follows therefore lands where it did.
import type { PaintState, PdfGlyph } from '@platen/content';
import { Dict } from '@platen/pdf-parser';
import { Matrix } from '@platen/raster';
import { inverseOf, isAlike } from '../geometry';
import type { Letter, Look } from '../text/letter';
import type { PatchBuilder } from './patch';

/** The parameters that letters may differ in. */
type Selection = Partial<Pick<Look, 'font' | 'fill' | 'stroke'>> & Pick<Look, 'renderMode' | 'lineWidth'>;

/** A letter that is nearer than this to the pen's line, in points, is on it. */
const ON_LINE = 1e-4;
/** What readers show text in where its font is missing. */
const MISSING_FONT = Dict.of({ Type: 'Font', Subtype: 'Type1', BaseFont: 'Helvetica' });

export class TextWriter {
  private readonly initial: Selection;
  private selected: Selection;
  /** From text space to the frame, and back. */
  private toFrame: Matrix;
  private fromFrame: Matrix;
  /** From glyph space to the frame, under the present text matrix. */
  private glyphMatrix: Matrix;
  private items: (number | number[])[] = [];
  private hasLeftLine = false;

  /** `state` is in force, with the pen at `penX` and `penY`. */
  constructor(
    private readonly builder: PatchBuilder,
    private readonly state: PaintState,
    private penX: number,
    private penY: number,
  ) {
    const { font, fill, stroke, renderMode, ctm } = state;
    this.initial = { font, fill, stroke, renderMode, lineWidth: state.strokeStyle.width * ctm.expansion };
    this.selected = this.initial;
    this.toFrame = state.textMatrix.andThen(ctm);
    this.fromFrame = inverseOf(this.toFrame);
    const { a, b, c, d } = this.fontMatrix.andThen(this.toFrame);
    this.glyphMatrix = new Matrix(a, b, c, d, 0, 0);
  }

  write(letter: Letter): void {
    const { glyph, style } = letter;
    if (!glyph) return;
    this.select(style);
    const { x, y } = this.fromFrame.apply(letter.x, letter.y);
    const aside = style.font.vertical ? x - this.penX : y - this.state.rise - this.penY;
    const isOnLine = Math.abs(aside) * this.toFrame.expansion < ON_LINE && isAlike(style.matrix, this.glyphMatrix);
    if (isOnLine) this.adjustTo(x, y - this.state.rise);
    else this.jumpTo(letter);
    if (letter.role !== 'silent') {
      this.show(glyph);
      return;
    }
    this.flush().op('/Span<</ActualText()>>BDC');
    this.show(glyph);
    this.flush().op('EMC');
  }

  /** Leaves the state, the line and the pen as `state` has them. */
  restore(): void {
    const { textMatrix, lineX, lineY, penX, penY } = this.state;
    this.select(this.initial);
    if (this.hasLeftLine) {
      this.flush().exactly(textMatrix.toArray(), 'Tm');
      if (lineX !== 0 || lineY !== 0) this.builder.exactly([lineX, lineY], 'Td');
      [this.penX, this.penY] = [lineX, lineY];
    }
    this.adjustTo(penX, penY);
    this.flush();
  }

  /** Writes what has been shown so far. */
  flush(): PatchBuilder {
    if (this.items.length > 0) this.builder.array(this.items).op('TJ');
    this.items = [];
    return this.builder;
  }

  private get fontMatrix(): Matrix {
    const { fontSize, horizontalScale } = this.state;
    return Matrix.scaling(fontSize * horizontalScale, fontSize);
  }

  private select(wanted: Selection): void {
    const { selected, state } = this;
    const { font, fill, stroke, renderMode, lineWidth } = wanted;
    if (font && font !== selected.font)
      this.flush()
        .resource('Font', font.dict ?? MISSING_FONT)
        .exactly([state.fontSize], 'Tf');
    if (fill && fill !== selected.fill) this.flush().select(fill, 'fill');
    if (renderMode !== selected.renderMode) this.flush().number(renderMode).op('Tr');
    if (stroke && stroke !== selected.stroke) this.flush().select(stroke, 'stroke');
    if (lineWidth !== selected.lineWidth) this.flush().lineWidth(lineWidth / state.ctm.expansion);
    this.selected = wanted;
  }

  private adjustTo(x: number, y: number): void {
    const { fontSize, horizontalScale } = this.state;
    const isVertical = this.selected.font?.vertical;
    const unit = (isVertical ? fontSize : fontSize * horizontalScale) / 1000;
    const adjustment = Math.round(((isVertical ? this.penY - y : this.penX - x) / unit) * 1e4) / 1e4;
    if (adjustment === 0) return;
    this.items.push(adjustment);
    if (isVertical) this.penY -= adjustment * unit;
    else this.penX -= adjustment * unit;
  }

  private jumpTo({ x, y, style }: Letter): void {
    const { rise, ctm } = this.state;
    const { a, b, c, d } = inverseOf(this.fontMatrix).andThen(style.matrix);
    this.toFrame = new Matrix(a, b, c, d, x - rise * c, y - rise * d);
    this.fromFrame = inverseOf(this.toFrame);
    this.glyphMatrix = style.matrix;
    this.flush().exactly(this.toFrame.andThen(inverseOf(ctm)).toArray(), 'Tm');
    [this.penX, this.penY] = [0, 0];
    this.hasLeftLine = true;
  }

  private show(glyph: PdfGlyph): void {
    const { fontSize, horizontalScale, charSpacing, wordSpacing } = this.state;
    const last = this.items.at(-1);
    const codes = typeof last === 'object' ? last : [];
    if (codes !== last) this.items.push(codes);
    for (let byte = glyph.byteLength - 1; byte >= 0; byte--) codes.push((glyph.code >>> (8 * byte)) & 0xff);
    const spacing = charSpacing + (glyph.isWordSpace ? wordSpacing : 0);
    if (this.selected.font?.vertical) this.penY += glyph.verticalAdvance * fontSize + spacing;
    else this.penX += (glyph.width * fontSize + spacing) * horizontalScale;
  }
}
