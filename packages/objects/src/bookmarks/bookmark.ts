import {
  asDict,
  Dict,
  type DictChanges,
  type PdfArray,
  PdfString,
  parseValue,
  Ref,
  toLatin1,
} from '@platen/pdf-parser';
import { serialize } from '@platen/pdf-writer';
import { Matrix, type Point } from '@platen/raster';
import { destinationFor } from '../compose/links';
import { pageNumberIn, resolveReference } from '../document/references';
import { PageObject } from '../model/page-object';
import { ModelError } from '../model-error';
import type { Outline } from './outline';

/** Entries of our own in an item: the part of its title that is never shown, and the reference that it leads to. */
export const HIDDEN_ID = 'PlatenId';
export const TARGET = 'PlatenTarget';

/** Where a bookmark leads within the document. */
export interface BookmarkPlace extends Point {
  readonly pageIndex: number;
  readonly object: PageObject | undefined;
}

function titleEntries(title: string): DictChanges {
  const tab = title.indexOf('\t');
  const shown = tab < 0 ? title : title.slice(0, tab);
  return { Title: PdfString.fromText(shown), [HIDDEN_ID]: tab < 0 ? null : PdfString.fromText(title.slice(tab + 1)) };
}

/** An item of the outline, or its root. */
export class Bookmark {
  private known: Map<number, Bookmark> | undefined = undefined;

  /** @internal */
  constructor(
    private readonly outline: Outline,
    /** Undefined for the root. */
    readonly parent: Bookmark | undefined,
    /** Undefined for the root. */
    readonly ref: Ref | undefined,
  ) {}

  /** False once it has been removed, or its making undone. */
  get exists(): boolean {
    return !this.parent || (this.dict !== Dict.EMPTY && this.parent.exists);
  }

  /** With its hidden id, if it has one, after a tab. */
  get title(): string {
    const id = this.dict.text(HIDDEN_ID);
    return id === undefined ? this.shownTitle : `${this.shownTitle}\t${id}`;
  }

  set title(title: string) {
    this.edit(() => this.outline.update(this.itemRef('title'), titleEntries(title)));
  }

  get shownTitle(): string {
    return this.dict.text('Title') ?? '';
  }

  /** What it leads to: a reference, or an action in PDF syntax such as `/S /URI /URI (https://example.com)`. */
  get target(): string {
    const { place } = this;
    if (place) return place.object?.name ?? `Pages[${place.pageIndex + 1}]`;
    const action = this.dict.dict('A');
    return action
      ? toLatin1(serialize(action.at(undefined)))
          .slice(2, -2)
          .trim()
      : (this.dict.text(TARGET) ?? '');
  }

  set target(target: string) {
    this.edit(() => this.aim(target));
  }

  /** Undefined if it does something else than go to a page, or its page is gone. */
  get place(): BookmarkPlace | undefined {
    const { document } = this.outline;
    const { object } = this;
    if (object?.page) return { pageIndex: object.page.index, x: object.bounds.x0, y: object.bounds.y0, object };
    const [page, kind, first, second] = this.outline.destinationOf(this.dict) ?? [];
    const pageIndex = page instanceof Ref ? document.changes.pages.indexOf(page) : page;
    if (
      typeof pageIndex !== 'number' ||
      !Number.isInteger(pageIndex) ||
      pageIndex < 0 ||
      pageIndex >= document.pageCount
    )
      return undefined;
    const { cropBox, displayMatrix } = document.page(pageIndex).pdf;
    const [left, top] = kind === 'XYZ' ? [first, second] : [null, kind === 'FitH' || kind === 'FitBH' ? first : null];
    const isGiven = typeof top === 'number';
    const point = isGiven
      ? Matrix.fromArray(displayMatrix).apply(typeof left === 'number' ? left : cropBox[0], top)
      : { x: 0, y: 0 };
    return { pageIndex, ...point, object: undefined };
  }

  /** The page and view that it leads to now: an object may have moved since the bookmark was made. */
  get destination(): PdfArray | undefined {
    return destinationFor(this.object) ?? this.outline.destinationOf(this.dict);
  }

  get count(): number {
    return this.items.length;
  }

  get children(): Bookmark[] {
    return this.items.map((ref) => this.childFor(ref));
  }

  /** @throws ModelError `argument` */
  child(index: number): Bookmark {
    const { items } = this;
    if (items[index]) return this.childFor(items[index]);
    const remedy = items.length > 0 ? `its children are 0 to ${items.length - 1}` : 'it has none';
    throw new ModelError('argument', `The bookmark "${this.shownTitle}" has no child ${index}: ${remedy}`);
  }

