// Plain encoders for the entropy codes of T.88, written as the standard describes them.
import { linesOf, type TableLayout } from '../../src/jbig2/huffman';
import { Picture, packBits } from '../ccitt/pictures';

/** Table E.1: Qe in hexadecimal, the state after an MPS, and the state after an LPS, with ! where the MPS switches. */
const STATES = `5601,1,1! 3401,2,6 1801,3,9 ac1,4,12 521,5,29 221,38,33 5601,7,6! 5401,8,14 4801,9,14 3801,10,14
  3001,11,17 2401,12,18 1c01,13,20 1601,29,21 5601,15,14! 5401,16,14 5101,17,15 4801,18,16 3801,19,17 3401,20,18
  3001,21,19 2801,22,19 2401,23,20 2201,24,21 1c01,25,22 1801,26,23 1601,27,24 1401,28,25 1201,29,26 1101,30,27
  ac1,31,28 9c1,32,29 8a1,33,30 521,34,31 441,35,32 2a1,36,33 221,37,34 141,38,35 111,39,36 85,40,37 49,41,38
  25,42,39 15,43,40 9,44,41 5,45,42 1,45,43 5601,46,46`
  .split(/\s+/)
  .map((row) => {
    const [qe, afterMps, afterLps] = row.split(',').map((text, i) => Number.parseInt(text, i === 0 ? 16 : 10));
    return { qe, afterMps, afterLps, switches: Number(row.endsWith('!')) };
  });

/** The out-of-band value. */
export const OOB = Number.NaN;

export type Point = readonly [number, number];
export type Contexts = Map<string, { state: number; mps: number }>;

/** `value` as `length` binary digits, in two's complement. */
export const digits = (value: number, length: number) =>
  length ? BigInt.asUintN(length, BigInt(value)).toString(2).padStart(length, '0') : '';

/** Figures 3 to 6, row by row; a letter is an adaptive pixel, and * the pixel being coded. */
const TEMPLATES = [
  ['  DxxxC', ' BxxxxxA', 'xxxx*'],
  ['   xxxx', '  xxxxxA', ' xxx*'],
  ['   xxx', '  xxxxA', '  xx*'],
  ['', ' xxxxxA', 'xxxx*'],
  ['  KDBEI', ' LCxxxFJ', 'HGAx*'],
];
/** Figures 8 to 11, in the same order of pixels. */
const TYPICAL = ['1001101100100101', '0011110010101', '0011100101', '0110010101'];
export const EXTENDED = 4;

function templateCells(template: number): { mark: string; place: Point }[] {
  const cells = TEMPLATES[template].flatMap((row, y) =>
    [...row].map((mark, x) => ({ mark, place: [x - 4, y - 2] as const })),
  );
  return cells.filter(({ mark }) => /\w/.test(mark));
}

/** The home places of a template's adaptive pixels. */
export function homes(template: number): Point[] {
  const adaptive = templateCells(template).filter(({ mark }) => mark !== 'x');
  return adaptive.sort((a, b) => a.mark.localeCompare(b.mark)).map(({ place }) => place);
}

export interface GenericOptions {
  template?: number;
  adaptive?: readonly Point[];
  typical?: boolean;
  skip?: Picture;
}

export interface RefinementOptions {
  template?: number;
  adaptive?: readonly Point[];
  typical?: boolean;
  offset?: Point;
}

export const REFINEMENT_HOMES: Point[] = [
  [-1, -1],
  [-1, -1],
];
const BLOCK = [-1, 0, 1].flatMap((y) => [-1, 0, 1].map((x): Point => [x, y]));

/** The arithmetic encoder (E.2), and what is coded with it. Contexts are named by strings. */
export class ArithmeticEncoder {
  private a = 0x8000;
  private c = 0;
  private count = 12;
  private readonly bytes = [0];

  constructor(readonly contexts: Contexts = new Map()) {}

  bit(name: string, bit: number): void {
    const context = this.contexts.get(name) ?? { state: 0, mps: 0 };
    this.contexts.set(name, context);
    const { qe, afterMps, afterLps, switches } = STATES[context.state];
    const isMps = bit === context.mps;
    this.a -= qe;
    if (isMps === this.a >= qe) this.c += qe;
    else this.a = qe;
    if (this.a >= 0x8000) return;
    context.state = isMps ? afterMps : afterLps;
    if (!isMps) context.mps ^= switches;
    for (; this.a < 0x8000; this.a *= 2) {
      this.c *= 2;
      if (--this.count === 0) this.byteOut();
    }
  }

  /** A.2. */
  integer(name: string, value: number): void {
    const size = Math.abs(value) || 0;
    const lows = [0, 4, 20, 84, 340, 4436];
    const range = lows.findLastIndex((low) => size >= low);
    const prefix = `${value >= 0 ? 0 : 1}${'1'.repeat(range)}${range < 5 ? 0 : ''}`;
    let path = 1;
    for (const digit of prefix + digits(size - lows[range], [2, 4, 6, 8, 12, 32][range])) {
      this.bit(`${name}${path}`, +digit);
      path = path < 256 ? path * 2 + +digit : ((path * 2 + +digit) & 511) | 256;
    }
  }

