import { needs, seededRandom } from '@platen/test-corpus';
import t from 'tap';
import { CodecError } from '../../src';
import { JpegDecoder, readJpegHeader } from '../../src/jpeg';
import { cjpeg } from './pictures';

const decoder = new JpegDecoder();
const libjpeg = needs('cjpeg');
const markerAt = (file: Buffer, marker: number) => file.indexOf(Uint8Array.of(0xff, marker));
const splice = (file: Buffer, from: number, to: number, ...bytes: number[]) =>
  Buffer.concat([file.subarray(0, from), Uint8Array.from(bytes), file.subarray(to)]);
const rowsOf = (file: Uint8Array, from: number, to: number) =>
  Buffer.from(decoder.decode(file).data.subarray(from * 77 * 4, to * 77 * 4)).toString('base64');
const allOf = (file: Uint8Array) => rowsOf(file, 0, 999);

t.test('cut-off data shows what it has, then grey', libjpeg, async (t) => {
  const file = cjpeg(['-sample', '1x1']);
  const cut = file.subarray(0, file.length * 0.6);
  t.equal(rowsOf(cut, 0, 16), rowsOf(file, 0, 16));
  const { data, damage } = decoder.decode(cut);
  t.match(damage, /cut off/);
  t.strictSame([...data.subarray(-4)], [128, 128, 128, 255]);
});

t.test('a lost restart interval costs only its own rows', libjpeg, async (t) => {
  const file = cjpeg(['-sample', '1x1', '-restart', '1']);
  const broken = splice(file, markerAt(file, 0xd1), markerAt(file, 0xd2));
  t.equal(rowsOf(broken, 0, 16), rowsOf(file, 0, 16));
  t.equal(rowsOf(broken, 24, 53), rowsOf(file, 24, 53));
  t.ok(decoder.decode(broken).damage);
});

t.test('the height may come late, or from the caller', libjpeg, async (t) => {
  const file = cjpeg([]);
  const at = markerAt(file, 0xc0) + 5;
  const withDnl = (from: Buffer) => splice(from, from.length - 2, from.length - 2, 0xff, 0xdc, 0, 4, 0, 53);
  const noHeight = splice(file, at, at + 2, 0, 0);
  t.equal(readJpegHeader(withDnl(noHeight)).height, 53);
  t.equal(allOf(withDnl(noHeight)), allOf(file));
  t.equal(decoder.decode(withDnl(splice(file, at, at + 2, 9, 0)), { height: 50 }).height, 53);
  t.equal(decoder.decode(noHeight, { height: 53 }).height, 53);
  t.throws(() => decoder.decode(noHeight), { code: 'damaged' });
});

t.test('harmless faults in the headers change nothing', libjpeg, async (t) => {
  const file = cjpeg(['-quality', '100']);
  const [tables, scan] = [markerAt(file, 0xc4), markerAt(file, 0xda)];
  t.equal(allOf(splice(file, tables, scan)), allOf(file), 'no Huffman tables');
  t.equal(allOf(splice(file, scan, scan, 1, 2, 0xff, 0, 0xff, 0xff)), allOf(file), 'junk between segments');
  t.equal(allOf(splice(file, 0, 0, 10, 0xff, 0xd9)), allOf(file), 'junk before the image');
  t.equal(allOf(splice(file, scan + 5, scan + 6, 77)), allOf(file), 'an unknown component in the scan');
  t.equal(allOf(file.subarray(0, -2)), allOf(file), 'no end marker');
});

t.test('refusals name their cause', libjpeg, async (t) => {
  t.throws(() => decoder.decode(new Uint8Array(9)), { code: 'damaged' });
  t.throws(() => decoder.decode(cjpeg(['-arithmetic'])), { code: 'unsupported', message: /arithmetic/ });
  t.throws(() => decoder.decode(cjpeg([]), { maxPixels: 4000 }), { code: 'limit' });
});

t.test('random corruption gives an image or a CodecError, and leaves the decoder sound', libjpeg, async (t) => {
  const random = seededRandom(3);
  for (const kind of ['-restart 2B', '-progressive', '-progressive -sample 1x2 -restart 1']) {
    const file = cjpeg(kind.split(' '));
    const before = allOf(file);
    for (let round = 0; round < 700; round++) {
      const broken = Buffer.from(file);
      for (let i = 0; i < 4; i++) broken[Math.floor(random() ** 2 * file.length)] = random() * 256;
      try {
        decoder.decode(broken, { reduction: round & 3, maxPixels: 1e5 });
      } catch (error) {
        if (!(error instanceof CodecError)) throw error;
      }
    }
    t.equal(allOf(file), before, kind);
  }
});

t.test('the header has the density and the Exif orientation', libjpeg, async (t) => {
  const file = cjpeg([]);
  t.match(readJpegHeader(file), { width: 77, height: 53, components: 3, orientation: 1, density: undefined });
  t.strictSame(readJpegHeader(splice(file, 13, 18, 2, 0, 100, 0, 50)).density, { x: 254, y: 127 });
  const bigEndian = Buffer.from('4578696600004d4d002a000000080001011200030000000100060000', 'hex');
  const littleEndian = Buffer.from('45786966000049492a00080000000100120103000100000008000000', 'hex');
  const orientationBy = (exif: Buffer) => readJpegHeader(splice(file, 2, 2, 0xff, 0xe1, 0, 30, ...exif)).orientation;
  t.strictSame([bigEndian, littleEndian].map(orientationBy), [6, 8]);
});
