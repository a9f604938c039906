import { OPERATORS } from '@platen/pdf-parser';
import { colorOperators } from './color';
import { markedContentOperators } from './marked-content';
import { type Handler, ignore, type OperatorTable } from './operator-table';
import { pathOperators } from './path';
import { lineStyleOperators, stateOperators } from './state';
import { textOperators } from './text';
import { xObjectOperators } from './xobject';

/** Handlers and operand counts by operator code. */
interface DispatchTable {
  readonly handlers: readonly Handler[];
  readonly arities: Uint8Array;
}

function build(wantsGraphics: boolean): DispatchTable {
  const table: OperatorTable = {
    ...stateOperators,
    ...colorOperators,
    ...textOperators,
    ...xObjectOperators,
    ...markedContentOperators,
    ...(wantsGraphics && { ...pathOperators, ...lineStyleOperators }),
  };
  return {
    handlers: OPERATORS.map((name) => table[name]?.[1] ?? ignore),
    arities: Uint8Array.from(OPERATORS, (name) => table[name]?.[0] ?? 0),
  };
}

const tables: (DispatchTable | undefined)[] = [];

/** For a device that takes only text, the path operators do nothing. */
export function dispatchTable(wantsGraphics: boolean): DispatchTable {
  const index = wantsGraphics ? 1 : 0;
  tables[index] ??= build(wantsGraphics);
  return tables[index];
}
