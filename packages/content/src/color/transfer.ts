import { asList, type PdfValue } from '@platen/pdf-parser';
import type { ContentContext } from '../context';
import { FunctionStore } from '../function/function-store';
import type { Plane } from '../image/pdf-image';

/** The graphics state's transfer functions (ISO 32000 10.5), as a table each for red, green and blue. */
export type Transfer = readonly Uint8Array[];

/** Reads /TR or /TR2: one function for all components, or one for each. Undefined if it changes nothing. */
export function readTransfer(context: ContentContext, value: PdfValue): Transfer | undefined {
  const functions = asList(value);
  const store = context.service(FunctionStore);
  const tables = [0, 1, 2].map((channel) => store.transferTable(functions[channel] ?? functions[0]));
  if (!tables.some((table) => table?.some((level, i) => level !== i))) return undefined;
  return tables.map((table) => table ?? new Uint8Array(256).map((_, level) => level));
}

/** Passes 0xRRGGBB through the transfer functions, if there are any. */
export function transferColor(rgb: number, transfer: Transfer | undefined): number {
  if (!transfer) return rgb;
  return (transfer[0][rgb >> 16] << 16) | (transfer[1][(rgb >> 8) & 255] << 8) | transfer[2][rgb & 255];
}

/** A copy of an image's colours, passed through the transfer functions. */
export function transferPlane({ format, width, height, stride, data, area }: Plane, transfer: Transfer): Plane {
  const result = new Uint8Array(4 * width * height);
  const [red, green, blue] = transfer;
  const step = format === 'gray' ? 1 : format === 'rgb' ? 3 : 4;
  const next = format === 'gray' || format === 'bits' ? 0 : 1;
  const levels = format === 'bits' ? Uint8Array.of(0, 255) : data;
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at += 4) {
      const from = levels === data ? y * stride + x * step : (data[y * stride + (x >> 3)] >> (7 - (x & 7))) & 1;
      result[at] = red[levels[from]];
      result[at + 1] = green[levels[from + next]];
      result[at + 2] = blue[levels[from + 2 * next]];
      result[at + 3] = 255;
    }
  }
  return { format: 'rgbx', width, height, stride: 4 * width, data: result, area };
}
