import { encodeFlate } from '../filters/flate';
import { checkedPicture, type Density, INCHES_PER_METRE, type Picture, type PictureInput } from '../picture';
import { type Chunk, viewOf, writeChunks } from './chunks';

/** Options of {@link encodePng}. */
export interface PngOptions {
  /** Flate's effort, from 0 to 9. The default, 3, favours speed. */
  level?: number;
}

const UP = 2;
/** PNG's colour types, by the number of channels. */
const COLOR_TYPES = [0, 0, 4, 2, 6];

function isGray({ channels, data }: Picture): boolean {
  if (channels < 3) return true;
  for (let at = 0; at < data.length; at += channels) {
    if (data[at] !== data[at + 1] || data[at] !== data[at + 2]) return false;
  }
  return true;
}

function isOpaque({ channels, data }: Picture): boolean {
  if (channels % 2 === 1) return true;
  for (let at = channels - 1; at < data.length; at += channels) if (data[at] !== 255) return false;
  return true;
}

/** Writes one channel of a row, less that of the row above. */
function subtractRow(
  data: Uint8Array,
  from: number,
  step: number,
  stride: number,
  out: Uint8Array,
  to: number,
  outStep: number,
): void {
  const end = from + stride;
  if (from < stride) for (let at = from, i = to; at < end; at += step, i += outStep) out[i] = data[at];
  else for (let at = from, i = to; at < end; at += step, i += outStep) out[i] = data[at] - data[at - stride];
}

/** The `kept` channels under the Up filter, which suits pages: most of a row repeats the one above. */
function filteredRows({ width, height, channels, data }: Picture, kept: readonly number[]): Uint8Array {
  const stride = width * channels;
  const outStride = 1 + width * kept.length;
  const out = new Uint8Array(outStride * height);
  for (let y = 0; y < height; y++) {
    out[y * outStride] = UP;
    for (let i = 0; i < kept.length; i++) {
      subtractRow(data, y * stride + kept[i], channels, stride, out, y * outStride + 1 + i, kept.length);
    }
  }
  return out;
}

function pairChunk(type: string, first: number, second: number, rest: readonly number[]): Chunk {
  const body = new Uint8Array(8 + rest.length);
  viewOf(body).setUint32(0, first);
  viewOf(body).setUint32(4, second);
  body.set(rest, 8);
  return { type, body };
}

function densityChunk({ x, y }: Density): Chunk {
  return pairChunk('pHYs', Math.round(x * INCHES_PER_METRE), Math.round(y * INCHES_PER_METRE), [1]);
}

/** Encodes a PNG file, without alpha if the picture is opaque, and in grey if it has no colour. */
export function encodePng(input: PictureInput, { level = 3 }: PngOptions = {}): Uint8Array {
  const picture = checkedPicture(input);
  const { width, height, channels, density } = picture;
  const kept = [...(isGray(picture) ? [0] : [0, 1, 2]), ...(isOpaque(picture) ? [] : [channels - 1])];
  return writeChunks([
    pairChunk('IHDR', width, height, [8, COLOR_TYPES[kept.length], 0, 0, 0]),
    ...(density ? [densityChunk(density)] : []),
    { type: 'IDAT', body: encodeFlate(filteredRows(picture, kept), level) },
    { type: 'IEND', body: new Uint8Array(0) },
  ]);
}
