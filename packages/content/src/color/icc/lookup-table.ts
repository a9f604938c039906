import { SampleGrid } from '../../function/sample-grid';
import { type Curve, labToXyz, transform } from '../cie';
import { readCurve, tableCurve } from './curves';
import { badProfile, fullEntry, type ProfileData } from './profile-data';

/** One step of a conversion. It works in place. */
export type Stage = (values: Float64Array) => void;

/** What 1.0 in a table stands for, where the connection space is XYZ. */
const XYZ_SCALE = 65535 / 32768;
/** lut16Type keeps the Lab encoding of version 2, in which 0xFF00 is the top of the range. */
const LEGACY_LAB_SCALE = 65535 / 65280;

function curveStage(curves: Curve[]): Stage {
  return (values) => {
    for (let i = 0; i < curves.length; i++) values[i] = curves[i](values[i]);
  };
}

function gridStage(data: ProfileData, at: number, sizes: number[], entrySize: number): Stage {
  if (sizes.some((size) => size < 2)) throw badProfile('a table has fewer than two points on a side');
  const strides = sizes.map((_, axis) => sizes.slice(axis + 1).reduce((product, size) => product * size, 3));
  const grid = new SampleGrid(sizes, strides, 3, data.table(at, strides[0] * sizes[0], entrySize));
  const full = fullEntry(entrySize);
  return (values) => {
    for (let i = 0; i < sizes.length; i++) values[i] *= sizes[i] - 1;
    grid.interpolate(values);
    for (let i = 0; i < 3; i++) values[i] /= full;
  };
}

/** lut8Type and lut16Type (ICC.1 10.10, 10.11). Their matrix is only for XYZ input, which PDF does not have. */
function readPlainTable(data: ProfileData, start: number, inputs: number, entrySize: number): Stage[] {
  const wide = entrySize === 2;
  const curves = (at: number, count: number, length: number) =>
    curveStage(
      Array.from({ length: count }, (_, i) => tableCurve(data, at + i * length * entrySize, length, entrySize)),
    );
  const points = data.uint8(start + 10);
  const inputLength = wide ? data.uint16(start + 48) : 256;
  const inputAt = start + (wide ? 52 : 48);
  const gridAt = inputAt + inputs * inputLength * entrySize;
  return [
    curves(inputAt, inputs, inputLength),
    gridStage(data, gridAt, new Array(inputs).fill(points), entrySize),
    curves(gridAt + points ** inputs * 3 * entrySize, 3, wide ? data.uint16(start + 50) : 256),
  ];
}

function readCurveSet(data: ProfileData, start: number, count: number): Stage {
  let at = start;
  const next = () => {
    const { curve, size } = readCurve(data, at);
    at += (size + 3) & ~3;
    return curve;
  };
  return curveStage(Array.from({ length: count }, next));
}

function readMatrix(data: ProfileData, at: number): Stage {
  const matrix = data.fixed(at, 12);
  return (values) => {
    transform(matrix, values);
    for (let i = 0; i < 3; i++) values[i] += matrix[9 + i];
  };
}

/** lutAToBType (ICC.1 10.12): A curves, a grid, M curves, a matrix and B curves, any of which may be absent. */
function readStagedTable(data: ProfileData, start: number, inputs: number): Stage[] {
  const optional = (field: number, read: (at: number) => Stage) => {
    const offset = data.uint32(start + field);
    return offset === 0 ? [] : [read(start + offset)];
  };
  const readGrid = (at: number) => {
    const sizes = Array.from({ length: inputs }, (_, axis) => data.uint8(at + axis));
    return gridStage(data, at + 20, sizes, data.uint8(at + 16) === 1 ? 1 : 2);
  };
  return [
    ...optional(28, (at) => readCurveSet(data, at, inputs)),
    ...optional(24, readGrid),
    ...optional(20, (at) => readCurveSet(data, at, 3)),
    ...optional(16, (at) => readMatrix(data, at)),
    ...optional(12, (at) => readCurveSet(data, at, 3)),
  ];
}

function decodeLab(scale: number): Stage {
  return (values) => {
    values[0] *= 100 * scale;
    values[1] = values[1] * 255 * scale - 128;
    values[2] = values[2] * 255 * scale - 128;
    labToXyz(values);
  };
}

function decodeXyz(values: Float64Array): void {
  for (let i = 0; i < 3; i++) values[i] *= XYZ_SCALE;
}

/** Reads an AToB tag as the conversion from `inputs` device values in 0..1 to XYZ. */
export function readLookupTable(data: ProfileData, at: number, inputs: number): Stage {
  const type = data.signature(at);
  if (data.uint8(at + 8) !== inputs || data.uint8(at + 9) !== 3) throw badProfile('a table has the wrong channels');
  if (!['mft1', 'mft2', 'mAB '].includes(type)) throw badProfile('a table is of an unknown type');
  const stages =
    type === 'mAB ' ? readStagedTable(data, at, inputs) : readPlainTable(data, at, inputs, type === 'mft1' ? 1 : 2);
  stages.push(data.signature(20) === 'Lab ' ? decodeLab(type === 'mft2' ? LEGACY_LAB_SCALE : 1) : decodeXyz);
  return (values) => {
    for (const stage of stages) stage(values);
  };
}
