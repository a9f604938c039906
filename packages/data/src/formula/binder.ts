import { DataError, quoted } from '../data-error';
import type { RecordSet } from '../source/record-set';
import type { Conventions } from '../values/conventions';
import { toBoolean, toNumber, type Value } from '../values/value';
import { FUNCTIONS, round, Tally, type TallyKind, today } from './functions';
import { OPERATIONS } from './operators';
import type { CellAddress, Expression } from './syntax';
import { faultAt } from './tokens';

/** The records from the first up to the second, counted from 0. */
export type RecordRange = readonly [from: number, to: number];

/** One record's turn: what is known of the items that formulas read. */
export interface Frame<Item> {
  readonly record: number;
  /** The records on the same page of a report; all of them unless given. */
  readonly page?: RecordRange;
  readonly values: Map<Item, Value>;
}

export type Evaluator<Item> = (frame: Frame<Item>) => Value;

/** What the names in one formula mean. */
export interface Scope<Item> {
  readonly conventions: Conventions;
  readonly now: Date;
  find(name: string): Item | undefined;
  cells(table: string, from: CellAddress, to: CellAddress): readonly Item[];
  records(table?: string): RecordSet;
  isRepeated(item: Item): boolean;
  /** The frame of another record, in which `items` are known. */
  frameOf(record: number, items: readonly Item[]): Frame<Item>;
}

type Of<Kind> = Extract<Expression, { kind: Kind }>;

/** Gives a value's or a source's error a position. A formula's error has one, perhaps in another formula. */
function placed(error: unknown, position: number): unknown {
  return error instanceof DataError && error.code !== 'formula' ? error.at(`position ${position}`, 'formula') : error;
}

function guarded<Item>(position: number, evaluate: Evaluator<Item>): Evaluator<Item> {
  return (frame) => {
    try {
      return evaluate(frame);
    } catch (error) {
      throw placed(error, position);
    }
  };
}

/** Turns one formula into a function, looking each name up once. */
export class Binder<Item> {
  /** Each item that the formula reads, with where it first does. */
  readonly reads = new Map<Item, number>();
  /** Those that must be known in the frame that it is given. A total reads its items in frames of its own. */
  needs: Item[] = [];
  /** Whether what has been bound differs from record to record. */
  private varies = false;

  constructor(private readonly scope: Scope<Item>) {}

  /** @throws DataError `formula` */
  bind(expression: Expression): Evaluator<Item> {
    try {
      switch (expression.kind) {
        case 'constant':
          return () => expression.value;
        case 'name':
          return this.name(expression);
        case 'cells':
          if (expression.to) throw faultAt(expression.position, 'a range can stand only in Sum and its kin');
          return this.cells(expression)[0];
        case 'unary':
          return guarded(expression.position, this.unary(expression));
        case 'chain':
          return this.chain(expression);
        case 'call':
          return guarded(expression.position, this.call(expression));
      }
    } catch (error) {
      throw placed(error, expression.position);
    }
  }

  private item(item: Item, position: number): Evaluator<Item> {
    if (!this.reads.has(item)) this.reads.set(item, position);
    this.needs.push(item);
    this.varies ||= this.scope.isRepeated(item);
    return (frame) => frame.values.get(item) ?? null;
  }

  private name({ parts, position }: Of<'name'>): Evaluator<Item> {
    const name = parts.join('.');
    const item = this.scope.find(name);
    if (item !== undefined) return this.item(item, position);
    const dot = parts.length > 1 ? parts[0].length : name.indexOf('.');
    if (dot < 0) throw faultAt(position, `there is no object ${quoted(name)}; a column is written Table.Column`);
    const records = this.scope.records(name.slice(0, dot));
    const column = records.columnIndex(name.slice(dot + 1));
    this.varies = true;
    return (frame) => records.at(frame.record)?.[column] ?? null;
  }

  private cells({ table, from, to = from, position }: Of<'cells'>): Evaluator<Item>[] {
    return this.scope.cells(table, from, to).map((item) => this.item(item, position));
  }

