import type { ContentBuilder } from '@platen/content';
import { Matrix, Rect } from '@platen/raster';

/** Icons are lines in a square of this side, y downward. */
const SIDE = 20;

interface NoteIcon {
  readonly label: string;
  /** The standard icon that is most like it (ISO 32000-2, table 175), for viewers that draw their own. */
  readonly name: string;
  trace(path: ContentBuilder): void;
}

/** By the value of Bitmap. */
export const NOTE_ICONS: readonly NoteIcon[] = [
  {
    label: 'notepad',
    name: 'Note',
    trace(path) {
      path.rect(4, 4, 12, 13).polyline([7, 2.5, 7, 5.5]).polyline([13, 2.5, 13, 5.5]);
      path.polyline([7, 9.5, 13, 9.5]).polyline([7, 13, 13, 13]);
    },
  },
  {
    label: 'note',
    name: 'Paragraph',
    trace: (path) => path.polyline([12, 16.5, 3.5, 16.5, 3.5, 3.5, 16.5, 3.5, 16.5, 12, 12, 16.5, 12, 12, 16.5, 12]),
  },
  {
    label: 'pen',
    name: 'Insert',
    trace: (path) => path.polyline([4.5, 12.5, 13.5, 3.5, 16.5, 6.5, 7.5, 15.5, 3.5, 16.5, 4.5, 12.5, 7.5, 15.5]),
  },
  {
    label: 'clipboard',
    name: 'NewParagraph',
    trace(path) {
      path.polyline([7, 4.5, 4, 4.5, 4, 17, 16, 17, 16, 4.5, 13, 4.5]).rect(7, 3, 6, 3);
      path.polyline([7, 11.5, 9.5, 14, 13, 9.5]);
    },
  },
  {
    label: 'balloon',
    name: 'Comment',
    trace: (path) => path.polyline([3, 4, 17, 4, 17, 13, 10, 13, 6, 17, 6, 13, 3, 13, 3, 4]),
  },
];

/** Strokes an icon in a square. */
export function drawNoteIcon(canvas: ContentBuilder, bitmap: number, square: Rect, color: readonly number[]): void {
  const scale = Rect.width(square) / SIDE;
  canvas.save().transform(new Matrix(scale, 0, 0, scale, square.x0, square.y0));
  NOTE_ICONS[bitmap].trace(canvas.strokeColor(color).lineWidth(1.3).op('1 J 1 j'));
  canvas.op('S').restore();
}
