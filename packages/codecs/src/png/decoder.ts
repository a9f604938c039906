// Reading PNG: ISO 15948, clauses 7, 8 and 11.
import { joinBytes } from '../bytes';
import { CodecError } from '../codec-error';
import { decodeFlate } from '../filters/flate';
import { undoPredictor } from '../filters/predictor';
import { type DecodedPicture, densityPerMetre, packedSample } from '../picture';
import { checkPixelCount, type PixelLimit } from '../pixel-limit';
import { type Chunk, readChunks, viewOf } from './chunks';

interface Format {
  width: number;
  height: number;
  bits: number;
  /** In a pixel of the file. */
  samples: number;
  isInterlaced: boolean;
  /** RGBA entries. */
  palette?: Uint8Array;
  /** The one colour that is transparent. */
  key?: number[];
  /** In a pixel of the result. */
  channels: number;
}

/** The first column and row of an interlace pass, and the steps between them. */
type Pass = readonly [number, number, number, number];

const PALETTE = 3;
const SAMPLES_BY_COLOR_TYPE = [1, 0, 3, 1, 2, 0, 4];
const WHOLE: Pass[] = [[0, 0, 1, 1]];
const ADAM7: Pass[] = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

const bodyOf = (chunks: Chunk[], type: string) => chunks.find((chunk) => chunk.type === type)?.body;

function readPalette(colors: Uint8Array | undefined, alphas: Uint8Array | undefined): Uint8Array {
  if (!colors) throw new CodecError('damaged', 'The PNG file lacks its palette');
  return new Uint8Array(1024).map((_, i) => (i % 4 === 3 ? (alphas?.[i >> 2] ?? 255) : colors[i - (i >> 2)]));
}

function readFormat(chunks: Chunk[]): Format {
  const header = bodyOf(chunks, 'IHDR');
  if (!header || header.length < 13) throw new CodecError('damaged', 'The PNG file has no header');
  const [width, height] = [viewOf(header).getUint32(0), viewOf(header).getUint32(4)];
  const [bits, colorType, , , interlace] = header.subarray(8);
  const samples = SAMPLES_BY_COLOR_TYPE[colorType];
  if (!samples || ![1, 2, 4, 8, 16].includes(bits) || width * height === 0 || (colorType === PALETTE && bits > 8)) {
    throw new CodecError('damaged', 'The PNG header is not valid');
  }
  const format = { width, height, bits, samples, isInterlaced: interlace === 1, channels: samples };
  const transparency = bodyOf(chunks, 'tRNS');
  if (colorType === PALETTE) {
    return { ...format, palette: readPalette(bodyOf(chunks, 'PLTE'), transparency), channels: transparency ? 4 : 3 };
  }
  if (samples % 2 === 0 || transparency?.length !== samples * 2) return format;
  const key = Array.from({ length: samples }, (_, i) => viewOf(transparency).getUint16(i * 2));
  return { ...format, key, channels: samples + 1 };
}

/** Converts `count` pixels from `row` in `data`, to every `step`th byte of `out` from `start`. */
function convertRow(
  format: Format,
  data: Uint8Array,
  row: number,
  count: number,
  out: Uint8Array,
  start: number,
  step: number,
): void {
  const { bits, samples, channels, palette, key } = format;
  const scale = 255 / (2 ** bits - 1);
  for (let x = 0, to = start; x < count; x++, to += step) {
    if (palette) {
      const entry = packedSample(data, row, x, bits) * 4;
      for (let c = 0; c < channels; c++) out[to + c] = palette[entry + c];
      continue;
    }
    for (let c = 0, i = x * samples; c < samples; c++, i++) {
      const value = bits === 16 ? (data[row + 2 * i] << 8) | data[row + 2 * i + 1] : packedSample(data, row, i, bits);
      out[to + c] = value * scale + 0.5;
      if (key && value !== key[c]) out[to + samples] = 255;
    }
  }
}

function passesOf({ width, height, bits, samples, isInterlaced }: Format) {
  return (isInterlaced ? ADAM7 : WHOLE)
    .map(([left, top, across, down]) => {
      const [columns, rows] = [Math.ceil((width - left) / across), Math.ceil((height - top) / down)];
      const stride = Math.ceil((columns * samples * bits) / 8);
      return { left, top, across, down, columns, stride, size: columns > 0 && rows > 0 ? (stride + 1) * rows : 0 };
    })
    .filter(({ size }) => size > 0);
}

function joinedData(chunks: Chunk[]): Uint8Array {
  return joinBytes(chunks.filter(({ type }) => type === 'IDAT').map(({ body }) => body));
}

/** Decodes any PNG file to 8 bits a sample. A palette is expanded, and a colour key becomes alpha. Throws `CodecError`. */
export function decodePng(bytes: Uint8Array, limit: PixelLimit = {}): DecodedPicture {
  const chunks = readChunks(bytes);
  const format = readFormat(chunks);
  const { width, height, bits, samples, channels } = format;
  checkPixelCount(width, height, limit);
  const passes = passesOf(format);
  const total = passes.reduce((sum, { size }) => sum + size, 0);
  // Some encoders leave a little surplus after the last row.
  const filtered = decodeFlate(joinedData(chunks), { sizeHint: total, maxBytes: total * 2 + 65536 }).data;
  if (filtered.length === 0) throw new CodecError('damaged', 'The PNG file has no image data');

  const data = new Uint8Array(width * height * channels);
  const isVerbatim = bits === 8 && channels === samples && !format.isInterlaced;
  let from = 0;
  for (const { left, top, across, down, columns, stride, size } of passes) {
    const rows = undoPredictor(filtered.subarray(from, from + size), {
      predictor: 15,
      inPlace: true,
      colors: samples,
      bitsPerComponent: bits,
      columns,
    });
    from += size;
    if (isVerbatim) data.set(rows);
    else {
      for (let row = 0, y = top; row + stride <= rows.length; row += stride, y += down) {
        convertRow(format, rows, row, columns, data, (y * width + left) * channels, across * channels);
      }
    }
  }
  const physical = bodyOf(chunks, 'pHYs');
  const density =
    physical?.[8] === 1 ? densityPerMetre(viewOf(physical).getUint32(0), viewOf(physical).getUint32(4)) : undefined;
  return {
    width,
    height,
    channels,
    data,
    density,
    damage: filtered.length < total ? 'PNG data is corrupt or cut off' : undefined,
  };
}
