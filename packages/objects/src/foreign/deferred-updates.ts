// The edited items of a page, with updates that are worked out only when the items are needed.
//
// Regrouping a long document would hold every letter of it in memory. So the history records only that a step is in
// force, and the step is made when its page is next read. Every other edit reads the page first, and so lies above the
// step in the history: undoing finds the items as the step left them, whenever it was made.
import type { History, Reversible } from '../history/history';
import { TrackedMap } from '../history/tracked-map';
import type { Item, Updates } from './items';

interface Step {
  readonly make: () => Updates;
  /** The first of the ids that it adds. They stay its own, since they may have been given names. */
  firstId?: number;
  /** Once it has been made: the items that undoing it, or redoing it, swaps in. */
  others?: Map<number, Item | undefined>;
}

export class DeferredUpdates implements Reversible<Step, boolean> {
  /** Read these two through `settled`. */
  items: TrackedMap<number, Item>;
  addedIds = 0;
  private readonly steps: Step[] = [];
  private nextId = 0;
  private isSettling = false;

  constructor(
    private readonly history: History,
    private readonly onChange: () => void,
  ) {
    this.items = new TrackedMap(history, onChange);
  }

  /** An edit must be running. */
  defer(make: () => Updates): void {
    this.history.apply(this, { make }, true);
  }

  /** Makes the steps that wait. */
  settled(): this {
    if (this.isSettling || this.steps.length === 0 || this.steps[this.steps.length - 1].others) return this;
    this.isSettling = true;
    try {
      for (const step of this.steps) step.others ??= this.run(step);
    } finally {
      this.isSettling = false;
    }
    return this;
  }

  /** For a step that is being made: a number for an added item, from 0. */
  newId(): number {
    this.addedIds = Math.max(this.addedIds, this.nextId + 1);
    return this.nextId++;
  }

  /** Frees what the steps have made, and lets them wait again. There must have been no other edit. */
  forget(): void {
    this.items = new TrackedMap(this.history, this.onChange);
    for (const step of this.steps) step.others = undefined;
  }

  /** For the history alone. */
  swap(step: Step, isInForce: boolean): boolean {
    if (isInForce) this.steps.push(step);
    else this.steps.pop();
    for (const [id, item] of step.others ?? []) step.others?.set(id, this.items.swap(id, item));
    this.onChange();
    return !isInForce;
  }

  private run(step: Step): Map<number, Item | undefined> {
    step.firstId ??= this.addedIds;
    this.nextId = step.firstId;
    const earlier = new Map<number, Item | undefined>();
    for (const [id, item] of step.make()) {
      earlier.set(id, this.items.get(id));
      this.items.seed(id, item);
    }
    return earlier;
  }
}
