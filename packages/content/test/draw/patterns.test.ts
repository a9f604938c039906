import { stream } from '@platen/test-corpus';
import t from 'tap';
import { BLUE, draw, PINK, RED, RED_TO_BLUE, SHADED, shows, WHITE } from './pictures';

const HALF = '/ExtGState << /Half << /ca .5 >> >>';
const PURPLE = 0x7f0080;

function shading(entries: string, data = '', content = '/S sh') {
  const resources = `/Shading << /S 5 0 R >> /Pattern << /P << /PatternType 2 /Shading 5 0 R >> >> ${HALF}`;
  const sum = stream('/FunctionType 4 /Domain [0 1 0 1] /Range [0 1 0 1 0 1]', '{ 0 exch }');
  return draw(content, { resources, objects: [stream(`/ColorSpace /DeviceRGB ${entries}`, data), sum] });
}

shows('a function shading', shading('/ShadingType 1 /Matrix [100 0 0 100 0 0] /Function 6 0 R'), [
  [99, 0, RED],
  [0, 99, BLUE],
]);
const axial = `/ShadingType 2 /Coords [20 0 81 0] /Function ${RED_TO_BLUE} /Background [0 1 0] /BBox [0 0 100 50]`;
shows('an axial shading', shading(axial), [
  [20, 9, RED],
  [50, 9, PURPLE],
  [9, 9, WHITE],
  [50, 60, WHITE],
]);
shows(
  'a background shows in a pattern only, and not through it',
  shading(axial, '', '/Half gs /Pattern cs /P scn 0 0 100 100 re f'),
  [
    [20, 9, PINK],
    [9, 9, 0x80ff80],
  ],
);
shows(
  'a background does not show through a soft edge',
  shading(axial, '', '/Pattern cs /P scn 0 9.5 m 99 9.5 l 50 99 l f'),
  [[20, 9, PINK]],
);
shows('a radial shading', shading(`/ShadingType 3 /Coords [50.5 50.5 0 50.5 50.5 40] /Function ${RED_TO_BLUE}`), [
  [50, 50, RED],
  [70, 50, PURPLE],
  [5, 5, WHITE],
]);

const MESH =
  '/Filter /ASCIIHexDecode /BitsPerCoordinate 8 /BitsPerComponent 8 /BitsPerFlag 8 /Decode [0 255 0 255 0 1 0 1 0 1]';
shows('free triangles', shading(`/ShadingType 4 ${MESH}`, '00 0000 ff0000 00 6400 0000ff 00 0064 ff0000>'), [
  [0, 50, RED],
  [50, 10, PURPLE],
  [80, 80, WHITE],
]);
const SIDES = '0000 0021 0043 0064 2164 4364 6464 6443 6421 6400 4300 2100';
const CORNERS = 'ff0000 ff0000 0000ff 0000ff>';
for (const [name, entries, data] of [
  ['a lattice', '/ShadingType 5 /VerticesPerRow 2', '0000 ff0000 6400 0000ff 0064 ff0000 6464 0000ff>'],
  ['a Coons patch', '/ShadingType 6', `00 ${SIDES} ${CORNERS}`],
  ['a tensor patch', '/ShadingType 7', `00 ${SIDES} 2121 2143 4343 4321 ${CORNERS}`],
]) {
  shows(name, shading(`${entries} ${MESH}`, data), [
    [0, 80, RED],
    [50, 80, PURPLE],
    [99, 20, BLUE],
  ]);
}
shows(
  'a stroke in a pattern',
  draw('/Pattern CS /P SCN 10 w 0 50 m 100 50 l S', { resources: `/Pattern << /P ${SHADED} >>` }),
  [
    [20, 50, RED],
    [80, 50, BLUE],
    [20, 60, WHITE],
  ],
);

function tiling(entries: string, cell: string, content = '/Pattern cs /P scn 0 0 100 100 re f') {
  const resources = `/Pattern << /P 5 0 R >> /ColorSpace << /Tinted [/Pattern /DeviceRGB] >> ${HALF}`;
  return draw(content, { resources, objects: [stream(`/PatternType 1 /TilingType 1 ${entries}`, cell)] });
}
const CELL = '/BBox [0 0 20 20] /XStep 20 /YStep 20';
const DOT = '1 0 0 rg 0 0 10 10 re f';
shows('a tiling pattern', tiling(`/PaintType 1 ${CELL}`, DOT), [
  [5, 5, RED],
  [15, 5, WHITE],
  [85, 65, RED],
]);
shows('a turned one', tiling(`/PaintType 1 ${CELL} /Matrix [1 1 -1 1 0 0]`, DOT), [
  [40, 50, RED],
  [40, 70, WHITE],
]);
shows(
  'an uncoloured one in two colours',
  tiling(`/PaintType 2 ${CELL}`, DOT, '/Tinted cs 0 0 1 /P scn 0 0 40 100 re f /Half gs 1 0 0 /P scn 40 0 60 100 re f'),
  [
    [5, 5, BLUE],
    [45, 5, PINK],
  ],
);
shows('cells that overlap', tiling('/PaintType 1 /BBox [0 0 30 20] /XStep 20 /YStep 20', '1 0 0 rg 22 0 6 6 re f'), [
  [5, 3, RED],
  [25, 3, RED],
  [15, 3, WHITE],
]);
shows('a cell with a huge step', tiling('/PaintType 1 /BBox [0 0 8 8] /XStep 32767 /YStep 32767', DOT), [
  [5, 5, RED],
  [9, 9, WHITE],
  [25, 25, WHITE],
]);

t.test('cells leave no seams at any size or angle', async (t) => {
  for (const matrix of ['.37 0 0 .61 .3 .3', '.6 .3 -.3 .6 0 0', '.01 0 0 .01 0 0', '3.33 0 0 3.33 0 0']) {
    const { data } = tiling(`/PaintType 1 ${CELL} /Matrix [${matrix}]`, '0 0 20 20 re f');
    t.ok(
      data.every((value, i) => i % 4 === 3 || value === 0),
      matrix,
    );
  }
});
