import { DEFAULT_LIMITS, type Limits } from './limits';
import { isRecoverable } from './pdf-error';
import { Overlap } from './syntax/overlap';
import { WorkMeter } from './work-meter';

/** Damage that was worked around, or something that was left out. */
export interface Warning {
  /** Stable and kebab-case, starting with its area: `xref-repaired`, `font-unreadable`. */
  readonly code: string;
  readonly message: string;
  /** The number of the object at fault. */
  readonly object?: number;
  /** In the file; for `content-` codes, in the decoded stream. */
  readonly offset?: number;
}

const WARNING_WORK = 8;

const keyOf = (code: string, message: string, object: number | undefined) => `${code} ${object} ${message}`;

/** One document's limits and warnings. */
export class Diagnostics {
  readonly work: WorkMeter;
  /** @internal How much is used of each limit that several streams share. */
  readonly expansion = { structureBytes: 0, resourceBytes: 0 };
  /** @internal */
  readonly overlap = new Overlap(this);
  private readonly list: Warning[] = [];
  private seen: Set<string> | undefined;

  constructor(readonly limits: Limits = DEFAULT_LIMITS) {
    this.work = new WorkMeter(limits);
  }

  get warnings(): readonly Warning[] {
    return this.list;
  }

  /** Records a warning, once for each message and object. */
  warn(code: string, message: string, object?: number, offset?: number): void {
    this.work.left -= WARNING_WORK;
    // A flood of lesser warnings must not hide that something was left out.
    if (this.list.length >= this.limits.warnings * (code === 'limit' ? 2 : 1)) return;
    const key = keyOf(code, message, object);
    this.seen ??= new Set();
    if (this.seen.has(key)) return;
    this.seen.add(key);
    this.list.push({ code, message, ...(object !== undefined && { object }), ...(offset !== undefined && { offset }) });
  }

  /** Takes back warnings whose cause has been put right. If it has not, they can be given again. */
  withdraw(isVoid: (warning: Warning) => boolean): void {
    for (const warning of this.list.splice(0)) {
      if (isVoid(warning)) this.seen?.delete(keyOf(warning.code, warning.message, warning.object));
      else this.list.push(warning);
    }
  }

  /** Turns a caught error that blames the file into a warning, and throws any other error again. */
  recover(error: unknown, code: string, object?: number, offset?: number): void {
    if (!isRecoverable(error)) throw error;
    this.warn(error.code === 'limit' ? 'limit' : code, error.message, object, offset);
  }
}
