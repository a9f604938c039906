import { deletePages, insertBlankPage } from '@platen/pdf-writer';
import type { History } from '../history/history';
import { TrackedMap } from '../history/tracked-map';
import type { DesignObject } from '../model/design-object';
import type { EditablePage } from '../pages/editable-page';
import type { EditableDocument } from './editable-document';

/** An object that began on an earlier page, and which of its sheets a page shows. */
export interface Continuation {
  readonly object: DesignObject;
  readonly sheet: number;
}

type Change = readonly [DesignObject, EditablePage];

/** The objects that continue over pages. As one grows, pages are put in after it; as it shrinks, empty ones go. */
export class Spans {
  /** Only the objects that cover more than one page. */
  private readonly lengths: TrackedMap<DesignObject, number>;
  /** What the running transaction has changed, and the page that each was on. Most change one object, or none. */
  private first: Change | undefined = undefined;
  private others = new Map<DesignObject, EditablePage>();

  /** @internal */
  constructor(
    private readonly document: EditableDocument,
    history: History,
  ) {
    this.lengths = new TrackedMap(history);
  }

  get isEmpty(): boolean {
    return this.lengths.size === 0;
  }

  /** What continues on the page at `index`, in paint order. */
  on(index: number): Continuation[] {
    if (this.isEmpty) return [];
    const found = [...this.lengths].flatMap(([object, length]) => {
      const sheet = index - (object.holder?.index ?? index);
      return sheet > 0 && sheet < length ? [{ object, sheet }] : [];
    });
    const order = ({ object }: Continuation) => object.holder?.ownObjects.indexOf(object) ?? 0;
    return found.sort((a, b) => b.sheet - a.sheet || order(a) - order(b));
  }

  /** @internal Has the object's span asked for again when the running transaction ends. */
  reconsider(object: DesignObject): void {
    if (!object.holder || this.first?.[0] === object || this.others.has(object)) return;
    if (this.first || this.others.size > 0) this.others.set(object, object.holder);
    else this.first = [object, object.holder];
  }

  /** @internal Like `reconsider`, for every object: what their text looks like has changed. */
  reconsiderAll(): void {
    for (const object of this.document.objects.allOwn()) if (object.type.span) this.reconsider(object);
  }

  /** Takes the object's span as it is, where its pages are there already. */
  adopt(object: DesignObject): void {
    this.drop(object);
    this.record(object);
  }

  /** @internal Gives each object that changed the pages that it needs. */
  settle(): void {
    while (this.first) {
      const { first } = this;
      this.first = undefined;
      this.settleOne(first[0], first[1]);
    }
    if (this.others.size === 0) return;
    for (const [object, page] of this.others) {
      this.others.delete(object);
      this.settleOne(object, page);
    }
    this.others = new Map();
    this.settle();
  }

  /** @internal Lets the pages of objects that have been removed stay, as they are. */
  forgetRemoved(): void {
    const changed = [...(this.first ? [this.first[0]] : []), ...this.others.keys()];
    for (const object of changed.filter(({ holder }) => !holder)) {
      this.drop(object);
      this.lengths.set(object, undefined);
    }
  }

  /** @internal Forgets what a transaction that failed left to settle. */
  abandon(): void {
    this.first = undefined;
    if (this.others.size > 0) this.others.clear();
  }

  private drop(object: DesignObject): void {
    if (this.first?.[0] === object) this.first = undefined;
    this.others.delete(object);
  }

  private settleOne(object: DesignObject, page: EditablePage): void {
    const length = this.lengths.get(object) ?? 1;
    if (length > 1) this.document.outdate('order');
    if (page !== object.holder || object.type.span?.(object) !== length) this.refit(object, page);
  }

  private refit(object: DesignObject, page: EditablePage): void {
    if (page !== object.holder && page.exists) this.fit(page, () => this.lengths.set(object, undefined));
    if (object.holder) this.fit(object.holder, () => this.record(object));
    else this.lengths.set(object, undefined);
  }

  private record(object: DesignObject): void {
    const length = object.type.span?.(object) ?? 1;
    this.lengths.set(object, length > 1 ? length : undefined);
  }

  private lengthFrom(page: EditablePage, leaving?: DesignObject): number {
    let most = 1;
    for (const [object, length] of this.lengths)
      if (object.holder === page || object === leaving) most = Math.max(most, length);
    return most;
  }

  private fit(page: EditablePage, update: () => void): void {
    const { document } = this;
    const leaving = [...this.lengths].find(([object]) => !object.holder)?.[0];
    const before = this.lengthFrom(page, leaving);
    update();
    const after = this.lengthFrom(page);
    if (before === 1 && after === 1) return;
    document.outdate('order');
    const { index } = page;
    const { width, height } = page.pdf;
    for (let sheet = before; sheet < after; sheet++) {
      const at = Math.min(index + sheet, document.pageCount);
      insertBlankPage(document.changes, at, { width, height });
      document.page(at).store(page.changedValues());
    }
    for (let at = Math.min(index + before, document.pageCount) - 1; at >= index + after; at--) {
      if (document.page(at).isEmpty) deletePages(document.changes, at);
    }
  }
}
