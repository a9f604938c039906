// The objects of small files, each of which uses much of one part of PDF. Object 1 is the catalog.
import { deflateSync } from 'node:zlib';
import { encodeGroup4 } from '@platen/codecs/ccitt';
import { encodeJpeg } from '@platen/codecs/jpeg-encode';
import { type ObjectBody, pageObjects, stream } from '@platen/test-corpus';
import { scan } from '../../../../packages/codecs/test/ccitt/pictures';
import * as icc from '../../../../packages/content/test/color/build-profile';
import { CMAP, cffSamples, trueTypeSamples, type1Samples } from './fonts';
import { jbig2Samples } from './pictures';

const ramp = (length: number) => Uint8Array.from({ length }, (_, i) => i * 37);
const RAMP = '<< /FunctionType 2 /Domain [0 1] /C0 [1 0 0] /C1 [0 0 1] /N 1 >>';
const HELVETICA = '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>';
const BOX = '/BBox [0 0 40 40]';

/** A page with `objects` as resources of one kind, each named R and its number, and used as `use` says. */
function usingEach(
  kind: string,
  use: (name: string, index: number) => string,
  objects: ObjectBody[],
  rest: ObjectBody[] = [],
) {
  const names = objects.map((_, i) => `/R${i + 5}`);
  const resources = `/${kind} << ${names.map((name, i) => `${name} ${i + 5} 0 R`).join(' ')} >>`;
  return pageObjects(names.map(use).join('\n'), { resources, objects: [...objects, ...rest] });
}

export const paths = () =>
  pageObjects(`q 1 0.1 -0.1 1 5 5 cm 3 w 1 J 1 j 4 M [4 2] 1 d 0 0 m 50 9 l 60 20 70 60 30 80 c 9 9 5 40 v s
2 J 0 j [0 3 1] 0 d 9 9 m 90 50 20 90 y S [] 0 d 0 w 5 5 m 5 5 l S Q q 10 10 m 90 20 l 50 90 l W* n 0.5 g
0 1 0 0 K 20 20 50 50 re B* 1 0 0 rg 0 0 99 0.1 re f Q q 20 0 0 20 9 9 cm
BI /W 2 /H 2 /BPC 8 /CS /G /F /AHx ID 00ff80 40> EI Q /Span << /ActualText (a) /MCID 0 >> BDC BX odd EX EMC`);

export const transparency = () =>
  pageObjects(
    '/A gs /F Do /Pattern cs /P scn 9 9 70 70 re f /U CS 1 0 0 /Q SCN 9 w 0 0 m 90 80 l S /M gs /F Do 0 0 50 50 re B /OC /L BDC /F Do EMC',
    {
      resources: `/XObject << /F 5 0 R >> /Pattern << /P 6 0 R /Q 7 0 R >> /ColorSpace << /U [/Pattern /DeviceRGB] >>
/ExtGState << /A << /ca 0.5 /CA 0.7 /BM /Hue /LW 2 /D [[2 1] 0] /TR /Identity >> /M << /BM [/Multiply] /SMask 8 0 R >> >>
/Properties << /L << /Type /OCMD /OCGs [10 0 R] /P /AnyOn /VE [/Or 10 0 R [/Not 10 0 R]] >> >>`,
      catalog: '/OCProperties << /OCGs [10 0 R] /D << /OFF [10 0 R] /BaseState /ON >> >>',
      objects: [
        stream(
          `/Subtype /Form ${BOX} /Matrix [2 0 0 2 0 0] /Group << /S /Transparency /I false /K true >>`,
          '0 1 0 rg 0 0 m 30 5 l 9 30 l b',
        ),
        stream(
          '/PatternType 1 /PaintType 1 /BBox [0 0 9 9] /XStep 10 /YStep 8 /Matrix [1 0.2 0 1 0 0]',
          '0.2 0 0 0.2 0 0 cm /F Do',
        ),
        stream('/PatternType 1 /PaintType 2 /BBox [0 0 4 4] /XStep 4 /YStep 4', '0 0 2 2 re f'),
        '<< /S /Luminosity /G 9 0 R /BC [0.5] /TR << /FunctionType 2 /Domain [0 1] /N 2 >> >>',
        stream(`/Subtype /Form ${BOX} /Group << /S /Transparency /CS /DeviceGray >>`, '1 g 5 5 30 30 re f'),
        '<< /Type /OCG /Name (Layer) >>',
      ],
    },
  );

