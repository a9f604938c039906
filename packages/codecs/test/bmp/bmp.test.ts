import { needs } from '@platen/test-corpus';
import t from 'tap';
import { decodeBmp } from '../../src/bmp';
import { distance, readWithMagick, writeWithMagick } from '../magick';

const KINDS: [bits: number, args: string][] = [
  [1, '-alpha off -monochrome bmp3'],
  [4, '-alpha off -type Palette -compress none bmp3'],
  [4, '-alpha off -type Palette bmp2'],
  [8, '-alpha off -blur 0x1 -colors 200 -compress none bmp3'],
  [8, '-alpha off -blur 0x1 -colors 200 -compress RLE bmp3'],
  [16, '-alpha off -type TrueColor -define bmp:subtype=RGB565 bmp'],
  [24, '-alpha off -type TrueColor bmp3'],
  [24, '-alpha off -type TrueColor bmp2'],
  [32, '-type TrueColorAlpha bmp'],
];

t.test('every kind of BMP decodes as ImageMagick reads it', needs('convert'), async (t) => {
  for (const [bits, args] of KINDS) {
    const file = writeWithMagick(args);
    t.equal(file[args.endsWith('2') ? 24 : 28], bits, args);
    t.ok(distance(decodeBmp(file), readWithMagick(file)) <= (bits === 16 ? 1 : 0), args);
  }
});

/** A file whose palette has the greys 0 to 15. */
function bmp(width: number, height: number, bits: number, compression: number, pixels: number[]): Buffer {
  const head = Buffer.alloc(54 + 64);
  head.write('BM');
  [head.length, 40, width, height, 1 + (bits << 16), compression, 0, 11811, 2835].forEach((value, i) => {
    head.writeInt32LE(value, 10 + 4 * i);
  });
  for (let i = 0; i < 64; i++) head[54 + i] = i >> 2;
  return Buffer.concat([head, Uint8Array.from(pixels)]);
}

const grays = (file: Uint8Array) => [...decodeBmp(file).data.filter((_, i) => i % 3 === 0)];

t.test('rows from the top, RLE4 with its escapes, and the density', async (t) => {
  t.strictSame(grays(bmp(1, -2, 8, 0, [1, 0, 0, 0, 2, 0, 0, 0])), [1, 2]);
  const runs = bmp(4, 3, 4, 2, [3, 0x12, 0, 0, 0, 3, 0x34, 0x50, 0, 2, 0, 1, 9, 0x77, 0, 1]);
  t.strictSame(grays(runs), [0, 0, 0, 7, 3, 4, 5, 0, 1, 2, 1, 0]);
  t.strictSame(decodeBmp(runs).density, { x: 300, y: 72 });
});

t.test('bad input', async (t) => {
  t.match(decodeBmp(bmp(4, 4, 8, 0, [1, 2, 3, 4])).damage, /cut off/);
  t.throws(() => decodeBmp(bmp(4, 4, 24, 4, [0])), { code: 'unsupported' });
  t.throws(() => decodeBmp(bmp(1e9, 1e9, 8, 1, [0, 1])), { code: 'limit' });
  t.throws(() => decodeBmp(Buffer.from('BM')), { code: 'damaged' });
});
