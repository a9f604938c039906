import { type EditableDocument, runOptionsOf } from '@platen/objects';
import type { DirectValue } from '@platen/pdf-parser';
import { takeSnapshot } from '@platen/pdf-writer';
import type { PageMessage, Source, Update } from '../worker/protocol';

/** Keeps the worker's mirror of one document up to date. */
export class DocumentFeed {
  private sent = new Map<number, DirectValue>();
  private sentRevision = -1;
  private sentContext: object;
  private isSourceSent = false;
  private updates: Update[] = [];

  constructor(
    readonly id: number,
    private readonly document: EditableDocument,
  ) {
    this.sentContext = document.context;
  }

  /** Turns a page's objects into content, and notes what that changes. `preview` is an edit that is only shown. */
  compose(pageIndex: number, isForPaper: boolean, preview?: () => void): void {
    const { document } = this;
    const note = () => document.withShownPage(pageIndex, isForPaper ? 'print' : 'view', () => this.noteEdits());
    if (!preview) note();
    else
      document.tentatively(() => {
        preview();
        note();
      });
  }

  /** All that the worker needs for the page that was composed last. */
  takeMessage(pageIndex: number, isForPaper: boolean): PageMessage {
    const { updates } = this;
    const source = this.isSourceSent ? undefined : this.source;
    this.isSourceSent = true;
    this.updates = [];
    return {
      documentId: this.id,
      source,
      updates,
      pageIndex,
      options: { ...runOptionsOf(this.document), intent: isForPaper ? 'print' : 'view' },
    };
  }

  private get source(): Source {
    const { changes, environment } = this.document;
    const { source, password, isPartial } = changes.file;
    const bytes = source.read(0, source.length).slice();
    return { bytes, password, limits: environment.limits, isPartial };
  }

  private noteEdits(): void {
    const { changes, context } = this.document;
    const forgetsDrawing = context !== this.sentContext;
    if (changes.revision === this.sentRevision && !forgetsDrawing) return;
    const current = new Map<number, DirectValue>();
    const { objects, trailer } = takeSnapshot(changes, (num, value) => {
      current.set(num, value);
      return this.sent.get(num) === value;
    });
    const reverted = [...this.sent.keys()].filter((num) => !current.has(num));
    this.updates.push({ objects, trailer, reverted, forgetsDrawing });
    this.sent = current;
    this.sentRevision = changes.revision;
    this.sentContext = context;
  }
}
