import { Matrix, Rect } from '@platen/raster';
import type { FontEmbedder } from '../embedding/font-embedder';
import { type ResourceCanvas, type TextCanvas, TextPainter } from '../painting/text-painter';
import type { RunStyle, ShapedText } from '../shaping/shaped-text';
import { breakLines } from './break-lines';
import { cellsOf } from './line-map';
import type { LayoutOptions } from './options';
import { type PlacedLine, placeLines, SHARES, type TextLine } from './place-lines';

const ORIGIN = Rect.of(0, 0, 0, 0);
/** How far ink can reach past a line, in line heights: slanted letters, stacked marks, the glyphs of other fonts. */
const OVERHANG = 0.5;

/** The length of the line that crosses the middle of a box in the direction that `turn` gives to text. */
function lengthAcross(box: Rect, turn: Matrix): number {
  const along = (side: number, part: number) => (part === 0 ? Number.POSITIVE_INFINITY : side / Math.abs(part));
  return Math.min(along(Rect.width(box), turn.a), along(Rect.height(box), turn.b));
}

/** A text that has been shaped, broken into lines and placed in its box. Get one from `Typesetter.layout`. */
export class TextLayout {
  /** Of the widest line, with its indent. */
  readonly width: number = 0;
  readonly height: number;
  /** From the lines' coordinates to the page. It is the identity for upright text. */
  readonly matrix: Matrix = Matrix.IDENTITY;
  private readonly placed: PlacedLine[];

  /** @internal */
  constructor(
    private readonly shaped: ShapedText,
    options: LayoutOptions,
    base: RunStyle,
    opportunities: ReadonlySet<number> | undefined,
  ) {
    const { box = ORIGIN, angle = 0, align = 'left', verticalAlign = 'top', wrap = true } = options;
    const turn = angle % 360 === 0 ? undefined : Matrix.rotation(-angle);
    const room = turn ? lengthAcross(box, turn) : Rect.width(box);
    const lines = breakLines(shaped, options, wrap && room > 0 ? room : Number.POSITIVE_INFINITY, opportunities);
    for (const { indent, width } of lines) this.width = Math.max(this.width, indent + width);
    const span = turn && !(align === 'justify' && lines.length > 1 && room > 0) ? this.width : room;
    this.placed = placeLines(shaped, lines, options, span, base);
    const last = this.placed[this.placed.length - 1];
    this.height = last.top + last.height;

    const upright = Rect.of(0, 0, span, this.height);
    const block = turn?.applyToRect(upright) ?? upright;
    const x = box.x0 - block.x0 + SHARES[align] * (Rect.width(box) - Rect.width(block));
    const y = box.y0 - block.y0 + SHARES[verticalAlign] * (Rect.height(box) - Rect.height(block));
    if (turn) this.matrix = turn.andThen(Matrix.translation(x, y));
    else this.shift(x, y);
  }

  /** There is always at least one. */
  get lines(): readonly TextLine[] {
    return this.placed;
  }

  /** How far the first line moves the pen, with the spaces at its end. */
  get advance(): number {
    const { first, next } = this.placed[0].items;
    return this.shaped.advances.slice(first, next).reduce((sum, advance) => sum + advance, 0);
  }

  /** All that `draw` may touch, on the page. */
  get inkBounds(): Rect {
    const boxes = this.placed.map(({ x, width, top, height }) =>
      Rect.expand(Rect.fromCorners(x, top, x + width, top + height), OVERHANG * height),
    );
    return this.matrix.applyToRect(boxes.reduce(Rect.union));
  }

  /**
   * Draws the lines from `from` up to `to`, on a canvas whose y runs downward and whose text state is the default.
   * It may change the colours, the line width and the font.
   */
  draw(canvas: TextCanvas, from = 0, to = this.placed.length): void {
    const isTurned = this.matrix !== Matrix.IDENTITY;
    if (isTurned) canvas.save().transform(this.matrix);
    const painter = new TextPainter(canvas, canvas.fonts, this.shaped, -1);
    for (let index = from; index < to; index++) painter.paintLine(this.placed[index]);
    painter.finish();
    if (isTurned) canvas.restore();
  }

  /** The boxes that cover the text from `start` to `end`, before `matrix`. */
  boxesOf(start: number, end: number): Rect[] {
    const boxes: Rect[] = [];
    for (const line of this.placed.filter((each) => each.start < end && each.end > start)) {
      let open: Rect | undefined;
      for (const cell of cellsOf(this.shaped, line).filter((each) => each.start < end && each.end > start)) {
        const box = Rect.fromCorners(cell.from, line.top, cell.to, line.top + line.height);
        const touches = open && !Rect.isEmpty(Rect.intersect(Rect.expand(open, 1e-3), Rect.expand(box, 1e-3)));
        open = open && touches ? Rect.union(boxes.pop() ?? open, box) : box;
        boxes.push(open);
      }
    }
    return boxes;
  }

  /** @internal Draws the first line with its baseline starting at a point, in content whose y runs upward, as a PDF's does. */
  drawLine(canvas: ResourceCanvas, fonts: FontEmbedder, x: number, y: number): void {
    const painter = new TextPainter(canvas, fonts, this.shaped, 1);
    painter.paintLine({ ...this.placed[0], x, baseline: y });
    painter.finish();
  }

  private shift(x: number, y: number): void {
    for (const line of this.placed) {
      line.x += x;
      line.top += y;
      line.baseline += y;
    }
  }
}
