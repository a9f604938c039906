// The marker segments that say how tiles are coded (T.800 A.6).
import { joinBytes } from '../bytes';
import { damaged, unsupported } from './faults';
import type { FieldReader } from './field-reader';

/** How one component of a tile is transformed and cut up. Sizes are in samples. */
export interface CodingStyle {
  levels: number;
  blockWidth: number;
  blockHeight: number;
  /** The flags of Table A.19. */
  blockStyle: number;
  reversible: boolean;
  /** For each resolution, the exponents of a precinct's height and width, as two halves of a byte. */
  precinctSizes?: Uint8Array;
}

/** The step sizes of a component's bands. */
export interface Quantization {
  guardBits: number;
  /** Only the first band's step is given, and the others follow from it. */
  derived: boolean;
  /** Five bits of exponent, then eleven of mantissa. */
  steps: number[];
}

/** A run of packets in one order. The ends are exclusive. */
export interface Progression {
  firstResolution: number;
  firstComponent: number;
  layerEnd: number;
  resolutionEnd: number;
  componentEnd: number;
  order: number;
}

/** What COD says of a whole tile. */
export interface TileStyle {
  order: number;
  layers: number;
  componentTransform: boolean;
}

const MAX_LEVELS = 32;
const HIGH_THROUGHPUT = 64;
const ALL_COMPONENTS = -1;
const [COD, COC, QCD, QCC, RGN, POC, PPM, PPT] = [0xff52, 0xff53, 0xff5c, 0xff5d, 0xff5e, 0xff5f, 0xff60, 0xff61];

function readCodingStyle(segment: FieldReader, flags: number): CodingStyle {
  const [levels, widthCode, heightCode, blockStyle, filter] = segment.take(5);
  if (levels > MAX_LEVELS) throw damaged('too many wavelet levels');
  if (widthCode + heightCode > 8) throw damaged('a code-block is too large');
  if (blockStyle & HIGH_THROUGHPUT) throw unsupported('high-throughput code-blocks');
  if (filter > 1) throw unsupported('custom wavelets');
  const precinctSizes = flags & 1 ? segment.take(levels + 1) : undefined;
  if (precinctSizes?.subarray(1).some((size) => size < 16 || size % 16 === 0)) throw damaged('a precinct is too small');
  return {
    levels,
    blockWidth: 4 << widthCode,
    blockHeight: 4 << heightCode,
    blockStyle,
    reversible: filter === 1,
    precinctSizes,
  };
}

function readQuantization(segment: FieldReader): Quantization {
  const flags = segment.uint(1);
  const style = flags & 31;
  const length = Math.min(style === 0 ? segment.remaining : segment.remaining >> 1, 3 * MAX_LEVELS + 1);
  const steps = Array.from({ length }, () => (style === 0 ? (segment.uint(1) >> 3) << 11 : segment.uint(2)));
  if (length === 0) throw damaged('no quantization steps');
  return { guardBits: flags >> 5, derived: style === 1, steps };
}

function readProgression(segment: FieldReader): Progression {
  return {
    firstResolution: segment.uint(1),
    firstComponent: segment.uint(1),
    layerEnd: segment.uint(2),
    resolutionEnd: segment.uint(1),
    componentEnd: segment.uint(1) || 256,
    order: segment.uint(1),
  };
}

function required<T>(value: T | undefined, marker: string): T {
  if (value === undefined) throw damaged(`no ${marker} marker`);
  return value;
}

/** The settings of the main header, or of one tile over those of the main header. */
export class Parameters {
  /** The contents of PPM or PPT segments that are not yet taken. */
  private packed: Uint8Array[] = [];
  private ownTileStyle?: TileStyle;
  private readonly styles = new Map<number, CodingStyle>();
  private readonly quantizations = new Map<number, Quantization>();
  private readonly roiShifts = new Map<number, number>();
  private readonly changes: Progression[] = [];

  constructor(private readonly main?: Parameters) {}

  /** Takes in a marker segment. Those that decoding does not need are ignored. */
  read(marker: number, segment: FieldReader): void {
    if (marker === COD) {
      const flags = segment.uint(1);
      this.ownTileStyle = {
        order: segment.uint(1),
        layers: segment.uint(2),
        componentTransform: segment.uint(1) === 1,
      };
      this.styles.set(ALL_COMPONENTS, readCodingStyle(segment, flags));
    }
    if (marker === COC) this.styles.set(segment.uint(1), readCodingStyle(segment, segment.uint(1)));
    if (marker === QCD) this.quantizations.set(ALL_COMPONENTS, readQuantization(segment));
    if (marker === QCC) this.quantizations.set(segment.uint(1), readQuantization(segment));
    if (marker === RGN) this.roiShifts.set(segment.uint(1), segment.take(2)[1]);
    if (marker === POC) while (segment.remaining > 0) this.changes.push(readProgression(segment));
    if (marker === PPM || marker === PPT) this.packed.push(segment.take());
  }

  /** The packet headers of the PPM or PPT segments read since the last call, joined in their numbered order (A.7.4). */
  takePackedHeaders(): Uint8Array | undefined {
    if (this.packed.length === 0) return undefined;
    const parts = this.packed.sort((a, b) => a[0] - b[0]).map((segment) => segment.subarray(1));
    this.packed = [];
    return joinBytes(parts);
  }

  get tileStyle(): TileStyle {
    return required(this.ownTileStyle ?? this.main?.tileStyle, 'COD');
  }

  /** The progression changes, if there are any. */
  get progressions(): Progression[] {
    return this.changes.length === 0 && this.main ? this.main.progressions : this.changes;
  }

  style(component: number): CodingStyle {
    return required(
      this.styles.get(component) ?? this.styles.get(ALL_COMPONENTS) ?? this.main?.style(component),
      'COD',
    );
  }

  quantization(component: number): Quantization {
    const own = this.quantizations.get(component) ?? this.quantizations.get(ALL_COMPONENTS);
    return required(own ?? this.main?.quantization(component), 'QCD');
  }

  roiShift(component: number): number {
    return this.roiShifts.get(component) ?? this.main?.roiShift(component) ?? 0;
  }
}
