import { binaryOperators, TRUE, unaryOperators } from './calculator-operators';

/** The standard asks for 100 entries. Some files use more. */
const STACK_SIZE = 512;

const STACK_OPERATORS = ['pop', 'dup', 'exch', 'copy', 'index', 'roll'] as const;

interface Step {
  kind: 'push' | 'unary' | 'binary' | 'jump' | 'jumpUnless' | (typeof STACK_OPERATORS)[number];
  /** The number to push, or the step to jump to. */
  operand: number;
  compute: (a: number, b: number) => number;
}

const step = (kind: Step['kind'], operand = 0, compute: Step['compute'] = Math.min): Step => ({
  kind,
  operand,
  compute,
});

let operators: Map<string, Step> | undefined;

function operatorNamed(name: string): Step | undefined {
  operators ??= new Map([
    ['true', step('push', TRUE)],
    ['false', step('push', 0)],
    ...STACK_OPERATORS.map((kind) => [kind, step(kind)] as const),
    ...[...unaryOperators()].map(([key, compute]) => [key, step('unary', 0, compute)] as const),
    ...[...binaryOperators()].map(([key, compute]) => [key, step('binary', 0, compute)] as const),
  ]);
  return operators.get(name);
}

/**
 * Turns the tokens into a flat list of steps. Each inner block starts with a jump to its own end. `if` leaves that jump
 * conditional; `ifelse` also makes the second block's jump unconditional, and points the first block's just past it.
 */
function compile(tokens: string[]): Step[] | undefined {
  if (tokens[0] !== '{') return undefined;
  const steps: Step[] = [];
  const open: Step[] = [];
  const closed: Step[] = [];
  for (const token of tokens.slice(1)) {
    if (token === '{') {
      steps.push(step('jumpUnless'));
      open.push(steps[steps.length - 1]);
    } else if (token === '}') {
      const block = open.pop();
      if (!block) break;
      block.operand = steps.length;
      closed.push(block);
    } else if (token === 'if' || token === 'ifelse') {
      const last = closed.pop();
      const first = token === 'if' ? last : closed.pop();
      if (!first || !last) return undefined;
      if (first === last) continue;
      first.operand++;
      last.kind = 'jump';
    } else {
      const next = Number.isNaN(Number(token)) ? operatorNamed(token) : step('push', Number(token));
      if (!next) return undefined;
      steps.push(next);
    }
  }
  return open.length + closed.length === 0 ? steps : undefined;
}

/** A program in the PostScript calculator language (ISO 32000 7.10.5). */
export class Calculator {
  /** The upper half is room for `roll`. */
  private readonly stack = new Float64Array(2 * STACK_SIZE);

  private constructor(private readonly steps: Step[]) {}

  /** The program, or undefined if it is malformed. */
  static compile(source: string): Calculator | undefined {
    const steps = compile(source.replace(/%[^\r\n]*/g, '').match(/[{}]|[^\s\0{}]+/g) ?? []);
    return steps && new Calculator(steps);
  }

  /** The most steps that a run can take: the language has no loops. */
  get length(): number {
    return this.steps.length;
  }

  /** Replaces the first `inputs` values by `outputs` results. A result that the program fails to give is 0. */
  run(values: Float64Array, inputs: number, outputs: number): void {
    const { stack } = this;
    for (let i = 0; i < inputs; i++) stack[i] = values[i];
    const first = this.execute(inputs) - outputs;
    for (let i = 0; i < outputs; i++) values[i] = first + i >= 0 ? stack[first + i] : 0;
  }

  /** Returns the depth of the stack at the end, or 0 if it overflowed or ran dry. */
  private execute(depth: number): number {
    const { stack, steps } = this;
    let top = depth - 1;
    for (let at = 0; at < steps.length; ) {
      const { kind, operand, compute } = steps[at++];
      if (kind === 'push') stack[++top] = operand;
      else if (kind === 'binary') {
        top--;
        stack[top] = compute(stack[top], stack[top + 1]);
      } else if (kind === 'unary') stack[top] = compute(stack[top], 0);
      else if (kind === 'jumpUnless') at = stack[top--] === 0 ? operand : at;
      else if (kind === 'jump') at = operand;
      else top = this.rearrange(kind, top);
      if (!(top >= -1 && top < STACK_SIZE)) return 0;
    }
    return top + 1;
  }

  /** Runs a stack operator, and returns the new top. */
  private rearrange(kind: Step['kind'], top: number): number {
    const { stack } = this;
    const value = stack[top];
    switch (kind) {
      case 'dup':
        stack[top + 1] = value;
        return top + 1;
      case 'exch':
        stack[top] = stack[top - 1];
        stack[top - 1] = value;
        return top;
      case 'index':
        stack[top] = stack[top - 1 - (value | 0)];
        return top;
      case 'copy': {
        const count = Math.min(Math.max(value | 0, 0), top);
        for (let i = 0; i < count; i++) stack[top + i] = stack[top - count + i];
        return top + count - 1;
      }
      case 'roll':
        this.roll(top - 1, stack[top - 1] | 0, value | 0);
        return top - 2;
      default:
        return top - 1;
    }
  }

  private roll(end: number, count: number, shift: number): void {
    if (count <= 0 || count > end) return;
    const { stack } = this;
    const start = end - count;
    const turn = (shift % count) + count;
    for (let i = 0; i < count; i++) stack[STACK_SIZE + ((i + turn) % count)] = stack[start + i];
    for (let i = 0; i < count; i++) stack[start + i] = stack[STACK_SIZE + i];
  }
}
