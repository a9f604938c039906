import { formatValue } from '@platen/data';
import { fillBox, type PageCanvas, rgbOf } from '@platen/objects';
import { Rect } from '@platen/raster';
import { type ChartData, ticksFor } from './chart-data';
import { drawLabel, LINE, labelWidth } from './labels';

export const ChartType = { Bar: 0, Line: 1, Pie: 2 } as const;

/** Okabe and Ito's colours, which people who are colour-blind can tell apart, as 0x00BBGGRR. */
const PALETTE = [0xb27200, 0x009fe6, 0x739e00, 0x005ed5, 0xa779cc, 0xe9b456, 0x42e4f0, 0x777777];
const GAP = 5;
const SWATCH = 7;
/** The least distance between the lines of the value axis, and the least room for a category's label. */
const TICK_SPACING = 28;
const LABEL_ROOM = 48;
/** How much of a category's width its bars take. */
const BAR_SHARE = 0.75;
/** A pie's rim is a polygon with sides of this angle, which print cannot tell from a curve. */
const RIM_STEP = Math.PI / 90;

const colorAt = (index: number) => PALETTE[index % PALETTE.length];
const widest = (canvas: PageCanvas, labels: readonly string[]) =>
  labels.reduce((most, label) => Math.max(most, labelWidth(canvas, label)), 0);

/** Lists the names at the right of `box`, and returns what is left of it. */
function drawLegend(canvas: PageCanvas, box: Rect, names: readonly string[]): Rect {
  const shown = names.slice(0, Math.max(1, Math.floor(Rect.height(box) / (LINE + 2))));
  const left = box.x1 - Math.min(widest(canvas, shown) + SWATCH + GAP, 0.45 * Rect.width(box));
  for (const [index, name] of shown.entries()) {
    const middle = (box.y0 + box.y1) / 2 + (index - (shown.length - 1) / 2) * (LINE + 2);
    fillBox(canvas, Rect.of(left, middle - SWATCH / 2, left + SWATCH, middle + SWATCH / 2), colorAt(index));
    drawLabel(canvas, name, Rect.of(left + SWATCH + GAP, middle, box.x1, middle), 'left');
  }
  return { ...box, x1: left - 2 * GAP };
}

/** Where values and categories fall inside the axes. */
interface Plot {
  /** The width of a category. */
  readonly slot: number;
  xOf(category: number): number;
  yOf(value: number): number;
}

/** Where the labels of categories would touch, only every few are shown. */
function drawCategories(canvas: PageCanvas, area: Rect, plot: Plot, { categories, categoryTitle }: ChartData): void {
  const every = Math.max(1, Math.ceil(Math.min(widest(canvas, categories) + GAP, LABEL_ROOM) / plot.slot));
  const [half, top] = [(every * plot.slot - 2) / 2, area.y1 + 2];
  for (let at = 0; at < categories.length; at += every) {
    drawLabel(canvas, categories[at], Rect.of(plot.xOf(at) - half, top, plot.xOf(at) + half, top + LINE), 'center');
  }
  drawLabel(canvas, categoryTitle, Rect.of(area.x0, top + LINE, area.x1, top + 2 * LINE), 'center');
}

function drawAxes(canvas: PageCanvas, box: Rect, data: ChartData): Plot {
  const [top, bottom] = [box.y0 + LINE / 2, box.y1 - (data.categoryTitle ? 2 : 1) * LINE - 2];
  const numbers = data.series.flatMap(({ values }) => values.filter((value) => value !== undefined));
  const ticks = ticksFor(numbers, Math.max(2, Math.min(10, Math.floor((bottom - top) / TICK_SPACING))));
  const labels = ticks.map((tick) => formatValue(tick, Number.isInteger(tick) ? '#,##0' : ''));
  const area = Rect.of(box.x0 + widest(canvas, labels) + GAP, top, box.x1, bottom);
  const slot = Math.max(1, Rect.width(area)) / data.categories.length;
  const plot: Plot = {
    slot,
    xOf: (category) => area.x0 + (category + 0.5) * slot,
    yOf: (value) => bottom - ((bottom - top) * (value - ticks[0])) / (ticks[ticks.length - 1] - ticks[0]),
  };
  for (const [at, y] of ticks.map(plot.yOf).entries()) {
    canvas.strokeColor([ticks[at] === 0 ? 0.2 : 0.85]).lineWidth(0.5);
    canvas.polyline([area.x0 - 2, y, area.x1, y]).op('S');
    drawLabel(canvas, labels[at], Rect.of(box.x0, y, area.x0 - GAP, y), 'right');
  }
  canvas.strokeColor([0.2]).polyline([area.x0, top, area.x0, bottom]).op('S');
  drawCategories(canvas, area, plot, data);
  return plot;
}

