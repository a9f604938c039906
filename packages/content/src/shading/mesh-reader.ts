import { PdfError, type Stream } from '@platen/pdf-parser';
import { readBits } from '../function/bits';
import type { TriangleMesh } from './shading';
import type { ShadingColors } from './shading-colors';

/** Vertices or control points in one mesh. What follows them is left out. */
const MAX_POINTS = 4_000_000;

/** The largest number of 1 to 32 bits. A shift, since `**` is a call into the runtime. */
const highestOf = (bits: number) => -1 >>> (32 - bits);

/** The error for a shading that cannot be used. */
export function badShading(reason: string): PdfError {
  return new PdfError('damaged', `A shading cannot be used: ${reason}`);
}

/**
 * Reads the flags, points and colours of a mesh's stream (ISO 32000 8.7.4.5.5). A colour is read as one number, a shade:
 * a pixel, or, in a mesh with a function, a place from 0 to 1 in `table`.
 */
export class MeshReader {
  readonly table: Uint32Array | undefined;
  private readonly data: Uint8Array;
  private readonly decode: number[];
  private readonly flagBits: number;
  private readonly coordinateBits: number;
  private readonly componentBits: number;
  private readonly components: number;
  private position = 0;
  private pointCount = 0;

  constructor(
    stream: Stream,
    private readonly colors: ShadingColors,
  ) {
    const { dict } = stream;
    const width = (key: string) => {
      const bits = dict.number(key) ?? 8;
      if (!(Number.isInteger(bits) && bits >= 1 && bits <= 32)) throw badShading(`its /${key} is not valid`);
      return bits;
    };
    this.flagBits = dict.number('ShadingType') === 5 ? 0 : width('BitsPerFlag');
    this.coordinateBits = width('BitsPerCoordinate');
    this.componentBits = width('BitsPerComponent');
    this.components = colors.mapping ? 1 : colors.space.components;
    const decode = dict.numbers('Decode');
    this.decode = Array.from({ length: 4 + 2 * this.components }, (_, i) => decode?.[i] ?? i & 1);
    this.table = colors.mapping && colors.table(this.decode[4], this.decode[5]);
    this.data = stream.decode();
  }

  /** Whether so much more than padding is unread that a record must have been cut off or left out. */
  get hasLeftovers(): boolean {
    return this.data.length * 8 - this.position > 2 * this.coordinateBits + this.flagBits;
  }

  /** Moves to the next record, which starts on a byte, and reads its flag. */
  startRecord(): number {
    this.position = Math.ceil(this.position / 8) * 8;
    return this.flagBits && this.next(this.flagBits) & 3;
  }

  /** Whether the data holds that many more points and colours. */
  has(points: number, colors: number): boolean {
    const bits = points * 2 * this.coordinateBits + colors * this.components * this.componentBits;
    return this.position + bits <= this.data.length * 8 && this.pointCount < MAX_POINTS;
  }

  /** Appends a point's x and y. */
  readPoint(into: number[]): void {
    this.pointCount++;
    into.push(this.nextDecoded(this.coordinateBits, 0), this.nextDecoded(this.coordinateBits, 2));
  }

  readShade(): number {
    if (this.table) return this.next(this.componentBits) / highestOf(this.componentBits);
    for (let i = 0; i < this.components; i++) this.colors.values[i] = this.nextDecoded(this.componentBits, 4 + 2 * i);
    return this.colors.pixel();
  }

  private next(bits: number): number {
    this.position += bits;
    return readBits(this.data, this.position - bits, bits);
  }

  private nextDecoded(bits: number, range: number): number {
    const { decode } = this;
    return decode[range] + (this.next(bits) * (decode[range + 1] - decode[range])) / highestOf(bits);
  }
}

/** A mesh from the shades of its vertices, and the table that they refer to, if any. */
export function meshOf(
  positions: Float32Array,
  indices: Uint32Array,
  shades: ArrayLike<number>,
  table: Uint32Array | undefined,
): TriangleMesh {
  return {
    positions,
    indices,
    colors: table ?? new Uint32Array(shades),
    parameters: table && new Float32Array(shades),
  };
}
