import { type ColorSpace, pixelOf } from '../color/color-space';
import { MAX_VALUES, type PdfFunction } from '../function/pdf-function';

const TABLE_SIZE = 256;

/** Turns the values that a shading computes into pixels: through its function, if any, and then its colour space. */
export class ShadingColors {
  /** The input of `pixel`. */
  readonly values = new Float64Array(MAX_VALUES);

  constructor(
    readonly space: ColorSpace,
    readonly mapping: PdfFunction | undefined,
  ) {}

  /** The pixel for `values`, which it overwrites. */
  pixel(): number {
    const { values, mapping, space } = this;
    if (mapping) {
      mapping.evaluate(values);
      for (let i = mapping.outputs; i < space.components; i++) values[i] = 0;
    }
    return pixelOf(space.toRgb(values));
  }

  /** The pixels for evenly spaced parameters from `start` to `end`. */
  table(start: number, end: number): Uint32Array {
    const table = new Uint32Array(TABLE_SIZE);
    for (let i = 0; i < TABLE_SIZE; i++) {
      this.values[0] = start + ((end - start) * i) / (TABLE_SIZE - 1);
      table[i] = this.pixel();
    }
    return table;
  }
}
