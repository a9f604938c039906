import { DEFAULT_LIMITS, type Limits, limitError, PdfError } from '@platen/pdf-parser';
import { DataError } from '../data-error';
import type { RecordSet } from '../source/record-set';
import type { Conventions } from '../values/conventions';
import { formatValue } from '../values/format';
import { convert, type DataType, type Value } from '../values/value';
import { Binder, type Evaluator, type Frame, type RecordRange } from './binder';
import { parseFormula } from './parser';
import type { CellAddress } from './syntax';

/** What an item holds. */
export interface Content {
  /** A formula, or else a plain value. Only what is given as `formula` is ever evaluated. */
  readonly formula?: string;
  readonly value?: Value;
  readonly type?: DataType;
  /** A format mask. */
  readonly mask?: string;
}

/** The things that formulas live in and refer to: a document's objects, or whatever a host has. */
export interface Workbook<Item> {
  nameOf(item: Item): string;
  contentOf(item: Item): Content;
  /** The item of that name. */
  find(name: string): Item | undefined;
  /** A block of a table's cells; an empty `table` is the one that `reader` means by itself. @throws DataError */
  cells?(table: string, from: CellAddress, to: CellAddress, reader: Item): readonly Item[];
  /** The records. `table` is what a formula calls them. @throws DataError */
  records?(table?: string): RecordSet;
  /** Whether the item stands once for each record, so that `Sum` of it runs over the records. */
  isRepeated?(item: Item): boolean;
}

export interface CalculationOptions extends Conventions {
  readonly limits?: Limits;
  /** For `Today`. */
  readonly now?: Date;
}

interface Bound<Item> {
  readonly content: Content;
  readonly evaluate: Evaluator<Item>;
  readonly reads: ReadonlyMap<Item, number>;
  readonly needs: readonly Item[];
}

const MOST_NAMED = 8;
const NO_READS = new Map<never, number>();

/** The errors that name their item already. */
const named = new WeakSet<Error>();

function lacking(what: string): never {
  throw new DataError('source', `there is no ${what}`);
}

/**
 * Computes a workbook's items, each after those that it reads. The workbook must not change meanwhile.
 *
 * A formula is parsed and bound when it is first wanted, and all that it leads to is then searched for cycles. Both that
 * search and the evaluation keep their own stack, so a column in which each cell reads the next may be of any length.
 */
export class Calculation<Item> {
  private readonly bound = new Map<Item, Bound<Item>>();
  private readonly limits: Limits;
  private readonly now: Date;
  private totalDepth = 0;

  constructor(
    private readonly workbook: Workbook<Item>,
    private readonly options: CalculationOptions = {},
  ) {
    this.limits = options.limits ?? DEFAULT_LIMITS;
    this.now = options.now ?? new Date();
  }

  /** A place to compute in, for one record from 0. `page` is the records that `PageSum` adds up. */
  frame(record = 0, page?: RecordRange): Frame<Item> {
    return { record, page, values: new Map() };
  }

  /** @throws DataError `formula`, naming the item and the position; PdfError `limit` */
  value(item: Item, frame = this.frame()): Value {
    const { values } = frame;
    for (const stack = [item]; stack.length > 0; ) {
      const height = stack.length;
      const top = stack[height - 1];
      const { needs, evaluate, content } = this.bound.get(top) ?? this.bindAll(top);
      if (!values.has(top)) for (const need of needs) if (!values.has(need)) stack.push(need);
      if (stack.length > height) continue;
      stack.pop();
      if (values.has(top)) continue;
      const compute = () => convert(evaluate(frame), content.type ?? 'unknown', this.options);
      values.set(top, this.naming(top, compute, frame));
    }
    return values.get(item) ?? null;
  }

  /** Like `value`, through the item's mask. */
  text(item: Item, frame = this.frame()): string {
    const value = this.value(item, frame);
    const { mask = '', type } = this.bound.get(item)?.content ?? {};
    return this.naming(item, () => formatValue(value, mask, type === 'text' ? null : this.options), frame);
  }

  private naming<T>(item: Item, work: () => T, frame?: Frame<Item>): T {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof DataError || error instanceof PdfError) || named.has(error)) throw error;
      const inRecord = frame && (frame.record > 0 || this.workbook.isRepeated?.(item));
      const place = this.workbook.nameOf(item) + (inRecord ? `, record ${frame.record + 1}` : '');
      const result =
        error instanceof DataError
          ? error.at(place, 'formula')
          : new PdfError(error.code, `${place}: ${error.message}`);
      named.add(result);
      throw result;
    }
  }

  /** Binds an item and all that it leads to, depth first. An item counts as bound once all that it reads is. */
  private bindAll(start: Item): Bound<Item> {
    const path = new Set<Item>();
    const enter = (item: Item) => {
      const bound = this.naming(item, () => this.bind(item));
      path.add(item);
      return { item, bound, unseen: bound.reads.entries() };
    };
    const stack = [enter(start)];
    const [{ bound: result }] = stack;
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const next = top.unseen.next();
      if (next.done) {
        this.bound.set(top.item, top.bound);
        path.delete(top.item);
        stack.pop();
      } else if (path.has(next.value[0])) throw this.cycle([...path], ...next.value);
      else if (!this.bound.has(next.value[0])) stack.push(enter(next.value[0]));
    }
    return result;
  }

  private cycle(path: readonly Item[], first: Item, position: number): DataError {
    const items = [path[path.length - 1], ...path.slice(path.indexOf(first))];
    const names = items.slice(0, MOST_NAMED).map((item) => this.workbook.nameOf(item));
    const route = names.join(' reads ') + (items.length > MOST_NAMED ? ', and so on' : '');
    return new DataError('formula', `${names[0]}: position ${position}: the formula is in a cycle: ${route}`);
  }

  private bind(item: Item): Bound<Item> {
    const { workbook } = this;
    const content = workbook.contentOf(item);
    if (content.formula === undefined)
      return { content, evaluate: () => content.value ?? null, reads: NO_READS, needs: [] };
    const binder = new Binder<Item>({
      conventions: this.options,
      now: this.now,
      find: (name) => workbook.find(name),
      cells: (table, from, to) => workbook.cells?.(table, from, to, item) ?? lacking('table of cells'),
      records: (table) => workbook.records?.(table) ?? lacking('data source'),
      isRepeated: (other) => workbook.isRepeated?.(other) ?? false,
      frameOf: (record, items) => this.frameKnowing(record, items),
    });
    const evaluate = binder.bind(parseFormula(content.formula, this.limits));
    return { content, evaluate, reads: binder.reads, needs: binder.needs };
  }

  private frameKnowing(record: number, items: readonly Item[]): Frame<Item> {
    if (this.totalDepth >= this.limits.formulaDepth) throw limitError(this.limits, 'formulaDepth', 'A total of totals');
    const frame = this.frame(record);
    this.totalDepth++;
    try {
      for (const item of items) this.value(item, frame);
    } finally {
      this.totalDepth--;
    }
    return frame;
  }
}

/**
 * Computes one formula, whose names are the keys of `values`.
 * @example evaluateFormula('=Round(Price * 1,2; 2)', { Price: 9.99 }) // 11.99
 */
export function evaluateFormula(
  formula: string,
  values: Readonly<Record<string, Value>> = {},
  options?: CalculationOptions,
): Value {
  const items = new Map(Object.entries(values).map(([name, value]) => [name.toLowerCase(), { value }]));
  const workbook: Workbook<Content> = {
    nameOf: () => 'The formula',
    contentOf: (item) => item,
    find: (name) => items.get(name.toLowerCase()),
  };
  return new Calculation(workbook, options).value({ formula });
}
