import { needs } from '@platen/test-corpus';
import t from 'tap';
import { JpxDecoder, readJpxHeader } from '../../src/jpx';
import { distance, encode, interleave, makePicture } from './pictures';
import { box, colorBox, jp2, u16 } from './rewriting';

const openJpeg = needs('opj_compress');
const decoder = new JpxDecoder();
const meanings = (file: Uint8Array) => readJpxHeader(file).channels.map((channel) => channel.meaning);

t.test('colour spaces', openJpeg, async (t) => {
  const codestream = encode(makePicture({ sampling: [1, 1, 1, 1] }), '-mct 0');
  t.has(readJpxHeader(codestream), { width: 83, height: 61, colorSpace: 'unknown', maxReduction: 3 });
  t.equal(readJpxHeader(jp2(codestream, colorBox(99), colorBox(12), colorBox(16))).colorSpace, 'cmyk');
  t.same(meanings(jp2(codestream, colorBox(12))), ['color', 'color', 'color', 'color']);
  t.same(meanings(jp2(codestream, colorBox(16))), ['color', 'color', 'color', 'alpha']);
  const { colorSpace, iccProfile = [] } = readJpxHeader(jp2(codestream, box('colr', [2, 0, 0, 7, 8, 9])));
  t.same([colorSpace, ...iccProfile], ['icc', 7, 8, 9]);
});

t.test('channel definitions put colours in order and opacity last', openJpeg, async (t) => {
  const picture = makePicture({ sampling: [1, 1, 1, 1] });
  const definitions = box('cdef', [4, 0, 2, 0, 1, 0, 3, 2, 0, 2, 3, 0, 1].flatMap(u16));
  const file = jp2(encode(picture, '-mct 0'), colorBox(16), definitions);
  t.same(meanings(file), ['color', 'color', 'color', 'premultiplied-alpha']);
  t.equal(distance(decoder.decode(file).data, interleave({ ...picture, planes: picture.planes.toReversed() })), 0);
});

t.test('sYCC becomes RGB', openJpeg, async (t) => {
  const picture = makePicture({ width: 84, height: 60, sampling: [1, 2, 2] });
  const ycc = interleave(picture);
  const expected = Uint8ClampedArray.from(ycc, (_, at) => {
    const [y, cb, cr] = ycc.subarray(at - (at % 3));
    return y + [0, -0.344136, 1.772][at % 3] * (cb - 128) + [1.402, -0.714136, 0][at % 3] * (cr - 128);
  });
  const { data, colorSpace } = decoder.decode(jp2(encode(picture, '-mct 0'), colorBox(18)));
  t.equal(colorSpace, 'rgb');
  t.ok(distance(data, new Uint8Array(expected)) <= 1);
});

t.test('palettes', openJpeg, async (t) => {
  const mapping = box('cmap', [0, 0, 1, 0, 0, 0, 1, 1, 0, 0, 1, 2]);
  const colorOf = (index: number) => [index % 256, (index * 7) % 256, 200];
  for (const [depth, entries, statedDepth] of [
    [4, 16, 8],
    [10, 1024, 8],
    [4, 9, 8],
    [4, 16, 4],
  ]) {
    const picture = makePicture({ depth, sampling: [1] });
    const colors = Array.from({ length: entries }, (_, index) => colorOf(index));
    const file = jp2(
      encode(picture),
      colorBox(16),
      box('pclr', u16(entries), [3], Array(3).fill(statedDepth - 1), ...colors),
      mapping,
    );
    const expected = picture.planes[0].samples.flatMap((index) => colorOf(Math.min(index, entries - 1)));
    t.equal(
      distance(decoder.decode(file, { reduction: 1 }).data, Uint8Array.from(expected)),
      0,
      `${entries} entries of ${statedDepth} bits`,
    );
    if (depth === 4) t.equal(distance(decoder.decode(file, { keepIndices: true }).data, interleave(picture, 15)), 0);
  }
});