export function text(): ObjectBody[] {
  const described = (file: string) =>
    `/BaseFont /Sample /FontDescriptor << /Flags 4 /MissingWidth 300 /Ascent 800 /Descent -200 /FontBBox [0 0 900 900] ${file} >>`;
  const simple = '/FirstChar 65 /LastChar 67 /Widths [600 500 400] /Encoding << /Differences [65 /A /uni0042 /g3] >>';
  const metrics = '/DW 900 /W [1 [500 600] 3 9 700] /DW2 [880 -1000] /W2 [1 [-900 250 800] 2 5 -900 250 800]';
  const composite = (encoding: string, entries: string) =>
    `<< /Subtype /Type0 /Encoding ${encoding} /DescendantFonts [<< ${metrics} /CIDSystemInfo << /Registry (Adobe) /Ordering (Japan1) >> ${entries} >>] >>`;
  const fonts = [
    HELVETICA,
    `<< /Subtype /TrueType ${simple} ${described('/FontFile2 12 0 R')} /ToUnicode 16 0 R >>`,
    `<< /Subtype /Type1 ${simple} ${described('/FontFile 13 0 R')} >>`,
    composite('16 0 R', `/Subtype /CIDFontType0 ${described('/FontFile3 14 0 R')}`),
    composite('/Identity-V', `/Subtype /CIDFontType2 /CIDToGIDMap 15 0 R ${described('/FontFile2 12 0 R')}`),
    composite('/UniJIS-UTF16-H', '/Subtype /CIDFontType0 /BaseFont /Missing'),
    `<< /Subtype /Type3 ${simple} /FontMatrix [0.001 0 0 0.001 0 0] /FontBBox [0 0 900 900] /CharProcs << /A 17 0 R /g3 18 0 R >> >>`,
  ];
  const show = (name: string, i: number) =>
    `q BT ${name} 12 Tf ${i} Tr 1 Tc 2 Tw 90 Tz 9 TL 1 Ts 1 0 0 1 5 ${90 - i * 12} Tm [(AB C) -300 <00010002>] TJ (CA) ' ET Q`;
  const programs = [trueTypeSamples()[0], type1Samples()[0], cffSamples()[1], Uint8Array.of(0, 0, 0, 3, 0, 2)];
  const glyphs = ['600 0 0 0 600 600 d1 0 0 600 600 re f', '400 0 d0 1 0 0 RG 0 0 m 400 400 l S'];
  return usingEach(
    'Font',
    show,
    fonts,
    [...programs, CMAP, ...glyphs].map((data) => stream('', data)),
  );
}

export function images(): ObjectBody[] {
  const image = (entries: string, data: ObjectBody) => stream(`/Subtype /Image /Width 8 /Height 6 ${entries}`, data);
  const gray = '/ColorSpace /DeviceGray /BitsPerComponent';
  const rgb = '/ColorSpace /DeviceRGB /BitsPerComponent 8';
  const all = [
    image(`${gray} 16 /Decode [1 0] /Interpolate true`, ramp(96)),
    image('/ImageMask true /Decode [0 1]', ramp(6)),
    image(
      `${rgb} /SMask 13 0 R /Filter /FlateDecode /DecodeParms << /Predictor 2 /Colors 3 /Columns 8 >>`,
      deflateSync(ramp(144)),
    ),
    image('/ColorSpace [/Indexed /DeviceRGB 1 <ff000000ff00>] /BitsPerComponent 2 /Mask [0 0]', ramp(12)),
    image('/ColorSpace /DeviceCMYK /BitsPerComponent 4 /Mask 6 0 R', ramp(96)),
    image(`${rgb} /Filter /DCTDecode`, encodeJpeg({ width: 8, height: 6, data: ramp(192) })),
    image(
      `${gray} 1 /Filter /CCITTFaxDecode /DecodeParms << /K -1 /Columns 8 /Rows 6 >>`,
      encodeGroup4(scan(8, 6).pack()),
    ),
    image(`${gray} 1 /Filter /JBIG2Decode`, jbig2Samples()[0]),
  ];
  const matrices = ['30 0 0 30', '3 0 0 -2', '20 9 -9 20', '0 30 4 0'];
  const place = (name: string, i: number) =>
    `q ${matrices[i % 4]} ${i * 9} 20 cm ${name} Do Q q ${matrices[(i + 1) % 4]} 50 50 cm ${name} Do Q`;
  return usingEach('XObject', place, all, [image(`${gray} 8 /Matte [0 0 0]`, ramp(48))]);
}

const shade = (name: string) => `${name} sh`;

