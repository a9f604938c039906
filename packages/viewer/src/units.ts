import { type EditableDocument, rgbOf } from '@platen/objects';

export const TWIPS_PER_POINT = 20;

/** A unit of rulers and dialogs. */
export interface Unit {
  readonly symbol: string;
  readonly points: number;
  readonly decimals: number;
  /** The distances that a ruler's numbers may be apart, each with the number of ticks between them. */
  readonly steps: readonly (readonly [step: number, ticks: number])[];
}

const decimalSteps = (...steps: number[]) => steps.map((step) => [step, 10] as const);

/** By the values of MeasurementUnit. */
const UNITS: readonly Unit[] = [
  { symbol: 'mm', points: 72 / 25.4, decimals: 1, steps: decimalSteps(5, 10, 20, 50, 100, 200) },
  { symbol: 'in', points: 72, decimals: 2, steps: [0.25, 0.5, 1, 2, 4, 8].map((step) => [step, 8]) },
  { symbol: 'twips', points: 1 / TWIPS_PER_POINT, decimals: 0, steps: decimalSteps(200, 500, 1000, 2000, 5000, 10000) },
];

export const unitOf = (document: EditableDocument): Unit => UNITS[document.properties.values.measurementUnit];

export const formatLength = (points: number, unit: Unit): string => (points / unit.points).toFixed(unit.decimals);

/** A colour attribute as `#rrggbb`. */
export function cssColor(color: number): string {
  const levels = rgbOf(Math.max(0, color)).map((level) => Math.round(level * 255));
  return `#${levels.map((level) => level.toString(16).padStart(2, '0')).join('')}`;
}

/** The inverse of `cssColor`. */
export function colorFromCss(text: string): number {
  return Number.parseInt(text.slice(5, 7) + text.slice(3, 5) + text.slice(1, 3), 16);
}
