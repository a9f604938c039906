// The predictor functions of Flate and LZW: ISO 32000-2, 7.4.4.4.
import { instantiate } from '../generated/predictor-kernel';
import { KernelMemory } from '../kernel-memory';

/** The entries of a filter's parameter dictionary that describe its predictor. */
export interface PredictorOptions {
  /** 1 (the default) for none, 2 for TIFF's, 10 and above for PNG's. */
  predictor?: number;
  colors?: number;
  bitsPerComponent?: number;
  columns?: number;
  /** Allows the data to be overwritten, which spares a large image a second buffer. */
  inPlace?: boolean;
}

const SUB = 1;
const UP = 2;
const AVERAGE = 3;
const PAETH = 4;
/** From this size on, a kernel instance pays for itself. */
const KERNEL_THRESHOLD = 1 << 16;
/** The kernel works through the data in bands that stay in the processor's cache. */
const BAND_BYTES = 1 << 14;

/** Whichever neighbour is nearest to `left + above - corner`, chosen without a branch. */
function paeth(left: number, above: number, corner: number): number {
  const threshold = corner * 3 - left - above;
  const swap = (above - left) & ((above - left) >> 31);
  const low = left + swap;
  const high = above - swap;
  const lowOrCorner = low + ((corner - low) & ((threshold - high) >> 31));
  return high + ((lowOrCorner - high) & ((low - threshold) >> 31));
}

/** Undoes the filter of the row at `from` into `output`, from `start` to `end`. */
function undoPngRow(
  data: Uint8Array,
  from: number,
  output: Uint8Array,
  start: number,
  end: number,
  stride: number,
  step: number,
): void {
  const filter = data[from];
  const shift = from + 1 - start;
  if (filter === UP) {
    for (let i = start; i < end; i++) output[i] = data[i + shift] + output[i - stride];
  } else if (filter === SUB || filter === AVERAGE || filter === PAETH) {
    // Each byte of a pixel is a chain of its own, which keeps its neighbours in variables.
    for (let first = start; first < start + step; first++) {
      let left = 0;
      let corner = 0;
      for (let i = first; i < end; i += step) {
        const above = output[i - stride];
        const predicted = filter === SUB ? left : filter === PAETH ? paeth(left, above, corner) : (left + above) >> 1;
        output[i] = left = (data[i + shift] + predicted) & 255;
        corner = above;
      }
    }
  } else {
    output.set(data.subarray(start + shift, end + shift), start);
  }
}

/** For rows of at least 16 bytes and pixels of at most 8. */
function undoPngInKernel(data: Uint8Array, output: Uint8Array, stride: number, step: number): void {
  const kernel = instantiate();
  const memory = new KernelMemory(kernel);
  const rows = Math.ceil(BAND_BYTES / stride);
  const input = memory.allocate(rows * (stride + 1) + 16);
  const band = memory.allocate((rows + 1) * stride + 16) + stride;
  const { bytes } = memory;
  for (let from = 0, to = 0; to < output.length; from += rows * (stride + 1), to += rows * stride) {
    bytes.set(data.subarray(from, from + rows * (stride + 1)), input);
    kernel.undoRows(input, band, rows, stride, step);
    const end = band + Math.min(rows * stride, output.length - to);
    output.set(bytes.subarray(band, end), to);
    bytes.copyWithin(band - stride, end - stride, end);
  }
}

function undoPng(data: Uint8Array, rowBytes: number, pixelBytes: number, inPlace: boolean): Uint8Array {
  const stride = Math.min(rowBytes, data.length);
  const step = Math.min(pixelBytes, stride);
  const rows = Math.ceil(data.length / (stride + 1));
  const length = data.length - rows;
  if (data.length >= KERNEL_THRESHOLD && stride >= 16 && step <= 8) {
    const output = inPlace ? data.subarray(0, length) : new Uint8Array(length);
    undoPngInKernel(data, output, stride, step);
    return output;
  }
  // A row of zeros precedes the result, which starts where a wider view of it can.
  const first = Math.ceil(stride / 8) * 8;
  const output = new Uint8Array(first + length);
  for (let row = 0; row < rows; row++) {
    const start = first + row * stride;
    undoPngRow(data, row * (stride + 1), output, start, Math.min(start + stride, output.length), stride, step);
  }
  return output.subarray(first);
}

function undoTiffRow(row: Uint8Array, colors: number, bits: number, samples: number): void {
  if (bits === 8) {
    for (let i = colors; i < row.length; i++) row[i] += row[i - colors];
  } else if (bits === 16) {
    for (let left = 0, i = colors * 2; i + 1 < row.length; i += 2, left += 2) {
      const low = row[i + 1] + row[left + 1];
      row[i] += row[left] + (low >> 8);
      row[i + 1] = low;
    }
  } else {
    const mask = (1 << bits) - 1;
    const end = Math.min(samples * bits, row.length * 8);
    for (let left = 0, bit = colors * bits; bit < end; bit += bits, left += bits) {
      const shift = 8 - bits - (bit & 7);
      const sum = (row[bit >>> 3] >> shift) + (row[left >>> 3] >> (8 - bits - (left & 7)));
      row[bit >>> 3] = (row[bit >>> 3] & ~(mask << shift)) | ((sum & mask) << shift);
    }
  }
}

function countOr(value: number | undefined, fallback: number): number {
  return value !== undefined && value >= 1 ? Math.floor(value) : fallback;
}

/** Undoes a TIFF or PNG predictor. A last row that is cut off is kept as far as it goes. */
export function undoPredictor(data: Uint8Array, options: PredictorOptions): Uint8Array {
  const { predictor = 1, inPlace = false } = options;
  const colors = countOr(options.colors, 1);
  const bits = countOr(options.bitsPerComponent, 8);
  const samples = colors * countOr(options.columns, 1);
  const rowBytes = Math.ceil((samples * bits) / 8);
  if (predictor >= 10) return undoPng(data, rowBytes, Math.ceil((colors * bits) / 8), inPlace);
  if (predictor !== 2) return data;
  const output = inPlace ? data : new Uint8Array(data);
  for (let at = 0; at < output.length; at += rowBytes)
    undoTiffRow(output.subarray(at, at + rowBytes), colors, bits, samples);
  return output;
}
