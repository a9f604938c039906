// Pages that ask for endless work or memory.
import { type ObjectBody, onePage, type PageOptions, stream } from '@platen/test-corpus';
import { cffFont } from '@platen/test-corpus/fonts';
import { bomb, type HostileCase, named, references, times } from './case';

const FORM = '/Subtype /Form /BBox [0 0 612 792]';
const COVER = '0 0 612 792 re f ';
const HELVETICA = '/Font << /F << /Subtype /Type1 /BaseFont /Helvetica >> >>';
const RAMP = '<< /FunctionType 2 /Domain [0 1] /N 1 >>';
const IMAGE = '/Subtype /Image /ColorSpace /DeviceGray /BitsPerComponent 8';

const letter = (content: ObjectBody, options?: PageOptions) => onePage(content, { size: [612, 792], ...options });

/** A page whose content is `filler`, repeated to that many megabytes. Its other objects are numbered from 6. */
function repeating(
  megabytes: number,
  filler: string,
  { head = '', tail = '', resources = '', objects = [] as ObjectBody[] } = {},
) {
  return letter('', {
    page: '/Contents 5 0 R',
    resources,
    objects: [bomb('', megabytes, filler, head, tail), ...objects],
  });
}

/** Twelve levels of streams, each of which uses the next one ten times. */
function fanOut(entries: string, resources: (next: string) => string, use: string): Buffer {
  const level = (i: number) => stream(`${entries} /Resources << ${resources(`${i + 6} 0 R`)} >>`, use.repeat(10));
  return letter(use, {
    resources: resources('5 0 R'),
    objects: [...times(12, level), stream(entries, '0 0 1 1 re f')],
  });
}

/** A page that uses each of 300 copies of one resource. */
function eachOf(
  kind: string,
  use: (name: string) => string,
  object: (index: number) => ObjectBody,
  more: ObjectBody[] = [],
) {
  const content = times(300, (i) => use(`/R${i}`)).join(' ');
  return letter(content, { resources: `/${kind} << ${named(5, 300)} >>`, objects: [...times(300, object), ...more] });
}

const copies = (object: ObjectBody) => () => object;
const shaded = (shading: ObjectBody, ...more: ObjectBody[]) =>
  repeating(1, '/S sh ', { resources: '/Shading << /S 6 0 R >>', objects: [shading, ...more] });
const MESH =
  '/ColorSpace /DeviceGray /BitsPerCoordinate 8 /BitsPerComponent 8 /BitsPerFlag 8 /Decode [0 612 0 792 0 1]';
const LONG_PROGRAM = `{ ${'1 add '.repeat(4900)} }`;

const type3 = (next: string) =>
  `/Font << /F << /Subtype /Type3 /FontMatrix [1 0 0 1 0 0] /Encoding << /Differences [97 /a] >> /CharProcs << /a ${next} >> >> >>`;
const composite = (entries: string, descendant = '') =>
  `/Font << /F << /Subtype /Type0 /Encoding /Identity-H ${entries} /DescendantFonts [<< /Subtype /CIDFontType2 ${descendant} >>] >> >>`;
const SHOW = 'BT /F 9 Tf 9 9 Td (abcd) Tj ET ';

function slowGlyphs(): Buffer {
  const subrs = times(6, (i) => `${i < 5 ? `${i - 106} callsubr `.repeat(10) : ''}return`);
  const font = cffFont({ subrs, glyphs: [{ name: 'a', code: 97, source: '-107 callsubr endchar' }] });
  const resources = '/Font << /F << /Subtype /Type1 /FontDescriptor << /FontFile3 6 0 R >> >> >>';
  return repeating(1, 'a', { head: 'BT /F 9 Tf 5 Tr (', tail: ') Tj', resources, objects: [stream('', font)] });
}

