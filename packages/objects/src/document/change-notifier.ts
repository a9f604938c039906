import type { EditablePage } from '../pages/editable-page';

/** What an edit, an undo or a redo changed. */
export interface DocumentChange {
  /** The pages that may look different. With `all`, pages may also have come, gone or moved. */
  readonly pages: ReadonlySet<EditablePage> | 'all';
}

/** Gathers changes while an edit runs, and tells listeners once it is over. */
export class ChangeNotifier {
  readonly listeners = new Set<(change: DocumentChange) => void>();
  private pages: Set<EditablePage> | 'all' | undefined = undefined;

  /** Whether anything has been noted since listeners were last told. */
  get hasNews(): boolean {
    return this.pages !== undefined;
  }

  note(page: EditablePage | undefined): void {
    if (this.pages !== 'all') this.pages = page ? (this.pages ?? new Set()).add(page) : 'all';
  }

  flush(): void {
    const { pages } = this;
    this.pages = undefined;
    if (pages) for (const listener of [...this.listeners]) listener({ pages });
  }
}
