import type { Json } from '../attributes/attribute';
import { editing } from '../editing.platform';
import { History, type Passage } from '../history/history';
import { TrackedMap } from '../history/tracked-map';
import { ChangeNotifier, type DocumentChange } from './change-notifier';
import type { EditableDocument } from './editable-document';
import { Spans } from './spans';

/** How a document's edits run: each is settled, recorded, and then announced. A document that is only read has none. */
export class Transactions {
  readonly history: History;
  readonly spans: Spans;
  readonly data: TrackedMap<string, Json>;
  /** Why what the file shows of design objects may no longer be right. */
  readonly outdated: TrackedMap<'style' | 'order', true>;
  /** Whether the document is changing itself, which needs no right. */
  isTrusted = false;
  /** Undefined while nobody listens, or may hear. */
  notifier: ChangeNotifier | undefined = undefined;

  constructor(private readonly document: EditableDocument) {
    this.history = new History(document.changes);
    this.spans = new Spans(document, this.history);
    this.data = new TrackedMap(this.history, () => document.noteChange());
    this.outdated = new TrackedMap(this.history, () => document.noteChange());
  }

  /** Runs `work` as one step to undo, or as part of the edit that is running. */
  run<T>(work: () => T): T {
    if (this.history.isOpen) return this.history.transact(work);
    const result = this.settled(work, false);
    this.notifier?.flush();
    return result;
  }

  /** Like `run`, for what follows from the mode. It needs no right, and is no step to undo. */
  upkeep(work: () => void): void {
    if (this.history.isOpen) this.trusted(() => this.history.transact(work));
    else this.trusted(() => this.settled(work, true));
  }

  trusted<T>(work: () => T): T {
    const { isTrusted } = this;
    this.isTrusted = true;
    try {
      return work();
    } finally {
      this.isTrusted = isTrusted;
    }
  }

  tentatively<T>(work: () => T): T {
    return this.unheard(() => this.trusted(() => this.history.tentatively(work)));
  }

  /** Changes the model with nothing to undo. */
  unrecorded(work: () => void): void {
    this.history.unrecorded(work);
    if (!this.history.isOpen) this.notifier?.flush();
  }

  /** Loads stored state, which is no change. */
  quietly<T>(load: () => T): T {
    return this.unheard(() => this.history.unrecorded(load));
  }

  /** Undoes or redoes a step. Returns false if there is none. */
  travel(step: (history: History) => Passage): boolean {
    const { document } = this;
    const { revision } = document.changes;
    const passage = step(this.history);
    if (passage === 'nothing') return false;
    if (passage === 'upkeep') this.upkeep(() => editing().followMode(document));
    if (document.changes.revision !== revision) document.noteChange();
    this.notifier?.flush();
    return true;
  }

  listen(listener: (change: DocumentChange) => void): () => void {
    this.notifier ??= new ChangeNotifier();
    const { listeners } = this.notifier;
    listeners.add(listener);
    return () => listeners.delete(listener);
  }

  private settled<T>(work: () => T, isUpkeep: boolean): T {
    const { document, spans } = this;
    const { revision } = document.changes;
    const result = this.history.transact(() => {
      spans.abandon();
      const value = work();
      spans.settle();
      return value;
    }, isUpkeep);
    if (document.changes.revision !== revision && !this.notifier?.hasNews) document.noteChange();
    return result;
  }

  private unheard<T>(work: () => T): T {
    const { notifier } = this;
    this.notifier = undefined;
    try {
      return work();
    } finally {
      this.notifier = notifier ?? this.notifier;
    }
  }
}