export const gradients = () =>
  usingEach(
    'Shading',
    shade,
    [
      '<< /ShadingType 1 /ColorSpace /DeviceRGB /Domain [0 1 0 1] /Matrix [20 0 0 20 0 0] /Function 9 0 R >>',
      '<< /ShadingType 1 /ColorSpace /DeviceGray /Matrix [20 0 0 20 30 0] /Function [10 0 R] >>',
      `<< /ShadingType 2 /ColorSpace /DeviceRGB /Coords [0 0 90 90] /Extend [true false] ${BOX} /Function 11 0 R >>`,
      `<< /ShadingType 3 /ColorSpace /DeviceRGB /Coords [50 50 0 60 60 30] /Domain [0 1] /Background [0 1 0] /Function ${RAMP} >>`,
    ],
    [
      stream(
        '/FunctionType 4 /Domain [0 1 0 1] /Range [0 1 0 1 0 1]',
        '{ 2 copy gt { exch 3 mul sin } { 1 index 2 exp sqrt add } ifelse 2 copy atan cvi 7 mod 1 bitshift 3 1 roll dup 0 eq { pop 1 } if }',
      ),
      stream(
        '/FunctionType 0 /Domain [0 1 0 1] /Range [0 1] /Size [3 2] /BitsPerSample 12 /Encode [0 2 0 1] /Decode [0 1]',
        ramp(9),
      ),
      `<< /FunctionType 3 /Domain [0 1] /Bounds [0.5] /Encode [0 1 1 0] /Functions [${RAMP} ${RAMP}] >>`,
    ],
  );

export function meshes(): ObjectBody[] {
  const layout = '/ColorSpace /DeviceRGB /BitsPerCoordinate 8 /BitsPerComponent 8 /BitsPerFlag 8';
  const mesh = (entries: string, ...records: number[][]) =>
    stream(`${layout} /Decode [0 99 0 99 0 1 0 1 0 1] ${entries}`, Uint8Array.from(records.flat()));
  const record = (flag: number, length: number) => [flag, ...ramp(length + flag).subarray(flag)];
  return usingEach('Shading', shade, [
    mesh('/ShadingType 4', record(0, 5), record(3, 5), record(1, 5), record(2, 5)),
    mesh(`/ShadingType 5 /VerticesPerRow 2 /Function ${RAMP}`, [...ramp(18)]),
    mesh('/ShadingType 6', record(0, 36), record(1, 22)),
    mesh('/ShadingType 7', record(0, 44), record(3, 30)),
  ]);
}

const paintIn = (name: string) =>
  `${name} cs 0.2 0.4 0.6 0.1 scn 0 0 9 9 re f q 9 0 0 9 9 9 cm BI /W 2 /H 1 /BPC 8 /CS ${name} /F /AHx ID 0080ff4001020304> EI Q`;

export const colorSpaces = () =>
  usingEach(
    'ColorSpace',
    paintIn,
    [
      '[/CalGray << /WhitePoint [0.95 1 1.09] /Gamma 2.2 >>]',
      '[/CalRGB << /WhitePoint [0.95 1 1.09] /BlackPoint [0 0 0] /Gamma [2 2 2] /Matrix [0.4 0.2 0 0.4 0.7 0.1 0.2 0.1 0.9] >>]',
      '[/Lab << /WhitePoint [0.96 1 0.82] /Range [-100 100 -100 100] >>]',
      `[/Separation /Spot 6 0 R ${RAMP}]`,
      '[/DeviceN [/A /None] /DeviceCMYK 11 0 R]',
      '[/Indexed 9 0 R 2 <00ff8040ff00>]',
    ],
    [stream('/FunctionType 4 /Domain [0 1 0 1] /Range [0 1 0 1 0 1 0 1]', '{ 2 copy }')],
  );

export function profiles(): ObjectBody[][] {
  const all: [number, Uint8Array][] = [
    [1, icc.grayProfile(icc.tableCurve([0, 0.2, 1]))],
    [3, icc.matrixProfile(icc.WIDE_PRIMARIES, icc.parametricCurve(4, [2.4, 0.9, 0.1, 0.1, 0.04, 0, 0]))],
    [3, icc.stagedProfile()],
    [4, icc.tableProfile(1)],
    [4, icc.tableProfile(2)],
  ];
  return all.map(([count, profile]) =>
    usingEach('ColorSpace', paintIn, ['[/ICCBased 6 0 R]'], [stream(`/N ${count}`, profile)]),
  );
}

const listOf = (objects: readonly unknown[]) => `[${objects.map((_, i) => `${i + 5} 0 R`).join(' ')}]`;

