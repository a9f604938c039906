import type { Matrix } from '@platen/raster';

/** The largest number that readers must accept (ISO 32000-1, C.1). */
const MAX_NUMBER = 2 ** 31 - 1;
/** The bytes that a number and the space after it can take. */
const NUMBER_ROOM = 24;
/** How far along its tangent a Bézier curve's control point lies, for a quarter of a unit circle. */
const KAPPA = 0.5522847498;

const SPACE = 0x20;
const BACKSLASH = 0x5c;
const ZERO = 0x30;

const DEVICE_OPERATORS = new Map([
  [1, ['g', 'G']],
  [3, ['rg', 'RG']],
  [4, ['k', 'K']],
]);

/**
 * Writes a content stream. Operands come first and then their operator, as in the stream. Whatever it is given, what it
 * writes is valid syntax, and text stays text.
 *
 * @example new ContentBuilder().fillColor([1, 0, 0]).rect(10, 10, 80, 40).op('f').toBytes()
 */
export class ContentBuilder {
  private end = 0;

  /** It writes in `bytes` until it has outgrown them. */
  constructor(private bytes: Uint8Array = new Uint8Array(256)) {}

  /** The number of bytes written. */
  get length(): number {
    return this.end;
  }

  /** A copy of what has been written. */
  toBytes(): Uint8Array {
    return this.bytes.slice(0, this.end);
  }

  /** Writes an operator, which ends the line. */
  op(operator: string): this {
    this.reserve(operator.length + 1);
    for (let i = 0; i < operator.length; i++) this.bytes[this.end++] = operator.charCodeAt(i);
    this.bytes[this.end++] = 0x0a;
    return this;
  }

  /** Writes content that is already in PDF syntax. */
  raw(content: Uint8Array): this {
    this.reserve(content.length + 1);
    this.bytes.set(content, this.end);
    this.end += content.length;
    this.bytes[this.end++] = 0x0a;
    return this;
  }

  /** Writes a number with no exponent: to 4 decimals, or 8 if it is below 1. NaN is 0, and infinity a large number. */
  number(value: number): this {
    this.reserve(NUMBER_ROOM);
    const size = Math.min(Math.abs(value), MAX_NUMBER) || 0;
    const unit = size < 1 ? 1e8 : 1e4;
    const scaled = Math.round(size * unit);
    const whole = Math.floor(scaled / unit);
    if (value < 0 && scaled > 0) this.bytes[this.end++] = 0x2d;
    let place = 1;
    while (place * 10 <= whole) place *= 10;
    for (let rest = whole | 0; place >= 1; place = (place / 10) | 0) rest = this.digit(rest, place);
    let fraction = (scaled - whole * unit) | 0;
    if (fraction > 0) this.bytes[this.end++] = 0x2e;
    for (place = unit / 10; fraction > 0; place = (place / 10) | 0) fraction = this.digit(fraction, place);
    this.bytes[this.end++] = SPACE;
    return this;
  }

  numbers(values: ArrayLike<number>): this {
    for (let i = 0; i < values.length; i++) this.number(values[i]);
    return this;
  }

  /** Writes a name, given without its slash and with one character for each byte (7.3.5). */
  name(name: string): this {
    this.reserve(3 * name.length + 2);
    this.bytes[this.end++] = 0x2f;
    for (let i = 0; i < name.length; i++) {
      const byte = name.charCodeAt(i) & 0xff;
      if (byte > SPACE && byte < 0x7f && !'#%()/<>[]{}'.includes(String.fromCharCode(byte)))
        this.bytes[this.end++] = byte;
      else
        for (const character of `#${byte.toString(16).padStart(2, '0')}`)
          this.bytes[this.end++] = character.charCodeAt(0);
    }
    this.bytes[this.end++] = SPACE;
    return this;
  }

  /** Writes a literal string (7.3.4.2), of the first `length` bytes of `data`. */
  string(data: ArrayLike<number>, length = data.length): this {
    this.reserve(2 * length + 2);
    const { bytes } = this;
    let { end } = this;
    bytes[end++] = 0x28;
    for (let i = 0; i < length; i++) {
      const byte = data[i] & 0xff;
      if (byte === 0x28 || byte === 0x29 || byte === BACKSLASH || byte === 0x0d || byte === 0x0a)
        bytes[end++] = BACKSLASH;
      bytes[end++] = byte === 0x0d ? 0x72 : byte === 0x0a ? 0x6e : byte;
    }
    bytes[end++] = 0x29;
    this.end = end;
    return this;
  }

