import { Dict, PdfError } from '@platen/pdf-parser';
import { type ObjectBody, onePage, seededRandom, stream } from '@platen/test-corpus';
import t from 'tap';
import { type ColorSpace, decodeSample, pixelOf } from '../../src/color/color-space';
import { ColorSpaceStore } from '../../src/color/color-space-store';
import { DeviceCMYK, DeviceGray, DeviceRGB } from '../../src/color/device-spaces';
import { readProfile } from '../../src/color/icc/profile';
import { PixelConverter } from '../../src/color/pixel-converter';
import { colorDistance, withObjects } from '../fixture';
import {
  gammaCurve,
  grayProfile,
  matrixProfile,
  parametricCurve,
  SRGB_PRIMARIES,
  stagedProfile,
  tableCurve,
  tableProfile,
  WIDE_PRIMARIES,
} from './build-profile';

const D65 = '/WhitePoint [0.9505 1 1.089]';
const icc = (components: number, profile: ObjectBody, entries = '') => [
  '[/ICCBased 6 0 R]',
  stream(`/N ${components} ${entries}`, profile),
];
const inks = (count: number, program: string) => [
  `[/DeviceN [${Array.from({ length: count }, (_, i) => `/Ink${i}`).join('')}] /DeviceRGB 6 0 R]`,
  stream(`/FunctionType 4 /Domain [${'0 1 '.repeat(count)}] /Range [0 1 0 1 0 1]`, program),
];

const SPACES: Record<string, ObjectBody[]> = {
  DeviceGray: ['/DeviceGray'],
  DeviceRGB: ['/DeviceRGB'],
  DeviceCMYK: ['/DeviceCMYK'],
  CalGray: [`[/CalGray << ${D65} /Gamma 1.4 >>]`],
  CalRGB: [
    `[/CalRGB << ${D65} /Gamma [1.8 1.8 1.8] /Matrix [.4497 .2446 .0252 .3163 .672 .1412 .1845 .0833 .9227] >>]`,
  ],
  Lab: ['[/Lab << /WhitePoint [0.9642 1 0.8249] /Range [-30 30 -30 30] >>]'],
  'grey profile': icc(1, grayProfile(tableCurve([0, 0.1, 0.6, 1]))),
  'matrix profile': icc(3, matrixProfile(WIDE_PRIMARIES, gammaCurve(2.2))),
  'parametric curves': icc(3, matrixProfile(WIDE_PRIMARIES, parametricCurve(3, [2, 0.9, 0.1, 0.361, 0.1]))),
  lut8: icc(4, tableProfile(1)),
  lut16: icc(4, tableProfile(2)),
  lutAToB: icc(3, stagedProfile()),
  Separation: [
    '[/Separation /Gold /DeviceCMYK << /FunctionType 2 /Domain [0 1] /N 1 /C0 [0 0 0 0] /C1 [0 .2 .9 .1] >>]',
  ],
  'two inks': inks(2, '{ 2 copy mul }'),
  'five inks': inks(5, '{ mul 3 1 roll mul }'),
};

function open(objects: ObjectBody[]) {
  const { context, ref, warnings } = withObjects(objects);
  return { space: context.service(ColorSpaceStore).get(ref(0)), warnings };
}

const spaceOf = (objects: ObjectBody[]) => open(objects).space as ColorSpace;

function randomSamples(count: number, seed: number): Uint8Array {
  const random = seededRandom(seed);
  return new Uint8Array(count).map(() => random() * 256);
}

function colorsOf(space: ColorSpace, samples: Uint8Array, stride = space.components): number[][] {
  return Array.from({ length: samples.length / stride }, (_, i) =>
    space.initialColor.map((_, c) => decodeSample(samples[i * stride + c], space.defaultDecode(8), c)),
  );
}

t.test('colours agree with MuPDF', async (t) => {
  const mupdf = await import('mupdf');
  for (const [name, objects] of Object.entries(SPACES)) {
    const space = spaceOf(objects);
    const colors = colorsOf(space, randomSamples(40 * space.components, 1));
    const content = colors.map(
      (color, i) => `/S cs ${color.map((value) => value.toFixed(4)).join(' ')} scn ${i} 0 1 1 re f`,
    );
    const file = onePage(content.join('\n'), {
      size: [colors.length, 1],
      resources: '/ColorSpace << /S 5 0 R >>',
      objects,
    });
    const page = mupdf.Document.openDocument(file, 'application/pdf').loadPage(0);
    const drawn = Buffer.from(page.toPixmap(mupdf.Matrix.identity, mupdf.ColorSpace.DeviceRGB).getPixels());
    const errors = colors
      .map((color, i) => colorDistance(space.toRgb(color), drawn.readUIntBE(3 * i, 3)))
      .sort((a, b) => a - b);
    // The last few lie at the edge of the gamut, where the other engine's own tables are coarse.
    t.ok(errors[35] <= 4, `${name}: ${errors.slice(35)}`);
  }
});

