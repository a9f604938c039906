import { readFileSync } from 'node:fs';
import { needs, runTool, scratchFile } from '@platen/test-corpus';
import t from 'tap';
import { CcittDecoder, type CcittOptions, encodeGroup4 } from '../../src/ccitt';
import { CodecError } from '../../src/codec-error';
import { mutations, Picture, packBits, scan } from './pictures';

const libtiff = needs('ppm2tiff', 'tiffdump');
const decoder = new CcittDecoder();
const rowsOf = (bits: string, options: CcittOptions) => [
  ...decoder.decode(packBits(bits), { columns: 8, blackIs1: true, ...options }).data,
];

/** libtiff's coding of a picture. */
function fax(picture: Picture, compression: string): Buffer {
  const { width, height, data } = picture.pack();
  const input = scratchFile(Buffer.concat([Buffer.from(`P4\n${width} ${height}\n`), data]), 'input.pbm');
  runTool('ppm2tiff', ['-c', compression, '-r', String(height), input, `${input}.tif`]);
  const { text } = runTool('tiffdump', [`${input}.tif`]);
  const [offset, size] = [/StripOffsets.*<(\d+)>/, /StripByteCounts.*<(\d+)>/].map((tag) =>
    Number(tag.exec(text)?.[1]),
  );
  return readFileSync(`${input}.tif`).subarray(offset, offset + size);
}

/** Every code of both colours. White rows in between keep two-dimensional coding to its horizontal mode. */
const everyRun = new Picture(5500, 300, (x, y) => {
  const run = y < 128 ? y / 2 : (y / 2 - 63) * 64 + (y % 7);
  return y % 2 === 0 && x >= run && x <= run * 2;
});
const pictures = [everyRun, scan(333, 60), scan(64, 30), scan(1, 20), new Picture(40, 3, () => 1)];
const codings: [string, CcittOptions][] = [
  ['g4', { k: -1 }],
  ['g3:1d', { k: 0 }],
  ['g3:2d', { k: 4, endOfLine: true }],
  ['g3:1d:fill', { k: 0, encodedByteAlign: true, endOfLine: true }],
  ['g3:2d:fill', { k: 1, encodedByteAlign: true }],
];

for (const [compression, options] of codings) {
  t.test(`decodes libtiff's ${compression}`, libtiff, async (t) => {
    for (const picture of pictures) {
      const image = decoder.decode(fax(picture, compression), { ...options, columns: picture.width });
      t.ok(Picture.of(image).equals(picture), `${picture.width} wide`);
      t.equal(image.damage, undefined);
    }
  });
}

t.test('encodes group 4 to the same bytes as libtiff', libtiff, async (t) => {
  for (const picture of pictures) {
    const image = picture.pack();
    const expected = fax(picture, 'g4');
    t.ok(expected.equals(encodeGroup4(image, { blackIs1: true })));
    t.ok(expected.equals(encodeGroup4({ ...image, data: image.data.map((byte) => ~byte) })));
  }
  t.throws(() => encodeGroup4({ width: 9, height: 2, stride: 2, data: new Uint8Array(3) }), RangeError);
});

const EOL = '000000000001';
/** Two white pixels, three black and three white. */
const ROW = '0111 10 1000';

t.test('reads the framing that PDF allows', async (t) => {
  t.same(rowsOf(ROW + ROW, {}), [0x38, 0x38], 'no end-of-line codes');
  t.same(rowsOf(`${ROW} 000000 ${ROW}`, { encodedByteAlign: true }), [0x38, 0x38], 'aligned rows');
  t.same(rowsOf(`1 ${ROW} 0 111`, { k: 1 }), [0x38, 0x38], 'tag bits alone');
  t.same(rowsOf('001 0111 10 1 000000 111', { k: -1, encodedByteAlign: true }), [0x38, 0x38], 'aligned group 4');
  t.same(rowsOf(ROW + EOL.repeat(6) + ROW, {}), [0x38], 'the end of a block');
  t.same(rowsOf(ROW + EOL.repeat(6) + ROW, { endOfBlock: false }), [0x38, 0x38], 'no end of block');
  t.same(rowsOf(ROW + ROW, { rows: 1 }), [0x38], 'fewer rows than there are');
  t.same(rowsOf(ROW, { blackIs1: false }), [0xc7], 'black as 0');
});

t.test('padding before a long run is not an end-of-line code', async (t) => {
  const row = '00000001000 00110101 00000';
  const image = decoder.decode(packBits(row + row), { columns: 1792, encodedByteAlign: true });
  t.same([image.height, image.damage], [2, undefined]);
});

t.test('a run of no pixels leaves no change for the next row to refer to', async (t) => {
  t.same(rowsOf('001 0111 0000110111 1 1', { k: -1 }), [0, 0]);
});

t.test('group 3 carries on after a damaged row', async (t) => {
  const white = '10011';
  const image = decoder.decode(packBits(`${EOL}${ROW}${EOL} 0111 000000001 ${EOL}${white}`), { columns: 8 });
  t.same([...image.data], [0xc7, 0xc7, 0xff]);
  t.match(image.damage, /damaged rows/);
  t.same(rowsOf(`${EOL}${ROW}${EOL}${white} 1011 ${EOL}${ROW}`, {}), [0x38, 0, 0x38], 'junk after a row');
  t.same(rowsOf(`0111 000101 ${ROW}`, {}), [0x3f, 0x38], 'a row that is too long');
});

t.test('a cut-off image shows what it has', async (t) => {
  const picture = scan(200, 80);
  const data = encodeGroup4(picture.pack(), { blackIs1: true });
  const image = decoder.decode(data.subarray(0, data.length >> 1), { k: -1, columns: 200, rows: 80 });
  t.match(image.damage, /breaks off after \d+ of 80 rows/);
  t.ok(
    Picture.of(image)
      .crop(0, 0, 200, 30)
      .equals(picture.crop(0, 0, 200, 30)),
  );
  t.ok(Picture.of(image).crop(0, 50, 200, 30).equals(new Picture(200, 30)));
});

t.test('refuses what it cannot show', async (t) => {
  const whiteRows = new Uint8Array(100).fill(0xff);
  t.throws(() => decoder.decode(whiteRows, { k: -1, rows: 800, maxPixels: 1e6 }), { code: 'limit' });
  t.throws(() => decoder.decode(whiteRows, { k: -1, maxPixels: 1e6 }), { code: 'limit' });
  t.throws(() => decoder.decode(whiteRows, { columns: 0 }), { code: 'damaged' });
  t.throws(() => decoder.decode(new Uint8Array(0)), { code: 'damaged' });
});

t.test('mutated data gives an image or a CodecError, and leaves the decoder sound', libtiff, async (t) => {
  const picture = scan(150, 30);
  for (const [compression, coding] of codings) {
    const data = fax(picture, compression);
    const options = { ...coding, columns: 150 };
    for (const mutated of mutations(data, 400)) {
      try {
        decoder.decode(mutated, options);
      } catch (error) {
        if (!(error instanceof CodecError)) throw error;
      }
    }
    t.ok(Picture.of(decoder.decode(data, options)).equals(picture));
  }
});
