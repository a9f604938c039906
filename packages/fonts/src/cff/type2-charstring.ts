import { i16, i32, u8 } from '../bytes';
import type { Pen } from '../pen';
import { twoByteInteger } from './cff-dict';
import type { CffIndex } from './cff-index';
import { calculate } from './type2-arithmetic';

/** The format allows 48 operands, but real fonts go over. */
const MAX_OPERANDS = 512;
const MAX_CALL_DEPTH = 16;

/** How a stretch of charstring ended. */
export enum Exit {
  Return,
  End,
  Fault,
}

/** What a charstring can refer to. */
export interface Type2Font {
  readonly charStrings: CffIndex;
  readonly globalSubrs: CffIndex;
  readonly stepLimit: number;
  stepsTaken: number;
  /** The glyph that StandardEncoding gives a code, for accented glyphs. */
  glyphForStandardCode(code: number): number;
}

// Running never yields, so all glyphs share one stack. The slack lets an operator read a group that is cut short.
const stack = new Float64Array(MAX_OPERANDS + 16);

/** What is added to an operand to give the number of one of `count` subroutines. */
export const subroutineBias = (count: number) => (count < 1240 ? 107 : count < 33900 ? 1131 : 32768);

/** Runs the Type 2 charstring of one glyph (Adobe Technical Note 5177). Hints are counted, never applied. */
export class Type2Interpreter {
  /** The advance less the nominal width; undefined for a glyph of the default width. */
  widthDelta: number | undefined = undefined;
  private top = 0;
  private stems = 0;
  private steps = 0;
  private isWidthDue = true;
  private isComponent = false;
  private storage: number[] | undefined = undefined;

  constructor(
    private readonly font: Type2Font,
    private readonly localSubrs: CffIndex,
    private readonly pen: Pen,
  ) {}

  /** Returns false if the charstring is damaged. */
  draw(glyph: number): boolean {
    const exit = this.run(this.font.charStrings, glyph, 0);
    this.pen.close();
    return exit !== Exit.Fault;
  }

  private run(index: CffIndex, item: number, depth: number): Exit {
    if (!(item >= 0 && item < index.count) || depth > MAX_CALL_DEPTH) return Exit.Fault;
    const { bytes } = index;
    const end = index.offset(item + 1);
    let at = index.offset(item);
    const steps = Math.max(end - at, 1);
    this.steps += steps;
    this.font.stepsTaken += steps;
    if (this.steps > this.font.stepLimit) return Exit.Fault;
    while (at < end) {
      const code = bytes[at++];
      if (code >= 32 || code === 28) {
        if (this.top >= MAX_OPERANDS) return Exit.Fault;
        if (code === 28 || code === 255) {
          stack[this.top++] = code === 28 ? i16(bytes, at) : i32(bytes, at) / 0x10000;
          at += code === 28 ? 2 : 4;
        } else stack[this.top++] = code <= 246 ? code - 139 : twoByteInteger(code, u8(bytes, at++));
      } else if (code === 10 || code === 29) {
        const exit = this.call(code === 10 ? this.localSubrs : this.font.globalSubrs, depth);
        if (exit !== Exit.Return) return exit;
      } else if (code === 11) return Exit.Return;
      else if (code === 14) return this.endCharacter();
      else if (code === 12) this.runEscaped(u8(bytes, at++));
      else {
        this.runOperator(code);
        this.top = 0;
        if (code === 19 || code === 20) at += (this.stems + 7) >> 3;
      }
    }
    return Exit.Return;
  }

  private call(subroutines: CffIndex, depth: number): Exit {
    if (this.top === 0) return Exit.Fault;
    return this.run(subroutines, (stack[--this.top] | 0) + subroutineBias(subroutines.count), depth + 1);
  }

  /** The first operator that clears the stack may have one operand more than it needs: the width. */
  private takeWidth(isPresent: boolean): void {
    if (this.isWidthDue && isPresent) this.widthDelta = stack[0];
    this.isWidthDue = false;
  }

  private runOperator(code: number): void {
    const { pen, top } = this;
    switch (code) {
      case 1: // hstem
      case 3: // vstem
      case 18: // hstemhm
      case 19: // hintmask
      case 20: // cntrmask
      case 23: // vstemhm
        this.takeWidth((top & 1) === 1);
        this.stems += top >> 1;
        break;
      case 4: // vmoveto
      case 22: // hmoveto
        this.takeWidth(top > 1);
        if (top > 0) pen.move(code === 22 ? stack[top - 1] : 0, code === 4 ? stack[top - 1] : 0);
        break;
      case 21: // rmoveto
        this.takeWidth(top > 2);
        if (top > 1) pen.move(stack[top - 2], stack[top - 1]);
        break;
      case 5: // rlineto
        lines(pen, 0, top);
        break;
      case 6: // hlineto
      case 7: // vlineto
        alternatingLines(pen, top, code === 6);
        break;
      case 8: // rrcurveto
        curves(pen, 0, top);
        break;
      case 24: // rcurveline
        lines(pen, curves(pen, 0, top - 2), top);
        break;
      case 25: // rlinecurve
        curves(pen, lines(pen, 0, top - 6), top);
        break;
      case 26: // vvcurveto
      case 27: // hhcurveto
        parallelCurves(pen, top, code === 27);
        break;
      case 30: // vhcurveto
      case 31: // hvcurveto
        alternatingCurves(pen, top, code === 31);
        break;
    }
  }

