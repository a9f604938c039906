// The JP2 file format (T.800 Annex I): the boxes that say what the codestream's components mean.
import { type DamageLog, damaged } from './faults';
import { FieldReader } from './field-reader';
import type { JpxColorSpace } from './image';

/** One column of a palette, scaled to 8 bits. */
export interface PaletteColumn {
  depth: number;
  values: Uint8Array;
}

/** A codestream and what its boxes say of it. */
export interface Container {
  codestream: Uint8Array;
  colorSpace?: JpxColorSpace | 'sycc';
  iccProfile?: Uint8Array;
  palette?: PaletteColumn[];
  /** For each channel, its component and the palette column that it goes through, if any. */
  mapping?: { component: number; column?: number }[];
  definitions?: { channel: number; type: number; association: number }[];
}

const MAX_PALETTE_ENTRIES = 1024;

/** Table I.10, and the further spaces of T.801 that PDF allows. */
const ENUMERATED_SPACES: Readonly<Record<number, Container['colorSpace']>> = {
  12: 'cmyk',
  14: 'lab',
  16: 'rgb',
  17: 'gray',
  18: 'sycc',
  20: 'rgb',
  21: 'rgb',
  24: 'sycc',
};

function* boxesOf(bytes: Uint8Array): Generator<[type: string, contents: Uint8Array]> {
  const reader = new FieldReader(bytes);
  while (reader.remaining >= 8) {
    const length = reader.uint(4);
    const type = String.fromCharCode(...reader.take(4));
    const size = length === 1 ? reader.uint(8) - 16 : length - 8;
    // The codestream marks its own end, and writers get its box's length wrong.
    yield [type, reader.take(size < 0 || type === 'jp2c' ? reader.remaining : Math.min(size, reader.remaining))];
  }
}

/** I.5.3.3. The first specification that we understand counts. */
function readColor(box: FieldReader, container: Container): void {
  if (container.colorSpace) return;
  const method = box.take(3)[0];
  if (method === 1) container.colorSpace = ENUMERATED_SPACES[box.uint(4)];
  if (method === 2 || method === 3) {
    container.colorSpace = 'icc';
    container.iccProfile = box.take();
  }
}

/** I.5.3.4. */
function readPalette(box: FieldReader): PaletteColumn[] {
  const entries = box.uint(2);
  const formats = box.take(box.uint(1));
  if (entries === 0 || entries > MAX_PALETTE_ENTRIES || formats.length === 0) throw damaged('a bad palette size');
  const sizes = Array.from(formats, (format) => ((format & 127) >> 3) + 1);
  const rows = Array.from({ length: entries }, () => sizes.map((size) => box.uint(size)));
  // Some writers state the depth of the indices here, over entries that fill their bytes.
  const understated = rows.some((row) => row.some((value, column) => value >= 2 ** (formats[column] + 1)));
  return sizes.map((size, column) => {
    const signed = formats[column] > 127;
    const depth = understated ? 8 * size : (formats[column] & 127) + 1;
    const range = 2 ** depth;
    const levels = rows.map((row) => (row[column] + (signed ? range / 2 : 0)) % range);
    return { depth, values: Uint8Array.from(levels, (level) => Math.round((level * 255) / (range - 1))) };
  });
}

function readRecords<T>(box: FieldReader, size: number, read: () => T): T[] {
  return Array.from({ length: Math.min(Math.floor(box.remaining / size), 256) }, read);
}

function readHeaderBox(type: string, box: FieldReader, container: Container): void {
  if (type === 'colr') readColor(box, container);
  if (type === 'pclr') container.palette ??= readPalette(box);
  if (type === 'cmap') {
    container.mapping = readRecords(box, 4, () => {
      const [component, usesPalette, column] = [box.uint(2), box.uint(1), box.uint(1)];
      return { component, column: usesPalette ? column : undefined };
    });
  }
  if (type === 'cdef') {
    box.take(2);
    container.definitions = readRecords(box, 6, () => ({
      channel: box.uint(2),
      type: box.uint(2),
      association: box.uint(2),
    }));
  }
}

/** Where the markers SOC and SIZ stand together. */
function findCodestream(bytes: Uint8Array): number {
  return bytes.findIndex(
    (byte, at) => byte === 0xff && bytes[at + 1] === 0x4f && bytes[at + 2] === 0xff && bytes[at + 3] === 0x51,
  );
}

/** Reads a JP2 file or a raw codestream. */
export function readContainer(bytes: Uint8Array, log: DamageLog): Container {
  const container: Container = { codestream: bytes };
  if (bytes[0] !== 0xff) {
    for (const [type, contents] of boxesOf(bytes)) {
      if (type === 'jp2c') container.codestream = contents;
      if (type !== 'jp2h') continue;
      for (const [name, box] of boxesOf(contents))
        log.attempt(() => readHeaderBox(name, new FieldReader(box), container));
    }
  }
  const start = findCodestream(container.codestream);
  if (start < 0) throw damaged('no codestream');
  if (start > 0) log.note('the codestream is not where it should be');
  container.codestream = container.codestream.subarray(start);
  return container;
}
