import { encodeJpeg } from '@platen/codecs/jpeg-encode';
import { encodePng } from '@platen/codecs/png';
import { needs, runTool, scratchFile, seededRandom } from '@platen/test-corpus';
import t from 'tap';
import { drawPage, EditableDocument, Environment, pictureImage, SaveOption, TypeId } from '../../src';
import { quantize } from '../../src/picture/quantize';
import { blank, mupdfPixels, PAGE, saved } from '../text/pages';

const TOOLS = needs('mutool', 'convert');
const SIDE = 64;
const WHOLE_PAGE = { left: 0, top: 0, right: PAGE.width, bottom: PAGE.height };

function picture(colorAt: (x: number, y: number) => number[]) {
  const data = Uint8Array.from(
    Array.from({ length: SIDE * SIDE }, (_, i) => colorAt(i % SIDE, Math.floor(i / SIDE))).flat(),
  );
  return { width: SIDE, height: SIDE, channels: data.length / SIDE ** 2, data };
}

const COLORS = { R: [255, 0, 0], G: [0, 255, 0], B: [0, 0, 255], K: [0, 0, 0], W: [255, 255, 255] };
/** Red and green above blue and black. */
const QUARTERS = picture((x, y) => Object.values(COLORS)[Number(x >= SIDE / 2) + 2 * Number(y >= SIDE / 2)]);
const random = seededRandom(3);
const PHOTO = picture((x, y) => [4 * x, 4 * y, 2 * (x + y)].map((value) => Math.min(255, value + random() * 6)));

function withPicture(bytes: Uint8Array, compression = 0, document = blank()): EditableDocument {
  document.objects.create(TypeId.Picture, 0).setAll({ ...WHOLE_PAGE, fileName: bytes, compression });
  return document;
}

/** The nearest of `COLORS` in the middle of each quarter of the page. */
function quarters(pixels: ArrayLike<number>, channels = 3): string {
  const middles = [1, 3].flatMap((y) =>
    [1, 3].map((x) => (((y * PAGE.height) / 4) * PAGE.width + (x * PAGE.width) / 4) * channels),
  );
  const distance = (color: number[], at: number) =>
    Math.hypot(...color.map((value, index) => value - pixels[at + index]));
  return middles
    .map((at) => Object.entries(COLORS).sort(([, a], [, b]) => distance(a, at) - distance(b, at))[0][0])
    .join('');
}

const converted = (format: string, ...options: string[]) =>
  runTool('convert', [scratchFile(encodePng(QUARTERS), 'in.png'), ...options, `${format}:-`]).stdout;
const copiesIn = (file: Uint8Array, part: Uint8Array | string) =>
  Buffer.from(file).toString('latin1').split(Buffer.from(part).toString('latin1')).length - 1;

t.test('all eight Exif orientations are upright, and the file is kept as it is', TOOLS, async (t) => {
  const plain = encodeJpeg(QUARTERS);
  for (const [index, expected] of ['RGBK', 'GRKB', 'KBGR', 'BKRG', 'RBGK', 'BRKG', 'KGBR', 'GKRB'].entries()) {
    const tiff = [0x4d, 0x4d, 0, 42, 0, 0, 0, 8, 0, 1, 1, 0x12, 0, 3, 0, 0, 0, 1, 0, index + 1, 0, 0, 0, 0, 0, 0];
    const exif = [0xff, 0xe1, 0, 8 + tiff.length, ...Buffer.from('Exif\0\0'), ...tiff];
    const jpeg = Uint8Array.from([0xff, 0xd8, ...exif, ...plain.subarray(2)]);
    const file = saved(withPicture(jpeg), SaveOption.All);
    const upright = runTool('convert', ['jpeg:-', '-auto-orient', '-sample', '400x120!', 'rgb:-'], jpeg).stdout;
    t.same([quarters(mupdfPixels(file)), quarters(upright), copiesIn(file, jpeg)], [expected, expected, 1]);
  }
});

