import type { Dict, Stream } from '@platen/pdf-parser';
import type { AppearanceFont } from '../text/appearance-font';
import { drawFreeText } from './free-text';
import { drawIcon, drawStamp } from './icons';
import { drawBoxedShape, drawCaret, drawInk, drawLine, drawLink, drawPolygon } from './shapes';
import { Sketch } from './sketch';
import { drawHighlight, drawSquiggly, drawStrikeOut, drawUnderline } from './text-markup';

const DRAWINGS = new Map([
  ['Caret', drawCaret],
  ['Circle', drawBoxedShape],
  ['FileAttachment', drawIcon],
  ['FreeText', drawFreeText],
  ['Highlight', drawHighlight],
  ['Ink', drawInk],
  ['Line', drawLine],
  ['Link', drawLink],
  ['Polygon', drawPolygon],
  ['PolyLine', drawPolygon],
  ['Sound', drawIcon],
  ['Square', drawBoxedShape],
  ['Squiggly', drawSquiggly],
  ['Stamp', drawStamp],
  ['StrikeOut', drawStrikeOut],
  ['Text', drawIcon],
  ['Underline', drawUnderline],
]);

/**
 * Builds the appearance of an annotation other than a widget from its entries, or gives undefined if it shows nothing.
 * The form is in the page's own space, and its /BBox may exceed the annotation's /Rect: to store it, make that the /Rect.
 * Only FreeText and Stamp use the font.
 */
export function buildMarkupAppearance(annotation: Dict, font: AppearanceFont): Stream | undefined {
  const draw = DRAWINGS.get(annotation.name('Subtype') ?? '');
  if (!draw) return undefined;
  const sketch = new Sketch(annotation, font);
  draw(sketch);
  return sketch.finish();
}