  private runEscaped(code: number): void {
    if (code >= 34 && code <= 37) {
      flex(this.pen, code, this.top);
      this.top = 0;
      return;
    }
    const operands = Array.from(stack.subarray(0, this.top));
    this.steps += this.top;
    this.storage ??= [];
    calculate(code, operands, this.storage);
    this.top = Math.min(operands.length, MAX_OPERANDS);
    stack.set(operands);
  }

  /** With four operands, `endchar` builds an accented glyph from two others (appendix C). */
  private endCharacter(): Exit {
    const { top } = this;
    this.takeWidth(top === 1 || top === 5);
    if (top < 4 || this.isComponent) return Exit.End;
    const [x, y, base, accent] = stack.subarray(top - 4, top);
    return this.drawComponent(base, 0, 0) && this.drawComponent(accent, x, y) ? Exit.End : Exit.Fault;
  }

  private drawComponent(code: number, x: number, y: number): boolean {
    const glyph = this.font.glyphForStandardCode(code);
    const component = new Type2Interpreter(this.font, this.localSubrs, this.pen);
    component.isComponent = true;
    this.pen.jump(x, y);
    return glyph > 0 && component.draw(glyph);
  }
}

function lines(pen: Pen, start: number, end: number): number {
  let i = start;
  for (; i + 2 <= end; i += 2) pen.line(stack[i], stack[i + 1]);
  return i;
}

function curves(pen: Pen, start: number, end: number): number {
  let i = start;
  for (; i + 6 <= end; i += 6)
    pen.curve(stack[i], stack[i + 1], stack[i + 2], stack[i + 3], stack[i + 4], stack[i + 5]);
  return i;
}

function alternatingLines(pen: Pen, count: number, startsFlat: boolean): void {
  for (let i = 0, isFlat = startsFlat; i < count; i++, isFlat = !isFlat) {
    pen.line(isFlat ? stack[i] : 0, isFlat ? 0 : stack[i]);
  }
}

function parallelCurves(pen: Pen, count: number, isFlat: boolean): void {
  let i = count & 3;
  for (let across = i & 1 ? stack[i - 1] : 0; i < count; i += 4, across = 0) {
    if (isFlat) pen.curve(stack[i], across, stack[i + 1], stack[i + 2], stack[i + 3], 0);
    else pen.curve(across, stack[i], stack[i + 1], stack[i + 2], 0, stack[i + 3]);
  }
}

function alternatingCurves(pen: Pen, count: number, startsFlat: boolean): void {
  for (let i = count & 2, isFlat = startsFlat; i + 4 <= count; i += 4, isFlat = !isFlat) {
    const across = count - i === 5 ? stack[i + 4] : 0;
    if (isFlat) pen.curve(stack[i], 0, stack[i + 1], stack[i + 2], across, stack[i + 3]);
    else pen.curve(0, stack[i], stack[i + 1], stack[i + 2], stack[i + 3], across);
  }
}

/** The four flex operators, always drawn as their two curves. */
function flex(pen: Pen, code: number, count: number): void {
  const s = stack;
  if (code === 34 && count >= 7) {
    pen.curve(s[0], 0, s[1], s[2], s[3], 0);
    pen.curve(s[4], 0, s[5], -s[2], s[6], 0);
  } else if (code === 35 && count >= 12) curves(pen, 0, 12);
  else if (code === 36 && count >= 9) {
    pen.curve(s[0], s[1], s[2], s[3], s[4], 0);
    pen.curve(s[5], 0, s[6], s[7], s[8], -(s[1] + s[3] + s[7]));
  } else if (code === 37 && count >= 11) {
    const dx = s[0] + s[2] + s[4] + s[6] + s[8];
    const dy = s[1] + s[3] + s[5] + s[7] + s[9];
    const isFlat = Math.abs(dx) > Math.abs(dy);
    curves(pen, 0, 6);
    pen.curve(s[6], s[7], s[8], s[9], isFlat ? s[10] : -dx, isFlat ? -dy : s[10]);
  }
}
