/**
 * A table of samples in any number of dimensions, read by multilinear interpolation. Sampled functions and the tables
 * of ICC profiles both use it. An input that falls on a grid line adds no corners, so flat colours cost little.
 */
export class SampleGrid {
  private readonly fractions: Float64Array;
  private readonly steps: Int32Array;

  /**
   * @param sizes The number of samples along each dimension.
   * @param strides The distance between neighbours along each dimension, in the indices that `sampleAt` takes.
   * @param outputs The number of values in a sample. They have consecutive indices.
   */
  constructor(
    private readonly sizes: readonly number[],
    private readonly strides: readonly number[],
    private readonly outputs: number,
    private readonly sampleAt: (index: number) => number,
  ) {
    this.fractions = new Float64Array(sizes.length);
    this.steps = new Int32Array(sizes.length);
  }

  /** Replaces a position, counted in samples along each dimension, by the values there. */
  interpolate(values: Float64Array): void {
    const { sizes, strides, outputs, fractions, steps } = this;
    let origin = 0;
    let between = 0;
    for (let axis = 0; axis < sizes.length; axis++) {
      const position = values[axis] > 0 ? Math.min(values[axis], sizes[axis] - 1) : 0;
      const cell = Math.floor(position);
      origin += cell * strides[axis];
      if (position === cell) continue;
      fractions[between] = position - cell;
      steps[between++] = strides[axis];
    }
    for (let k = 0; k < outputs; k++) values[k] = 0;
    for (let corner = 0; corner < 1 << between; corner++) {
      let weight = 1;
      let index = origin;
      for (let axis = 0; axis < between; axis++) {
        const far = (corner >> axis) & 1;
        weight *= far ? fractions[axis] : 1 - fractions[axis];
        index += far * steps[axis];
      }
      for (let k = 0; k < outputs; k++) values[k] += weight * this.sampleAt(index + k);
    }
  }
}
