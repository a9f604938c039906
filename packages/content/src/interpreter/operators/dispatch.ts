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
  /** What each takes of the page's work, apart from what depends on its operands. */
  readonly costs: Uint8Array;
}

const COSTLY = [
  [3, 'q S s f F f* B B* b b* W W* BMC'],
  [8, 'cs CS sc SC scn SCN k K d Tf BDC'],
  [32, 'gs Do sh'],
  [200, 'BI'],
] as const;

const costOf = (name: string) => COSTLY.find(([, names]) => names.split(' ').includes(name))?.[0] ?? 1;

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
    costs: Uint8Array.from(OPERATORS, costOf),
  };
}

const tables: (DispatchTable | undefined)[] = [];

/** For a device that takes only text, the path operators do nothing. */
export function dispatchTable(wantsGraphics: boolean): DispatchTable {
  const index = wantsGraphics ? 1 : 0;
  tables[index] ??= build(wantsGraphics);
  return tables[index];
}
