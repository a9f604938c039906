/**
 * The operators of ISO 32000 table 42 that compute a value. True is -1 and false is 0, so that the logical operators
 * and their bitwise namesakes are the same, and the stack needs no types.
 */
export const TRUE = -1;

const RADIANS_PER_DEGREE = Math.PI / 180;
const truth = (condition: boolean) => (condition ? TRUE : 0);

/** The operators that replace one value by one. */
export function unaryOperators(): Map<string, (a: number) => number> {
  return new Map<string, (a: number) => number>([
    ['abs', Math.abs],
    ['ceiling', Math.ceil],
    ['cos', (a) => Math.cos(a * RADIANS_PER_DEGREE)],
    ['cvi', Math.trunc],
    ['cvr', (a) => a],
    ['floor', Math.floor],
    ['ln', Math.log],
    ['log', Math.log10],
    ['neg', (a) => -a],
    ['not', (a) => ~a],
    ['round', Math.round],
    ['sin', (a) => Math.sin(a * RADIANS_PER_DEGREE)],
    ['sqrt', Math.sqrt],
    ['truncate', Math.trunc],
  ]);
}

/** The operators that replace two values by one. */
export function binaryOperators(): Map<string, (a: number, b: number) => number> {
  return new Map<string, (a: number, b: number) => number>([
    ['add', (a, b) => a + b],
    ['and', (a, b) => a & b],
    ['atan', (a, b) => (Math.atan2(a, b) / RADIANS_PER_DEGREE + 360) % 360],
    ['bitshift', (a, b) => (Math.abs(b) > 31 ? 0 : b > 0 ? a << b : a >>> -b)],
    ['div', (a, b) => a / b],
    ['eq', (a, b) => truth(a === b)],
    ['exp', (a, b) => a ** b],
    ['ge', (a, b) => truth(a >= b)],
    ['gt', (a, b) => truth(a > b)],
    ['idiv', (a, b) => Math.trunc(Math.trunc(a) / Math.trunc(b))],
    ['le', (a, b) => truth(a <= b)],
    ['lt', (a, b) => truth(a < b)],
    ['mod', (a, b) => Math.trunc(a) % Math.trunc(b)],
    ['mul', (a, b) => a * b],
    ['ne', (a, b) => truth(a !== b)],
    ['or', (a, b) => a | b],
    ['sub', (a, b) => a - b],
    ['xor', (a, b) => a ^ b],
  ]);
}
