import { stream } from '@platen/test-corpus';
import { BLUE, draw, PINK, RED, SHADED, shows, WHITE } from './pictures';

shows('a fill and a dashed stroke', draw('1 0 0 rg 0 0 1 RG 10 w [20 20] 0 d 20 20 60 60 re B'), [
  [50, 50, RED],
  [30, 17, BLUE],
  [50, 17, WHITE],
]);
shows('a clip', draw('q 0 0 m 100 0 l 0 100 l W n 1 0 0 rg 0 0 100 100 re f Q 0 0 1 rg 90 90 9 9 re f'), [
  [20, 20, RED],
  [70, 70, WHITE],
  [95, 95, BLUE],
]);

// The stem of this I covers x from 46 to 58 and y from 10 to 70.
const font = `/Font << /F << /Type /Font /Subtype /Type1 /BaseFont /Helvetica-Bold >> >> /Pattern << /P ${SHADED} >>`;
const letter = (before: string, after = '') =>
  draw(`${before} BT /F 90 Tf 39 10 Td (I) Tj ET ${after}`, { resources: font });
shows('filled text', letter('1 0 0 rg'), [
  [52, 40, RED],
  [35, 40, WHITE],
]);
shows('stroked text', letter('1 0 0 RG 4 w 1 Tr'), [
  [52, 40, WHITE],
  [52, 10, RED],
]);
shows('invisible text', letter('3 Tr'), [[52, 40, WHITE]]);
shows('text as a clip', letter('7 Tr', '0 0 1 rg 0 0 100 100 re f'), [
  [52, 40, BLUE],
  [35, 40, WHITE],
]);
shows('text in a pattern', letter('/Pattern cs /P scn'), [
  [47, 40, RED],
  [54, 40, BLUE],
  [35, 40, WHITE],
]);

function type3(procedure: string, content: string) {
  const resources = `/Font << /F << /Type /Font /Subtype /Type3 /FontMatrix [.1 0 0 .1 0 0] /FontBBox [0 0 0 0]
    /FirstChar 97 /LastChar 97 /Widths [20] /Encoding << /Differences [97 /a] >> /CharProcs << /a 5 0 R >> >> >>`;
  return draw(content, { resources, objects: [stream('', procedure)] });
}
const twice = 'BT /F 10 Tf 10 10 Td 1 0 0 rg (a) Tj 0 0 1 rg (a) Tj ET';
shows('a Type 3 shape takes the colour of the text', type3('20 0 0 0 10 10 d1 0 1 0 rg 0 0 10 10 re f', twice), [
  [15, 15, RED],
  [25, 15, WHITE],
  [35, 15, BLUE],
]);
shows('a Type 3 glyph with its own colour', type3('20 0 d0 0 1 0 rg 0 0 10 10 re f', twice), [[35, 15, 0x00ff00]]);
shows(
  'a Type 3 shape too big to cache',
  type3('20 0 0 0 10 10 d1 0 0 10 10 re f', 'BT /F 400 Tf -310 0 Td (a) Tj ET'),
  [
    [85, 95, 0],
    [95, 95, WHITE],
  ],
);
shows(
  'a Type 3 bitmap keeps its place within a pixel',
  type3('20 0 0 0 10 10 d1 10 0 0 10 .5 0 cm BI /W 1 /H 1 /IM true /F /AHx ID 00> EI', twice),
  [
    [10, 15, PINK],
    [15, 15, RED],
    [20, 15, PINK],
  ],
);

const image = (entries: string, hex: string) => stream(`/Subtype /Image /Filter /ASCIIHexDecode ${entries}`, `${hex}>`);
const picture = (content: string, ...objects: Buffer[]) =>
  draw(`${content} /I Do`, { resources: `/XObject << /I 5 0 R >> /Pattern << /P ${SHADED} >>`, objects });
const RGB = '/Width 1 /Height 2 /BitsPerComponent 8 /ColorSpace /DeviceRGB';
const redOverBlue = image(RGB, 'ff0000 0000ff');
const topHalf = image('/Width 1 /Height 2 /ImageMask true', '00 80');
shows('an image', picture('100 0 0 100 0 0 cm', redOverBlue), [
  [50, 80, RED],
  [50, 20, BLUE],
]);
shows('a turned image', picture('0 100 -100 0 100 0 cm', redOverBlue), [
  [20, 50, RED],
  [80, 50, BLUE],
]);
shows('an oblique image', picture('50 50 -50 50 50 0 cm', redOverBlue), [
  [35, 65, RED],
  [65, 35, BLUE],
  [5, 5, WHITE],
]);
shows('an image that is mostly off the page', picture('9000 0 0 9000 -50 -4450 cm', redOverBlue), [
  [50, 80, RED],
  [50, 20, BLUE],
]);
shows('a stencil', picture('1 0 0 rg 100 0 0 100 0 0 cm', topHalf), [
  [50, 80, RED],
  [50, 20, WHITE],
]);
shows('a stencil in a pattern', picture('/Pattern cs /P scn 100 0 0 100 0 0 cm', topHalf), [
  [20, 80, RED],
  [80, 80, BLUE],
  [80, 20, WHITE],
]);
shows(
  'an image with a soft mask of another size',
  picture(
    '100 0 0 100 0 0 cm',
    image(`${RGB} /SMask 6 0 R`, 'ff0000 0000ff'),
    image('/Width 2 /Height 1 /BitsPerComponent 8 /ColorSpace /DeviceGray', '80 ff'),
  ),
  [
    [20, 80, PINK],
    [80, 20, BLUE],
  ],
);
shows('lines with no current point', draw('10 w 20 20 l 80 20 l 20 80 m 80 80 l S'), [
  [50, 20, WHITE],
  [50, 80, 0],
]);
shows('a stroke under a matrix that flattens it', draw('1 0 0 0 0 50.5 cm 10 w 10 10 m 90 90 l S'), [[50, 50, WHITE]]);
shows('dashes finer than pixels', draw('1 0 0 RG 10 w [0.01] 0 d 10 50 m 90 50 l S'), [[50, 50, PINK]]);
