import { Matrix, Rect } from '@platen/raster';
import type { ContentBuilder } from '../../builder/content-builder';
import type { DeviceColor } from '../style';

/** The share of its box that a mark with no given size fills. */
const FILL_SHARE = 0.75;

const star = () =>
  Array.from({ length: 10 }, (_, i) =>
    [Math.sin, Math.cos].map((axis) => axis((i * Math.PI) / 5) * (i & 1 ? 0.2 : 0.52)),
  ).flat();

/** Outlines in a unit square about the origin, by the ZapfDingbats character that /CA names. Paths need no font. */
const OUTLINES = new Map<string, (content: ContentBuilder) => void>([
  ['4', (content) => content.polyline([-0.5, -0.05, -0.36, 0.09, -0.16, -0.14, 0.37, 0.47, 0.5, 0.35, -0.16, -0.46])],
  [
    '8',
    (content) =>
      content
        .polyline([-0.45, 0.33, -0.33, 0.45, 0.45, -0.33, 0.33, -0.45])
        .polyline([0.33, 0.45, 0.45, 0.33, -0.33, -0.45, -0.45, -0.33]),
  ],
  ['H', (content) => content.polyline(star())],
  ['l', (content) => content.ellipse(0, 0, 0.36)],
  ['n', (content) => content.rect(-0.38, -0.38, 0.76, 0.76)],
  ['u', (content) => content.polyline([-0.5, 0, 0, 0.5, 0.5, 0, 0, -0.5])],
]);

/** Draws the mark of a check box or a radio button in the middle of `box`. A `fontSize` of 0 fits it to the box. */
export function drawMark(
  content: ContentBuilder,
  caption: string,
  box: Rect,
  fontSize: number,
  color: DeviceColor,
): void {
  const size = FILL_SHARE * Math.min(Rect.width(box), Rect.height(box), fontSize || Infinity);
  content.fillColor(color).transform(new Matrix(size, 0, 0, size, (box.x0 + box.x1) / 2, (box.y0 + box.y1) / 2));
  (OUTLINES.get(caption) ?? OUTLINES.get('4'))?.(content);
  content.op('f');
}
