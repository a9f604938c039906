// The arithmetic, storage and conditional operators of Type 2 charstrings (Adobe Technical Note 5177, 4.4 to 4.6).

const UNARY = new Map<number, (a: number) => number>([
  [5, (a) => Number(a === 0)],
  [9, Math.abs],
  [14, (a) => -a],
  [26, (a) => Math.sqrt(Math.abs(a))],
]);

const BINARY = new Map<number, (a: number, b: number) => number>([
  [3, (a, b) => Number(a !== 0 && b !== 0)],
  [4, (a, b) => Number(a !== 0 || b !== 0)],
  [10, (a, b) => a + b],
  [11, (a, b) => a - b],
  [12, (a, b) => a / b],
  [15, (a, b) => Number(a === b)],
  [24, (a, b) => a * b],
]);

enum Operator {
  Drop = 18,
  Put = 20,
  Get = 21,
  IfElse = 22,
  Random = 23,
  Dup = 27,
  Exch = 28,
  Index = 29,
  Roll = 30,
}

const STORAGE_SIZE = 32;

/** Keeps a result within the 16.16 numbers of a charstring. */
export const clampOperand = (value: number): number => Math.max(-32768, Math.min(32767, value)) || 0;

function roll(stack: number[], count: number, by: number): void {
  if (count <= 0 || count > stack.length) return;
  const items = stack.splice(-count);
  const cut = count - (((by % count) + count) % count);
  stack.push(...items.slice(cut), ...items.slice(0, cut));
}

/** Applies the operator `12 code` to `stack`. One that is unknown clears it. */
export function calculate(code: number, stack: number[], storage: number[]): void {
  const pop = () => stack.pop() ?? 0;
  const popSlot = () => pop() & (STORAGE_SIZE - 1);
  const unary = UNARY.get(code);
  const binary = BINARY.get(code);
  if (unary) stack.push(unary(pop()));
  else if (binary) {
    const right = pop();
    stack.push(clampOperand(binary(pop(), right)));
  } else if (code === Operator.Drop) pop();
  else if (code === Operator.Put) storage[popSlot()] = pop();
  else if (code === Operator.Get) stack.push(storage[popSlot()] ?? 0);
  else if (code === Operator.IfElse) {
    const [limit, value, otherwise, chosen] = [pop(), pop(), pop(), pop()];
    stack.push(value <= limit ? chosen : otherwise);
  }
  // The same file must always draw the same.
  else if (code === Operator.Random) stack.push(0.5);
  else if (code === Operator.Dup) stack.push(stack.at(-1) ?? 0);
  else if (code === Operator.Exch) roll(stack, 2, 1);
  else if (code === Operator.Index) stack.push(stack.at(-1 - Math.max(0, pop())) ?? 0);
  else if (code === Operator.Roll) {
    const by = pop() | 0;
    roll(stack, pop() | 0, by);
  } else stack.length = 0;
}
