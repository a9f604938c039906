import { nameToText } from '@platen/pdf-parser';
import { Matrix, Rect } from '@platen/raster';
import type { ContentBuilder } from '../../builder/content-builder';
import { addRect, BLACK, rectOf } from '../style';
import { showLine, sizeToFit } from '../text/text-layout';
import type { Sketch } from './sketch';

/** The side of an icon. Symbols are drawn as lines in a square of this size. */
const ICON_SIZE = 20;
const NOTE_COLOR = [1, 0.9, 0.3];
const STAMP_COLOR = [0.8, 0.1, 0.1];

type IconSymbol = (content: ContentBuilder) => void;

const note: IconSymbol = (content) =>
  content.polyline([5, 14, 15, 14]).polyline([5, 10, 15, 10]).polyline([5, 6, 11, 6]);
const pin: IconSymbol = (content) =>
  content.polyline([6, 9, 8, 11, 8, 16, 12, 16, 12, 11, 14, 9, 6, 9]).polyline([10, 9, 10, 3]);
const speaker: IconSymbol = (content) =>
  content.polyline([4, 8, 7, 8, 11, 5, 11, 15, 7, 12, 4, 12, 4, 8]).moveTo(14, 7).curveTo(16, 9, 16, 11, 14, 13);

const SYMBOLS = new Map<string, IconSymbol>([
  ['Comment', (content) => content.polyline([4, 15, 16, 15, 16, 8, 10, 8, 7, 4, 7, 8, 4, 8, 4, 15])],
  [
    'Help',
    (content) =>
      content.moveTo(7, 13).curveTo(7, 17, 13, 17, 13, 13).curveTo(13, 11, 10, 11, 10, 8).ellipse(10, 4.5, 0.4),
  ],
  ['Insert', (content) => content.polyline([5, 5, 10, 15, 15, 5])],
  [
    'Key',
    (content) => content.ellipse(6.5, 10, 3).polyline([9.5, 10, 16.5, 10, 16.5, 7]).polyline([13.5, 10, 13.5, 7.5]),
  ],
  ['NewParagraph', (content) => content.polyline([6, 10, 10, 16, 14, 10, 6, 10]).polyline([5, 6, 15, 6])],
  [
    'Paragraph',
    (content) =>
      content
        .polyline([13, 4, 13, 16])
        .polyline([10, 4, 10, 16])
        .polyline([15, 16, 9, 16])
        .curveTo(4, 16, 4, 10, 10, 10),
  ],
  ['Graph', (content) => content.polyline([4, 16, 4, 4, 16, 4]).polyline([6, 7, 9, 12, 12, 9, 16, 15])],
  [
    'Paperclip',
    (content) =>
      content
        .polyline([10, 13, 10, 7])
        .curveTo(10, 5, 13, 5, 13, 7)
        .lineTo(13, 14)
        .curveTo(13, 18, 7, 18, 7, 14)
        .lineTo(7, 5),
  ],
  ['Tag', (content) => content.polyline([3, 10, 7, 14, 16, 14, 16, 6, 7, 6, 3, 10]).ellipse(8, 10, 0.8)],
]);

/** Text, FileAttachment and Sound (ISO 32000 12.5.6.4, 12.5.6.15, 12.5.6.16): a badge at the top left of the rectangle. */
export function drawIcon(sketch: Sketch): void {
  const { annotation, form } = sketch;
  const rect = rectOf(annotation);
  const size = Math.min(Rect.width(rect) || ICON_SIZE, Rect.height(rect) || ICON_SIZE, ICON_SIZE);
  const subtype = annotation.name('Subtype');
  const symbol =
    SYMBOLS.get(annotation.name('Name') ?? '') ?? (subtype === 'Text' ? note : subtype === 'Sound' ? speaker : pin);
  form.transform(new Matrix(size / ICON_SIZE, 0, 0, size / ICON_SIZE, rect.x0, rect.y1 - size));
  form
    .fillColor(sketch.color ?? NOTE_COLOR)
    .strokeColor(BLACK)
    .op('1 J 1 j');
  form.rect(0.5, 0.5, ICON_SIZE - 1, ICON_SIZE - 1).op('B');
  symbol(form);
  form.op('S');
  sketch.include([rect.x0, rect.y1, rect.x0 + size, rect.y1 - size], 0);
}

/** Stamp (12.5.6.12): its name in capitals, in a frame. */
export function drawStamp({ annotation, form, font, color = STAMP_COLOR }: Sketch): void {
  const rect = rectOf(annotation);
  const name = nameToText(annotation.name('Name') ?? 'Draft');
  const label = name
    .replace(/^S[BH](?=[A-Z][a-z])/, '')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toUpperCase();
  const line = Math.min(Rect.width(rect), Rect.height(rect)) / 16;
  const inside = Rect.expand(rect, -3 * line);
  addRect(form.strokeColor(color).lineWidth(line).op('1 j'), Rect.expand(rect, -line / 2)).op('S');
  showLine(form, label, inside, { font, size: sizeToFit(label, font, inside), color, quadding: 1 });
}