t.test('CMYK is not a negative, kept or encoded again', TOOLS, async (t) => {
  const jpeg = converted('jpeg', '-colorspace', 'CMYK');
  for (const compression of [0, 1, 9]) {
    const shown = quarters(mupdfPixels(saved(withPicture(jpeg, compression))));
    t.match(shown, /^RG.K$/, `Compression ${compression}`);
  }
});

t.test('every kind of PNG and BMP', TOOLS, async (t) => {
  const kinds: [string, ...string[]][] = [
    ['png8'],
    ['png24', '-interlace', 'PNG'],
    ['png48'],
    ['png64'],
    ['bmp'],
    ['bmp3', '-type', 'Palette'],
  ];
  for (const kind of kinds)
    t.equal(quarters(mupdfPixels(saved(withPicture(converted(...kind))))), 'RGBK', kind.join(' '));
  for (const format of ['png8', 'png24', 'png32']) {
    t.equal(
      quarters(mupdfPixels(saved(withPicture(converted(format, '-transparent', 'red'))))),
      'WGBK',
      `${format}, see-through`,
    );
  }
  t.equal(quarters(mupdfPixels(saved(withPicture(converted('png', '-threshold', '50%', '-type', 'Bilevel'))))), 'KWKK');
});

t.test('each compression', async (t) => {
  const bytes = encodePng(PHOTO);
  const { stream } = pictureImage(blank(), { name: '', bytes });
  t.ok(Buffer.from(stream.decode()).equals(PHOTO.data), 'nothing is lost by default');
  const [lossless, palette, low, medium, high] = [0, 1, 2, 7, 9].map(
    (level) => saved(withPicture(bytes, level)).length,
  );
  t.ok(low < medium && medium < high && high < lossless && palette < lossless);
  const faded = encodePng(picture((x) => [0, 0, 0, x < SIDE / 2 ? 0 : 255]));
  t.equal(quarters(drawPage(withPicture(faded, 2), 0, { dpi: 72 }).data, 4), 'WKWK', 'alpha survives JPEG');
});

t.test('256 colours come much nearer than an even palette', async (t) => {
  const { palette, indices } = quantize(PHOTO.data);
  const error = (nearest: (value: number, at: number) => number) =>
    Math.sqrt(PHOTO.data.reduce((sum, value, at) => sum + (value - nearest(value, at)) ** 2, 0) / PHOTO.data.length);
  t.equal(palette.length, 3 * 256);
  t.ok(
    error((_, at) => palette[3 * indices[Math.floor(at / 3)] + (at % 3)]) <
      error((value) => Math.round(value / 51) * 51) / 3,
  );
});

t.test('equal pictures are stored once, and survive in design data', async (t) => {
  const document = withPicture(encodePng(QUARTERS), 0, withPicture(encodePng(QUARTERS)));
  t.equal(copiesIn(saved(document), '/Indexed'), 1);
  for (const bytes of [encodePng(QUARTERS), encodeJpeg(QUARTERS)]) {
    const reopened = EditableDocument.open(saved(withPicture(bytes), SaveOption.Design));
    reopened.page(0).ownObjects[0].set('compression', 1);
    t.equal(quarters(drawPage(reopened, 0, { dpi: 72 }).data, 4), 'RGBK');
  }
});

t.test('a broken picture names its file, and changes nothing', async (t) => {
  const object = blank().objects.create(TypeId.Picture, 0);
  const cut = (bytes: Uint8Array) => bytes.subarray(0, bytes.length * 0.7);
  for (const bytes of [
    new Uint8Array(),
    Buffer.from('GIF89a'),
    Buffer.from('BM'),
    cut(encodePng(PHOTO)),
    cut(encodeJpeg(PHOTO)),
  ]) {
    t.throws(() => object.set('fileName', { name: 'logo', bytes }), { code: 'argument', message: /"logo"/ });
  }
  t.equal(object.get('fileName'), null);
  const small = EditableDocument.blank(new Environment({ limits: { imagePixels: 100 } }));
  t.throws(() => withPicture(encodePng(PHOTO), 0, small), { code: 'limit' });
});
