import type { ChangeSet, Mark, Undone } from '@platen/pdf-writer';

/** State that the history can change back and forth. */
export interface Reversible<Key, Value> {
  /** Puts `value` at `key`, and returns what undoes that when it is swapped in. It must not throw. */
  swap(key: Key, value: Value): Value;
}

/** Steps in the order made, grouped in levels. A step takes three slots: its holder, its key and the other value. */
class Log {
  readonly slots: unknown[] = [];
  /** Where in `slots` each level starts. */
  readonly levels: number[] = [];

  /** Swaps back the steps from `start` on, newest first, and moves them to `other`. */
  unwind(start: number, other?: Log): void {
    const { slots } = this;
    for (let at = slots.length - 3; at >= start; at -= 3) {
      const holder = slots[at] as Reversible<unknown, unknown>;
      const value = holder.swap(slots[at + 1], slots[at + 2]);
      other?.slots.push(holder, slots[at + 1], value);
    }
    slots.length = start;
  }

  /** Swaps back the newest level, which becomes the newest of `other`. */
  passLevelTo(other: Log): void {
    other.levels.push(other.slots.length);
    this.unwind(this.levels.pop() ?? 0, other);
  }

  clear(): void {
    if (this.slots.length === 0) return;
    this.slots.length = 0;
    this.levels.length = 0;
  }
}

/** A level's edits to the PDF itself, as one step. */
const PDF_EDITS: Reversible<ChangeSet, Mark | Undone> = {
  swap(changes, value) {
    if ('position' in value) return changes.rollback(value);
    changes.redo(value);
    return value.from;
  },
};

/** A step that changes nothing, and notices being undone or redone. */
class UpkeepMark implements Reversible<undefined, undefined> {
  isPassed = false;

  swap(): undefined {
    this.isPassed = true;
  }
}

/** What undoing or redoing has met: no level, a level, or a level and upkeep. */
export type Passage = 'nothing' | 'edit' | 'upkeep';

/**
 * One history for the model and for the change set beneath it.
 *
 * Every change to the model is a swap of one value, so the history keeps only the values that were swapped out, and
 * undoing swaps them in again. The change set has a journal of its own, of which a level keeps a mark. An edit, its
 * undoing and its redoing therefore all cost what the edit touched, however large the document.
 *
 * Upkeep is a change that follows from the edits, as the results of formulas do, and is no level of its own. It lies on
 * top of the newest level, and becomes a part of that when another edit is made. Until then undoing and redoing first
 * take it back, so it costs no level that could be redone. Either says when upkeep has come or gone, to have it done again.
 */
export class History {
  /** @internal While false, an edit is forgotten as soon as it is made. */
  isKept = true;
  private readonly done = new Log();
  private readonly undone = new Log();
  private depth = 0;
  /** How many levels were in force at the last save; -1 if that state cannot be reached. */
  private savedAt = 0;
  /** Where the upkeep starts that no edit has followed yet. */
  private upkeepStart: number | undefined = undefined;
  private readonly upkeepMark = new UpkeepMark();

  constructor(private readonly changes: ChangeSet) {}

  get undoLevels(): number {
    return this.done.levels.length;
  }

  get redoLevels(): number {
    return this.undone.levels.length;
  }

  /** @internal Whether a transaction is running. */
  get isOpen(): boolean {
    return this.depth > 0;
  }

  /** Whether the document differs from when this was last set to false. */
  get isModified(): boolean {
    return this.savedAt !== this.undoLevels;
  }

  set isModified(isModified: boolean) {
    this.savedAt = isModified ? -1 : this.undoLevels;
  }

  /** @internal Makes one change. Outside a transaction it is not recorded, which is how stored state is loaded. */
  apply<Key, Value>(holder: Reversible<Key, Value>, key: Key, value: Value): void {
    const earlier = holder.swap(key, value);
    if (this.depth > 0) this.done.slots.push(holder, key, earlier);
  }

  /** @internal Runs `edit` as one level, or as part of the one that is running. If it throws, nothing has changed. */
  transact<T>(edit: () => T, isUpkeep = false): T {
    const start = this.done.slots.length;
    const { revision } = this.changes;
    const mark = this.changes.mark();
    this.depth++;
    try {
      const result = edit();
      if (this.depth === 1) this.commit(start, revision === this.changes.revision ? undefined : mark, isUpkeep);
      return result;
    } catch (error) {
      this.takeBack(start, mark, revision);
      throw error;
    } finally {
      this.depth--;
    }
  }

  /** @internal Runs `work`, then takes back whatever it changed. */
  tentatively<T>(work: () => T): T {
    const start = this.done.slots.length;
    const { revision } = this.changes;
    const mark = this.changes.mark();
    this.depth++;
    try {
      return work();
    } finally {
      this.depth--;
      this.takeBack(start, mark, revision);
    }
  }

  /** @internal Runs `load` with nothing recorded, even inside a transaction. It must leave the change set alone. */
  unrecorded<T>(load: () => T): T {
    const { depth } = this;
    this.depth = 0;
    try {
      return load();
    } finally {
      this.depth = depth;
    }
  }

  /** @internal */
  undo(): Passage {
    return this.pass(this.done, this.undone);
  }

  /** @internal */
  redo(): Passage {
    return this.pass(this.undone, this.done);
  }

  /** Frees the history. Inside a transaction it does nothing. */
  forget(): void {
    if (!this.isOpen) this.drop();
  }

  private pass(from: Log, to: Log): Passage {
    if (this.isOpen || from.levels.length === 0) return 'nothing';
    this.upkeepMark.isPassed = false;
    if (this.upkeepStart !== undefined) this.done.unwind(this.upkeepStart);
    this.upkeepStart = undefined;
    from.passLevelTo(to);
    return this.upkeepMark.isPassed ? 'upkeep' : 'edit';
  }

  private drop(): void {
    this.upkeepStart = undefined;
    this.savedAt = this.isModified ? -1 : 0;
    this.done.clear();
    this.undone.clear();
    this.changes.forgetHistory();
  }

  private commit(start: number, mark: Mark | undefined, isUpkeep: boolean): void {
    const { slots, levels } = this.done;
    if (mark) slots.push(PDF_EDITS, this.changes, mark);
    if (isUpkeep) {
      slots.push(this.upkeepMark, undefined, undefined);
      this.upkeepStart ??= start;
    } else if (slots.length > start) {
      if (this.savedAt > levels.length) this.savedAt = -1;
      levels.push(start);
      this.upkeepStart = undefined;
      this.undone.clear();
    } else return;
    if (!this.isKept) this.drop();
  }

  private takeBack(start: number, mark: Mark, revision: number): void {
    this.done.unwind(start);
    const { changes } = this;
    if (changes.revision !== revision || changes.mark().position !== mark.position) changes.rollback(mark);
  }
}
