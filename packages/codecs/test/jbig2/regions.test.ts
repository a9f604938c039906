import t from 'tap';
import { Picture, scan } from '../ccitt/pictures';
import { ArithmeticEncoder, EXTENDED, homes, type Point, REFINEMENT_HOMES, type RefinementOptions } from './coders';
import { decoder, decodesTo } from './oracles';
import { genericData, genericRegion, join, mmr, page, regionHeader, segment, UNKNOWN, u16, u32 } from './segments';

const picture = scan(131, 40);
const header = regionHeader(picture);
const AWAY: Point[] = [
  [-7, 0],
  [40, -3],
  [-45, 0],
  [0, -9],
];

for (const template of [0, 1, 2, 3, EXTENDED]) {
  const moved = homes(template).map(([x, y], i): Point => AWAY[i] ?? [x - 5, y]);
  for (const [where, adaptive] of Object.entries({ home: homes(template), away: moved })) {
    for (const typical of [false, true]) {
      const region = segment(11, 38, join(header, genericData(picture, { template, adaptive, typical })));
      const oracle = template === EXTENDED ? 'none' : 'jbig2dec';
      decodesTo(
        `generic template ${template}, pixels ${where}, prediction ${typical}`,
        picture,
        [page(picture), region],
        { oracle },
      );
    }
  }
}

const halves = new Picture(700, 90, (x, y) => (y > 45 && x > 20) !== (x * y === 3000));
decodesTo('long stretches of one colour', halves, [page(halves), genericRegion(11, halves)]);
decodesTo('MMR', picture, [page(picture), segment(11, 39, join(header, [1], mmr(picture)))]);

for (const [name, data] of Object.entries({ arithmetic: genericData(picture), MMR: join([1], mmr(picture), [0, 0]) })) {
  const region = segment(11, 38, join(header, data, u32(picture.height)), [], UNKNOWN);
  decodesTo(`unknown length, ${name}`, picture, [page(picture), region, segment(12, 49, join())]);
}

const patch = scan(70, 25, 2);
for (const operator of [0, 1, 2, 3, 4]) {
  const expected = new Picture(131, 40, () => 1).draw(picture, 0, 0, 1).draw(patch, 75, 20, operator);
  const regions = [genericRegion(11, picture, [0, 0], 1), genericRegion(12, patch, [75, 20], operator)];
  decodesTo(`operator ${operator} on a black page`, expected, [page(picture, true), ...regions]);
}

const stripes = [0, 20].flatMap((y) => [
  genericRegion(11 + y, picture.crop(0, y, 131, 20), [0, y]),
  segment(12 + y, 50, join(u32(y + 19))),
]);
decodesTo('stripes on a page of unknown height', picture, [page({ width: 131, height: UNKNOWN }), ...stripes], {
  oracle: 'pdfimages',
});

const FILE_HEADER = join([0x97, 0x4a, 0x42, 0x32, 0x0d, 0x0a, 0x1a, 0x0a, 1], u32(1));
decodesTo('a file header', picture, [FILE_HEADER, page(picture), genericRegion(11, picture)], { oracle: 'none' });

function refinementData(fine: Picture, coarse: Picture, options: RefinementOptions = {}): Buffer {
  const { template = 0, typical, adaptive = REFINEMENT_HOMES } = options;
  const coded = new ArithmeticEncoder().refinement(fine, coarse, options).finish();
  return join([template | (typical ? 2 : 0)], template ? [] : adaptive.flat(), coded);
}

const draft = picture.crop(0, 0, 131, 40).draw(scan(30, 9, 3), 50, 4, 2);
const refinements: RefinementOptions[] = [
  { template: 0 },
  { template: 1 },
  {
    adaptive: [
      [-4, 0],
      [3, 2],
    ],
  },
];
for (const options of refinements.flatMap((each) => [each, { ...each, typical: true }])) {
  const intermediate = segment(11, 36, join(header, genericData(draft)));
  const refined = segment(300, 42, join(header, refinementData(picture, draft, options)), [11]);
  decodesTo(`refinement ${JSON.stringify(options)}`, picture, [page(picture), intermediate, refined], {
    oracle: 'pdfium',
  });
}

