import { i32, u8 } from '../bytes';
import { twoByteInteger } from '../cff/cff-dict';
import { clampOperand } from '../cff/type2-arithmetic';
import { Exit } from '../cff/type2-charstring';
import type { Pen } from '../pen';
import type { Charstring, PrivatePart } from './private-part';

const MAX_OPERANDS = 256;
const MAX_CALL_DEPTH = 16;
/** The reference point and the six points of the two curves. */
const FLEX_POINTS = 7;
/** How many values the multiple-master OtherSubrs 14 to 18 blend. */
const BLEND_COUNTS = [1, 2, 3, 4, 6];

/** What a charstring can refer to. */
export interface Type1Glyphs {
  readonly part: PrivatePart;
  readonly weights: readonly number[];
  readonly stepLimit: number;
  stepsTaken: number;
  glyphForStandardCode(code: number): number;
}

// Running never yields, so all glyphs share one stack.
const stack = new Float64Array(MAX_OPERANDS + 1);

/** Runs the Type 1 charstring of one glyph (Adobe Type 1 Font Format, chapters 6 and 8). Hints are ignored. */
export class Type1Interpreter {
  width = 0;
  private top = 0;
  private steps = 0;
  private sideBearing = 0;
  private isComponent = false;
  /** The moves made so far within a flex. */
  private flexMoves: number[] | undefined = undefined;
  /** What OtherSubrs left for `pop`, the next one last. */
  private readonly results: number[] = [];

  constructor(
    private readonly font: Type1Glyphs,
    private readonly pen: Pen,
  ) {}

  /** Returns false if the charstring is damaged. */
  draw(glyph: number): boolean {
    const charstring = this.font.part.glyphs[glyph];
    const exit = charstring ? this.run(charstring, 0) : Exit.End;
    this.pen.close();
    return exit !== Exit.Fault;
  }

  private run(charstring: Charstring, depth: number): Exit {
    const { part } = this.font;
    part.open(charstring);
    const { bytes } = part;
    const { start, end } = charstring;
    const steps = Math.max(end - start, 1);
    this.steps += steps;
    this.font.stepsTaken += steps;
    if (depth > MAX_CALL_DEPTH || this.steps > this.font.stepLimit) return Exit.Fault;
    for (let at = start; at < end; ) {
      const code = bytes[at++];
      if (this.top >= MAX_OPERANDS) return Exit.Fault;
      if (code === 255) {
        stack[this.top++] = i32(bytes, at);
        at += 4;
      } else if (code >= 32) stack[this.top++] = code <= 246 ? code - 139 : twoByteInteger(code, u8(bytes, at++));
      else if (code === 11) return Exit.Return;
      else if (code === 14) return Exit.End;
      else if (code === 10 || code === 12) {
        const exit = code === 10 ? this.call(depth) : this.runEscaped(u8(bytes, at++));
        if (exit !== Exit.Return) return exit;
      } else {
        this.runOperator(code);
        this.top = 0;
      }
    }
    return Exit.Return;
  }

  private pop(): number {
    return this.top > 0 ? stack[--this.top] : 0;
  }

  private call(depth: number): Exit {
    const subroutine = this.font.part.subroutines.get(this.pop());
    // Subsetters drop the subroutines that hold only hints, yet leave the calls to them.
    return subroutine ? this.run(subroutine, depth + 1) : Exit.Return;
  }

