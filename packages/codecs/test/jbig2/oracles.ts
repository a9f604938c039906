// Checks JBIG2 streams against our decoder and an independent one.
import { readFileSync } from 'node:fs';
import { PDFiumLibrary } from '@hyzyla/pdfium';
import { needs, onePage, runTool, scratchFile, stream } from '@platen/test-corpus';
import t from 'tap';
import { CodecError } from '../../src/codec-error';
import { Jbig2Decoder } from '../../src/jbig2';
import { mutations, Picture } from '../ccitt/pictures';
import { join } from './segments';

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
