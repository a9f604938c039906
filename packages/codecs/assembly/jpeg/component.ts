/** One colour component of the frame. */
@unmanaged
export class Component {
  /** Blocks in a minimum coded unit, across and down. */
  across: i32;
  down: i32;
  /** The side of a decoded block: 8, 4, 2 or 1 samples. */
  blockSize: i32;
  /** The size in decoded samples. */
  width: i32;
  height: i32;
  /** Decoded samples, for the last two rows of units only. */
  samples: usize;
  stride: usize;
  /** A row's worth of samples at the size of the output. */
  enlargedRow: usize;
  /** Every block's coefficients in zigzag order, where the image has several scans. */
  coefficients: usize;
  blocksPerRow: i32;
  quantization: usize;
  dcTable: usize;
  acTable: usize;
  predictor: i32;

  // @inline
  sampleRow(y: i32): usize {
    return this.samples + usize(y % (2 * this.down * this.blockSize)) * this.stride;
  }

  // @inline
  storedBlock(column: i32, row: i32): usize {
    return this.coefficients + (usize(row * this.blocksPerRow + column) << 7);
  }
}

const COMPONENT_BYTES = 64;
const COMPONENTS = memory.data(4 * COMPONENT_BYTES, 16);

// @inline
export function componentAt(index: i32): Component {
  return changetype<Component>(COMPONENTS + usize(index) * COMPONENT_BYTES);
}

export function setGeometry(index: i32, across: i32, down: i32, blockSize: i32, width: i32, height: i32): void {
  const component = componentAt(index);
  component.across = across;
  component.down = down;
  component.blockSize = blockSize;
  component.width = width;
  component.height = height;
}

export function setStorage(index: i32, blocksPerRow: i32, samples: usize, row: usize, coefficients: usize): void {
  const component = componentAt(index);
  component.blocksPerRow = blocksPerRow;
  component.stride = blocksPerRow * component.blockSize;
  component.samples = samples;
  component.enlargedRow = row;
  component.coefficients = coefficients;
}