t.test('whole images agree with single colours', async (t) => {
  const converter = new PixelConverter();
  for (const [name, objects] of Object.entries(SPACES)) {
    const space = spaceOf(objects);
    for (const [count, stride] of [
      [10, space.components],
      [12_000, space.components],
      [1000, Math.max(4, space.components)],
    ]) {
      const samples = randomSamples(count * stride, count).copyWithin(stride, 0, stride);
      const expected = colorsOf(space, samples, stride).map((color) => pixelOf(space.toRgb(color)));
      const pixels = stride === 4 ? new Uint32Array(samples.buffer) : new Uint32Array(count);
      converter.convert(space, samples, pixels, stride);
      const errors = expected.map((pixel, i) => colorDistance(pixel, pixels[i]));
      const mean = errors.reduce((sum, error) => sum + error) / count;
      t.ok(
        mean < 1.5 && Math.max(...errors) < 32,
        `${name}, ${count} pixels: mean ${mean}, worst ${Math.max(...errors)}`,
      );
    }
  }
});

t.test('process inks have their customary colours', async (t) => {
  const solids = [
    [0, 0, 0, 0],
    [1, 0, 0, 0],
    [0, 1, 0, 0],
    [0, 0, 1, 0],
    [0, 0, 0, 1],
    [1, 1, 1, 1],
  ];
  t.same(
    solids.map((color) => DeviceCMYK.toRgb(color)),
    [0xffffff, 0x00aeef, 0xec008c, 0xfff200, 0x231f20, 0],
  );
  const paper = new Uint32Array(1000);
  new PixelConverter().convert(DeviceCMYK, new Uint8Array(4000), paper);
  t.equal(paper[999], 0xffffffff);
});

t.test('what draws as sRGB is a device space', async (t) => {
  const curve = parametricCurve(3, [2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045]);
  t.equal(spaceOf(icc(3, matrixProfile(SRGB_PRIMARIES, curve))), DeviceRGB);
  t.equal(spaceOf(icc(1, grayProfile(gammaCurve(2.2)))), DeviceGray);
  t.not(spaceOf(icc(3, matrixProfile(SRGB_PRIMARIES, gammaCurve(1.8)))), DeviceRGB);
});

t.test('a bad profile falls to the alternate', async (t) => {
  const { space, warnings } = open(icc(3, 'junk', '/Alternate [/Lab << >>]'));
  t.same([space?.family, warnings()], ['Lab', ['color-profile-invalid']]);
  t.equal(spaceOf(icc(3, grayProfile(gammaCurve(1)))), DeviceRGB);
  t.equal(spaceOf(icc(1, 'junk', '/Alternate 5 0 R')), DeviceGray);
  t.equal(spaceOf(icc(4, 'junk')).toRgb([1, 0, 0, 0]), 0x00aeef);
});

t.test('a damaged profile gives a colour or a PdfError', async (t) => {
  const random = seededRandom(7);
  const outcomes = new Set<string>();
  for (const profile of [stagedProfile(), tableProfile(2), matrixProfile(WIDE_PRIMARIES, tableCurve([0, 0.3, 1]))]) {
    for (let round = 0; round < 500; round++) {
      const damaged = profile.map((byte) => (random() < 0.01 ? random() * 256 : byte));
      try {
        outcomes.add(readProfile(damaged).toRgb([0.2, 0.4, 0.6, 0.8]) >>> 24 === 0 ? 'colour' : 'nonsense');
      } catch (error) {
        outcomes.add(error instanceof PdfError ? 'error' : String(error));
      }
    }
  }
  t.same([...outcomes].sort(), ['colour', 'error']);
});

t.test('Indexed, None and Pattern', async (t) => {
  const indexed = spaceOf(['[/I /RGB 2 <ff0000 00ff00 80>]']);
  t.same(
    [-1, 0.6, 2, 300].map((index) => indexed.toRgb([index])),
    [0xff0000, 0x00ff00, 0x800000, 0x800000],
  );
  t.same([indexed.base, indexed.defaultDecode(4)], [DeviceRGB, [0, 15]]);
  const tint = '/DeviceGray << /FunctionType 2 /Domain [0 1] /N 1 >>';
  t.ok(spaceOf([`[/Separation /None ${tint}]`]).paintsNothing);
  t.notOk(spaceOf([`[/DeviceN [/None /Red] ${tint}]`]).paintsNothing);
  t.equal(spaceOf(['[/Separation /Red /DeviceRGB null]']).toRgb([1]), 0, 'an ink with no transform is black');
  t.equal(spaceOf(['[/Pattern /DeviceRGB]']).base, DeviceRGB);
});

t.test('names, defaults and cycles', async (t) => {
  const { context, ref, warnings } = withObjects(SPACES.CalGray);
  const store = context.service(ColorSpaceStore);
  const resources = Dict.of({
    ColorSpace: Dict.of({ DefaultGray: ref(0), DefaultRGB: ref(0), Mine: 'DeviceCMYK', Loop: 'Loop' }),
  });
  t.equal(store.get('DeviceGray', resources)?.family, 'CalGray');
  t.equal(store.get('DeviceRGB', resources), DeviceRGB, 'a default with other components is ignored');
  t.equal(store.get('Mine', resources), DeviceCMYK);
  t.same(warnings(), []);
  t.same(
    [store.get('Loop', resources), store.get('Absent', resources), spaceOf(['[/Indexed 5 0 R 0 ()]'])],
    [undefined, undefined, undefined],
  );
  t.same(warnings(), ['color-space-invalid', 'color-space-invalid']);
});
