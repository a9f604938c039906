import { needs } from '@platen/test-corpus';
import t from 'tap';
import { JpxDecoder } from '../../src/jpx';
import { distance, encode, interleave, makePicture, referencePixels } from './pictures';
import { join, segment, splitPackets, takeApart, tilePart, u16, u32 } from './rewriting';

const openJpeg = needs('opj_compress', 'opj_decompress');
const decoder = new JpxDecoder();
const picture = makePicture();
const pixels = interleave(picture);

function matches(codestream: Uint8Array, expected: Uint8Array, tolerance = 0): boolean {
  const { data, damage } = decoder.decode(codestream);
  return damage === undefined && distance(data, expected) <= tolerance;
}

t.test('lossless streams give the picture back', openJpeg, async (t) => {
  const orders = ['LRCP', 'RLCP', 'RPCL', 'PCRL', 'CPRL'];
  const cases = [
    ...['', '-n 1', '-n 6', '-mct 0', '-b 4,4', '-b 4,1024', '-b 1024,4', '-d 5,3', '-SOP', '-EPH', '-PLT -TLM'],
    ...['-t 32,24 -TP R', '-t 33,20 -d 7,9 -T 2,5', '-TP L -r 9,1', '-n 2 -t 41,30 -d 1,1'],
    ...orders.map((order) => `-p ${order} -r 20,6,1 -c [32,16],[16,16],[8,4] -b 8,8 -t 50,40 -d 11,5 -SOP -EPH`),
    ...[1, 2, 4, 5, 8, 16, 32, 63].map((style) => `-M ${style} -r 20,6,3,1`),
  ];
  for (const options of cases) t.ok(matches(encode(picture, options), pixels), options);
});

t.test('lossy streams agree with OpenJPEG', openJpeg, async (t) => {
  for (const options of [
    '-I',
    '-I -r 15',
    '-I -mct 0 -M 63',
    '-I -t 33,20 -d 7,9 -T 2,5',
    '-I -ROI c=0,U=5',
    '-r 12',
  ]) {
    const codestream = encode(picture, options);
    t.ok(matches(codestream, referencePixels(codestream), options.includes('-I') ? 1 : 0), options);
  }
});

t.test('the smallest sizes, at even and odd origins', openJpeg, async (t) => {
  for (const [width, height] of [
    [1, 9],
    [9, 1],
    [2, 3],
  ]) {
    const small = makePicture({ width, height });
    for (const origin of ['0,0', '1,1'])
      t.ok(matches(encode(small, `-n 2 -t 16,16 -d ${origin}`), interleave(small)), `${width}x${height} at ${origin}`);
  }
});

t.test('depths and signs', openJpeg, async (t) => {
  for (const depth of [1, 2, 4, 7, 8, 12, 16]) {
    for (const signed of [false, true]) {
      const gray = makePicture({ width: 82, depth, signed, sampling: [1] });
      const { data, channels } = decoder.decode(encode(gray));
      t.ok(distance(data, interleave(gray)) <= (depth > 8 ? 1 : 0), `${depth} bits, signed: ${signed}`);
      t.same(channels, [{ meaning: 'color', depth }]);
    }
  }
});

t.test('subsampled components are repeated', openJpeg, async (t) => {
  const subsampled = makePicture({ width: 84, height: 60, sampling: [1, 2, 4] });
  for (const order of ['LRCP', 'RPCL', 'PCRL', 'CPRL']) {
    t.ok(matches(encode(subsampled, `-mct 0 -p ${order} -c [16,16] -t 48,32`), interleave(subsampled)), order);
  }
});

t.test('packet headers in PPM and PPT', openJpeg, async (t) => {
  const { main, body } = takeApart(encode(picture, '-SOP -EPH -r 10,1'));
  const packets = splitPackets(body);
  const halves = [packets.slice(0, 7), packets.slice(7)].map((half) => ({
    headers: join(...half.map((packet) => packet.header)),
    bodies: join(...half.map((packet) => packet.body)),
  }));
  const inTwo = (code: number, bytes: Buffer) =>
    join(segment(code, [1], bytes.subarray(9)), segment(code, [0], bytes.subarray(0, 9)));
  const withPpt = halves.map(({ headers, bodies }, part) => tilePart(inTwo(0x61, headers), bodies, part));
  t.ok(matches(join(main, ...withPpt), pixels), 'PPT');
  const ppm = inTwo(0x60, join(...halves.map(({ headers }) => join(u32(headers.length), headers))));
  t.ok(matches(join(main, ppm, ...halves.map(({ bodies }, part) => tilePart([], bodies, part))), pixels), 'PPM');
});

t.test('progression changes that overlap', openJpeg, async (t) => {
  const { main, body } = takeApart(encode(picture, '-SOP -EPH -r 10,1 -n 2'));
  const packets = splitPackets(body);
  // The first layer of resolution 0 in LRCP, then all that is left in CPRL. The encoder wrote 6 * layer + 3 * resolution + component.
  const poc = segment(0x5f, [0, 0, ...u16(1), 1, 3, 0], [0, 0, ...u16(2), 2, 3, 4]);
  const reordered = join(...[0, 1, 2, 6, 3, 9, 7, 4, 10, 8, 5, 11].map((index) => packets[index].whole));
  t.ok(matches(join(main, poc, tilePart([], reordered)), pixels), 'in the main header');
  t.ok(matches(join(main, tilePart(poc, reordered)), pixels), 'in a tile');
});

t.test('components and tiles override the defaults', openJpeg, async (t) => {
  const { start, cod, qcd, body } = takeApart(encode(picture));
  const other = takeApart(encode(picture, '-I -n 2 -b 8,8'));
  const wrong = join(segment(0x52, other.cod), segment(0x5c, other.qcd));
  const each = (from: { cod: Buffer; qcd: Buffer }) =>
    join(
      ...[0, 1, 2].map((index) =>
        join(segment(0x53, [index, 0], from.cod.subarray(5)), segment(0x5d, [index], from.qcd)),
      ),
    );
  t.ok(matches(join(start, each({ cod, qcd }), wrong, tilePart([], body)), pixels), 'COC and QCC');
  const own = join(segment(0x52, cod), segment(0x5c, qcd));
  t.ok(matches(join(start, wrong, each(other), tilePart(own, body)), pixels), "a tile's COD and QCD");
});

t.test('derived quantization', openJpeg, async (t) => {
  const { start, cod, qcd, body } = takeApart(encode(picture, '-I'));
  const derived = segment(0x5c, [(qcd[0] & 0xe0) | 1], qcd.subarray(1, 3));
  const codestream = join(start, segment(0x52, cod), derived, tilePart([], body), [0xff, 0xd9]);
  t.ok(matches(codestream, referencePixels(codestream), 1));
});