export const pageCases: Record<string, HostileCase> = {
  'forms that fan out tenfold twelve times': {
    make: () => fanOut(FORM, (next) => `/XObject << /X ${next} >>`, '/X Do '),
    meets: 'pageWork',
  },
  'patterns that fan out': {
    make: () =>
      fanOut(
        '/PatternType 1 /PaintType 1 /BBox [0 0 612 792] /XStep 612 /YStep 792',
        (next) => `/Pattern << /P ${next} >>`,
        '/Pattern cs /P scn 0 0 9 9 re f ',
      ),
    meets: 'pageWork',
  },
  'soft masks that fan out': {
    make: () => fanOut(FORM, (next) => `/ExtGState << /G << /SMask << /S /Alpha /G ${next} >> >> >>`, `/G gs ${COVER}`),
    meets: /pageWork|drawingWork/,
  },
  'Type 3 glyphs that fan out': { make: () => fanOut('', type3, 'BT /F 1 Tf (a) Tj ET '), meets: 'pageWork' },
  'forms a thousand deep': {
    make: () =>
      letter('/X Do', {
        resources: '/XObject << /X 5 0 R >>',
        objects: times(1000, (i) => stream(`${FORM} /Resources << /XObject << /X ${i + 6} 0 R >> >>`, '/X Do')),
      }),
    meets: 'formDepth',
  },
  'a long form, many times': {
    make: () => repeating(1, '/X Do ', { resources: '/XObject << /X 6 0 R >>', objects: [bomb(FORM, 10, '1 ')] }),
    meets: 'pageWork',
  },
  'gigabytes of Flate output': { make: () => repeating(4000, ' '), meets: 'decodedBytes' },
  'many bombs as contents': {
    make: () => letter('', { page: `/Contents [${'5 0 R '.repeat(1000)}]`, objects: [bomb('', 300)] }),
    meets: 'pageWork',
  },
  'many bombs as forms': {
    make: () => eachOf('XObject', (name) => `${name} Do`, copies(bomb(FORM, 100))),
    meets: 'pageWork',
  },
  'many bombs as images': {
    make: () => eachOf('XObject', (name) => `${name} Do`, copies(bomb(`${IMAGE} /Width 10000 /Height 10000`, 100))),
    meets: 'pageWork',
  },
  'many bombs as fonts': {
    make: () =>
      eachOf(
        'Font',
        (name) => `BT ${name} 9 Tf (a) Tj ET`,
        (i) => `<< /Subtype /Type1 /FontDescriptor << /FontFile ${305 + i} 0 R >> >>`,
        Array(300).fill(bomb('', 100, ' ', '%!')),
      ),
    meets: 'resourceBytes',
  },
  'many bombs as sampled functions': {
    make: () =>
      letter('/S sh', {
        resources: `/Shading << /S << /ShadingType 2 /ColorSpace /DeviceGray /Coords [0 0 9 9] /Function << /FunctionType 3 /Functions [${references(5, 300)}] >> >> >>`,
        objects: Array(300).fill(bomb('/FunctionType 0 /Range [0 1] /Size [100000000] /BitsPerSample 8', 100)),
      }),
    meets: 'resourceBytes',
  },
  'many bombs behind design data': {
    make: () =>
      letter('', {
        page: `/Contents [${'5 0 R '.repeat(1000)}] /PieceInfo << /Platen << /Private << /Design 6 0 R >> >> >>`,
        objects: [bomb('', 100), stream('', '{"version":1}')],
      }),
    meets: 'pageWork',
  },
  'a page a kilometre wide': { make: () => onePage(COVER, { size: [2_834_646, 792] }), meets: 'pagePixels' },
  'a page as large as is allowed': {
    make: () => onePage(`1 0 0 rg ${'0 0 10000 10000 re f '.repeat(1000)}`, { size: [10_000, 10_000] }),
    meets: 'drawingWork',
  },
  'an image that claims a terapixel': {
    make: () =>
      letter('612 0 0 792 0 0 cm /A Do /B Do', {
        resources: '/XObject << /A 5 0 R /B 6 0 R >>',
        objects: ['', '/Filter /CCITTFaxDecode /DecodeParms << /K -1 /Columns 1000000 >>'].map((filter) =>
          stream(`${IMAGE} /Width 1000000 /Height 1000000 ${filter}`, '\xff'.repeat(9999)),
        ),
      }),
    meets: 'imagePixels',
  },
  'a bilevel image as large as is allowed, many times': {
    make: () =>
      repeating(1, '/X Do ', {
        head: '612 0 0 792 0 0 cm ',
        resources: '/XObject << /X 6 0 R >>',
        objects: [bomb('/Subtype /Image /ImageMask true /Width 16000 /Height 16000', 31, 'U')],
      }),
    meets: /pageWork|drawingWork/,
  },
  'many inline images without data': {
    make: () => repeating(9, 'BI /W 2000 /H 2000 /BPC 8 /CS /G ID  EI '),
    meets: 'pageWork',
  },
  'many inline images without an end mark': {
    make: () => repeating(9, 'BI /W 1 /H 1 /IM true /F /A85 ID z EI '),
    meets: 'pageWork',
  },
  'many inline images that end in a desert': {
    make: () => repeating(50, ' ', { head: 'BI /W 1 /H 1 /IM true /L 9000000 ID z EI '.repeat(100_000) }),
  },
  'millions of full-page fills': { make: () => repeating(40, COVER), meets: 'drawingWork' },
  'millions of blended fills': {
    make: () =>
      repeating(9, COVER, { head: '/G gs 1 0 0 rg ', resources: '/ExtGState << /G << /BM /Hue /ca 0.5 >> >>' }),
    meets: 'drawingWork',
  },
  'one path of millions of long edges': {
    make: () => repeating(20, '612 792 l 0 0 l ', { head: '0 0 m ', tail: 'B' }),
    meets: 'drawingWork',
  },
  'one endless path': { make: () => repeating(200, '0 0 1 1 re '), meets: 'pageWork' },
  'wide round strokes': { make: () => repeating(9, '9 0 l 0 1 l ', { head: '9000 w 1 j 0 0 m ', tail: 'S' }) },
  'nested clips': { make: () => repeating(1, '0 0 m 9999 0 l 0 9999 l W n '), meets: 'drawingBytes' },
  'nested saves': { make: () => repeating(9, 'q '), meets: 'pageWork' },
  'nested groups on a large page': {
    make: () =>
      onePage('/G gs /X Do', {
        size: [5000, 5000],
        resources: '/XObject << /X 5 0 R >> /ExtGState << /G << /ca 0.5 >> >>',
        objects: times(30, (i) =>
          stream(
            `/Subtype /Form /Group << >> /Resources << /XObject << /X ${i + 6} 0 R >> >>`,
            '1 0 0 rg 0 0 5000 5000 re f /G gs /X Do',
          ),
        ),
      }),
    meets: 'drawingBytes',
  },
  'fine dashes': {
    make: () => repeating(9, '0 0 m 612 792 l S ', { head: '1 J 9 w [0.2 0.2] 0 d ' }),
    meets: 'drawingWork',
  },
  'a long dash pattern': {
    make: () => repeating(9, '0 0 m 1 1 l S ', { head: `[${'1 '.repeat(200_000)}] 199999 d ` }),
    meets: 'pageWork',
  },
  'millions of gradients': {
    make: () => shaded(`<< /ShadingType 3 /ColorSpace /DeviceGray /Coords [0 0 0 9 9 999] /Function ${RAMP} >>`),
    meets: 'drawingWork',
  },
  'a costly function, many times': {
    make: () =>
      shaded(
        '<< /ShadingType 1 /ColorSpace /DeviceGray /Matrix [612 0 0 792 0 0] /Function 7 0 R >>',
        stream('/FunctionType 4 /Domain [0 1 0 1] /Range [0 1]', LONG_PROGRAM),
      ),
    meets: 'pageWork',
  },
  'a function of millions of steps': {
    make: () =>
      shaded(
        '<< /ShadingType 1 /ColorSpace /DeviceGray /Function 7 0 R >>',
        bomb('/FunctionType 4 /Range [0 1]', 200, '1 ', '{', '}'),
      ),
    meets: 'functionSteps',
  },
  'a mesh of full-page triangles': {
    make: () => shaded(bomb(`/ShadingType 4 ${MESH}`, 100, '\x01\0\0\0\x01\xff\0\0\x01\0\xff\0')),
    meets: /pageWork|drawingWork/,
  },
  'a mesh of millions of patches': {
    make: () => shaded(bomb(`/ShadingType 6 ${MESH}`, 100, '\x01\xff\0')),
    meets: /pageWork|drawingWork/,
  },
  'a string of millions of glyphs': {
    make: () => repeating(100, 'a', { head: 'BT /F 9 Tf (', tail: ') Tj', resources: HELVETICA }),
    meets: 'pageWork',
  },
  'millions of glyphs in one place': { make: () => repeating(40, SHOW, { resources: HELVETICA }), meets: 'pageWork' },
  'millions of scattered glyphs': {
    make: () => repeating(9, '(a) Tj 0 0.0009 Td ', { head: 'BT /F 0.0001 Tf ', resources: HELVETICA }),
  },
  'page-sized glyphs': {
    make: () => repeating(9, 'BT (M) Tj ET ', { head: '/F 900 Tf ', resources: HELVETICA }),
    meets: 'drawingWork',
  },
  'glyphs that take long to outline': { make: slowGlyphs, meets: 'pageWork' },
  'a CMap and widths that span every code': {
    make: () =>
      letter(SHOW, {
        resources: composite('/Encoding 5 0 R /ToUnicode 5 0 R', `/W [${'0 4294967295 500 '.repeat(50_000)}]`),
        objects: [
          stream(
            '',
            `begincidrange ${'<0000> <ffffffff> 0 '.repeat(9999)} endcidrange beginbfrange <00> <ffffffff> <0041> endbfrange`,
          ),
        ],
      }),
  },
  'a CMap of millions of ranges': {
    make: () =>
      letter(SHOW, { resources: composite('/ToUnicode 5 0 R'), objects: [bomb('', 200, '<0><1>1', 'beginbfrange ')] }),
    meets: 'pageWork',
  },
  'one long text for millions of glyphs': {
    make: () =>
      repeating(1, '/S /P BDC BT (a) Tj ET EMC 1 0 0 1 0 0.01 cm ', {
        head: '/F 0.001 Tf ',
        resources: `${HELVETICA} /Properties << /P << /ActualText (${'a'.repeat(200_000)}) >> >>`,
      }),
    meets: 'pageWork',
  },
  'a layer rule with many terms, many times': {
    make: () =>
      letter('/OC /L BDC EMC '.repeat(50_000), {
        catalog: '/OCProperties << >>',
        resources: `/Properties << /L << /OCGs [${'1 0 R '.repeat(50_000)}] >> >>`,
      }),
    meets: 'pageWork',
  },
  'a million annotations': {
    make: () =>
      letter('', {
        page: `/Annots [${'5 0 R '.repeat(1_000_000)}]`,
        objects: ['<< /Subtype /Text /Rect [9 9 40 40] >>'],
      }),
    meets: 'pageWork',
  },
  'clouds and squiggles a kilometre long': {
    make: () =>
      letter('', {
        page: '/Annots [5 0 R 6 0 R 7 0 R]',
        objects: [
          '/Square /BE << /S /C /I 0.001 >>',
          '/Squiggly /QuadPoints [0 1 999999999 1 0 0 999999999 0]',
          '/Widget /FT /Tx /Ff 16777216 /MaxLen 999999999 /V (a) /MK << /BC [0] >>',
        ].map((entries) => `<< /Subtype ${entries} /C [0] /Rect [0 0 999999999 99] >>`),
      }),
  },
};
