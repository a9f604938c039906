import { instantiate } from '../generated/ccitt-kernel';
import { KernelMemory } from '../kernel-memory';
import { type BilevelImage, MAX_SIDE, resized } from './bilevel-image';

/** The kernel reads pixels, and writes the last codes, up to this many bytes beyond the obvious end. */
const SLACK = 8;

/**
 * Codes an image in group 4 (ITU-T T.6), with an end-of-block code: PDF's `/K -1`, TIFF's compression 4.
 * As in PDF, 0 is black unless `blackIs1`.
 * @throws RangeError if the image's size does not fit its data.
 */
export function encodeGroup4(image: BilevelImage, { blackIs1 = false }: { blackIs1?: boolean } = {}): Uint8Array {
  const { width, height, stride, data } = image;
  const rowSize = Math.ceil(width / 8);
  const isWhole = [width, height, stride].every((size) => Number.isInteger(size) && size > 0);
  if (!isWhole || width > MAX_SIDE || stride < rowSize || data.length < (height - 1) * stride + rowSize) {
    throw new RangeError(`${data.length} bytes in rows of ${stride} are not an image of ${width} by ${height} bits`);
  }
  const kernel = instantiate();
  const memory = new KernelMemory(kernel);
  const lists = memory.allocate(kernel.changeListsSize(width));
  const row = memory.allocate(rowSize + SLACK);
  const codes = memory.allocate(width + SLACK);
  let output: Uint8Array = new Uint8Array(0);
  let length = 0;
  const collect = (count: number) => {
    if (length + count > output.length) output = resized(output, (length + count) * 2);
    output.set(memory.bytes.subarray(codes, codes + count), length);
    length += count;
  };
  kernel.beginEncoding(lists, width);
  for (let y = 0; y < height; y++) {
    memory.bytes.set(data.subarray(y * stride, y * stride + rowSize), row);
    collect(kernel.encodeRow(row, blackIs1 ? 0 : 0xff, codes));
  }
  collect(kernel.endEncoding(codes));
  return resized(output, length);
}