  /** A.3. */
  symbolId(id: number, length: number): void {
    const code = digits(id, length);
    for (let i = 0; i < length; i++) this.bit(`ID${code.slice(0, i)}`, +code[i]);
  }

  /** 6.2.5. */
  generic(picture: Picture, { template = 0, adaptive = homes(template), typical, skip }: GenericOptions = {}): this {
    const places = templateCells(template).map(({ mark, place }) => adaptive[mark.charCodeAt(0) - 65] ?? place);
    const isTypical = (y: number) =>
      picture.crop(0, y, picture.width, 1).equals(picture.crop(0, y - 1, picture.width, 1));
    return this.pixels(
      picture,
      typical ? { context: `GB${TYPICAL[template % EXTENDED]}`, isTypical } : undefined,
      (x, y, isPredicted) =>
        isPredicted || skip?.at(x, y)
          ? undefined
          : `GB${places.map(([dx, dy]) => picture.at(x + dx, y + dy)).join('')}`,
    );
  }

  /** 6.3.5. */
  refinement(picture: Picture, reference: Picture, options: RefinementOptions = {}): this {
    const { template = 0, adaptive = REFINEMENT_HOMES, typical, offset = [0, 0] } = options;
    const own: Point[] = [template ? [-1, -1] : adaptive[0], [0, -1], [1, -1], [-1, 0]];
    const other = template ? [1, 3, 4, 5, 7, 8].map((i) => BLOCK[i]) : [adaptive[1], ...BLOCK.slice(1)];
    const around = (x: number, y: number, places: Point[]) =>
      places.map(([dx, dy]) => reference.at(x + dx - offset[0], y + dy - offset[1])).join('');
    const isFlat = (x: number, y: number) => /^(0+|1+)$/.test(around(x, y, BLOCK));
    const isTypical = (y: number) =>
      !new Picture(
        picture.width,
        1,
        (x) => isFlat(x, y) && +around(x, y, [[0, 0]]) !== picture.at(x, y),
      ).pixels.includes(1);
    const context = template ? 'GR0000001000' : 'GR0000000010000';
    return this.pixels(picture, typical ? { context, isTypical } : undefined, (x, y, isPredicted) =>
      isPredicted && isFlat(x, y)
        ? undefined
        : `GR${own.map(([dx, dy]) => picture.at(x + dx, y + dy)).join('')}${around(x, y, other)}`,
    );
  }

  finish(): Buffer {
    const limit = this.c + this.a;
    this.c |= 0xffff;
    if (this.c >= limit) this.c -= 0x8000;
    for (let i = 0; i < 2; i++) {
      this.c *= 2 ** this.count;
      this.byteOut();
    }
    return Buffer.from([...this.bytes.slice(1), ...(this.bytes.at(-1) === 0xff ? [0xac] : [0xff, 0xac])]);
  }

  private pixels(
    picture: Picture,
    prediction: { context: string; isTypical(y: number): boolean } | undefined,
    contextAt: (x: number, y: number, isPredicted: boolean) => string | undefined,
  ): this {
    let wasPredicted = false;
    for (let y = 0; y < picture.height; y++) {
      const isPredicted = prediction?.isTypical(y) ?? false;
      if (prediction) this.bit(prediction.context, Number(isPredicted !== wasPredicted));
      wasPredicted = isPredicted;
      for (let x = 0; x < picture.width; x++) {
        const context = contextAt(x, y, isPredicted);
        if (context) this.bit(context, picture.at(x, y));
      }
    }
    return this;
  }

  private byteOut(): void {
    const last = this.bytes.length - 1;
    if (this.bytes[last] !== 0xff && this.c >= 0x8000000) {
      this.bytes[last]++;
      this.c -= 0x8000000;
    }
    this.count = this.bytes[last] === 0xff ? 7 : 8;
    this.bytes.push(this.c >>> (27 - this.count));
    this.c &= (1 << (27 - this.count)) - 1;
  }
}

/** Collects Huffman codes and other bits. */
export class BitWriter {
  private text = '';

  bits(value: number, length: number): void {
    this.text += digits(value, length);
  }

  /** B.3 and B.4. */
  value(table: TableLayout, value: number): void {
    const lines = linesOf(table).filter((line) => line.prefixLength > 0);
    let start = 0;
    for (const { prefixLength, rangeLength, base, direction } of lines.sort(
      (a, b) => a.prefixLength - b.prefixLength,
    )) {
      const offset = Object.is(value, base) ? 0 : (value - base) * direction;
      if (offset >= 0 && offset < 2 ** rangeLength) {
        this.text += digits(start * 2 ** prefixLength, prefixLength) + digits(offset, rangeLength);
        return;
      }
      start += 2 ** -prefixLength;
    }
    throw new Error(`The table has no code for ${value}`);
  }

  /** Pads to a byte, then adds `bytes`. */
  bytes(bytes: Uint8Array = new Uint8Array(0)): void {
    this.bits(0, -this.text.length & 7);
    for (const byte of bytes) this.bits(byte, 8);
  }

  finish(): Buffer {
    return packBits(this.text);
  }
}
