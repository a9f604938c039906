// Between an annotation's /Rect and its box on the displayed page. An annotation that stays upright hangs from the top
// left corner of its rectangle, however the page is turned (ISO 32000-2, 12.5.3).

import { AnnotationFlag } from '@platen/content';
import type { Box, Dict, Page } from '@platen/pdf-parser';
import { Rect } from '@platen/raster';
import { toDisplayOf, toPageOf } from '../pages/page-space';

export function staysUpright(annotation: Dict): boolean {
  return annotation.name('Subtype') === 'Text' || ((annotation.number('F') ?? 0) & AnnotationFlag.NoRotate) !== 0;
}

export const rectOf = (annotation: Dict): Rect => Rect.of(...(annotation.box('Rect') ?? [0, 0, 0, 0]));

/** The /Rect that shows as `box`. */
export function rectFor(page: Page, box: Rect, isUpright: boolean): Box {
  const toPage = toPageOf(page);
  const { x0, y0, x1, y1 } = toPage.applyToRect(box);
  if (!isUpright || page.rotate === 0) return [x0, y0, x1, y1];
  const { x, y } = toPage.apply(box.x0, box.y0);
  const scale = Math.hypot(toPage.a, toPage.b);
  return [x, y - scale * Rect.height(box), x + scale * Rect.width(box), y];
}

/** Where an annotation shows. */
export function shownBox(page: Page, annotation: Dict): Rect {
  const display = toDisplayOf(page);
  const rect = rectOf(annotation);
  if (!staysUpright(annotation)) return display.applyToRect(rect);
  const { x, y } = display.apply(rect.x0, rect.y1);
  const scale = Math.hypot(display.a, display.b);
  return Rect.of(x, y, x + scale * Rect.width(rect), y + scale * Rect.height(rect));
}
