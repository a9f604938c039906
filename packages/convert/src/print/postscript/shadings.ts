// Shading dictionaries (PostScript Language Reference, 4.9.3), with their colours as sampled functions.
import type { AxialShading, FunctionShading, RadialShading } from '@platen/content';
import { decimal } from '../../rounding';
import { ascii85, boxOf, FIRST_ROW_ON_TOP, matrixOf, rgbOf } from './syntax';

/** A square of this many samples a side still fits a string. */
const GRID = 128;

function sampledFunction({ buffer, byteOffset, byteLength }: Uint32Array, sizes: readonly number[]): string {
  const samples = new Uint8Array(buffer, byteOffset, byteLength).filter((_, at) => at % 4 !== 3);
  return `/Function << /FunctionType 0 /Domain [${'0 1 '.repeat(sizes.length)}] /Range [0 1 0 1 0 1]
/Size [${sizes.join(' ')}] /BitsPerSample 8 /DataSource <~${ascii85(samples)} >>`;
}

function gradientEntries(shading: AxialShading | RadialShading): string {
  const { x0, y0, x1, y1, colors } = shading;
  const coords = shading.kind === 'axial' ? [x0, y0, x1, y1] : [x0, y0, shading.r0, x1, y1, shading.r1];
  return `/ShadingType ${shading.kind === 'axial' ? 2 : 3} /Coords [${coords.map((value) => decimal(value, 6)).join(' ')}]
/Extend [${shading.extendStart} ${shading.extendEnd}] ${sampledFunction(colors, [colors.length])}`;
}

function functionEntries(shading: FunctionShading): string {
  const matrix = matrixOf(FIRST_ROW_ON_TOP.andThen(shading.matrix));
  return `/ShadingType 1 /Matrix ${matrix}\n${sampledFunction(shading.sample(GRID, GRID), [GRID, GRID])}`;
}

export function shadingOf(shading: AxialShading | RadialShading | FunctionShading): string {
  const bbox = shading.bbox ? `/BBox ${boxOf(shading.bbox)} ` : '';
  const background = shading.background === undefined ? '' : `/Background [${rgbOf(shading.background)}] `;
  const entries = shading.kind === 'function' ? functionEntries(shading) : gradientEntries(shading);
  return `<< /ColorSpace /DeviceRGB ${bbox}${background}\n${entries} >>`;
}
