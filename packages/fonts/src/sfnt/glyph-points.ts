import { i8, i16, u8, u16 } from '../bytes';
import type { OutlineSink } from '../outline-sink';

// Flags of a point. LAST is ours, in the format's reserved bit.
const ON_CURVE = 1;
const X_SHORT = 2;
const Y_SHORT = 4;
const REPEAT = 8;
const X_SAME = 16;
const Y_SAME = 32;
const LAST = 128;

// Flags of a component.
const WORD_ARGUMENTS = 1;
const IS_OFFSET = 2;
const HAS_SCALE = 8;
export const MORE_COMPONENTS = 0x20;
const HAS_XY_SCALE = 0x40;
const HAS_MATRIX = 0x80;
const USE_MY_METRICS = 0x200;
const SCALED_OFFSET = 0x800;

export const HEADER_SIZE = 10;
const MAX_DEPTH = 16;
const MAX_COMPONENTS = 1024;
const MAX_POINTS = 1 << 16;

/** Where glyph descriptions come from. */
export interface GlyphSource {
  readonly stepLimit: number;
  stepsTaken: number;
  glyphData(glyph: number): Uint8Array;
  leftBearing(glyph: number): number | undefined;
}

/** The size in bytes of a component record of a composite glyph, from its flags. */
export function componentSize(flags: number): number {
  const transform = flags & HAS_SCALE ? 2 : flags & HAS_XY_SCALE ? 4 : flags & HAS_MATRIX ? 8 : 0;
  return (flags & WORD_ARGUMENTS ? 8 : 6) + transform;
}

function componentMatrix(data: Uint8Array, at: number, flags: number): number[] {
  const value = (index: number) => i16(data, at + 2 * index) / 0x4000;
  if (flags & HAS_SCALE) return [value(0), 0, 0, value(0)];
  if (flags & HAS_XY_SCALE) return [value(0), 0, 0, value(1)];
  return flags & HAS_MATRIX ? [value(0), value(1), value(2), value(3)] : [1, 0, 0, 1];
}

/**
 * The points of one `glyf` glyph. Components are loaded one after another into the same arrays and transformed in
 * place, because a component may be positioned by a point of an earlier one. Instructions are not run.
 */
export class GlyphPoints {
  private xs: Float32Array = new Float32Array(128);
  private ys: Float32Array = new Float32Array(128);
  private flags: Uint8Array = new Uint8Array(128);
  private count = 0;
  private componentCount = 0;
  /** Components, contours and points read. */
  private steps = 0;
  /** Moves the outline so that its left edge lies at the side bearing of `hmtx`, as TrueType scalers do. */
  private shift = 0;

  /** Returns false if the glyph is damaged; the sound components that came first stay. */
  load(source: GlyphSource, glyph: number): boolean {
    this.count = 0;
    this.componentCount = 0;
    this.steps = 0;
    const isSound = this.append(source, glyph, 0);
    source.stepsTaken += this.steps;
    return isSound;
  }

  draw(sink: OutlineSink, scaleX: number, scaleY: number): void {
    const { xs, ys, flags, shift } = this;
    for (let i = 0, first = 0; i < this.count; i++) {
      xs[i] += shift;
      if (!(flags[i] & LAST)) continue;
      if (i > first) drawContour(xs, ys, flags, first, i, sink, scaleX, scaleY);
      first = i + 1;
    }
  }

  private append(source: GlyphSource, glyph: number, depth: number): boolean {
    const data = source.glyphData(glyph);
    this.shift = 0;
    if (data.length < HEADER_SIZE) return true;
    const contours = i16(data, 0);
    this.steps += 1 + (contours > 0 ? contours + u16(data, HEADER_SIZE + 2 * contours - 2) : 0);
    if (this.steps > source.stepLimit) return false;
    const left = i16(data, 2);
    this.shift = (source.leftBearing(glyph) ?? left) - left;
    if (contours < 0) return depth < MAX_DEPTH && this.appendComposite(source, data, depth);
    return contours === 0 || this.appendSimple(data, contours);
  }

  private appendSimple(data: Uint8Array, contours: number): boolean {
    const first = this.count;
    const instructionsAt = HEADER_SIZE + 2 * contours;
    const end = first + u16(data, instructionsAt - 2) + 1;
    if (instructionsAt + 2 > data.length || end > MAX_POINTS) return false;
    this.reserve(end);
    let at = this.readFlags(data, instructionsAt + 2 + u16(data, instructionsAt), first, end);
    at = readCoordinates(data, at, this.flags, this.xs, first, end, X_SHORT, X_SAME);
    at = readCoordinates(data, at, this.flags, this.ys, first, end, Y_SHORT, Y_SAME);
    if (at > data.length) return false;
    for (let contour = 0, previous = first; contour < contours; contour++) {
      const last = first + u16(data, HEADER_SIZE + 2 * contour);
      if (last < previous || last >= end) return false;
      this.flags[last] |= LAST;
      previous = last;
    }
    this.count = end;
    return true;
  }

