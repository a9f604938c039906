import { needs, runTool, scratchFile, seededRandom } from '@platen/test-corpus';
import t from 'tap';
import { type TiffPageOptions, type TiffPixels, TiffWriter } from '../../src/tiff';

const random = seededRandom(1);

function noise(width: number, height: number, channels: TiffPixels['channels']): TiffPixels {
  return { width, height, channels, data: new Uint8Array(width * height * channels).map(() => random() * 256) };
}

function write(...pages: [TiffPixels, TiffPageOptions][]): string {
  const parts: Uint8Array[] = [];
  const writer = new TiffWriter({ write: (bytes) => parts.push(bytes) });
  for (const [pixels, options] of pages) writer.addPage(pixels, options);
  writer.finish();
  return scratchFile(Buffer.concat(parts), 'pages.tif');
}

const read = (file: string, page: number, format: string) =>
  runTool('convert', [`${file}[${page}]`, '-depth', '8', `${format}:-`]).stdout;

const color = noise(401, 300, 4);
const gray = noise(37, 21, 1);
const file = write(
  [color, { dpi: 300 }],
  [gray, { format: 'gray', dpi: 96.5 }],
  [gray, { format: 'bilevel' }],
  [gray, {}],
);

t.test('libtiff reads every page without a complaint', needs('tiffinfo'), async (t) => {
  const { status, stdout, text } = runTool('tiffinfo', ['-D', file]);
  t.same([status, text], [0, `${stdout}`]);
  t.same(text.match(/(?<=Resolution: )[\d.]+(?=, .* pixels\/inch)/g), ['300', '96.5', '72', '72']);
  t.same(text.match(/(?<=Compression Scheme: ).*/g), ['AdobeDeflate', 'AdobeDeflate', 'CCITT Group 4', 'AdobeDeflate']);
});

t.test('ImageMagick finds the pixels', needs('convert'), async (t) => {
  t.ok(read(file, 0, 'rgb').equals(Buffer.from(color.data.filter((_, i) => i % 4 < 3))), 'colour, in two strips');
  t.same([...read(file, 1, 'gray')], [...gray.data]);
  t.same([...read(file, 2, 'gray')], [...gray.data.map((level) => (level < 128 ? 0 : 255))]);
  t.same(
    [...read(file, 3, 'rgb')],
    [...gray.data].flatMap((level) => [level, level, level]),
  );
});

t.test('colours become grey by their brightness', needs('convert'), async (t) => {
  const primaries: TiffPixels = {
    width: 3,
    height: 1,
    channels: 3,
    data: Uint8Array.of(255, 0, 0, 0, 255, 0, 0, 0, 255),
  };
  t.same([...read(write([primaries, { format: 'gray' }]), 0, 'gray')], [77, 149, 29]);
});

t.test('refuses to write a broken file', async (t) => {
  const writer = new TiffWriter({ write() {} });
  t.throws(() => writer.finish(), /at least one page/);
  t.throws(() => writer.addPage({ ...gray, width: 38 }), RangeError);
  t.throws(() => writer.addPage(gray, { dpi: Number.NaN }), /dpi/);
  writer.addPage(gray);
  writer.finish();
  t.throws(() => writer.addPage(gray), /already finished/);
});
