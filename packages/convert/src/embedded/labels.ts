import { type LayoutOptions, type PageCanvas, typesetterOf } from '@platen/objects';
import type { Rect } from '@platen/raster';

const FONT = 'Arial,9,400,0,0';
const LONGEST = 200;

/** The height of a line of a preview's small text, in points. */
export const LINE = 11;

export function labelWidth({ document }: PageCanvas, text: string): number {
  const typesetter = typesetterOf(document);
  return typesetter.measure(text.slice(0, LONGEST), typesetter.font(FONT));
}

/** As much of a text as fits in `width`, on one line. */
function shortened(canvas: PageCanvas, text: string, width: number): string {
  const line = text.slice(0, LONGEST).replace(/\s+/g, ' ');
  const full = labelWidth(canvas, line);
  if (full <= width + 0.01) return line;
  const characters = [...line];
  let count = Math.max(0, Math.floor((characters.length * width) / full));
  const cut = () => `${characters.slice(0, count).join('')}…`;
  while (count > 0 && labelWidth(canvas, cut()) > width) count--;
  return count > 0 ? cut() : '';
}

/** Draws one line in the middle of a box's height. What is too long ends in an ellipsis. */
export function drawLabel(canvas: PageCanvas, text: string, box: Rect, align: LayoutOptions['align']): void {
  if (text === '') return;
  const typesetter = typesetterOf(canvas.document);
  const options = { font: typesetter.font(FONT), box, align, verticalAlign: 'center', wrap: false } as const;
  typesetter.layout(shortened(canvas, text, box.x1 - box.x0), options).draw(canvas);
}
