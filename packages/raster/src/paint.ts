import type { BlendMode } from './style';

/** How a mark is laid on what is beneath it. */
export interface Compositing {
  /** From 0 to 1. Opaque unless given. */
  readonly alpha?: number;
  /** Normal unless given. */
  readonly blendMode?: BlendMode;
}

/** One colour, and how it is laid on. */
export interface Paint extends Compositing {
  /** 0xRRGGBB. */
  readonly color: number;
}

/** Colour that varies from (x0, y0) to (x1, y1): along that line, or with `r0` and `r1` between two circles. */
export interface Gradient {
  readonly x0: number;
  readonly y0: number;
  readonly x1: number;
  readonly y1: number;
  readonly r0?: number;
  readonly r1?: number;
  /** 256 opaque pixels, evenly spaced, whose bytes in memory are red, green, blue and 255. */
  readonly colors: Uint32Array;
  /** Whether the first colour goes on before the start. */
  readonly extendStart: boolean;
  /** Whether the last colour goes on after the end. */
  readonly extendEnd: boolean;
}

/** Triangles in paint order, coloured by interpolating between their vertices. */
export interface Mesh {
  /** x and y of each vertex. */
  readonly positions: Float32Array;
  /** Three vertex numbers for each triangle. */
  readonly indices: Uint32Array;
  /** A pixel for each vertex, as in a {@link Gradient}; or, with `parameters`, the 256 that they select from. */
  readonly colors: Uint32Array;
  /** For each vertex, a place in `colors` from 0 to 1. */
  readonly parameters?: Float32Array | undefined;
}
