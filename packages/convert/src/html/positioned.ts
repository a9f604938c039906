// A page as it looks: its graphics as one picture, its text over that, and its links on top.
//
// The text is inline SVG, which unlike CSS can set a baseline and a length. So each span covers just what it does on the
// page, whichever font the browser finds for it, and can still be selected, searched and read aloud.
import type { TextCharacter } from '@platen/content';
import { Rect } from '@platen/raster';
import { type ExportedPage, linesOf } from '../page/exported-page';
import type { Span } from '../page/spans';
import { decimal } from '../rounding';
import { cssColor, cssFamily, escaped, hrefOf, imageOf, type PageAddress, pageId, points } from './markup';

export const POSITIONED_CSS = `body{margin:0;background:#ddd}
nav{padding:6pt;font:10pt Arial,sans-serif}
.page{position:relative;overflow:hidden;margin:0 auto 12pt;background:#fff;break-after:page}
.page>*{position:absolute}
.page>svg{width:100%;height:100%;text-rendering:geometricPrecision;font-variant-ligatures:none}
@media print{body{background:none}nav{display:none}.page{margin:0}}`;

/** The width of a space in each stand-in, in ems. */
const SPACES = { Arial: 0.278, 'Times New Roman': 0.25, 'Courier New': 0.6 };

const placed = (box: Rect) =>
  `left:${points(box.x0)};top:${points(box.y0)};width:${points(Rect.width(box))};height:${points(Rect.height(box))}`;

/** Where a span starts along its direction, measured from its first character; its length; and how much is ink. */
function extentOf(characters: readonly TextCharacter[]): { start: number; length: number; ink: number } {
  const [first] = characters;
  const [cos, sin] = [Math.cos, Math.sin].map((part) => part((first.angle * Math.PI) / 180));
  let [start, end, ink] = [0, 0, 0];
  for (const { x, y, box } of characters) {
    const along = (x - first.x) * cos + (y - first.y) * sin;
    // The middle of a glyph's box is half its advance ahead of its origin, at any angle.
    const advance = (box.x0 + box.x1 - 2 * x) * cos + (box.y0 + box.y1 - 2 * y) * sin;
    start = Math.min(start, along);
    end = Math.max(end, along + advance);
    ink += advance;
  }
  return { start, length: end - start, ink };
}

function lookOf({ style }: Span): string {
  const font = `${style.italic ? 'italic ' : ''}${style.bold ? 'bold ' : ''}${style.size}px ${cssFamily(style.family)}`;
  return `font:${font};fill:${style.isPictured ? 'transparent' : cssColor(style.color)}`;
}

function textOf({ text, style, characters }: Span): string {
  const { x, y, angle } = characters[0];
  const { start, length, ink } = extentOf(characters);
  const spaces = text.split(' ').length - 1;
  const slack = spaces > 0 ? (length - ink) / spaces - SPACES[style.family.standIn] * style.size : 0;
  const attributes = [
    `x="${decimal(x + start)}" y="${decimal(y)}"`,
    angle === 0 ? '' : `transform="rotate(${decimal(angle)} ${decimal(x)} ${decimal(y)})"`,
    characters.length > 1 && length > 0 ? `textLength="${decimal(length)}" lengthAdjust="spacingAndGlyphs"` : '',
    Math.abs(slack) > 0.1 ? `word-spacing="${decimal(slack)}"` : '',
  ];
  return `<text ${attributes.filter(Boolean).join(' ')}>${escaped(text)}</text>`;
}

function textLayerOf(page: ExportedPage): string {
  const { spans } = page;
  let html = '';
  let look: string | undefined;
  for (const line of page.elements.flatMap(linesOf)) {
    for (const span of spans.ofLine(line)) {
      if (span.before) html += ' ';
      if (lookOf(span) !== look) html += `${look ? '</g>' : ''}<g style="${lookOf(span)}">`;
      look = lookOf(span);
      html += textOf(span);
    }
    html += '\n';
  }
  return look ? `<svg viewBox="0 0 ${decimal(page.pdf.width)} ${decimal(page.pdf.height)}">\n${html}</g></svg>\n` : '';
}

export function positionedPage(page: ExportedPage, addressOf: PageAddress): string {
  const { width, height } = page.pdf;
  const background = page.background();
  const links = page.links.map(({ box, target }) => `<a ${hrefOf(target, addressOf)} style="${placed(box)}"></a>\n`);
  return `<div class="page" id="${pageId(page.index)}" style="width:${points(width)};height:${points(height)}">
${background ? imageOf(background, placed(background.box)) : ''}${textLayerOf(page)}${links.join('')}</div>\n`;
}