  /** Writes an array of numbers and strings, as `d` and `TJ` take. */
  array(items: readonly (number | ArrayLike<number>)[]): this {
    this.reserve(1);
    this.bytes[this.end++] = 0x5b;
    for (const item of items) typeof item === 'number' ? this.number(item) : this.string(item);
    this.reserve(1);
    this.bytes[this.end++] = 0x5d;
    return this;
  }

  save(): this {
    return this.op('q');
  }

  restore(): this {
    return this.op('Q');
  }

  transform(matrix: Matrix): this {
    return this.numbers(matrix.toArray()).op('cm');
  }

  /** Sets a grey, RGB or CMYK colour, by the number of components. Any other number sets nothing. */
  fillColor(components: readonly number[]): this {
    return this.deviceColor(components, 0);
  }

  /** As `fillColor`. */
  strokeColor(components: readonly number[]): this {
    return this.deviceColor(components, 1);
  }

  lineWidth(width: number): this {
    return this.number(width).op('w');
  }

  dash(lengths: readonly number[], phase = 0): this {
    return this.array(lengths).number(phase).op('d');
  }

  moveTo(x: number, y: number): this {
    return this.number(x).number(y).op('m');
  }

  lineTo(x: number, y: number): this {
    return this.number(x).number(y).op('l');
  }

  curveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): this {
    return this.number(x1).number(y1).number(x2).number(y2).number(x).number(y).op('c');
  }

  /** An open subpath through points given as x, y, x, y and so on. */
  polyline(points: ArrayLike<number>): this {
    for (let i = 0; i + 1 < points.length; i += 2)
      this.number(points[i])
        .number(points[i + 1])
        .op(i === 0 ? 'm' : 'l');
    return this;
  }

  rect(x: number, y: number, width: number, height: number): this {
    return this.number(x).number(y).number(width).number(height).op('re');
  }

  /** A closed ellipse about (x, y). */
  ellipse(x: number, y: number, radiusX: number, radiusY = radiusX): this {
    const dx = radiusX * KAPPA;
    const dy = radiusY * KAPPA;
    return this.moveTo(x + radiusX, y)
      .curveTo(x + radiusX, y + dy, x + dx, y + radiusY, x, y + radiusY)
      .curveTo(x - dx, y + radiusY, x - radiusX, y + dy, x - radiusX, y)
      .curveTo(x - radiusX, y - dy, x - dx, y - radiusY, x, y - radiusY)
      .curveTo(x + dx, y - radiusY, x + radiusX, y - dy, x + radiusX, y)
      .op('h');
  }

  /** Ends the path: fills it, strokes it, does both, or drops it. */
  paint(fill: boolean, stroke: boolean): this {
    return this.op(fill ? (stroke ? 'B' : 'f') : stroke ? 'S' : 'n');
  }

  /** Ends the path and clips to it. */
  clip(): this {
    return this.op('W n');
  }

  /** Selects a font by its name in the resources. */
  font(name: string, size: number): this {
    return this.name(name).number(size).op('Tf');
  }

  /** Shows character codes in the current font. */
  showText(codes: ArrayLike<number>): this {
    return this.string(codes).op('Tj');
  }

  private deviceColor(components: readonly number[], which: number): this {
    const operators = DEVICE_OPERATORS.get(components.length);
    return operators ? this.numbers(components).op(operators[which]) : this;
  }

  /** Writes the digit of `value` at `place`, and returns what is left. */
  private digit(value: number, place: number): number {
    const digit = (value / place) | 0;
    this.bytes[this.end++] = ZERO + digit;
    return value - digit * place;
  }

  private reserve(count: number): void {
    if (this.end + count <= this.bytes.length) return;
    const larger = new Uint8Array(2 * (this.end + count));
    larger.set(this.bytes);
    this.bytes = larger;
  }
}
