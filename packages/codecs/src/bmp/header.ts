// The headers of a Windows or OS/2 bitmap file, from BITMAPCOREHEADER to BITMAPV5HEADER ([MS-WMF] 2.2.2).
import { CodecError } from '../codec-error';
import { type Density, densityPerMetre } from '../picture';

export interface BmpHeader {
  width: number;
  height: number;
  isTopDown: boolean;
  bits: number;
  isRunLength: boolean;
  /** Where red, green, blue and alpha lie in a pixel of 16 bits or more. */
  masks: number[];
  /** Blue, green and red for each index, `paletteStep` bytes apart. */
  palette: Uint8Array;
  paletteStep: number;
  pixels: Uint8Array;
  density?: Density;
}

const FILE_HEADER = 14;
const CORE_HEADER = 12;
const INFO_HEADER = 40;
/** The first size of header that has a mask for alpha. */
const HEADER_WITH_ALPHA = 56;
const PLAIN = 0;
const RLE8 = 1;
const RLE4 = 2;
const BIT_FIELDS = 3;
const ALPHA_BIT_FIELDS = 6;
const DEPTHS = new Map([
  [PLAIN, [1, 2, 4, 8, 16, 24, 32]],
  [RLE8, [8]],
  [RLE4, [4]],
  [BIT_FIELDS, [16, 32]],
  [ALPHA_BIT_FIELDS, [16, 32]],
]);

/** Whether the bytes start as a BMP file does. */
export function isBmp(bytes: Uint8Array): boolean {
  return bytes[0] === 0x42 && bytes[1] === 0x4d;
}

export function readBmpHeader(bytes: Uint8Array): BmpHeader {
  if (!isBmp(bytes)) throw new CodecError('damaged', 'The data is not a BMP file');
  const short = (at: number) => bytes[at] | (bytes[at + 1] << 8);
  const long = (at: number) => short(at) | (short(at + 2) << 16);
  const size = long(FILE_HEADER);
  const isCore = size === CORE_HEADER;
  // OS/2 headers may stop after any field.
  const field = (offset: number) => (offset < size ? long(FILE_HEADER + offset) : 0);
  const [width, signedHeight, bits] = isCore ? [short(18), short(20), short(24)] : [long(18), long(22), short(28)];
  const height = Math.abs(signedHeight);
  if (size < CORE_HEADER || width <= 0 || height === 0) throw new CodecError('damaged', 'The BMP header is not valid');
  const compression = field(16);
  if (!DEPTHS.get(compression)?.includes(bits)) {
    throw new CodecError(
      'unsupported',
      `BMP with compression ${compression} and ${bits} bits to a pixel is not supported`,
    );
  }
  const maskAt = (index: number) => long(FILE_HEADER + INFO_HEADER + index * 4);
  const hasAlphaMask = compression === ALPHA_BIT_FIELDS || size >= HEADER_WITH_ALPHA;
  const plainMasks = bits === 16 ? [0x7c00, 0x3e0, 0x1f, 0] : [0xff0000, 0xff00, 0xff, 0];
  return {
    width,
    height,
    isTopDown: signedHeight < 0,
    bits,
    isRunLength: compression === RLE8 || compression === RLE4,
    masks: compression >= BIT_FIELDS ? [maskAt(0), maskAt(1), maskAt(2), hasAlphaMask ? maskAt(3) : 0] : plainMasks,
    palette: bytes.subarray(FILE_HEADER + size, long(10) >>> 0),
    paletteStep: isCore ? 3 : 4,
    pixels: bytes.subarray(long(10) >>> 0),
    density: densityPerMetre(field(24), field(28)),
  };
}
