import { type MeshReader, meshOf } from './mesh-reader';
import type { TriangleMesh } from './shading';
import { latticeIndices } from './triangle-mesh';

/** For each control point, row (v) by row and column (u) by column, its place in the stream (ISO 32000 figure 47). */
const STREAM_ORDER = [0, 11, 10, 9, 1, 12, 15, 8, 2, 13, 14, 7, 3, 4, 5, 6];
const BOUNDARY_POINTS = 12;
/** The numbers that a patch's 16 points take. */
const PATCH_SIZE = 32;

const MAX_DIVISIONS = 64;
/** Patches are cut no finer than keeps a mesh under this many cells. */
const MAX_CELLS = 250_000;

/**
 * Appends the four inner points that make a Coons patch a tensor-product one (8.7.4.5.8). Each is the same weighted sum
 * of boundary points, counted round the boundary from the corner that it lies next to.
 */
function addInnerPoints(points: number[], patch: number): void {
  for (let corner = 0; corner < BOUNDARY_POINTS; corner += 3) {
    for (let axis = 0; axis < 2; axis++) {
      const at = (steps: number) => points[patch + 2 * ((corner + steps) % BOUNDARY_POINTS) + axis];
      points.push((-4 * at(0) + 6 * (at(1) + at(11)) - 2 * (at(3) + at(9)) + 3 * (at(4) + at(8)) - at(6)) / 9);
    }
  }
}

function bezier(p0: number, p1: number, p2: number, p3: number, t: number): number {
  const s = 1 - t;
  return s * s * (s * p0 + 3 * t * p1) + t * t * (3 * s * p2 + t * p3);
}

/** Interpolates between corner values that are in stream order: (0, 0), (0, 1), (1, 1), (1, 0). */
function bilinear(c00: number, c01: number, c11: number, c10: number, u: number, v: number): number {
  return (1 - u) * (c00 + v * (c01 - c00)) + u * (c10 + v * (c11 - c10));
}

/**
 * Types 6 and 7 (8.7.4.5.7, 8.7.4.5.8). Every patch is cut into the same number of cells, so that neighbours share the
 * vertices on their common edge and no crack opens. A curve's distance from its chords falls with the square of their
 * number, so that number goes with the square root of the largest patch's size.
 */
export class PatchMesh {
  /** Sixteen points for each patch, in stream order. */
  private readonly points: number[] = [];
  /** Four for each patch. */
  private readonly shades: number[] = [];
  private readonly table: Uint32Array | undefined;
  private largest = 0;

  constructor(reader: MeshReader, isTensor: boolean) {
    this.table = reader.table;
    while (this.readPatch(reader, isTensor ? 16 : BOUNDARY_POINTS)) this.measureLast();
  }

  /** Roughly the memory that it holds. */
  get bytes(): number {
    return 8 * (this.points.length + this.shades.length);
  }

  /** As `MeshShading.triangles`. */
  triangles(scale: number): TriangleMesh {
    const patches = this.shades.length / 4;
    const wanted = Math.ceil(0.75 * Math.sqrt(this.largest * scale)) || 1;
    const side = 1 + Math.max(1, Math.min(wanted, MAX_DIVISIONS, Math.floor(Math.sqrt(MAX_CELLS / patches))));
    const positions = new Float32Array(2 * patches * side * side);
    const shades = new Float64Array(patches * side * side);
    const curve = new Float64Array(8);
    for (let row = 0, vertex = 0; row < patches * side; row++) {
      const patch = Math.floor(row / side);
      const v = (row % side) / (side - 1);
      this.curveAt(patch, v, curve);
      for (let column = 0; column < side; column++, vertex++) {
        const u = column / (side - 1);
        positions[2 * vertex] = bezier(curve[0], curve[2], curve[4], curve[6], u);
        positions[2 * vertex + 1] = bezier(curve[1], curve[3], curve[5], curve[7], u);
        shades[vertex] = this.shadeAt(patch, u, v);
      }
    }
    return meshOf(positions, latticeIndices(side, side, patches), shades, this.table);
  }

  /** A flag other than 0 names the edge of the patch before that this one starts with. */
  private readPatch(reader: MeshReader, pointCount: number): boolean {
    const { points, shades } = this;
    const edge = reader.startRecord();
    const shared = edge > 0 ? 2 : 0;
    if (!reader.has(pointCount - 2 * shared, 4 - shared)) return false;
    const patch = points.length;
    const corners = shades.length;
    for (let i = 0; i < 4 * shared; i++)
      points.push(points[patch - PATCH_SIZE + ((6 * edge + i) % (2 * BOUNDARY_POINTS))] ?? 0);
    for (let i = 0; i < shared; i++) shades.push(shades[corners - 4 + ((edge + i) % 4)] ?? 0);
    for (let i = 2 * shared; i < pointCount; i++) reader.readPoint(points);
    for (let i = shared; i < 4; i++) shades.push(reader.readShade());
    if (pointCount === BOUNDARY_POINTS) addInnerPoints(points, patch);
    return true;
  }

  private measureLast(): void {
    const { points } = this;
    const patch = points.length - PATCH_SIZE;
    for (let i = 2; i < PATCH_SIZE; i++)
      this.largest = Math.max(this.largest, Math.abs(points[patch + i] - points[patch + (i & 1)]));
  }

  /** The control points of the curve that crosses a patch at `v`. */
  private curveAt(patch: number, v: number, into: Float64Array): void {
    const { points } = this;
    for (let i = 0; i < 8; i++) {
      const column = i >> 1;
      const first = patch * PATCH_SIZE + (i & 1);
      into[i] = bezier(
        points[first + 2 * STREAM_ORDER[column]],
        points[first + 2 * STREAM_ORDER[column + 4]],
        points[first + 2 * STREAM_ORDER[column + 8]],
        points[first + 2 * STREAM_ORDER[column + 12]],
        v,
      );
    }
  }

  private shadeAt(patch: number, u: number, v: number): number {
    const a = this.shades[4 * patch];
    const b = this.shades[4 * patch + 1];
    const c = this.shades[4 * patch + 2];
    const d = this.shades[4 * patch + 3];
    if (this.table) return bilinear(a, b, c, d, u, v);
    let pixel = 0xff000000;
    for (let shift = 0; shift < 24; shift += 8) {
      const level = bilinear((a >> shift) & 255, (b >> shift) & 255, (c >> shift) & 255, (d >> shift) & 255, u, v);
      pixel |= Math.round(level) << shift;
    }
    return pixel >>> 0;
  }
}
