import type { Matrix, Rect } from '@platen/raster';

/**
 * A shading (ISO 32000 8.7.4.5), reduced to what a rasterizer draws. Coordinates are in the shading's own space. Colours
 * in a `Uint32Array` are opaque pixels, whose bytes in memory are red, green, blue and 255. `ShadingStore` reads them.
 */
export type Shading = AxialShading | RadialShading | FunctionShading | MeshShading;

/** What every shading may have. */
export interface ShadingCommon {
  /** Nothing is painted outside this box, the background included. */
  readonly bbox: Rect | undefined;
  /** 0xRRGGBB for what the shading leaves uncovered. It applies in a pattern, and not to the `sh` operator. */
  readonly background: number | undefined;
}

/** What axial and radial shadings share. */
export interface Gradient extends ShadingCommon {
  readonly x0: number;
  readonly y0: number;
  readonly x1: number;
  readonly y1: number;
  /** 256 pixels, evenly spaced from the start to the end. */
  readonly colors: Uint32Array;
  readonly extendStart: boolean;
  readonly extendEnd: boolean;
}

/** Type 2: colour varies along the line from (x0, y0) to (x1, y1). */
export interface AxialShading extends Gradient {
  readonly kind: 'axial';
}

/** Type 3: colour varies between two circles. */
export interface RadialShading extends Gradient {
  readonly kind: 'radial';
  readonly r0: number;
  readonly r1: number;
}

/** Type 1: drawn as an image. */
export interface FunctionShading extends ShadingCommon {
  readonly kind: 'function';
  /** Maps the unit square to the area that the shading covers. */
  readonly matrix: Matrix;
  /** Rows of pixels that fill the unit square. As in a PDF image, the first row is at y = 1. */
  sample(width: number, height: number): Uint32Array;
}

/** Types 4 to 7. */
export interface MeshShading extends ShadingCommon {
  readonly kind: 'mesh';
  /** The mesh, with curved patches cut finely enough for `scale` device pixels to the unit. */
  triangles(scale: number): TriangleMesh;
}

/** Triangles in paint order, coloured by interpolating between their vertices. */
export interface TriangleMesh {
  /** x and y of each vertex. */
  readonly positions: Float32Array;
  /** Three vertex numbers for each triangle. */
  readonly indices: Uint32Array;
  /** A pixel for each vertex; or, where there are `parameters`, the table of 256 pixels that they select from. */
  readonly colors: Uint32Array;
  /** For each vertex, a place in `colors`, from 0 (the first entry) to 1 (the last). */
  readonly parameters: Float32Array | undefined;
}
