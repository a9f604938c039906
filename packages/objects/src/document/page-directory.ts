import { ModelError } from '../model-error';
import { EditablePage } from '../pages/editable-page';
import type { EditableDocument } from './editable-document';

/** The pages that have been asked for. No other can have been changed. */
export class PageDirectory implements Iterable<EditablePage> {
  /** By object number; a page that has none is under the complement of its index. */
  private known = new Map<number, EditablePage>();

  constructor(private readonly document: EditableDocument) {}

  [Symbol.iterator](): Iterator<EditablePage> {
    return this.known.values();
  }

  /** @throws ModelError `argument` */
  at(index: number): EditablePage {
    const { pages } = this.document.changes;
    if (!(Number.isInteger(index) && index >= 0 && index < pages.count)) {
      const nearest = Math.min(pages.count, Math.max(1, Math.round(index + 1) || 1));
      throw new ModelError('argument', `There is no page ${index + 1} among ${pages.count}; the nearest is ${nearest}`);
    }
    const pdf = pages.get(index);
    const key = pdf.ref?.num ?? ~index;
    let page = this.known.get(key);
    if (!page) {
      page = new EditablePage(this.document, pdf, index);
      this.known.set(key, page);
    }
    return page.foundAt(pdf, index);
  }

  /** Lets go of the pages that hold nothing which the change set does not, and returns how many are left. No history may refer to them. */
  forgetIdle(): number {
    const holdsMore = (page: EditablePage) =>
      page.ownObjects.length > 0 || Object.keys(page.changedValues()).length > 0;
    if (!this.document.hasStoredDesign) this.known = new Map([...this.known].filter(([, page]) => holdsMore(page)));
    return this.known.size;
  }
}
