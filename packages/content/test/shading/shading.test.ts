import { type ObjectBody, stream } from '@platen/test-corpus';
import t from 'tap';
import { rgbOf } from '../../src/color/color-space';
import type { FunctionShading, MeshShading, RadialShading, TriangleMesh } from '../../src/shading/shading';
import { ShadingStore } from '../../src/shading/shading-store';
import { withObjects } from '../fixture';

const RED_TO_BLUE = '/Function << /FunctionType 2 /Domain [0 1] /N 1 /C0 [1 0 0] /C1 [0 0 1] >>';
const BYTES = '/BitsPerFlag 8 /BitsPerCoordinate 8 /BitsPerComponent 8 /Decode [0 255 0 255 0 1]';
/** The boundary of the square from (0, 0) to (90, 90), in stream order. */
const SQUARE = [0, 0, 0, 30, 0, 60, 0, 90, 30, 90, 60, 90, 90, 90, 90, 60, 90, 30, 90, 0, 60, 0, 30, 0];

function open(...objects: ObjectBody[]) {
  const { context, ref, warnings } = withObjects(objects);
  return { shading: context.service(ShadingStore).get(ref(0)), warnings: warnings() };
}

const meshStream = (type: number, data: number[], entries = '/ColorSpace /DeviceGray') =>
  stream(`/ShadingType ${type} ${BYTES} ${entries}`, Uint8Array.from(data));
const meshOf = (body: ObjectBody, scale = 1) => (open(body).shading as MeshShading).triangles(scale);
const verticesOf = ({ positions, colors }: TriangleMesh) =>
  [...colors].map((color, i) => [Math.round(positions[2 * i]), Math.round(positions[2 * i + 1]), color & 255]);

t.test('gradients', async (t) => {
  const common = `/ColorSpace /DeviceRGB ${RED_TO_BLUE}`;
  const axial = open(
    `<< /ShadingType 2 ${common} /Coords [1 2 3 4] /Extend [false true] /BBox [9 9 0 0] /Background [0 1 0] >>`,
  );
  t.has(axial.shading, {
    kind: 'axial',
    x0: 1,
    y0: 2,
    x1: 3,
    y1: 4,
    extendStart: false,
    extendEnd: true,
    background: 0x00ff00,
    bbox: { x0: 0, y1: 9 },
  });
  const radial = open(`<< /ShadingType 3 ${common} /Coords [1 2 3 4 5 6] /Domain [1 0.2] >>`).shading as RadialShading;
  t.has(radial, { kind: 'radial', r0: 3, x1: 4, y1: 5, r1: 6 });
  t.same([radial.colors[0], radial.colors[255]].map(rgbOf), [0x0000ff, 0xcc0033]);
});

t.test('a function shading is an image, top row first', async (t) => {
  const shading = open(
    '<< /ShadingType 1 /ColorSpace /DeviceRGB /Domain [0.2 1 0.2 1] /Matrix [10 0 0 10 5 0] /Function 6 0 R >>',
    stream('/FunctionType 4 /Domain [0 1 0 1] /Range [0 1 0 1 0 1]', '{ 0 }'),
  ).shading as FunctionShading;
  t.same([...shading.sample(2, 2)].map(rgbOf), [0x66cc00, 0xcccc00, 0x666600, 0xcc6600]);
  t.same(shading.matrix.toArray(), [8, 0, 0, 8, 7, 2]);
});

t.test('triangle meshes', async (t) => {
  const free = meshOf(
    meshStream(
      4,
      [0, 3, 3, 1, 2, 0].flatMap((flag, i) => [flag, i, 2 * i, 10 * i]),
    ),
  );
  t.same([...free.indices], [0, 1, 2, 1, 2, 3, 1, 3, 4], 'flags share edges, and an unfinished triangle is dropped');
  t.same(verticesOf(free)[4], [4, 8, 40]);
  const lattice = meshOf(
    meshStream(
      5,
      [0, 0, 0, 9, 0, 51, 0, 9, 0, 9, 9, 255, 1, 1, 1],
      `/VerticesPerRow 2 /ColorSpace /DeviceRGB ${RED_TO_BLUE}`,
    ),
  );
  t.same([...lattice.indices], [0, 1, 2, 1, 2, 3]);
  t.same([lattice.parameters?.[3], rgbOf(lattice.colors[255])], [1, 0x0000ff]);
});

t.test('patches', async (t) => {
  const corners = [0, 60, 180, 120];
  const coons = meshStream(6, [0, ...SQUARE, ...corners]);
  const tensor = meshStream(7, [0, ...SQUARE, 30, 30, 30, 60, 60, 60, 60, 30, ...corners]);
  t.same(verticesOf(meshOf(coons, 0.15)), verticesOf(meshOf(tensor, 0.15)));
  t.same(verticesOf(meshOf(coons, 0.15)).slice(4, 8), [
    [0, 30, 20],
    [30, 30, 60],
    [60, 30, 100],
    [90, 30, 140],
  ]);
  t.ok(meshOf(coons, 8).indices.length > meshOf(coons, 1).indices.length, 'a larger drawing is cut more finely');
  const joined = meshStream(6, [
    0,
    ...SQUARE,
    ...corners,
    2,
    ...[120, 0, 150, 0, 180, 0, 180, 30, 180, 60, 180, 90, 150, 90, 120, 90],
    7,
    8,
  ]);
  t.same(verticesOf(meshOf(joined, 0.001)).slice(4), [
    [90, 90, 180],
    [180, 90, 8],
    [90, 0, 120],
    [180, 0, 7],
  ]);
});

t.test('damage', async (t) => {
  const cut = open(meshStream(6, [0, ...SQUARE, 1, 2, 3, 4, 0, ...SQUARE]));
  t.same([(cut.shading as MeshShading).triangles(0).indices.length, cut.warnings], [6, ['shading-cut-off']]);
  const unusable = [
    `<< /ShadingType 2 /ColorSpace /DeviceRGB ${RED_TO_BLUE} /Coords [1] >>`,
    '<< /ShadingType 2 /ColorSpace /DeviceRGB /Coords [0 0 1 1] >>',
    '<< /ShadingType 4 /ColorSpace /DeviceRGB >>',
    meshStream(5, []),
  ];
  for (const body of unusable) t.same(open(body), { shading: undefined, warnings: ['shading-invalid'] });
});