  private unary({ operator, operand }: Of<'unary'>): Evaluator<Item> {
    const { conventions } = this.scope;
    const evaluate = this.bind(operand);
    if (operator === 'not') return (frame) => !toBoolean(evaluate(frame), conventions);
    return operator === '+' ? evaluate : (frame) => 0 - toNumber(evaluate(frame), conventions);
  }

  private chain(chain: Of<'chain'>): Evaluator<Item> {
    const { conventions } = this.scope;
    const first = this.bind(chain.first);
    const rest = chain.rest.map((link) => ({ ...link, evaluate: this.bind(link.operand) }));
    return (frame) => {
      let value = first(frame);
      for (const { operator, position, evaluate } of rest) {
        try {
          const isSettled =
            (operator === 'and' || operator === 'or') && toBoolean(value, conventions) === (operator === 'or');
          value = OPERATIONS[operator](value, isSettled ? null : evaluate(frame), conventions);
        } catch (error) {
          throw placed(error, position);
        }
      }
      return value;
    };
  }

  private call({ name, args, position }: Of<'call'>): Evaluator<Item> {
    const { conventions, now } = this.scope;
    const known = FUNCTIONS.get(name);
    if (!known) {
      const names = Array.from(FUNCTIONS.values(), (each) => each.name).join(', ');
      throw faultAt(position, `there is no function ${quoted(name)}; there are ${names}`);
    }
    if (args.length < known.least || args.length > known.most) {
      const bound = args.length < known.least ? `at least ${known.least}` : `at most ${known.most}`;
      throw faultAt(position, `${known.name} has ${args.length} arguments, and takes ${bound}`);
    }
    if (name === 'today') return () => today(now);
    if (name === 'pagesum') return this.tally('sum', args, true);
    if (name !== 'if' && name !== 'round') return this.tally(name as TallyKind, args, false);
    const [first, second = () => 0, third = () => null] = args.map((arg) => this.bind(arg));
    if (name === 'if') return (frame) => (toBoolean(first(frame), conventions) ? second : third)(frame);
    return (frame) => round(toNumber(first(frame), conventions), toNumber(second(frame), conventions));
  }

  /** One argument that differs from record to record is totalled over the records. Any others are taken as they are. */
  private tally(kind: TallyKind, args: readonly Expression[], isForPage: boolean): Evaluator<Item> {
    const [start, varied] = [this.needs.length, this.varies];
    const isRange = (arg: Expression): arg is Of<'cells'> => arg.kind === 'cells' && arg.to !== undefined;
    this.varies = false;
    const terms = args.map((arg) => ({
      all: isRange(arg) ? this.cells(arg) : [this.bind(arg)],
      skipsText: isRange(arg),
    }));
    if (args.length === 1 && !isRange(args[0]) && this.varies) {
      this.varies = varied;
      return this.total(kind, terms[0].all[0], this.needs.splice(start), isForPage);
    }
    this.varies ||= varied;
    return (frame) => {
      const tally = new Tally(kind, this.scope.conventions);
      for (const { all, skipsText } of terms) for (const evaluate of all) tally.take(evaluate(frame), skipsText);
      return tally.result;
    };
  }

  private total(kind: TallyKind, term: Evaluator<Item>, needs: readonly Item[], isForPage: boolean): Evaluator<Item> {
    const { scope } = this;
    let last: { range: RecordRange | undefined; value: Value } | undefined;
    return (frame) => {
      const range = isForPage ? frame.page : undefined;
      if (last && last.range === range) return last.value;
      const [from, to] = range ?? [0, scope.records().count];
      const tally = new Tally(kind, scope.conventions);
      for (let record = from; record < to; record++) {
        try {
          tally.take(term(scope.frameOf(record, needs)), false);
        } catch (error) {
          throw error instanceof DataError && error.code === 'value' ? error.at(`record ${record + 1}`) : error;
        }
      }
      last = { range, value: tally.result };
      return last.value;
    };
  }
}
