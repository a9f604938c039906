import { ModelError } from '@platen/objects';
import type { Sheet } from './read-files';

export interface Series {
  readonly name: string;
  /** One for each category; undefined where there is no number. */
  readonly values: readonly (number | undefined)[];
}

export interface ChartData {
  /** What the categories are: the heading of their column. */
  readonly categoryTitle: string;
  readonly categories: readonly string[];
  readonly series: readonly Series[];
}

/** The first column names the categories, and each other that holds numbers is a series. @throws ModelError */
export function chartDataOf(sheet: Sheet): ChartData {
  const filled = sheet.filter((row) => row.some(({ text }) => text !== ''));
  const isHeader = (row: Sheet[number]) => row.length === 1 || row.slice(1).some(({ text }) => text !== '');
  const [header = [], ...rows] = filled.slice(Math.max(0, filled.findIndex(isHeader)));
  const hasCategories = header.length > 1;
  const series = header
    .map(({ text }, column) => ({
      name: text,
      values: rows.map(({ [column]: { value } }) => (typeof value === 'number' ? value : undefined)),
    }))
    .slice(hasCategories ? 1 : 0)
    .filter(({ values }) => values.some((value) => value !== undefined));
  if (series.length === 0) throw new ModelError('argument', 'a chart needs a column of labels and one of numbers');
  const categories = rows.map(([first], at) => (hasCategories ? first.text : String(at + 1)));
  return { categoryTitle: hasCategories ? header[0].text : '', categories, series };
}

/** About `count` round values, evenly spaced, that reach from 0 or below to past all of `values`. */
export function ticksFor(values: readonly number[], count: number): number[] {
  const least = values.reduce((a, b) => Math.min(a, b), 0);
  const most = values.reduce((a, b) => Math.max(a, b), 0);
  const rough = Math.max(most / count - least / count, 0) || 1;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10) || rough;
  const first = Math.floor(least / step);
  const length = Math.min(2 * count + 2, Math.max(2, Math.ceil(most / step) - first + 1));
  return Array.from({ length }, (_, at) => Number(((first + at) * step).toPrecision(12)));
}