export function markup(): ObjectBody[] {
  const quads = '/QuadPoints [10 30 60 30 10 20 60 20]';
  const objects = [
    `/Highlight ${quads}`,
    `/Squiggly ${quads}`,
    '/Line /L [10 10 60 50] /LE [/ClosedArrow /Circle] /IC [0 1 0] /LL 5',
    '/Square /BS << /W 2 /S /D /D [3 2] >> /RD [1 1 1 1] /BE << /S /C /I 1 >>',
    '/Circle /Border [0 0 2 [2]] /CA 0.5',
    '/Polygon /Vertices [10 10 50 20 30 50]',
    '/Ink /InkList [[10 10 20 30 40 10]]',
    '/Text /Name /Comment /F 28 /Popup 5 0 R',
    '/FreeText /DA (/Helv 9 Tf 0 g) /Q 1 /CL [0 0 9 9 20 9] /Rotate 90',
    '/Link /A << /S /GoTo /D [3 0 R /XYZ 0 0 0] >>',
  ].map((entries) => `<< /Type /Annot /Subtype ${entries} /Rect [5 5 70 60] /C [1 0 0] /Contents (Some words) >>`);
  return pageObjects('', { page: `/Rotate 90 /Annots ${listOf(objects)}`, objects });
}

export function form(): ObjectBody[] {
  const widgets = [
    '/FT /Tx /T (Comb) /V (abc) /Ff 16777216 /MaxLen 5',
    '/FT /Tx /T (Lines) /V (one two three) /Ff 4096 /Q 2 /DA (/Helv 0 Tf 1 0 0 rg)',
    '/FT /Ch /T (List) /Opt [(a) [(b) (Bee)]] /V [(b)] /I [1] /TI 0',
    '/Parent 10 0 R /AS /On /AP << /N << /On 11 0 R >> >>',
    '/FT /Btn /T (Push) /Ff 65536',
  ].map(
    (entries) =>
      `<< /Subtype /Widget ${entries} /Rect [5 5 70 30] /P 3 0 R /F 4 /MK << /R 90 /BC [0] /BG [1 1 0] /CA (4) >> /BS << /S /B /W 1 >> >>`,
  );
  return pageObjects('', {
    page: `/Annots ${listOf(widgets)}`,
    catalog: `/AcroForm << /Fields [5 0 R 6 0 R 7 0 R 9 0 R 10 0 R] /CO [5 0 R] /NeedAppearances true /DA (/Helv 9 Tf) /DR << /Font << /Helv ${HELVETICA} >> >> >>`,
    objects: [
      ...widgets,
      '<< /FT /Btn /T (Radio) /Ff 32768 /V /On /Kids [8 0 R] >>',
      stream(`${BOX} /Matrix [1 0 0 1 0 0]`, '0 0 9 9 re f'),
    ],
  });
}

export const navigation = (): ObjectBody[] => [
  `<< /Type /Catalog /Pages 2 0 R /Outlines 7 0 R /Names << /Dests 10 0 R /EmbeddedFiles << /Names [(a) << /F (a.txt) /EF << /F 4 0 R >> >>] >> >>
/PageLabels << /Nums [0 << /S /r /St 4 /P (A-) >> 1 << /S /A >>] >> /StructTreeRoot 12 0 R /Metadata 14 0 R /OpenAction [3 0 R /Fit] >>`,
  '<< /Type /Pages /Kids [3 0 R 5 0 R] /Count 2 /MediaBox [0 0 100 100] /Resources << /Font << /F 15 0 R >> >> >>',
  '<< /Type /Page /Parent 2 0 R /Contents [4 0 R] /StructParents 0 /Annots [<< /Subtype /Link /Rect [0 0 9 9] /Dest (end) >>] >>',
  stream('', '/P << /MCID 0 >> BDC BT /F 9 Tf 9 9 Td (Words) Tj ET EMC'),
  '<< /Type /Pages /Parent 2 0 R /Kids [6 0 R] /Count 1 /Rotate 90 >>',
  '<< /Type /Page /Parent 5 0 R /Contents 4 0 R /CropBox [5 5 90 90] /UserUnit 2 >>',
  '<< /First 8 0 R /Last 8 0 R /Count 2 >>',
  '<< /Title (One) /Parent 7 0 R /First 9 0 R /Last 9 0 R /Count 1 /Dest [3 0 R /XYZ 0 90 null] >>',
  '<< /Title <feff0041> /Parent 8 0 R /Next null /A << /S /GoTo /D (end) >> >>',
  '<< /Kids [11 0 R] >>',
  '<< /Limits [(end) (end)] /Names [(end) << /D [6 0 R /Fit] >>] >>',
  '<< /Type /StructTreeRoot /K [13 0 R] /ParentTree << /Nums [0 [13 0 R]] >> >>',
  '<< /S /P /P 12 0 R /Pg 3 0 R /K [0 << /Type /MCR /Pg 6 0 R /MCID 0 >>] >>',
  stream(
    '/Type /Metadata',
    '<x:xmpmeta><rdf:RDF><rdf:Description pdf:Keywords="a &amp; &#65;"><dc:title><rdf:Alt><rdf:li>T</rdf:li></rdf:Alt></dc:title></rdf:Description></rdf:RDF></x:xmpmeta>',
  ),
  HELVETICA,
];
