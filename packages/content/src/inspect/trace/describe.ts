// What a device is told, as plain data that can be kept and printed. Lengths are in points from the page's top left.
import { asName, filtersOf, nameToText } from '@platen/pdf-parser';
import { formatValue } from '@platen/pdf-parser/inspect';
import type { Rect } from '@platen/raster';
import type { GlyphRun, Paint, PaintState, Site } from '../../device';
import type { PdfFont } from '../../font/pdf-font';
import type { PdfImage } from '../../image/pdf-image';

/** An operator, and where it stands. */
export interface OperatorPlace {
  readonly operator: string;
  /** In PDF syntax. An inline image gives its dictionary. */
  readonly operands: string;
  /** The content stream's number; null for an appearance that the engine made. */
  readonly object: number | null;
  /** Of the operator, in the decoded stream. */
  readonly offset: number;
}

/** A form XObject that is being drawn. */
export interface FormSummary {
  /** The resource name. */
  readonly name: string;
  readonly object: number | null;
  /** The content stream that draws it, and the offset of the `Do` there. */
  readonly from: { readonly object: number | null; readonly offset: number };
}

export interface PaintSummary {
  readonly kind: Paint['kind'];
  /** For one colour: `#rrggbb` in sRGB, and what the file gave. */
  readonly color?: string;
  readonly space?: string;
  readonly components?: readonly number[];
  /** A tiling pattern's number. */
  readonly object?: number;
}

export interface FontSummary {
  readonly name: string;
  readonly object: number | null;
  readonly size: number;
}

export interface ImageSummary {
  /** Null for an inline image. */
  readonly object: number | null;
  readonly width: number;
  readonly height: number;
  readonly filter: string | null;
  readonly stencil: boolean;
}

/** The graphics state (ISO 32000-2, 8.4). */
export interface StateSummary {
  readonly ctm: readonly number[];
  /** Left, top, right and bottom of a box that holds the clip, with a margin of up to a point. */
  readonly clip: readonly number[];
  readonly fill: PaintSummary;
  readonly stroke: PaintSummary;
  readonly fillAlpha: number;
  readonly strokeAlpha: number;
  readonly lineWidth: number;
  readonly dash: readonly number[];
  readonly blendMode: string;
  readonly softMask: 'alpha' | 'luminosity' | null;
  readonly font: FontSummary | null;
  readonly renderMode: number;
}

/** Without the noise of arithmetic, or a negative zero. */
export const rounded = (value: number): number => Math.round(value * 1e4) / 1e4 + 0;

export const hexColor = (rgb: number): string => `#${rgb.toString(16).padStart(6, '0')}`;

export const edgesOf = ({ x0, y0, x1, y1 }: Rect): number[] =>
  x0 <= x1 && y0 <= y1 ? [x0, y0, x1, y1].map(rounded) : [0, 0, 0, 0];

export const objectOf = (site: Site): number | null => site.stream?.ref?.num ?? null;

export const textOf = ({ glyphs, count }: GlyphRun): string =>
  glyphs
    .slice(0, count)
    .map(({ text }) => text)
    .join('');

/** Whether an operator is one of the page's own steps, and not part of a pattern, a soft mask or a Type 3 glyph. */
export function isStep(site: Site): boolean {
  let outer: Site | undefined = site;
  while (outer?.kind === 'form') outer = outer.parent;
  return outer?.kind === 'page' || outer?.kind === 'annotation';
}

export function placeOf(site: Site): OperatorPlace {
  const operands = site.operands().map((operand) => formatValue(operand, { oneLine: true }));
  return { operator: site.operator, operands: operands.join(' '), object: objectOf(site), offset: site.offset };
}

/** The forms that an operator is in, the outermost first. */
export function formsOf(site: Site): FormSummary[] {
  const { parent } = site;
  if (!parent) return [];
  const name = nameToText(asName(parent.operands().at(-1)) ?? '');
  return [
    ...formsOf(parent),
    { name, object: objectOf(site), from: { object: objectOf(parent), offset: parent.offset } },
  ];
}

export function describePaint(paint: Paint): PaintSummary {
  const { kind } = paint;
  if (kind === 'color')
    return { kind, color: hexColor(paint.rgb), space: paint.space.family, components: paint.components };
  return kind === 'tiling' ? { kind, object: paint.stream.ref?.num } : { kind };
}

export function describeFont(font: PdfFont, size: number): FontSummary {
  return { name: font.name, object: font.dict?.ref?.num ?? null, size };
}

export function describeImage({ stream, width, height, isStencil }: PdfImage): ImageSummary {
  const filter = filtersOf(stream.dict).at(-1)?.name ?? null;
  return { object: stream.ref?.num ?? null, width, height, filter, stencil: isStencil };
}

export function describeState(state: PaintState): StateSummary {
  return {
    ctm: state.ctm.toArray().map(rounded),
    clip: edgesOf(state.clipBounds),
    fill: describePaint(state.fill),
    stroke: describePaint(state.stroke),
    fillAlpha: state.fillAlpha,
    strokeAlpha: state.strokeAlpha,
    lineWidth: state.strokeStyle.width,
    dash: state.strokeStyle.dash,
    blendMode: state.blendMode,
    softMask: state.softMask?.kind ?? null,
    font: state.font ? describeFont(state.font, state.fontSize) : null,
    renderMode: state.renderMode,
  };
}