  /** Adds a child, as one step. An index that is too large appends. */
  insertChild(index: number, title: string, target: string): Bookmark {
    const { outline } = this;
    return this.edit(() => {
      const own = this.ref ?? outline.ensureRoot();
      const { items } = this;
      const at = Math.min(index, items.length);
      const [Prev, Next] = [items[at - 1], items[at]];
      const ref = outline.document.changes.add(Dict.of({ ...titleEntries(title), Parent: own, Prev, Next }));
      const child = this.childFor(ref);
      child.aim(target);
      if (Prev) outline.update(Prev, { Next: ref });
      if (Next) outline.update(Next, { Prev: ref });
      items.splice(at, 0, ref);
      outline.update(own, { First: items[0], Last: items.at(-1) }, items);
      this.addVisible(1);
      return child;
    });
  }

  /** Removes a child with all beneath it, as one step. */
  removeChild(index: number): void {
    const { outline, items } = this;
    const visible = 1 + Math.max(0, this.child(index).dict.number('Count') ?? 0);
    this.edit(() => {
      const own = this.ref ?? outline.ensureRoot();
      const [Prev, Next] = [items[index - 1], items[index + 1]];
      if (Prev) outline.update(Prev, { Next });
      if (Next) outline.update(Next, { Prev });
      outline.document.changes.delete(items.splice(index, 1)[0]);
      outline.update(own, { First: items[0], Last: items.at(-1) }, items);
      this.addVisible(-visible);
    });
  }

  /** @internal */
  get dict(): Dict {
    return asDict(this.ref ?? this.outline.document.changes.catalog.raw('Outlines')) ?? Dict.EMPTY;
  }

  /** @internal The object that it leads to. One that a file names counts only if the file had it on that page. */
  get object(): PageObject | undefined {
    const name = this.dict.text(TARGET);
    if (name === undefined || !this.ref) return undefined;
    const { targets, document } = this.outline;
    const aimedAt = targets.get(this.ref.num);
    const object = aimedAt?.exists && aimedAt.name === name ? undefined : document.objects.findOwn(name);
    if (!object) return aimedAt?.exists ? aimedAt : undefined;
    const page = this.outline.destinationOf(this.dict)?.[0];
    return page instanceof Ref && page.num === (object.origin ?? object.page)?.ref?.num ? object : undefined;
  }

  private get items(): Ref[] {
    return this.outline.itemsOf(this.dict, (ref) => this.isWithin(ref));
  }

  private isWithin(ref: Ref): boolean {
    for (let node: Bookmark | undefined = this; node; node = node.parent)
      if (node.dict.ref?.num === ref.num) return true;
    return false;
  }

  /** @internal The one `Bookmark` for a child's item. */
  childFor(ref: Ref): Bookmark {
    this.known ??= new Map();
    const child = this.known.get(ref.num) ?? new Bookmark(this.outline, this, ref);
    this.known.set(ref.num, child);
    return child;
  }

  private edit<T>(work: () => T): T {
    if (!this.exists) throw new ModelError('argument', 'The bookmark has been removed');
    return this.outline.document.edit('assemble', work);
  }

  private itemRef(what: string): Ref {
    if (!this.ref) throw new ModelError('argument', `The root bookmark has no ${what}: insert a child`);
    return this.ref;
  }

  /** An open item counts the items that show beneath it; a closed one, negated, those that would. */
  private addVisible(change: number): void {
    const count = this.dict.number('Count') ?? 0;
    const isClosed = count < 0 && this.parent !== undefined;
    const Count = isClosed ? Math.min(0, count - change) : Math.max(0, count + change);
    this.outline.update(this.ref ?? this.outline.ensureRoot(), { Count: Count || null });
    if (!isClosed) this.parent?.addVisible(change);
  }

  private aim(target: string): void {
    const ref = this.itemRef('target');
    this.outline.update(ref, { Dest: null, A: null, [TARGET]: null, ...this.targetEntries(target.trim(), ref) });
    this.outline.onAim?.(this);
  }

  private targetEntries(target: string, ref: Ref): DictChanges {
    const { document, targets, onAim } = this.outline;
    if (target.startsWith('/') || target.startsWith('<<')) {
      const syntax = new TextEncoder().encode(target.startsWith('/') ? `<<${target}\n>>` : target);
      const { value, fault } = parseValue(syntax, document.changes);
      if (!fault && value instanceof Dict && value.name('S')) return { A: value };
      throw new ModelError(
        'argument',
        `"${target}" is not an action such as /S /URI /URI (…): ${fault ?? 'it has no /S'}`,
      );
    }
    const page = pageNumberIn(target);
    const named = { [TARGET]: PdfString.fromText(target) };
    // While pages are saved one by one, the page may be one that only the output has.
    if (onAim && page !== undefined && page > document.pageCount) return named;
    const object = resolveReference(document, target);
    const Dest = destinationFor(object);
    if (!Dest) throw new ModelError('argument', `A bookmark leads to a page or to an object on one, not to ${target}`);
    if (!(object instanceof PageObject)) return onAim ? { Dest, ...named } : { Dest };
    targets.set(ref.num, object);
    return { Dest, [TARGET]: PdfString.fromText(object.name) };
  }
}
