import type { Matrix } from './geometry/matrix';
import { Path } from './geometry/path';
import { type Machine, storedSize } from './machine';

/** A glyph of some font. */
export interface Glyph {
  /** A small number that is the glyph's own within its font. */
  readonly index: number;
}

/** Anything that can outline glyphs. The object's identity is the key to its cached masks. */
export interface OutlineFont<G extends Glyph> {
  /** Adds the glyph's outline to the empty `path`. */
  outline(glyph: G, path: Path): void;
}

/** Glyphs of one font under one matrix. */
export interface GlyphRun<G extends Glyph> {
  readonly font: OutlineFont<G>;
  /** From glyph space to pixels. Its translation is ignored. */
  readonly matrix: Matrix;
  /** How many items of `glyphs`, `x` and `y` are in use. */
  readonly count: number;
  readonly glyphs: readonly G[];
  /** Each glyph's origin, in pixels. */
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
}

const OUTLINE_BYTES = 4 << 20;
/** Glyphs in one call of the kernel, each placed by two f64 and an address. */
const BATCH = 256;
const PLACEMENT_BYTES = 24;

/**
 * Keeps glyph outlines in the kernel's memory, where their addresses are also the keys to their masks. When the space
 * is full, the store and the masks start again.
 */
export class GlyphStore {
  private readonly placements: number;
  private readonly start: number;
  private free: number;
  /** By font, the address of each glyph's outline, or 0. */
  private fonts = new WeakMap<object, number[]>();
  private readonly path = new Path(128);
  /** Placements that are waiting to be painted. */
  private waiting = 0;

  constructor(private readonly machine: Machine) {
    this.placements = machine.allocate(BATCH * PLACEMENT_BYTES);
    this.start = machine.allocate(OUTLINE_BYTES);
    this.free = this.start;
  }

  /** Paints a run with the kernel's current target and paint. */
  fill<G extends Glyph>(run: GlyphRun<G>): void {
    const { machine, placements } = this;
    const { font, matrix, count, glyphs, x, y } = run;
    machine.kernel.setGlyphMatrix(matrix.a, matrix.b, matrix.c, matrix.d);
    this.waiting = 0;
    let outlines = this.addressesOf(font);
    for (let i = 0; i < count; i++) {
      const glyph = glyphs[i];
      let outline = glyph.index < outlines.length ? outlines[glyph.index] : 0;
      if (outline === 0) {
        font.outline(glyph, this.path.reset());
        if (storedSize(this.path) > OUTLINE_BYTES) continue;
        outline = this.add(font, glyph.index);
        outlines = this.addressesOf(font);
      }
      if (this.waiting === 0) machine.reach(this.start);
      const at = placements + this.waiting * PLACEMENT_BYTES;
      machine.doubles[at >> 3] = x[i];
      machine.doubles[(at >> 3) + 1] = y[i];
      machine.words[(at >> 2) + 4] = outline;
      if (++this.waiting === BATCH) this.flush();
    }
    this.flush();
  }

  /** A key to the masks of a glyph that has no outline. */
  keyOf(font: object, index: number): number {
    const known = this.addressesOf(font)[index];
    if (known) return known;
    this.path.reset();
    return this.add(font, index);
  }

  private addressesOf(font: object): number[] {
    let addresses = this.fonts.get(font);
    if (!addresses) {
      addresses = [];
      this.fonts.set(font, addresses);
    }
    return addresses;
  }

  /** Stores `path` as a glyph's outline, and gives its address. */
  private add(font: object, index: number): number {
    if (this.free + storedSize(this.path) > this.start + OUTLINE_BYTES) {
      this.flush();
      this.machine.kernel.forgetGlyphs();
      this.fonts = new WeakMap();
      this.free = this.start;
    }
    const address = this.free;
    this.free = this.machine.putPath(address, this.path);
    const addresses = this.addressesOf(font);
    while (addresses.length < index) addresses.push(0);
    addresses[index] = address;
    return address;
  }

  private flush(): void {
    this.machine.kernel.fillGlyphs(this.placements, this.waiting, this.machine.top);
    this.waiting = 0;
  }
}
