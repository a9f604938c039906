import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { encodeGroup4 } from '@platen/codecs/ccitt';
import { decodePng } from '@platen/codecs/png';
import { registry } from '@platen/fonts';
import { needs, runTool, scratchFile, stream } from '@platen/test-corpus';
import t from 'tap';
import { extractImage } from '../../src/image/extract-image';
import { hexImage, load, pixelsOf } from './load-image';

const GRAY = '/ColorSpace /DeviceGray';
const RGB = '/ColorSpace /DeviceRGB';
const shown = (...objects: (string | Uint8Array)[]) => pixelsOf(load(objects).image.decode());

t.test('every depth, with rows padded to bytes', async (t) => {
  t.equal(shown(hexImage('3 2 1', GRAY, 'a0 40')), 'ffffff 000000 ffffff 000000 ffffff 000000');
  t.equal(shown(hexImage('3 1 2', GRAY, '1b')), '000000 555555 aaaaaa');
  t.equal(shown(hexImage('1 2 4', RGB, '1230 f0a0')), '112233 ff00aa');
  t.equal(shown(hexImage('2 1 8', RGB, '010203 fdfeff')), '010203 fdfeff');
  t.equal(shown(hexImage('1 1 16', RGB, '1212 8080 ffff')), '1280ff');
  t.equal(shown(hexImage('2 1 1', RGB, '8c')), 'ff0000 00ffff');
  t.same(
    registry.loaded().filter((name) => name.startsWith('codec/')),
    [],
    'no codec is loaded',
  );
});

t.test('plain data passes through in its own format', async (t) => {
  const formatOf = (image: Uint8Array) => load([image]).image.decode()?.color?.format;
  t.equal(formatOf(hexImage('8 1 1', `${GRAY} /Decode [1 0]`, 'a0')), 'bits');
  t.equal(formatOf(hexImage('8 1 1', '/ColorSpace [/Indexed /DeviceRGB 1 <ffffff000000>]', 'a0')), 'bits');
  t.equal(formatOf(hexImage('1 1 8', '/ColorSpace [/Indexed /DeviceRGB 1 <111111222222>]', '01')), 'gray');
  t.equal(formatOf(hexImage('1 1 8', RGB, '010203')), 'rgb');
});

t.test('Decode arrays and palettes', async (t) => {
  t.equal(shown(hexImage('2 1 1', `${GRAY} /Decode [1 0]`, '80')), '000000 ffffff');
  t.equal(shown(hexImage('2 1 8', `${GRAY} /Decode [0.2 2]`, '00 80')), '333333 ffffff');
  t.equal(shown(hexImage('1 1 8', `${RGB} /Decode [1 0 1 0 1 0]`, '001020')), 'ffefdf');
  t.equal(shown(hexImage('1 1 8', `${RGB} /Decode [1 0 0 1 0 0.2]`, '0010ff')), 'ff1033');
  const indexed = '/ColorSpace [/Indexed /DeviceRGB 2 <ff0000 00ff00 0000ff>]';
  t.equal(shown(hexImage('4 1 2', indexed, '1b')), 'ff0000 00ff00 0000ff 0000ff');
  t.equal(shown(hexImage('4 1 2', `${indexed} /Decode [3 0]`, '1b')), '0000ff 0000ff 00ff00 ff0000');
  const spot = '[/Separation /Spot /DeviceRGB << /FunctionType 2 /N 1 /Domain [0 1] /C0 [1 1 1] /C1 [1 0 0] >>]';
  t.equal(shown(hexImage('2 1 4', `/ColorSpace ${spot}`, '5f')), 'ffaaaa ff0000');
  const cmyk = (entries: string, hex: string) => shown(hexImage('1 1 8', `/ColorSpace /DeviceCMYK ${entries}`, hex));
  t.equal(cmyk('/Decode [1 0 1 0 1 0 1 0]', '00ffffff'), cmyk('', 'ff000000'));
});

t.test("the file's bytes are never written to", async (t) => {
  const { image, file } = load([hexImage('4 1 8', `${GRAY} /Decode [1 0]`, '01020304')]);
  const before = Buffer.from(file);
  image.decode();
  t.ok(before.equals(file));
});