  private readFlags(data: Uint8Array, start: number, first: number, end: number): number {
    const { flags } = this;
    let at = start;
    for (let i = first; i < end; ) {
      const flag = u8(data, at++) & ~LAST;
      const stop = Math.min(end, i + 1 + (flag & REPEAT ? u8(data, at++) : 0));
      while (i < stop) flags[i++] = flag;
    }
    return at;
  }

  private appendComposite(source: GlyphSource, data: Uint8Array, depth: number): boolean {
    const base = this.count;
    let { shift } = this;
    for (let at = HEADER_SIZE, flags = MORE_COMPONENTS; flags & MORE_COMPONENTS; at += componentSize(flags)) {
      flags = u16(data, at);
      if (at + componentSize(flags) > data.length || ++this.componentCount > MAX_COMPONENTS) return false;
      const first = this.count;
      if (!this.append(source, u16(data, at + 2), depth + 1)) {
        this.count = first;
        return false;
      }
      if (flags & USE_MY_METRICS) shift = this.shift;
      this.shift = shift;
      this.place(data, at, base, first);
    }
    return true;
  }

  /** Transforms the points from `first` on, by the component record at `at` of the glyph that began at `base`. */
  private place(data: Uint8Array, at: number, base: number, first: number): void {
    const { xs, ys, count } = this;
    const flags = u16(data, at);
    const size = flags & WORD_ARGUMENTS ? 2 : 1;
    const read = flags & IS_OFFSET ? (size === 2 ? i16 : i8) : size === 2 ? u16 : u8;
    let dx = read(data, at + 4);
    let dy = read(data, at + 4 + size);
    const [a, b, c, d] = componentMatrix(data, at + 4 + 2 * size, flags);
    for (let i = first; i < count; i++) {
      const x = xs[i];
      xs[i] = a * x + c * ys[i];
      ys[i] = b * x + d * ys[i];
    }
    if (!(flags & IS_OFFSET)) {
      const anchor = base + dx;
      const own = first + dy;
      if (anchor >= first || own >= count) return;
      dx = xs[anchor] - xs[own];
      dy = ys[anchor] - ys[own];
    } else if (flags & SCALED_OFFSET) {
      dx *= Math.hypot(a, c);
      dy *= Math.hypot(b, d);
    }
    for (let i = first; i < count; i++) {
      xs[i] += dx;
      ys[i] += dy;
    }
  }

  private reserve(count: number): void {
    if (count <= this.xs.length) return;
    const { xs, ys, flags } = this;
    this.xs = new Float32Array(2 * count);
    this.ys = new Float32Array(2 * count);
    this.flags = new Uint8Array(2 * count);
    this.xs.set(xs);
    this.ys.set(ys);
    this.flags.set(flags);
  }
}

function readCoordinates(
  data: Uint8Array,
  start: number,
  flags: Uint8Array,
  values: Float32Array,
  first: number,
  end: number,
  short: number,
  same: number,
): number {
  let at = start;
  for (let i = first, value = 0; i < end; i++) {
    const flag = flags[i];
    if (flag & short) value += flag & same ? u8(data, at++) : -u8(data, at++);
    else if (!(flag & same)) {
      value += i16(data, at);
      at += 2;
    }
    values[i] = value;
  }
  return at;
}

/** Between two control points lies an implied point on the curve, at their middle. */
function drawContour(
  xs: Float32Array,
  ys: Float32Array,
  flags: Uint8Array,
  first: number,
  last: number,
  sink: OutlineSink,
  scaleX: number,
  scaleY: number,
): void {
  // Start where the last point's segment ends, so that one pass over the points comes full circle.
  const from = flags[last] & ON_CURVE ? last : first;
  const to = flags[from] & ON_CURVE ? from : last;
  sink.moveTo(((xs[from] + xs[to]) / 2) * scaleX, ((ys[from] + ys[to]) / 2) * scaleY);
  for (let i = first, isReached = to !== last; i <= last; i++) {
    const x = xs[i] * scaleX;
    const y = ys[i] * scaleY;
    if (flags[i] & ON_CURVE) {
      if (!isReached) sink.lineTo(x, y);
      isReached = false;
      continue;
    }
    const next = i < last ? i + 1 : first;
    isReached = (flags[next] & ON_CURVE) !== 0;
    if (isReached) sink.quadTo(x, y, xs[next] * scaleX, ys[next] * scaleY);
    else sink.quadTo(x, y, (x + xs[next] * scaleX) / 2, (y + ys[next] * scaleY) / 2);
  }
  sink.close();
}
