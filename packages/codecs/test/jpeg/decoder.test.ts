import { needs, runTool, scratchFile } from '@platen/test-corpus';
import { decode as decodeWithJpegJs } from 'jpeg-js';
import t from 'tap';
import { JpegDecoder, readJpegHeader } from '../../src/jpeg';
import { cjpeg, difference, djpeg, samplePpm } from './pictures';

const decoder = new JpegDecoder();
const libjpeg = needs('cjpeg', 'djpeg');
const SAMPLINGS = ['1x1', '2x2', '2x1', '1x2', '4x1', '3x1', '1x4', '4x2', '2x2,2x1,1x2', '1x1,2x2,1x1'];

t.test('every kind of frame decodes as libjpeg decodes it', libjpeg, async (t) => {
  const kinds = [
    ...SAMPLINGS.flatMap((factors) => [`-sample ${factors}`, `-sample ${factors} -progressive`]),
    '-grayscale',
    '-grayscale -sample 2x2 -progressive',
    '-rgb',
    '-quality 100 -optimize',
    '-quality 100 -progressive',
    '-quality 3',
    '-restart 1B',
    '-restart 3B -progressive',
    `-scans ${scratchFile('0;1 2;', 'scans.txt')}`,
  ];
  for (const kind of kinds) {
    const file = cjpeg(kind.split(' '));
    const image = decoder.decode(file);
    t.strictSame([image.width, image.height, image.damage], [77, 53, undefined], kind);
    const { max, mean } = difference(image, djpeg(file));
    t.ok(max <= 4 && mean < 0.6, `${kind}: at most ${max} off, ${mean.toFixed(2)} on average`);
  }
});

t.test('it agrees with jpeg-js', libjpeg, async (t) => {
  const file = cjpeg(['-sample', '1x1']);
  t.ok(difference(decoder.decode(file), { ...decodeWithJpegJs(file), channels: 4 }).max <= 4);
});

t.test('tiny and odd sizes', libjpeg, async (t) => {
  for (const [width, height] of [
    [1, 1],
    [5, 40],
    [16, 16],
    [17, 3],
    [33, 17],
  ]) {
    const file = cjpeg([], width, height);
    t.ok(difference(decoder.decode(file), djpeg(file)).max <= 4, `${width} by ${height}`);
  }
});

t.test('a reduced image is the box-filtered whole', libjpeg, async (t) => {
  for (const kind of ['-grayscale', '-sample 2x2', '-sample 2x1', '-sample 2x2 -progressive']) {
    const file = cjpeg(kind.split(' '), 96, 64);
    const whole = djpeg(file);
    for (const reduction of [1, 2, 3]) {
      const [scale, { channels }] = [1 << reduction, whole];
      const [width, height] = [96 / scale, 64 / scale];
      const sums = new Float64Array(width * height * channels);
      whole.data.forEach((value, i) => {
        const [x, y] = [Math.floor(i / channels) % 96, Math.floor(i / channels / 96)];
        sums[((y >> reduction) * width + (x >> reduction)) * channels + (i % channels)] += value / scale ** 2;
      });
      const image = decoder.decode(file, { reduction });
      t.strictSame([image.width, image.height, image.reduction], [width, height, reduction]);
      const { mean } = difference(image, { width, height, channels, data: Uint8Array.from(sums, Math.round) });
      t.ok(mean < (kind.endsWith('2x1') ? 2 * scale : 1), `${kind} at 1/${scale}: ${mean.toFixed(2)} off on average`);
    }
  }
});

t.test('a region has exactly the pixels of the whole', libjpeg, async (t) => {
  const regions = [
    { x: 16, y: 16, width: 16, height: 16 },
    { x: 33, y: 9, width: 30, height: 23 },
    { x: 70, y: 47, width: 99, height: 99 },
    { x: -5, y: -5, width: 6, height: 6 },
  ];
  for (const kind of ['-sample 2x2', '-sample 2x1 -progressive', '-sample 1x2', '-sample 3x1', '-grayscale']) {
    const file = cjpeg(kind.split(' '));
    for (const reduction of [0, 1, 3]) {
      const whole = decoder.decode(file, { reduction });
      const matches = regions.map((region) => {
        decoder.decode(cjpeg(['-quality', '1'], 8, 8));
        const { x, y, width, height, bytesPerPixel, data } = decoder.decode(file, { reduction, region });
        const rows = Array.from({ length: height }, (_, row) =>
          whole.data.subarray(((y + row) * whole.width + x) * bytesPerPixel).subarray(0, width * bytesPerPixel),
        );
        return data.length > 0 && Buffer.concat(rows).equals(data);
      });
      t.strictSame(matches, [true, true, true, true], `${kind}, halved ${reduction} times`);
    }
  }
});

t.test('ColorTransform 0 leaves the components alone, unless an Adobe segment says otherwise', libjpeg, async (t) => {
  const file = cjpeg(['-sample', '1x1']);
  t.ok(difference(decoder.decode(file, { colorTransform: 0 }), djpeg(file, ['-grayscale'])).max <= 1);
  const rgb = cjpeg(['-rgb']);
  t.ok(difference(decoder.decode(rgb, { colorTransform: 1 }), djpeg(rgb)).max <= 1);
});

t.test('YCCK gives CMYK as stored, and the header says that it is inverted', needs('convert'), async (t) => {
  const file = runTool('convert', ['ppm:-', '-colorspace', 'CMYK', 'jpeg:-'], samplePpm(40, 30)).stdout;
  const data = runTool('convert', ['jpeg:-', '-depth', '8', 'cmyk:-'], file).stdout.map((ink) => 255 - ink);
  t.match(readJpegHeader(file), { components: 4, isInverted: true, adobeTransform: 2 });
  t.ok(difference(decoder.decode(file), { width: 40, height: 30, channels: 4, data }).max <= 4);
});

t.test('rows can be read in overlapping and skipping bands, but not backwards', libjpeg, async (t) => {
  for (const kind of ['-baseline', '-progressive']) {
    const file = cjpeg([kind]);
    const { data } = decoder.decode(file);
    const rows = decoder.open(file);
    for (const [start, end] of [
      [0, 3],
      [1, 2],
      [1, 20],
      [39, 41],
      [40, 99],
    ]) {
      t.ok(Buffer.from(data.subarray(start * 77 * 4, end * 77 * 4)).equals(rows.read(start, end)?.data ?? data));
    }
    t.equal(rows.read(39, 41), undefined);
    decoder.open(file);
    t.equal(rows.read(50, 51), undefined);
  }
});
