import { needs, seededRandom } from '@platen/test-corpus';
import t from 'tap';
import { JpxDecoder } from '../../src/jpx';
import { distance, encode, makePicture, referencePixels } from './pictures';

const openJpeg = needs('opj_compress', 'opj_decompress');
const decoder = new JpxDecoder();
const picture = makePicture({ width: 150, height: 131 });

t.test('reduction agrees with OpenJPEG, and stops at the levels that there are', openJpeg, async (t) => {
  for (const options of ['', '-I -p RPCL -t 64,48']) {
    const codestream = encode(picture, options);
    for (const reduction of [1, 3]) {
      t.ok(
        distance(decoder.decode(codestream, { reduction }).data, referencePixels(codestream, `-r ${reduction}`)) <= 1,
      );
    }
    t.has(decoder.decode(codestream, { reduction: 9 }), { reduction: 3, width: 19, height: 17 });
  }
});

t.test('a region equals that part of the whole image', openJpeg, async (t) => {
  const random = seededRandom(5);
  const below = (limit: number) => Math.floor(random() * limit);
  const subsampled = makePicture({ width: 152, height: 132, sampling: [1, 2, 4] });
  const codestreams = [
    encode(picture, '-b 8,8 -d 3,5'),
    encode(picture, '-I -b 16,4 -c [32,32] -t 70,70'),
    encode(subsampled, '-I -mct 0'),
  ];
  for (const codestream of codestreams) {
    const wholes = [0, 1, 2].map((reduction) => decoder.decode(codestream, { reduction }));
    const wrong = Array.from({ length: 60 }, () => ({
      x: below(140),
      y: below(120),
      width: 1 + below(40),
      height: 1 + below(40),
    })).filter((region, index) => {
      const whole = wholes[index % 3];
      const { x, y, width, height, data } = decoder.decode(codestream, { region, reduction: whole.reduction });
      const expected = data.map(
        (_, at) => whole.data[((y + Math.floor(at / 3 / width)) * whole.width + x) * 3 + (at % (3 * width))],
      );
      return width * height === 0 || distance(data, expected) > 0;
    });
    t.same(wrong, []);
  }
});

t.test('a region is clipped, and counts against the limit alone', openJpeg, async (t) => {
  const codestream = encode(picture);
  const region = { x: 141, y: -5, width: 50, height: 10 };
  t.has(decoder.decode(codestream, { region, reduction: 1, maxPixels: 15 }), { x: 70, y: 0, width: 5, height: 3 });
  t.equal(decoder.decode(codestream, { region: { ...region, x: 500 } }).data.length, 0);
  t.throws(() => decoder.decode(codestream, { maxPixels: 150 * 131 - 1 }), { code: 'limit' });
});

t.test('results are copies, and the input is only read', openJpeg, async (t) => {
  const codestream = encode(picture);
  const view = Buffer.concat([Buffer.alloc(3), codestream]).subarray(3);
  const { data } = decoder.decode(view);
  decoder.decode(encode(makePicture()));
  t.equal(distance(data, new JpxDecoder().decode(codestream).data), 0);
  t.equal(distance(view, codestream), 0);
});
