// Builds JBIG2 segments (T.88 clause 7), and checks streams against our decoder and an independent one.
import { readFileSync } from 'node:fs';
import { PDFiumLibrary } from '@hyzyla/pdfium';
import { needs, onePage, runTool, scratchFile, stream } from '@platen/test-corpus';
import t from 'tap';
import { encodeGroup4 } from '../../src/ccitt';
import { CodecError } from '../../src/codec-error';
import { Jbig2Decoder } from '../../src/jbig2';
import { mutations, Picture } from '../ccitt/pictures';
import { ArithmeticEncoder, EXTENDED, type GenericOptions, homes, type Point } from './coders';

export const UNKNOWN = 0xffffffff;

export const join = (...parts: (Uint8Array | readonly number[])[]) =>
  Buffer.concat(parts.map((part) => Uint8Array.from(part)));
export const u16 = (...values: number[]) => values.flatMap((value) => [(value >> 8) & 255, value & 255]);
export const u32 = (...values: number[]) => values.flatMap((value) => u16(value >> 16, value));
export const mmr = (picture: Picture) => encodeGroup4(picture.pack(), { blackIs1: true });

/** Segments below number 10 are global, and the others belong to page 1. */
export function segment(
  number: number,
  type: number,
  data: Uint8Array,
  referredTo: number[] = [],
  length = data.length,
): Buffer {
  const count = referredTo.length;
  const countField = count < 5 ? [count << 5] : [...u32((7 << 29) | count), ...new Uint8Array((count + 8) >> 3)];
  const numbers = number > 65536 ? u32(...referredTo) : number > 256 ? u16(...referredTo) : referredTo;
  return join(u32(number), [type], countField, numbers, [Number(number >= 10)], u32(length), data);
}

/** Segment 10. It lets regions choose their operators. */
export function page({ width, height }: { width: number; height: number }, isBlack = false): Buffer {
  return segment(10, 48, join(u32(width, height, 0, 0), [isBlack ? 0x44 : 0x40], u16(height === UNKNOWN ? 0x8020 : 0)));
}

export function regionHeader(
  { width, height }: { width: number; height: number },
  [x, y]: Point = [0, 0],
  operator = 0,
): Buffer {
  return join(u32(width, height, x, y), [operator]);
}

/** What follows a generic region's header. */
export function genericData(picture: Picture, options: GenericOptions = {}): Buffer {
  const { template = 0, adaptive = homes(template), typical } = options;
  const flags = (template === EXTENDED ? 16 : template << 1) | (typical ? 8 : 0);
  return join([flags], adaptive.flat(), new ArithmeticEncoder().generic(picture, options).finish());
}

/** An immediate generic region. */
export function genericRegion(number: number, picture: Picture, place?: Point, operator?: number): Buffer {
  return segment(number, 38, join(regionHeader(picture, place, operator), genericData(picture)));
}

const NOTHING = new Uint8Array(0);

/** A page that the image fills at 72 dpi. */
function pdfOf(data: Uint8Array, globals: Uint8Array, { width, height }: Picture): Buffer {
  const entries = `/Subtype /Image /Width ${width} /Height ${height} /BitsPerComponent 1 /ColorSpace /DeviceGray`;
  const image = stream(`${entries} /Filter /JBIG2Decode /DecodeParms << /JBIG2Globals 6 0 R >>`, data);
  const objects = [image, stream('', globals)];
  return onePage(`${width} 0 0 ${height} 0 0 cm /I Do`, {
    size: [width, height],
    resources: '/XObject << /I 5 0 R >>',
    objects,
  });
}

let pdfium: Promise<PDFiumLibrary> | undefined;

/** Each of these lacks some features, so a case names the one that vouches for it. */
const ORACLES = {
  jbig2dec(data: Uint8Array, globals: Uint8Array): Picture {
    const input = scratchFile(data, 'page.jb2');
    runTool('jbig2dec', ['-e', '-t', 'pbm', '-o', `${input}.pbm`, scratchFile(globals, 'globals.jb2'), input]);
    return Picture.ofPbm(readFileSync(`${input}.pbm`));
  },
  pdfimages(data: Uint8Array, globals: Uint8Array, size: Picture): Picture {
    const input = scratchFile(pdfOf(data, globals, size));
    runTool('pdfimages', [input, input]);
    return Picture.ofPbm(readFileSync(`${input}-000.pbm`));
  },
  async pdfium(data: Uint8Array, globals: Uint8Array, size: Picture): Promise<Picture> {
    pdfium ??= PDFiumLibrary.init();
    const document = await (await pdfium).loadDocument(pdfOf(data, globals, size));
    const { width, height, data: pixels } = await document.getPage(0).render({ scale: 1, render: 'bitmap' });
    return new Picture(width, height, (x, y) => pixels[(y * width + x) * 4] < 128);
  },
};

export const decoder = new Jbig2Decoder();

function decodeMutations(data: Uint8Array, globals: Uint8Array): void {
  for (const both of mutations(join(globals, data), 12)) {
    try {
      decoder.decode(both.subarray(globals.length), { globals: both.subarray(0, globals.length), maxPixels: 1e5 });
    } catch (error) {
      if (!(error instanceof CodecError)) throw error;
    }
  }
}

export interface CaseOptions {
  globals?: Uint8Array;
  oracle?: keyof typeof ORACLES | 'none';
}

/** Tests that the segments decode to `expected`, here and elsewhere, even after the decoder has met mutations of them. */
export function decodesTo(name: string, expected: Picture, segments: Uint8Array[], options: CaseOptions = {}): void {
  const { globals = NOTHING, oracle = 'jbig2dec' } = options;
  const data = join(...segments);
  t.test(name, oracle === 'none' || oracle === 'pdfium' ? {} : needs(oracle), async (t) => {
    decodeMutations(data, globals);
    const image = decoder.decode(data, { globals });
    t.equal(image.damage, undefined);
    t.ok(Picture.of(image).equals(expected), 'our decoder');
    if (oracle !== 'none') t.ok((await ORACLES[oracle](data, globals, expected)).equals(expected), oracle);
  });
}
