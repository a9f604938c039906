import type { EditableDocument, PageObject } from '@platen/objects';
import { isLinearized } from '@platen/pdf-parser';
import { isSigned } from '@platen/pdf-writer';
import type { ControlDocument } from './attributes/control-document';
import type { PageByPageSave } from './files/page-by-page';

/** A document, and what the control holds about it for as long as it is open. */
export class Session {
  /** Of the current page. Pages may have gone since it was set. */
  pageIndex = 0;
  /** The object that is being edited in place. */
  activeObject: PageObject | undefined = undefined;
  /** Set between `StartSave` and `EndSave`. */
  pageByPage: PageByPageSave | undefined = undefined;
  /** Whether only the first part of the file has arrived. */
  isPartial = false;
  /** Whether the template has become part of its pages, as it does when they are signed. */
  holdsTemplate = false;
  areSignaturesChecked = false;
  /** What the reference `Document` means, once it has been used. */
  documentObject: ControlDocument | undefined = undefined;
  /** Set once the control listens for the document's changes; it stops that. */
  stopListening: (() => void) | undefined = undefined;
  private linearized: boolean | undefined = undefined;
  private incremental: boolean | undefined = undefined;

  constructor(readonly document: EditableDocument) {}

  get savesLinearized(): boolean {
    this.linearized ??= isLinearized(this.document.changes.file);
    return this.linearized;
  }

  set savesLinearized(value: boolean) {
    this.linearized = value;
  }

  get savesIncrementally(): boolean {
    this.incremental ??= isSigned(this.document.changes);
    return this.incremental;
  }

  set savesIncrementally(value: boolean) {
    this.incremental = value;
  }

  /** A page-by-page save that has not ended is given up. */
  close(): void {
    this.pageByPage?.abandon();
    this.stopListening?.();
    this.document.close();
  }
}
