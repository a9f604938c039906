/** The operators between two operands, from the loosest to the tightest. `Not` binds between `and` and a comparison. */
export const LEVELS = [['or'], ['and'], ['=', '<>', '<', '<=', '>', '>='], ['&'], ['+', '-'], ['*', '/']] as const;

export type BinaryOperator = (typeof LEVELS)[number][number];

/** A row and a column, from 1. */
export type CellAddress = readonly [row: number, column: number];

/** A formula as a tree. Each `position` counts the characters of the formula from 1, its = included. */
export type Expression = { readonly position: number } & (
  | { readonly kind: 'constant'; readonly value: number | string | boolean }
  /** An object, or with several parts perhaps `Table.Column`. */
  | { readonly kind: 'name'; readonly parts: readonly string[] }
  /** One cell or a block of them. `table` is empty for the formula's own. */
  | { readonly kind: 'cells'; readonly table: string; readonly from: CellAddress; readonly to?: CellAddress }
  | { readonly kind: 'unary'; readonly operator: '-' | '+' | 'not'; readonly operand: Expression }
  /** Operators of one level, applied from the left. A long sum is flat, so the tree is as deep as the brackets. */
  | { readonly kind: 'chain'; readonly first: Expression; readonly rest: readonly Link[] }
  /** `name` is in lower case. */
  | { readonly kind: 'call'; readonly name: string; readonly args: readonly Expression[] }
);

export interface Link {
  readonly operator: BinaryOperator;
  readonly position: number;
  readonly operand: Expression;
}
