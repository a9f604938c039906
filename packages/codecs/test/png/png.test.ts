import { needs } from '@platen/test-corpus';
import t from 'tap';
import { decodePng, encodePng } from '../../src/png';
import { distance, HEIGHT, readWithMagick, sampleRgba, WIDTH, writeWithMagick } from '../magick';

const GRAY = '-colorspace Gray';
const KEYED = '-channel A -threshold 0 +channel';
const KINDS: [colorType: number, depths: number[], args: string, channels: number][] = [
  [0, [1, 2, 4, 8, 16], `${GRAY} -alpha off`, 1],
  [0, [8], `${GRAY} ${KEYED}`, 2],
  [2, [8, 16], '-alpha off', 3],
  [2, [8, 16], KEYED, 4],
  [3, [4, 8], '-alpha off', 3],
  [4, [8, 16], GRAY, 2],
  [6, [8, 16], '-alpha on', 4],
];

t.test('every kind of PNG decodes as ImageMagick reads it', needs('convert'), async (t) => {
  for (const [colorType, depths, args, channels] of KINDS) {
    for (const depth of depths) {
      for (const interlace of [0, 1]) {
        const defines = `-define png:color-type=${colorType} -define png:bit-depth=${depth}`;
        const file = writeWithMagick(`${args} -depth ${depth} ${defines} -interlace ${interlace ? 'PNG' : 'none'} png`);
        const picture = decodePng(file);
        const name = `type ${colorType}, ${depth} bits, interlace ${interlace}, ${channels} channels`;
        t.strictSame([file[24], file[25], file[28], picture.channels], [depth, colorType, interlace, channels], name);
        t.ok(distance(picture, readWithMagick(file)) <= (depth === 16 ? 1 : 0), name);
      }
    }
  }
  const translucentPalette = writeWithMagick('png');
  t.equal(translucentPalette[25], 3);
  t.equal(distance(decodePng(translucentPalette), sampleRgba()), 0);
});

t.test('the encoder loses nothing, and drops the channels that say nothing', needs('convert'), async (t) => {
  const opaque = (data: Uint8Array) => data.map((value, i) => (i % 4 === 3 ? 255 : value));
  const gray = sampleRgba().map((value, i, data) => (i % 4 === 3 ? value : data[i & ~3]));
  [opaque(gray), gray, opaque(sampleRgba()), sampleRgba()].forEach((data, i) => {
    const file = encodePng({ width: WIDTH, height: HEIGHT, data, density: { x: 72, y: 300 } });
    t.ok(readWithMagick(file).equals(data));
    t.match(decodePng(file), { channels: i + 1, density: { x: 72, y: 300 } });
  });
});

t.test('bad input', async (t) => {
  const file = encodePng({ width: WIDTH, height: HEIGHT, data: sampleRgba() }, { level: 0 });
  const cut = decodePng(file.subarray(0, 600));
  t.match(cut.damage, /cut off/);
  t.strictSame(cut.data.subarray(0, 500), sampleRgba().subarray(0, 500));
  t.throws(() => decodePng(file.subarray(0, 20)), { code: 'damaged' });
  t.throws(() => decodePng(file, { maxPixels: 100 }), { code: 'limit' });
  t.throws(() => encodePng({ width: 2, height: 2, data: new Uint8Array(15) }), /data must have 16 bytes/);
});
