import type { Operator } from '@platen/pdf-parser';
import type { Interpreter } from '../interpreter';

/** Carries out one operator, whose operands are `numbers[at]` onwards and the same slots of `interpreter.lexer`. */
export type Handler = (interpreter: Interpreter, numbers: Float64Array, at: number) => void;

/** Operators with the fewest operands that each needs. */
export type OperatorTable = { readonly [name in Operator]?: readonly [arity: number, handler: Handler] };

/** The handler of an operator that changes nothing that a device can show. */
export const ignore: Handler = () => {};
