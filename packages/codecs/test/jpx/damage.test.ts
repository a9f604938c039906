import { needs, seededRandom } from '@platen/test-corpus';
import t from 'tap';
import { CodecError } from '../../src/codec-error';
import { JpxDecoder } from '../../src/jpx';
import { distance, encode, interleave, makePicture, referencePixels } from './pictures';
import { box, colorBox, join, jp2, segment, splitPackets, takeApart, tilePart, u16, u32 } from './rewriting';

const openJpeg = needs('opj_compress', 'opj_decompress');
const decoder = new JpxDecoder();
const picture = makePicture();

/** A grey square of one tile and one resolution. */
function handMade(side: number, layers: number, precinctSize: number, body: Uint8Array): Buffer {
  const size = segment(0x51, u16(0), [side, side, 0, 0, side, side, 0, 0].flatMap(u32), u16(1), [7, 1, 1]);
  const style = segment(0x52, [1, 0], u16(layers), [0, 0, 0, 0, 0, 1, precinctSize]);
  return join([0xff, 0x4f], size, style, segment(0x5c, [0x40, 0x40]), tilePart([], body));
}

t.test('a cut-off stream gives the layers that it has', openJpeg, async (t) => {
  const codestream = encode(picture, '-r 10,1 -SOP -EPH');
  const secondLayer = splitPackets(takeApart(codestream).body)[12].whole;
  const { data, damage } = decoder.decode(codestream.subarray(0, codestream.indexOf(secondLayer) + 7));
  t.match(damage, /cut off/);
  t.equal(distance(data, referencePixels(codestream, '-l 1')), 0);
});

t.test('lost tiles are grey, and the others whole', openJpeg, async (t) => {
  const codestream = encode(picture, '-t 83,32');
  const { data, damage } = decoder.decode(codestream.subarray(0, codestream.lastIndexOf(join([0xff, 0x90]))));
  t.match(damage, /tiles are missing/);
  t.equal(distance(data, interleave(picture).fill(128, 83 * 32 * 3)), 0);
});

t.test('segmentation symbols reveal a corrupt block', openJpeg, async (t) => {
  const codestream = encode(picture, '-M 32');
  codestream[codestream.length - 300] ^= 0x55;
  t.match(decoder.decode(codestream).damage, /corrupt/);
});

t.test('unusable and oversized headers are refused', async (t) => {
  t.throws(() => decoder.decode(new Uint8Array()), { code: 'damaged' });
  t.throws(() => decoder.decode(handMade(2 ** 31, 1, 0xff, Buffer.alloc(1))), { code: 'limit', message: /pixels/ });
  t.throws(() => decoder.decode(handMade(2 ** 31, 1, 0xff, Buffer.alloc(1)), { maxPixels: 2 ** 70 }), {
    code: 'limit',
    message: /memory/,
  });
  t.throws(() => decoder.decode(handMade(2000, 1, 0, Buffer.alloc(1))), { code: 'limit', message: /precincts/ });
  t.throws(() => decoder.decode(handMade(2000, 65535, 0xff, Buffer.alloc(999, 0x80))), {
    code: 'limit',
    message: /packets/,
  });
});

t.test('mutated files give pixels or a CodecError, and leave the decoder sound', openJpeg, async (t) => {
  const small = makePicture({ width: 37, height: 29 });
  const palette = box('pclr', u16(2), [1, 7, 0, 255]);
  const seeds = [
    encode(small, '-I -r 9,3 -t 24,20 -d 1,3 -p PCRL -c [32,32] -SOP'),
    encode(small, '-M 63 -r 9,2 -b 16,8 -ROI c=1,U=3'),
    jp2(encode(small, '-M 1'), colorBox(18), palette, box('cmap', [0, 0, 1, 0, 0, 1, 0, 0, 0, 2, 0, 0])),
  ];
  const random = seededRandom(1);
  const below = (limit: number) => Math.floor(random() * limit);
  let decoded = 0;
  for (let round = 0; round < 1500; round++) {
    const bytes = Uint8Array.from(seeds[round % seeds.length]);
    for (let left = 1 + below(4); left > 0; left--)
      bytes[below(random() < 0.7 ? 200 : bytes.length)] = below(random() < 0.5 ? 8 : 256);
    try {
      const input = bytes.subarray(0, random() < 0.1 ? below(bytes.length) : undefined);
      const region = round % 4 === 0 ? { x: below(30), y: below(20), width: 9, height: 9 } : undefined;
      const { data, width, height, channels } = decoder.decode(input, { maxPixels: 1e5, reduction: below(3), region });
      if (data.length !== width * height * channels.length) t.fail(`round ${round} has the wrong size`);
      decoded++;
    } catch (error) {
      if (!(error instanceof CodecError)) throw error;
    }
  }
  t.ok(decoded > 750, `${decoded} decoded`);
  t.equal(distance(decoder.decode(encode(small)).data, interleave(small)), 0);
});