t.test('stencils and each kind of mask', async (t) => {
  t.equal(shown(hexImage('2 1 1', '/ImageMask true', '80')), '000000/00 000000');
  t.equal(shown(hexImage('2 1 1', '/ImageMask true /Decode [1 0]', '80')), '000000 000000/00');
  t.equal(shown(hexImage('2 1 8', `${RGB} /Mask [0 1 2 2 3 9]`, '010203 010303')), '010203/00 010303');
  t.equal(
    shown(hexImage('2 1 4', '/ColorSpace [/Indexed /DeviceGray 1 <1122>] /Mask [1 1]', '01')),
    '111111 222222/00',
  );
  const red = (entry: string) => hexImage('1 1 8', `${RGB} ${entry} 6 0 R`, 'ff0000');
  t.equal(shown(red('/Mask'), hexImage('2 1 1', '/ImageMask true', '40')), 'ff0000 ff0000/00');
  t.equal(shown(red('/Mask'), hexImage('2 1 1', GRAY, '40')), 'ff0000/00 ff0000', 'a /Mask that is no stencil');
  t.equal(shown(red('/SMask'), hexImage('2 1 8', RGB, '111111 222222')), 'ff0000/11 ff0000/22');
  t.equal(shown(red('/SMask'), hexImage('1 2 8', `${GRAY} /Decode [1 0]`, '00 c0')), 'ff0000 ff0000/3f');
  t.equal(load([red('/SMask'), hexImage('9 1 8', GRAY, 'ff'.repeat(9))]).image.decode()?.alpha, undefined);
  const matte = hexImage('1 1 8', `${GRAY} /Matte [1 1 1]`, '33');
  t.equal(shown(hexImage('1 1 8', `${RGB} /SMask 6 0 R`, 'ffccdd'), matte), 'ff0055/33');
});

t.test('damage gives what there is, and a warning', async (t) => {
  const short = load([hexImage('2 2 8', GRAY, '01 02 03')]);
  t.equal(pixelsOf(short.image.decode()), '010101 020202 030303 000000');
  t.same(short.warnings(), ['image-short']);
  const shortStencil = load([hexImage('8 4 1', '/ImageMask true', '00 00')]).image;
  t.same(shortStencil.decode()?.alpha?.area, { x0: 0, y0: 0, x1: 1, y1: 0.5 });
  t.equal(load([hexImage('9000 9000 8', RGB, '01')]).image.decode()?.color?.height, 1);

  const badMask = load([hexImage('1 1 8', `${GRAY} /SMask 6 0 R`, '11'), hexImage('0 0 8', GRAY, '')]);
  t.equal(pixelsOf(badMask.image.decode()), '111111');
  t.same(badMask.warnings(), ['image-mask-unreadable']);

  const notJpeg = load([hexImage('1 1 8', `${GRAY} /Filter /DCTDecode`, '1122')]);
  t.same([notJpeg.image.decode(), notJpeg.warnings()], [undefined, ['image-unreadable']]);

  const bomb = stream(`/Width 4000 /Height 4000 /ImageMask true /Filter /FlateDecode`, deflateSync(Buffer.alloc(2e6)));
  const tooLarge = load([bomb], { imagePixels: 1e6 });
  t.same([tooLarge.image.decode(), tooLarge.warnings()], [undefined, ['limit']]);

  t.equal(shown(hexImage('1 1 8', '', '010203')), '010203', 'the data tells a missing colour space');
});

const ppm = (width: number, height: number) =>
  Buffer.concat([Buffer.from(`P6 ${width} ${height} 255\n`), Buffer.alloc(width * height * 3, '\xfe\0\0', 'latin1')]);
const jpegOf = (width: number, height: number) => runTool('cjpeg', ['-quality', '100'], ppm(width, height)).stdout;
const jpegImage = (size: string, data: Uint8Array, entries = RGB) => {
  const [width, height] = size.split(' ');
  return load([stream(`/Width ${width} /Height ${height} ${entries} /Filter /DCTDecode`, data)]).image;
};

t.test('a JPEG is decoded no finer and no further than it shows, and once', needs('cjpeg'), async (t) => {
  const image = jpegImage('400 200', jpegOf(400, 200));
  const quarter = image.decode({ width: 90, height: 45 });
  t.match(quarter?.color, { format: 'rgbx', width: 100, height: 50, area: { x0: 0, y0: 0, x1: 1, y1: 1 } });
  t.equal(image.decode({ width: 60, height: 30 }), quarter);
  t.equal(image.decode({ width: 201, height: 101 })?.color?.width, 200);
  t.equal(image.decode()?.color?.width, 400);

  const tiled = jpegImage('400 200', jpegOf(400, 200));
  const corner = tiled.decode({ region: { x0: 0.5, y0: 0.5, x1: 1, y1: 1 } });
  t.match(corner?.color, { width: 203, height: 103, area: { x0: 197 / 400, y0: 97 / 200, x1: 1, y1: 1 } });
  t.equal(tiled.decode({ region: { x0: 0, y0: 0, x1: 0.5, y1: 0.5 } })?.color?.width, 400, 'tiles share the whole');
});

