// FlateDecode: ISO 32000-2, 7.4.4, with RFC 1950 and RFC 1951.
import {
  DEFAULT_MAX_BYTES,
  type Decoded,
  type ExpansionLimit,
  grown,
  isWhiteSpace,
  limitError,
  trimmed,
} from './decoded';
import { deflate, inflateNatively, pako } from './zlib.platform';

/** Options of {@link decodeFlate}. */
export interface FlateOptions extends ExpansionLimit {
  /** The expected size of the result. A right guess saves a copy; a wrong one does no harm. */
  sizeHint?: number;
}

const HEADER_LENGTH = 2;
/** Deflate cannot expand data further than this. */
const MAX_RATIO = 1032;
const USUAL_RATIO = 6;

function isZlibHeader(data: Uint8Array, at: number): boolean {
  return (data[at] & 15) === 8 && data[at] < 0x80 && ((data[at] << 8) | data[at + 1]) % 31 === 0;
}

/** Inflates raw deflate data as far as it makes sense. */
function salvage(data: Uint8Array, capacity: number, maxBytes: number): Decoded {
  const { ZStream, zlibInflateInit2, zlibInflate, Z_NO_FLUSH, Z_STREAM_END, Z_DATA_ERROR } = pako();
  const stream = new ZStream();
  zlibInflateInit2(stream, -15);
  stream.input = data;
  stream.avail_in = data.length;
  let output = new Uint8Array(capacity + 1);
  for (;;) {
    stream.output = output;
    stream.avail_out = output.length - stream.next_out;
    const status = zlibInflate(stream, Z_NO_FLUSH);
    if (stream.next_out > maxBytes) throw limitError(maxBytes);
    if (status === Z_STREAM_END) return { data: trimmed(output, stream.next_out) };
    if (status === Z_DATA_ERROR || stream.avail_out > 0) {
      const damage = status === Z_DATA_ERROR ? `Flate data is corrupt: ${stream.msg}` : 'Flate data is cut off';
      return { data: trimmed(output, stream.next_out), damage };
    }
    output = grown(output, output.length + 1, maxBytes + 1);
  }
}

function inflateFrom(data: Uint8Array, start: number, options: FlateOptions): Decoded {
  const { maxBytes = DEFAULT_MAX_BYTES, sizeHint } = options;
  const guess = sizeHint !== undefined && sizeHint > 0 ? sizeHint : data.length * USUAL_RATIO + 256;
  const capacity = Math.floor(Math.min(guess, data.length * MAX_RATIO, maxBytes, DEFAULT_MAX_BYTES));
  const body = data.subarray(start);
  const inflated = inflateNatively(body, capacity, maxBytes);
  return inflated ? { data: inflated } : salvage(body, capacity, maxBytes);
}

/** Tries each place where the deflate data of a stream with a wrong header may start, and keeps the longest result. */
function inflateWithoutHeader(data: Uint8Array, options: FlateOptions): Decoded {
  let blanks = 0;
  while (blanks < data.length && isWhiteSpace(data[blanks])) blanks++;
  const starts = isZlibHeader(data, blanks) ? [blanks + HEADER_LENGTH] : [0, HEADER_LENGTH];
  const results = starts.map((start) => inflateFrom(data, start, options));
  const best = results.reduce((a, b) => (b.data.length > a.data.length ? b : a));
  return { data: best.data, damage: best.damage ?? 'Flate data has a wrong header' };
}

/**
 * Inflates a zlib stream. Raw deflate data and streams that are cut off, corrupt or wrongly headed yield what they
 * hold. The checksum is not read: producers often get it wrong, and the data is wanted either way.
 */
export function decodeFlate(data: Uint8Array, options: FlateOptions = {}): Decoded {
  if (data.length === 0) return { data: new Uint8Array(0) };
  return isZlibHeader(data, 0) ? inflateFrom(data, HEADER_LENGTH, options) : inflateWithoutHeader(data, options);
}

/** Compresses to a zlib stream. `level` runs from 0 (stored) to 9 (smallest). */
export function encodeFlate(data: Uint8Array, level = 6): Uint8Array {
  return deflate(data, level);
}
