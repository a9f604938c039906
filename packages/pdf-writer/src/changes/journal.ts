import { PdfError } from '@platen/pdf-parser';

/** What a key held before a change; undefined if it was not in the map. */
export type Step<Value> = readonly [key: number, value: Value | undefined];

/** A map that can take back its changes. It remembers them only while `isRecording` is set. */
export class Journal<Value> {
  isRecording = false;
  private steps: Step<Value>[] = [];
  private forgotten = 0;
  private removals = 0;

  constructor(public current = new Map<number, Value>()) {}

  /** The number of changes in force. */
  get position(): number {
    return this.forgotten + this.steps.length;
  }

  /** Sets `key`, or with undefined removes it. */
  write(key: number, value: Value | undefined): void {
    if (this.isRecording) this.steps.push([key, this.current.get(key)]);
    else this.forgotten++;
    this.store(key, value);
  }

  /** Goes back to `position`, and returns the writes that would lead forward again. */
  rewind(position: number): Step<Value>[] {
    if (position < this.forgotten || position > this.position) {
      throw new PdfError('argument', 'The mark is not in the history: it was undone or forgotten');
    }
    const undone = this.steps.splice(position - this.forgotten).reverse();
    const writes = undone.map(([key, earlier]): Step<Value> => {
      const later = this.current.get(key);
      this.store(key, earlier);
      return [key, later];
    });
    this.renew();
    return writes.reverse();
  }

  /** Drops the history, and stops recording. */
  forget(): void {
    this.forgotten = this.position;
    this.steps = [];
    this.isRecording = false;
  }

  /**
   * V8 links each table that a Map has outgrown to the next, so all that passes through a long-lived Map stays in memory
   * until a full collection. A copy, made once as much has gone as is left, breaks the chain.
   */
  private renew(): void {
    if (this.removals <= this.current.size) return;
    this.current = new Map(this.current);
    this.removals = 0;
  }

  private store(key: number, value: Value | undefined): void {
    if (value === undefined) this.removals += Number(this.current.delete(key));
    else this.current.set(key, value);
  }
}