function drawBars(canvas: PageCanvas, { slot, xOf, yOf }: Plot, { series }: ChartData): void {
  const width = (BAR_SHARE * slot) / series.length;
  for (const [index, { values }] of series.entries()) {
    for (const [category, value] of values.entries()) {
      const left = xOf(category) + (index - series.length / 2) * width;
      if (value) fillBox(canvas, Rect.fromCorners(left, yOf(0), left + width, yOf(value)), colorAt(index));
    }
  }
}

/** A line breaks where a value is missing. */
function drawLines(canvas: PageCanvas, { slot, xOf, yOf }: Plot, { series }: ChartData): void {
  for (const [index, { values }] of series.entries()) {
    const color = rgbOf(colorAt(index));
    const points = values.flatMap((value, at) => (value === undefined ? [] : { at, x: xOf(at), y: yOf(value) }));
    canvas.strokeColor(color).fillColor(color).lineWidth(1.5).number(1).op('j');
    for (const { at, x, y } of points) canvas.numbers([x, y]).op(values[at - 1] === undefined ? 'm' : 'l');
    canvas.op('S');
    for (const { x, y } of points) canvas.ellipse(x, y, Math.min(2.25, slot / 2));
    canvas.op('f');
  }
}

/** The first series, clockwise from the top. What is not above 0 has no slice. */
function drawPie(canvas: PageCanvas, box: Rect, { categories, series }: ChartData): void {
  const values = series[0].values.map((value) => Math.max(0, value ?? 0));
  const total = values.reduce((sum, value) => sum + value, 0);
  const shares = values.map((value) => value / total || 0);
  const names = categories.map((name, at) => `${name} (${formatValue(shares[at], '0%')})`);
  const area = drawLegend(canvas, box, names);
  const radius = Math.max(0, Math.min(Rect.width(area), Rect.height(area) - LINE - GAP) / 2);
  const [x, y] = [(area.x0 + area.x1) / 2, (area.y0 + area.y1 - LINE - GAP) / 2];
  let start = 0;
  for (const [index, sweep] of shares.map((share) => 2 * Math.PI * share).entries()) {
    if (sweep === 0) continue;
    const steps = Math.ceil(sweep / RIM_STEP);
    const angles = Array.from({ length: steps + 1 }, (_, step) => start + (sweep * step) / steps);
    const rim = angles.flatMap((angle) => [x + radius * Math.sin(angle), y - radius * Math.cos(angle)]);
    canvas
      .fillColor(rgbOf(colorAt(index)))
      .strokeColor([1])
      .lineWidth(0.75)
      .number(1)
      .op('j');
    canvas.polyline([x, y, ...rim]).op('b');
    start += sweep;
  }
  drawLabel(canvas, series[0].name, Rect.of(area.x0, y + radius + GAP, area.x1, y + radius + GAP + LINE), 'center');
}

/** Draws a chart with its axes, labels and legend. */
export function drawChart(canvas: PageCanvas, outer: Rect, data: ChartData, type: number): void {
  const box = Rect.expand(outer, -GAP);
  if (type === ChartType.Pie) {
    drawPie(canvas, box, data);
    return;
  }
  const names = data.series.map(({ name }) => name);
  const plot = drawAxes(canvas, drawLegend(canvas, box, names), data);
  (type === ChartType.Bar ? drawBars : drawLines)(canvas, plot, data);
}
