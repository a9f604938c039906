import { PdfError } from '@platen/pdf-parser';

/** The most inputs or outputs of a function, and so the most components of a colour. */
export const MAX_VALUES = 64;

/** A function of ISO 32000 7.10. */
export interface PdfFunction {
  readonly inputs: number;
  readonly outputs: number;
  /** Roughly the most steps that one evaluation takes. */
  readonly cost: number;
  /** Replaces the inputs at the start of `values`, which has room for `MAX_VALUES`, by the outputs. */
  evaluate(values: Float64Array): void;
}

/** The error for a function that cannot be used. */
export function badFunction(reason: string): PdfError {
  return new PdfError('damaged', `A function cannot be used: ${reason}`);
}

/** Maps `value` linearly from one interval to another. An empty interval maps to the start. */
export function interpolate(value: number, from0: number, from1: number, to0: number, to1: number): number {
  return from1 === from0 ? to0 : to0 + ((value - from0) * (to1 - to0)) / (from1 - from0);
}

/** Limits each value to its pair in `ranges`. NaN becomes the minimum. */
export function clampToRanges(values: Float64Array, ranges: readonly number[]): void {
  for (let i = 0; 2 * i + 1 < ranges.length; i++) {
    values[i] = values[i] > ranges[2 * i] ? Math.min(values[i], ranges[2 * i + 1]) : ranges[2 * i];
  }
}
