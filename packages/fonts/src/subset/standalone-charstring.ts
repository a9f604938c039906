// Type 2 charstrings that refer to nothing else in their font (Adobe Technical Note 5177).
import { i16, u8 } from '../bytes';
import { twoByteInteger } from '../cff/cff-dict';
import type { CffFont } from '../cff/cff-font';
import type { CffIndex } from '../cff/cff-index';
import { Exit, subroutineBias, Type2Interpreter } from '../cff/type2-charstring';
import { NO_SINK, Pen } from '../pen';
import { integers } from './byte-writer';

enum Op {
  Line = 5,
  Curve = 8,
  CallLocal = 10,
  Return = 11,
  Escape = 12,
  End = 14,
  HintMask = 19,
  CounterMask = 20,
  Move = 21,
  ShortInteger = 28,
  CallGlobal = 29,
  Fixed = 255,
}

const STEM_OPERATORS = [1, 3, 18, 23, Op.HintMask, Op.CounterMask];
const FLEX_OPERATORS = [34, 35, 36, 37];
/** The limits of appendix B. */
const MAX_CALL_DEPTH = 10;
const MAX_LENGTH = 0xffff;

const operandSize = (code: number) => (code === Op.ShortInteger ? 3 : code === Op.Fixed ? 5 : code > 246 ? 2 : 1);

/** Copies a charstring with each call replaced by the subroutine. Stems are counted, as they size the hint masks. */
class Inliner {
  readonly output: number[] = [];
  /** Where each operand on the stack starts in the output. */
  private readonly operands: number[] = [];
  private stems = 0;
  private steps = 0;

  constructor(
    private readonly font: CffFont,
    private readonly localSubrs: CffIndex,
  ) {}

  /** `Fault` also stands for what cannot be copied: arithmetic, and an accented glyph built from two others. */
  copy(bytes: Uint8Array, depth: number): Exit {
    this.steps += bytes.length;
    const isTooMuch = depth > MAX_CALL_DEPTH || this.steps > this.font.stepLimit || this.output.length > MAX_LENGTH;
    if (isTooMuch || bytes.length === 0) return Exit.Fault;
    for (let at = 0; at < bytes.length; ) {
      const code = bytes[at];
      if (code === Op.Return) break;
      if (code === Op.CallLocal || code === Op.CallGlobal) {
        const exit = this.call(code === Op.CallLocal ? this.localSubrs : this.font.globalSubrs, depth);
        if (exit !== Exit.Return) return exit;
        at++;
        continue;
      }
      if (code === Op.End && this.operands.length >= 4) return Exit.Fault;
      if (code === Op.Escape && !FLEX_OPERATORS.includes(bytes[at + 1])) return Exit.Fault;
      for (const end = at + this.take(code); at < end; at++) this.output.push(u8(bytes, at));
      if (code === Op.End) return Exit.End;
    }
    return Exit.Return;
  }

  /** Notes an operand or an operator, and returns its size. */
  private take(code: number): number {
    if (code >= 32 || code === Op.ShortInteger) {
      this.operands.push(this.output.length);
      return operandSize(code);
    }
    if (STEM_OPERATORS.includes(code)) this.stems += this.operands.length >> 1;
    this.operands.length = 0;
    if (code === Op.HintMask || code === Op.CounterMask) return 1 + ((this.stems + 7) >> 3);
    return code === Op.Escape ? 2 : 1;
  }

  private call(subroutines: CffIndex, depth: number): Exit {
    const start = this.operands.pop();
    if (start === undefined) return Exit.Fault;
    const operand = Uint8Array.from(this.output.splice(start));
    const [code, next] = operand;
    const isWide = code === Op.ShortInteger || code === Op.Fixed;
    const number = isWide ? i16(operand, 1) : code > 246 ? twoByteInteger(code, next) : code - 139;
    return this.copy(subroutines.item(number + subroutineBias(subroutines.count)), depth + 1);
  }
}

const fixed = (value: number) => [Op.Fixed, ...integers(4, [Math.round(value * 0x10000)])];

/** A charstring that draws what the glyph draws, without hints. */
function redrawn(font: CffFont, glyph: number, subrs: CffIndex): number[] {
  const output: number[] = [];
  const current = [0, 0];
  const segment =
    (operator: Op) =>
    (...coordinates: number[]) => {
      for (const [index, value] of coordinates.entries()) {
        output.push(...fixed(value - current[index & 1]));
        current[index & 1] = value;
      }
      output.push(operator);
    };
  const sink = { ...NO_SINK, moveTo: segment(Op.Move), lineTo: segment(Op.Line), curveTo: segment(Op.Curve) };
  const interpreter = new Type2Interpreter(font, subrs, new Pen(sink, [1, 0, 0, 1, 0, 0], 1));
  interpreter.draw(glyph);
  const { widthDelta } = interpreter;
  return [...(widthDelta === undefined ? [] : fixed(widthDelta)), ...output, Op.End];
}

/** A glyph's charstring that needs no subroutine and no other glyph. It keeps its hints wherever it can be copied. */
export function standaloneCharstring(font: CffFont, glyph: number): Uint8Array {
  const { subrs } = font.subfontOf(glyph);
  const inliner = new Inliner(font, subrs);
  const isCopied = inliner.copy(font.charStrings.item(glyph), 0) === Exit.End;
  return Uint8Array.from(isCopied ? inliner.output : redrawn(font, glyph, subrs));
}