t.test('a large JPEG gives its rows as they are read, in any order', needs('cjpeg'), async (t) => {
  const gradient = ppm(600, 600).map((value, i) => (i < 15 ? value : i / 4300));
  const file = runTool('cjpeg', [], gradient).stdout;
  const whole = Buffer.from(jpegImage('600 600', file).decode()?.color?.data ?? []);
  const rows = jpegImage('600 600', file).decode()?.color?.rows;
  for (const start of [0, 18, 60, 50, 580]) {
    t.ok(rows && whole.subarray(start * 2400, (start + 20) * 2400).equals(rows(start, start + 20)));
  }
  const negative = jpegImage('600 600', file, `${RGB} /Decode [1 0 1 0 1 0]`).decode()?.color;
  const opposite = whole.map((value, i) => (i % 4 === 3 ? value : 255 - value));
  for (const start of [0, 18, 60, 50, 580]) {
    const band = negative?.rows?.(start, start + 20);
    t.ok(band && Buffer.compare(band, opposite.subarray(start * 2400, (start + 20) * 2400)) === 0);
  }
});

t.test('a JPEG that disagrees with its dictionary', needs('cjpeg'), async (t) => {
  const whole = { x0: 0, y0: 0, x1: 1, y1: 1 };
  t.match(jpegImage('60 30', jpegOf(64, 32)).decode()?.color, { width: 60, height: 30, area: whole });
  t.match(jpegImage('16 8', jpegOf(64, 32)).decode()?.color, { width: 64, height: 32, area: whole });
  t.match(jpegImage('99 99', jpegOf(64, 32)).decode()?.color, { width: 64, height: 32, area: whole });
  t.equal(pixelsOf(jpegImage('1 1', jpegOf(1, 1), '/ColorSpace /DeviceCMYK').decode()), 'fe0000');
});

t.test('JPEG 2000 alpha counts only with SMaskInData', needs('opj_compress'), async (t) => {
  const [input, output] = [scratchFile(Buffer.from('10203080', 'hex'), 'in.raw'), scratchFile('', 'out.j2k')];
  runTool('opj_compress', ['-i', input, '-o', output, '-F', '1,1,4,8,u', '-n', '1', '-mct', '0']);
  const jpx = (entries: string) =>
    shown(stream(`/Width 1 /Height 1 /Filter /JPXDecode ${entries}`, readFileSync(output)));
  t.equal(jpx(RGB), '102030');
  t.equal(jpx('/SMaskInData 1'), '102030/80');
  t.equal(jpx(`${RGB} /SMaskInData 2`), '204060/80');
});

t.test('a fax that is wider than its image is cropped, and stays packed', async (t) => {
  const data = encodeGroup4({ width: 16, height: 1, stride: 2, data: Uint8Array.of(0x5f, 0) });
  const entries = '/Width 3 /Height 1 /BitsPerComponent 1 /Filter /CCITTFaxDecode /DecodeParms << /K -1 /Columns 16 >>';
  const decoded = load([stream(`${GRAY} ${entries}`, data)]).image.decode();
  t.equal(decoded?.color?.format, 'bits');
  t.equal(pixelsOf(decoded), '000000 ffffff 000000');
});

t.test('extraction keeps a JPEG as it is, and makes PNG of the rest', needs('cjpeg'), async (t) => {
  const jpeg = jpegOf(8, 8);
  t.strictSame(extractImage(jpegImage('8 8', jpeg)), { extension: 'jpg', data: new Uint8Array(jpeg) });
  const file = extractImage(
    load([hexImage('1 1 8', `${RGB} /SMask 6 0 R`, '010203'), hexImage('2 1 8', GRAY, '4080')]).image,
  );
  t.equal(file?.extension, 'png');
  t.same([...decodePng(file?.data ?? new Uint8Array()).data], [1, 2, 3, 0x40, 1, 2, 3, 0x80]);
});
