// Each codec, alone. The decoders are kept between inputs, as a document keeps them.
import { deflateSync } from 'node:zlib';
import {
  CodecError,
  decodeAscii85,
  decodeAsciiHex,
  decodeFlate,
  decodeLzw,
  decodeRunLength,
  undoPredictor,
} from '@platen/codecs';
import { decodeBmp } from '@platen/codecs/bmp';
import { CcittDecoder, encodeGroup4 } from '@platen/codecs/ccitt';
import { Jbig2Decoder } from '@platen/codecs/jbig2';
import { JpegDecoder } from '@platen/codecs/jpeg';
import { JpxDecoder } from '@platen/codecs/jpx';
import { decodePng } from '@platen/codecs/png';
import { scan } from '../../../../packages/codecs/test/ccitt/pictures';
import { writeWithMagick } from '../../../../packages/codecs/test/magick';
import { bytesOf, mutateBytes } from '../mutate';
import { jbig2Samples, jpegSamples, jpxSamples } from '../samples/pictures';
import { mutating, type Target } from '../target';

const maxPixels = 2 ** 20;
const [fax, jbig2, jpeg, jpx] = [new CcittDecoder(), new Jbig2Decoder(), new JpegDecoder(), new JpxDecoder()];

const codec = (samples: () => Uint8Array[], run: Target['run'], ...tools: string[]): Target => ({
  prepare: mutating(samples, mutateBytes),
  run,
  tools,
  refusals: [CodecError],
});

/** The input itself chooses the options, so that it replays the same. */
function viewOf(input: Uint8Array) {
  const choice = (input.at(-3) ?? 0) + input.length;
  return { maxPixels, reduction: choice & 3, region: choice & 4 ? { x: 9, y: 5, width: 20, height: 11 } : undefined };
}

const FILTERS = [decodeFlate, decodeLzw, decodeRunLength, decodeAscii85, decodeAsciiHex];

/** Five bytes of parameters, then the data. */
function undoFilter(input: Uint8Array): void {
  const [filter = 0, predictor, colors, bitsPerComponent, columns] = input;
  const { data } = FILTERS[filter % FILTERS.length](input.subarray(5), { maxBytes: 2 ** 22 });
  if (input.length >= 5) undoPredictor(data, { predictor, colors, bitsPerComponent, columns });
}

function filterSamples(): Uint8Array[] {
  const encoded = [
    deflateSync(
      scan(64, 20)
        .pack()
        .data.map((byte) => byte % 5),
    ),
    Buffer.from('800b6050220c0c8501', 'hex'),
    bytesOf('\x02abc\xfdx\x81\x04\x80'),
    bytesOf('87cURD]i,"Ebo80z!!*-~>'),
    bytesOf('01 02 0a FF 04 7>'),
  ];
  const parameters = [
    [2, 3, 8, 4],
    [2, 1, 1, 9],
    [2, 2, 16, 2],
    [15, 3, 8, 5],
    [12, 4, 16, 1],
  ];
  return encoded.flatMap((data, filter) => parameters.map((head) => Uint8Array.from([filter, ...head, ...data])));
}

/** Three bytes of parameters, then the data. */
function decodeFax(input: Uint8Array): void {
  const [flags = 0, columns, rows] = input;
  const [encodedByteAlign, endOfLine, endOfBlock] = [4, 8, 16].map((bit) => (flags & bit) !== 0);
  fax.decode(input.subarray(3), {
    k: (flags & 3) - 1,
    columns,
    rows,
    encodedByteAlign,
    endOfLine,
    endOfBlock,
    maxPixels,
  });
}

const faxSamples = () =>
  [0, 1, 2, 4, 9, 10, 16].map((flags) =>
    Uint8Array.from([flags, 90, flags & 8 ? 0 : 30, ...encodeGroup4(scan(90, 30).pack())]),
  );

const PNG_KINDS = ['png8', 'png24', 'png64', '-interlace PNG png32', '-colorspace gray -depth 2 png'];
const BMP_KINDS = [
  'bmp',
  'bmp2',
  'bmp3',
  '-type palette -compress RLE bmp3',
  '-monochrome bmp3',
  '-define bmp:subtype=RGB565 bmp',
];

export const codecTargets: Record<string, Target> = {
  filters: codec(filterSamples, undoFilter),
  ccitt: codec(faxSamples, decodeFax),
  jbig2: codec(jbig2Samples, (input) => jbig2.decode(input, { maxPixels })),
  jpeg: codec(jpegSamples, (input) => jpeg.decode(input, viewOf(input)), 'cjpeg'),
  jpx: codec(jpxSamples, (input) => jpx.decode(input, viewOf(input)), 'opj_compress', 'convert'),
  png: codec(
    () => PNG_KINDS.map((kind) => writeWithMagick(`-strip ${kind}`)),
    (input) => decodePng(input, { maxPixels }),
    'convert',
  ),
  bmp: codec(
    () => BMP_KINDS.map(writeWithMagick),
    (input) => decodeBmp(input, { maxPixels }),
    'convert',
  ),
};
