import { APP0, DHT, DQT, SOS } from '../jpeg/segments';
import { FIRST_AC_SLOT, typicalHuffmanTable } from '../jpeg/tables';
import { checkedPicture, type Picture, type PictureInput } from '../picture';
import { COMPONENTS, encodeScan } from './scan';
import { quantizersFor } from './transform';

export type { Density, PictureInput } from '../picture';

/** Options of {@link encodeJpeg}. */
export interface JpegEncodeOptions {
  /** From 1 (smallest) to 100 (best). The default is 85. */
  quality?: number;
}

const MAX_SIDE = 0xffff;
const TABLES = [0, 1];
/** ITU-T T.81, table B.1. */
const [SOF0, SOI, EOI] = [0xc0, 0xd8, 0xd9];
const JFIF = [0x4a, 0x46, 0x49, 0x46, 0, 1, 1];

const word = (value: number) => [value >> 8, value & 255];
const segment = (marker: number, body: readonly number[]) => [0xff, marker, ...word(body.length + 2), ...body];

/** The segments that come before the scan's data (ITU-T T.81, B.2). */
function headerOf({ width, height, density }: Picture, quantizers: readonly Uint8Array[]): number[] {
  const densities = [density?.x ?? 1, density?.y ?? 1].map((value) => Math.min(Math.max(Math.round(value), 1), 0xffff));
  const huffmanTables = TABLES.flatMap((id) => [
    id,
    ...typicalHuffmanTable(id),
    0x10 + id,
    ...typicalHuffmanTable(FIRST_AC_SLOT + id),
  ]);
  const quantizationTables = TABLES.flatMap((id) => [id, ...quantizers[id]]);
  const inFrame = COMPONENTS.flatMap(({ table }, at) => [at + 1, 0x11, table]);
  const inScan = COMPONENTS.flatMap(({ table }, at) => [at + 1, 0x11 * table]);
  return [
    ...[0xff, SOI],
    ...segment(APP0, [...JFIF, density ? 1 : 0, ...densities.flatMap(word), 0, 0]),
    ...segment(DQT, quantizationTables),
    ...segment(SOF0, [8, ...word(height), ...word(width), COMPONENTS.length, ...inFrame]),
    ...segment(DHT, huffmanTables),
    ...segment(SOS, [COMPONENTS.length, ...inScan, 0, 63, 0]),
  ];
}

/** Encodes a baseline JPEG file with three components. Transparent pixels are laid on white. */
export function encodeJpeg(input: PictureInput, { quality = 85 }: JpegEncodeOptions = {}): Uint8Array {
  const picture = checkedPicture(input);
  if (Math.max(picture.width, picture.height) > MAX_SIDE)
    throw new RangeError(`JPEG cannot hold more than ${MAX_SIDE} pixels on a side`);
  if (!(quality >= 1 && quality <= 100)) throw new RangeError(`quality must be from 1 to 100, not ${quality}`);
  const quantizers = TABLES.map((table) => quantizersFor(table, quality));
  const header = headerOf(picture, quantizers);
  const scan = encodeScan(picture, quantizers);
  const file = new Uint8Array(header.length + scan.length + 2);
  file.set(header);
  file.set(scan, header.length);
  file.set([0xff, EOI], file.length - 2);
  return file;
}