const [finePart, coarsePart] = [picture, draft].map((whole) => whole.crop(45, 2, 50, 20));
const refinedPart = segment(12, 42, join(regionHeader(finePart, [45, 2], 4), refinementData(finePart, coarsePart)));
decodesTo('refinement of part of the page', picture, [page(picture), genericRegion(11, draft), refinedPart], {
  oracle: 'pdfimages',
});

/** Six patterns of 4 by 3 on a slanted grid that overhangs the region. */
function halftone(template: number, isMmr: boolean, skips: boolean): [Picture, Buffer[]] {
  const all = scan(24, 3, 5);
  const coding = (template << 1) | Number(isMmr);
  const adaptive: Point[] = [[-4, 0], ...homes(template).slice(1)];
  const patterns = isMmr ? mmr(all) : new ArithmeticEncoder().generic(all, { template, adaptive }).finish();
  const place = (x: number, y: number) => [(-2000 + y * 200 + x * 900) >> 8, (300 + y * 900 - x * 200) >> 8];
  const skip = new Picture(20, 12, (x, y) => {
    const [left, top] = place(x, y);
    return skips && (left <= -4 || left >= 50 || top <= -3 || top >= 30);
  });
  const gray = (x: number, y: number) => (skip.at(x, y) ? 0 : (x + y * y) % 6);
  const expected = new Picture(50, 30);
  for (let i = 0; i < 240; i++) {
    const [x, y] = [i % 20, Math.floor(i / 20)];
    const [left, top] = place(x, y);
    expected.draw(all.crop(gray(x, y) * 4, 0, 4, 3), left, top, 2);
  }
  const planes = [2, 1, 0].map((bit) => new Picture(20, 12, (x, y) => ((gray(x, y) ^ (gray(x, y) >> 1)) >> bit) & 1));
  const encoder = new ArithmeticEncoder();
  for (const plane of planes) encoder.generic(plane, { template, skip });
  const grid = join([0x20 | (skips ? 8 : 0) | coding], u32(20, 12, -2000, 300), u16(900, 200));
  const region = join(regionHeader(expected), grid, ...(isMmr ? planes.map(mmr) : [encoder.finish()]));
  return [
    expected,
    [page(expected), segment(11, 16, join([coding, 4, 3], u32(5), patterns)), segment(12, 22, region, [11])],
  ];
}

for (const template of [0, 1, 2, 3]) decodesTo(`halftone template ${template}`, ...halftone(template, false, false));
decodesTo('halftone in MMR', ...halftone(0, true, false));
decodesTo('halftone with skipped cells', ...halftone(0, false, true));

t.test('a cut-off region shows what it has', async (t) => {
  const data = join(page(picture), genericRegion(11, picture));
  const image = decoder.decode(data.subarray(0, data.length - 150));
  t.match(image.damage, /segment 11 is cut off/);
  t.ok(
    Picture.of(image)
      .crop(0, 0, 131, 10)
      .equals(picture.crop(0, 0, 131, 10)),
  );
  t.ok(Picture.of(image).crop(0, 35, 131, 5).equals(new Picture(131, 5)));
});

t.test('the segments after a damaged one are still drawn', async (t) => {
  const image = decoder.decode(join(page(picture), segment(11, 22, header), genericRegion(12, picture)));
  t.match(image.damage, /no pattern dictionary/);
  t.ok(Picture.of(image).equals(picture));
});

t.test('limits', async (t) => {
  t.throws(() => decoder.decode(page(picture), { maxPixels: 5000 }), { code: 'limit' });
  t.throws(() => decoder.decode(genericRegion(11, picture)), { code: 'damaged' });
  const huge = join(regionHeader({ width: 16000, height: 16000 }), [0], homes(0).flat());
  t.match(decoder.decode(join(page(picture), segment(11, 38, huge))).damage, /more work/);
});
