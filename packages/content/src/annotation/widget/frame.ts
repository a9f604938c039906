import type { Dict } from '@platen/pdf-parser';
import { Rect } from '@platen/raster';
import type { ContentBuilder } from '../../builder/content-builder';
import {
  addEllipse,
  addRect,
  applyBorder,
  type Border,
  borderOf,
  colorOf,
  type DeviceColor,
  strokeFrame,
} from '../style';

/** A comb with more cells than this has no dividers: they would be one smear. */
const MAX_DIVIDED_CELLS = 1000;

/** The lit and the shaded sides of a bevelled or an inset border, which lie just inside its line. */
function drawRelief(content: ContentBuilder, box: Rect, { width, style }: Border, background: DeviceColor = [1]): void {
  const outer = Rect.expand(box, -width);
  const inner = Rect.expand(outer, -width);
  const darkened =
    background.length === 4 ? background.with(3, (1 + background[3]) / 2) : background.map((level) => level / 2);
  const side = (color: DeviceColor, x: 'x0' | 'x1', y: 'y0' | 'y1') => {
    const points = [outer.x0, outer.y0, outer[x], outer[y], outer.x1, outer.y1];
    content
      .fillColor(color)
      .polyline([...points, inner.x1, inner.y1, inner[x], inner[y], inner.x0, inner.y0])
      .op('f');
  };
  side(style === 'B' ? [1] : [0.5], 'x0', 'y1');
  side(style === 'B' ? darkened : [0.75], 'x1', 'y0');
}

function drawDividers(content: ContentBuilder, box: Rect, cells: number, border: Border, color: DeviceColor): void {
  if (cells < 2 || cells > MAX_DIVIDED_CELLS) return;
  applyBorder(content.save(), border, color);
  for (let i = 1; i < cells; i++) content.moveTo((box.x1 * i) / cells, 0).lineTo((box.x1 * i) / cells, box.y1);
  content.op('S').restore();
}

/** Draws a widget's background and border (ISO 32000 12.5.6.19) in a box at the origin, and returns what they leave. */
export function drawFrame(
  content: ContentBuilder,
  widget: Dict,
  box: Rect,
  shape: { round: boolean; cells: number },
): Rect {
  const background = colorOf(widget.dict('MK'), 'BG');
  const color = colorOf(widget.dict('MK'), 'BC');
  const border = borderOf(widget);
  const side = Math.min(box.x1, box.y1);
  const square = Rect.of((box.x1 - side) / 2, (box.y1 - side) / 2, (box.x1 + side) / 2, (box.y1 + side) / 2);
  if (background)
    (shape.round ? addEllipse(content.fillColor(background), square) : addRect(content.fillColor(background), box)).op(
      'f',
    );
  if (!color || border.width === 0) return Rect.expand(box, -Math.min(border.width, 1));
  const hasRelief = !shape.round && (border.style === 'B' || border.style === 'I');
  if (hasRelief) drawRelief(content, box, border, background);
  if (shape.round) {
    applyBorder(content, border, color);
    addEllipse(content, Rect.expand(square, -border.width / 2)).op('S');
  } else strokeFrame(content, box, border, color);
  drawDividers(content, box, shape.cells, border, color);
  return Rect.expand(box, -border.width * (hasRelief ? 2 : 1));
}
