import { asNumber, asNumbers, type Dict } from '@platen/pdf-parser';
import { Matrix, Rect } from '@platen/raster';
import type { ContentBuilder } from '../builder/content-builder';

/** The components of a grey, RGB or CMYK colour. */
export type DeviceColor = readonly number[];

export const BLACK: DeviceColor = [0];

/** An annotation's line (ISO 32000 12.5.4). */
export interface Border {
  readonly width: number;
  /** S (solid), D (dashed), B (bevelled), I (inset) or U (underline). */
  readonly style: string;
  /** Empty for a solid line. */
  readonly dash: readonly number[];
}

/** From /BS, or else the older /Border. */
export function borderOf(annotation: Dict): Border {
  const modern = annotation.dict('BS');
  const older = annotation.array('Border');
  const style = modern?.name('S') ?? 'S';
  const dash = modern ? (style === 'D' ? (modern.numbers('D') ?? [3]) : []) : (asNumbers(older?.[3]) ?? []);
  const isUsable = dash.some((length) => length > 0) && dash.every((length) => length >= 0);
  return { width: Math.max(modern?.number('W') ?? asNumber(older?.[2]) ?? 1, 0), style, dash: isUsable ? dash : [] };
}

/** Sets the state in which to stroke a border. */
export function applyBorder(content: ContentBuilder, border: Border, color: DeviceColor): void {
  content.strokeColor(color).lineWidth(border.width);
  if (border.dash.length > 0) content.dash(border.dash);
}

/** Strokes a border just inside a rectangle: all four sides, or the bottom one for the underline style. */
export function strokeFrame(content: ContentBuilder, rect: Rect, border: Border, color: DeviceColor): void {
  const middle = Rect.expand(rect, -border.width / 2);
  applyBorder(content.save(), border, color);
  if (border.style === 'U') content.moveTo(rect.x0, middle.y0).lineTo(rect.x1, middle.y0);
  else addRect(content, middle);
  content.op('S').restore();
}

/** The colour in an entry. Undefined if it is missing, or is the empty array that means transparent. */
export function colorOf(dict: Dict | undefined, key: string): DeviceColor | undefined {
  const components = dict?.numbers(key);
  return components && [1, 3, 4].includes(components.length) ? components : undefined;
}

/** An annotation's /Rect, with no area if it has none. */
export function rectOf(annotation: Dict): Rect {
  return Rect.of(...(annotation.box('Rect') ?? [0, 0, 0, 0]));
}

/** The annotation's rectangle less its /RD margins, unless they leave nothing. */
export function innerRectOf(annotation: Dict): Rect {
  const rect = rectOf(annotation);
  const [left = 0, bottom = 0, right = 0, top = 0] = annotation.numbers('RD') ?? [];
  const inner = Rect.of(rect.x0 + left, rect.y0 + bottom, rect.x1 - right, rect.y1 - top);
  return Rect.isEmpty(inner) ? rect : inner;
}

export function addRect(content: ContentBuilder, rect: Rect): ContentBuilder {
  return content.rect(rect.x0, rect.y0, Rect.width(rect), Rect.height(rect));
}

/** Adds the ellipse that fills a rectangle. */
export function addEllipse(content: ContentBuilder, rect: Rect): ContentBuilder {
  return content.ellipse((rect.x0 + rect.x1) / 2, (rect.y0 + rect.y1) / 2, Rect.width(rect) / 2, Rect.height(rect) / 2);
}

/** A box at the origin that fills `rect` when `matrix` turns it anticlockwise by a multiple of 90 degrees. */
export function turnedBox(rect: Rect, degrees: number): { box: Rect; matrix: Matrix } {
  const quarters = Math.round(degrees / 90) & 3;
  const [width, height] = [Rect.width(rect), Rect.height(rect)];
  const box = quarters & 1 ? Rect.of(0, 0, height, width) : Rect.of(0, 0, width, height);
  const turn = Matrix.rotation(90 * quarters);
  const turned = turn.applyToRect(box);
  return { box, matrix: turn.andThen(Matrix.translation(rect.x0 - turned.x0, rect.y0 - turned.y0)) };
}
