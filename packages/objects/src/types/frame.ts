import type { ContentBuilder } from '@platen/content';
import { Rect } from '@platen/raster';
import { attribute, choice } from '../attributes/attribute';
import { defineType } from '../model/object-type';
import { TypeId } from '../model/type-id';
import { drawText } from '../text/object-text';
import { addBox } from './paint';
import { paintShape, SHAPE } from './shape';

export const FrameType = { None: 0, Rectangle: 1, Oval: 2, Rounded: 3 };
const CORNER_RADIUS = 12;
/** How far from the corner a Bézier curve's control points lie, for a quarter of a unit circle. */
const CORNER_PULL = 0.4477152502;

function addRoundedBox(canvas: ContentBuilder, box: Rect): void {
  const { x0, y0, x1, y1 } = box;
  const radius = Math.min(CORNER_RADIUS, Rect.width(box) / 3, Rect.height(box) / 3);
  const pull = radius * CORNER_PULL;
  canvas.moveTo(x0 + radius, y0);
  canvas.lineTo(x1 - radius, y0).curveTo(x1 - pull, y0, x1, y0 + pull, x1, y0 + radius);
  canvas.lineTo(x1, y1 - radius).curveTo(x1, y1 - pull, x1 - pull, y1, x1 - radius, y1);
  canvas.lineTo(x0 + radius, y1).curveTo(x0 + pull, y1, x0, y1 - pull, x0, y1 - radius);
  canvas.lineTo(x0, y0 + radius).curveTo(x0, y0 + pull, x0 + pull, y0, x0 + radius, y0);
  canvas.op('h');
}

function addFrame(canvas: ContentBuilder, box: Rect, frameType: number): void {
  const [radiusX, radiusY] = [Rect.width(box) / 2, Rect.height(box) / 2];
  if (frameType === FrameType.Oval) canvas.ellipse(box.x0 + radiusX, box.y0 + radiusY, radiusX, radiusY);
  else if (frameType === FrameType.Rounded) addRoundedBox(canvas, box);
  else addBox(canvas, box);
}

/** A rectangle, a rounded one or an oval, with text. */
export const FRAME = defineType({
  id: TypeId.Frame,
  name: 'Frame',
  description:
    'A rectangle, a rounded rectangle or an oval, which may hold text. The types RoundFrame and Ellipse make one too.',
  attributes: {
    ...SHAPE,
    vertical: attribute('boolean', false, 'Whether the text runs upward.'),
    frameType: choice(FrameType.Rectangle, 'Its outline.', { 0: 'none', 1: 'rectangle', 2: 'oval', 3: 'rounded' }),
  },
  variants: new Map([
    [TypeId.RoundFrame, { frameType: FrameType.Rounded }],
    [TypeId.Ellipse, { frameType: FrameType.Oval }],
  ]),

  draw(frame, canvas) {
    const { values, box } = frame;
    const trace = () => addFrame(canvas, box, values.frameType);
    paintShape(canvas, values, { trace, bounds: box, isStroked: values.frameType !== FrameType.None });
    drawText(frame, canvas);
  },
});