  private runOperator(code: number): void {
    const { pen, top } = this;
    const s = stack;
    if (top === 0) {
      if (code === 9) pen.close(); // closepath
      return;
    }
    switch (code) {
      case 4: // vmoveto
        this.move(0, s[top - 1]);
        break;
      case 5: // rlineto
        if (top >= 2) pen.line(s[0], s[1]);
        break;
      case 6: // hlineto
        pen.line(s[0], 0);
        break;
      case 7: // vlineto
        pen.line(0, s[0]);
        break;
      case 8: // rrcurveto
        if (top >= 6) pen.curve(s[0], s[1], s[2], s[3], s[4], s[5]);
        break;
      case 13: // hsbw
        if (top >= 2) this.begin(s[0], 0, s[1]);
        break;
      case 21: // rmoveto
        if (top >= 2) this.move(s[top - 2], s[top - 1]);
        break;
      case 22: // hmoveto
        this.move(s[top - 1], 0);
        break;
      case 30: // vhcurveto
        if (top >= 4) pen.curve(0, s[0], s[1], s[2], s[3], 0);
        break;
      case 31: // hvcurveto
        if (top >= 4) pen.curve(s[0], 0, s[1], s[2], 0, s[3]);
        break;
    }
  }

  private runEscaped(code: number): Exit {
    if (code === 6) return this.drawAccented();
    if (code === 12) {
      const divisor = this.pop();
      const quotient = clampOperand(this.pop() / divisor);
      stack[this.top++] = quotient;
    } else if (code === 16) this.callOtherSubr();
    else if (code === 17) stack[this.top++] = this.results.pop() ?? 0;
    else {
      if (code === 7 && this.top >= 4) this.begin(stack[0], stack[1], stack[2]); // sbw
      this.top = 0;
    }
    return Exit.Return;
  }

  private begin(x: number, y: number, width: number): void {
    this.sideBearing = x;
    this.width = width;
    this.pen.move(x, y);
  }

  private move(dx: number, dy: number): void {
    if (this.flexMoves) this.flexMoves.push(dx, dy);
    else this.pen.move(dx, dy);
  }

  /** Does what the standard OtherSubrs do. The rest, hint replacement among them, hand their arguments back. */
  private callOtherSubr(): void {
    const { results } = this;
    const index = this.pop();
    const count = Math.max(0, Math.min(this.pop() | 0, this.top));
    this.top -= count;
    if (index === 0) this.endFlex();
    else if (index === 1) this.flexMoves = [];
    results.length = 0;
    const blendCount = index >= 14 && index <= 18 ? BLEND_COUNTS[(index | 0) - 14] : 0;
    if (blendCount) this.blend(blendCount, count);
    else for (let i = count - 1; i >= (index === 0 ? 1 : 0); i--) results.push(stack[this.top + i]);
  }

  private endFlex(): void {
    const m = this.flexMoves;
    this.flexMoves = undefined;
    if (m?.length !== 2 * FLEX_POINTS) return;
    this.pen.curve(m[0] + m[2], m[1] + m[3], m[4], m[5], m[6], m[7]);
    this.pen.curve(m[8], m[9], m[10], m[11], m[12], m[13]);
  }

  /** The arguments are the first master's values, then each value's deltas for the others (Technical Note 5015). */
  private blend(valueCount: number, argumentCount: number): void {
    const { weights } = this.font;
    const deltaCount = Math.floor(argumentCount / valueCount) - 1;
    for (let i = valueCount - 1; i >= 0 && deltaCount >= 0; i--) {
      let value = stack[this.top + i];
      const deltas = this.top + valueCount + i * deltaCount;
      for (let master = 0; master < deltaCount; master++) value += stack[deltas + master] * (weights[master + 1] ?? 0);
      this.results.push(clampOperand(value));
    }
  }

  /** `seac` builds an accented glyph from two others. */
  private drawAccented(): Exit {
    if (this.top < 5 || this.isComponent) return Exit.Fault;
    const [accentBearing, x, y, base, accent] = stack.subarray(this.top - 5, this.top);
    const isSound =
      this.drawComponent(base, 0, 0) && this.drawComponent(accent, this.sideBearing + x - accentBearing, y);
    return isSound ? Exit.End : Exit.Fault;
  }

  private drawComponent(code: number, x: number, y: number): boolean {
    const glyph = this.font.glyphForStandardCode(code);
    const component = new Type1Interpreter(this.font, this.pen);
    component.isComponent = true;
    this.pen.jump(x, y);
    return glyph > 0 && component.draw(glyph);
  }
}
