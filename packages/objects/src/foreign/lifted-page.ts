import type { Page, Stream } from '@platen/pdf-parser';
import { releaseXObjects, updatePage } from '@platen/pdf-writer';
import { Matrix } from '@platen/raster';
import type { EditableDocument } from '../document/editable-document';
import { TrackedMap } from '../history/tracked-map';
import type { EditablePage } from '../pages/editable-page';
import { DeferredUpdates } from './deferred-updates';
import { inverseOf } from './geometry';
import { GONE, type Item, type ShownItem, type Updates } from './items';
import { liftPage } from './lift/lift-device';
import type { Lifting, ShowMark } from './lift/marks';
import { graphicItemOf, typeOf } from './lift/shapes';
import { hasLeftClip, markPatches, paintDetachedGraphic } from './splice/graphic-patches';
import type { Patch } from './splice/patch';
import { type Spliced, Splicer } from './splice/splicer';
import { byShow, decorationPatches, isClippedAway, paintDetachedText, showPatches } from './splice/text-patches';
import { type Letter, readAsLine } from './text/letter';
import { Speller } from './text/speller';
import type { TextTools } from './text/text-attributes';
import { textItemOf } from './text/text-item';

/** Above the page's content, and beneath all that has been brought to the front. */
const OUT_OF_CLIP = 0.5;

/** The level at which an item is painted; 0 in its own place. */
function levelOf(item: Item): number {
  if (item.kind === 'gone' || item.kind === 'table') return 0;
  return item.level || ((item.kind === 'text' ? isClippedAway(item) : hasLeftClip(item)) ? OUT_OF_CLIP : 0);
}

/**
 * A page's content as items, and the edits that have been made to them. An item's id is the index of the mark that it
 * began as; items that regrouping adds follow. All state that an edit changes is tracked, so undoing needs no work here.
 */
export class LiftedPage {
  /** Whether no item has ever been replaced, even by an edit that has been undone. */
  isUntouched = true;
  private readonly document: EditableDocument;
  private readonly updates: DeferredUpdates;
  /** For each show operator that has changed, and for each item. */
  private readonly patches: TrackedMap<ShowMark | number, readonly Patch[]>;
  /** The items that are painted away from their operators. */
  private readonly detached: TrackedMap<number, true>;
  private readonly written: TrackedMap<'streams', readonly Stream[]>;
  private readonly originals = new Map<number, ShownItem>();
  private kept: { lifting: Lifting; splicer: Splicer; speller?: Speller } | undefined = undefined;
  private topLevel = 0;
  private openBatches = 0;
  private isStale = false;

  /** `origin` is the page, without its design objects, as it is now. */
  constructor(
    readonly page: EditablePage,
    protected readonly origin: Page,
  ) {
    const { document } = page;
    this.document = document;
    this.updates = new DeferredUpdates(document.history, () => document.noteChange(page));
    this.patches = new TrackedMap(document.history);
    this.detached = new TrackedMap(document.history);
    this.written = new TrackedMap(document.history);
  }

  /** Whether a page with these content streams shows these items. */
  isShownBy(streams: readonly Stream[]): boolean {
    const own = this.written.get('streams') ?? this.origin.contents();
    return own.length === streams.length && own.every((stream, index) => stream === streams[index]);
  }

  /** The content as it is now. */
  get sheet(): Page {
    return this.page.base;
  }

  /** From the frame to the page as it is displayed now, after any turning or cropping. */
  get toDisplay(): Matrix {
    const [then, now] = [this.origin.displayMatrix, this.page.pdf.displayMatrix];
    if (then.every((value, index) => value === now[index])) return Matrix.IDENTITY;
    return inverseOf(Matrix.fromArray(then)).andThen(Matrix.fromArray(now));
  }

  get tools(): TextTools {
    const { document, origin, toDisplay, parts } = this;
    parts.speller ??= new Speller(document, origin, parts.lifting);
    return { document, speller: parts.speller, toDisplay };
  }

  /** By id, the type of object that each mark began as and of each added item. Asking keeps nothing in memory. */
  firstTypes(): (number | undefined)[] {
    const wasLifted = this.kept !== undefined;
    const types = this.parts.lifting.marks.map(typeOf);
    for (const [id, item] of this.edits) if (item.kind !== 'gone' && this.isAdded(id)) types[id] = item.typeId;
    if (!wasLifted) {
      this.kept = undefined;
      this.originals.clear();
      this.updates.forget();
    }
    return types;
  }

  /** The item, if an edit has replaced it. */
  edited(id: number): Item | undefined {
    return this.edits.get(id);
  }

  item(id: number): Item {
    const item = this.edits.get(id) ?? this.originals.get(id);
    const mark = item ? undefined : this.parts.lifting.marks[id];
    if (!mark) return item ?? GONE;
    const original = mark.kind === 'show' ? textItemOf(readAsLine(mark.letters)) : graphicItemOf(mark);
    this.originals.set(id, original);
    return original;
  }

  /** Every item that is there, with its id: cells, rules and lone spaces too. */
  items(): [id: number, item: ShownItem][] {
    const ids = Array.from({ length: this.parts.lifting.marks.length + this.addedIds }, (_, id) => id);
    return ids.flatMap((id) => {
      const item = this.item(id);
      return item.kind === 'gone' ? [] : [[id, item] as [number, ShownItem]];
    });
  }

  isAdded(id: number): boolean {
    return this.addedIds > 0 && id >= this.parts.lifting.marks.length;
  }

  /** The ids of the items that are objects of the page, in paint order. */
  listed(): number[] {
    const { marks } = this.parts.lifting;
    const entries = marks.flatMap((mark, id) =>
      this.edits.get(id) || !typeOf(mark) ? [] : { id, level: 0, order: id },
    );
    for (const [id, item] of this.edits) {
      const isObject = item.kind !== 'gone' && item.table === undefined && (this.isAdded(id) || typeOf(marks[id]));
      if (isObject) entries.push({ id, level: item.level, order: item.order });
    }
    return entries.sort((a, b) => a.level - b.level || a.order - b.order || a.id - b.id).map(({ id }) => id);
  }

  /** Whether an item is painted above or beneath the page's content, not in its own place. */
  isDetached(id: number): boolean {
    return this.detached.get(id) === true;
  }

  newId(): number {
    return this.parts.lifting.marks.length + this.updates.newId();
  }

  /** A level above, or beneath, all that has been given out. */
  newLevel(to: 'front' | 'back'): number {
    return ++this.topLevel * (to === 'front' ? 1 : -1);
  }

  /** Replaces items by others that look the same. */
  record(updates: Updates): void {
    this.isUntouched = false;
    for (const [id, item] of updates) {
      this.edits.set(id, item);
      this.originals.delete(id);
    }
  }

  /** Like `record`, but `make` runs only when the items are next needed. It must always give the same. */
  recordLater(make: () => Updates): void {
    this.isUntouched = false;
    this.updates.defer(() => {
      const updates = [...make()];
      for (const [id] of updates) this.originals.delete(id);
      return updates;
    });
  }

  /** Replaces items, and changes the page's content to show them. */
  change(updates: Updates): void {
    this.isUntouched = false;
    this.batch(() => {
      const touched = new Set<ShowMark>();
      for (const [id, item] of updates) {
        const earlier = this.item(id);
        const before = new Set(this.lettersInPlace(id));
        this.edits.set(id, item);
        this.patchItem(id, earlier, item);
        for (const letter of this.lettersInPlace(id)) if (!before.delete(letter)) touched.add(letter.show);
        for (const { show } of before) touched.add(show);
      }
      this.patchShows(touched);
      this.isStale = true;
    });
  }

  /** Runs `work`, and writes the page once for all of its changes. An edit must be running. */
  batch(work: () => void): void {
    this.openBatches++;
    try {
      work();
      if (this.openBatches === 1 && this.isStale) this.write(this.spliced());
    } finally {
      if (--this.openBatches === 0) this.isStale = false;
    }
  }

  /** Puts the edited content in the document. */
  protected write({ entries, released }: Spliced): void {
    const { page, document } = this;
    page.release();
    updatePage(document.changes, page.index, entries);
    if (released.length > 0) {
      updatePage(document.changes, page.index, { Resources: releaseXObjects(document.changes, page.pdf, released) });
    }
    this.written.set('streams', page.pdf.contents());
  }

  private get edits(): TrackedMap<number, Item> {
    return this.updates.settled().items;
  }

  private get addedIds(): number {
    return this.updates.settled().addedIds;
  }

  private get parts(): NonNullable<LiftedPage['kept']> {
    if (!this.kept) {
      const lifting = liftPage(this.document.context, this.origin);
      this.kept = { lifting, splicer: new Splicer(this.document, this.origin, lifting.root) };
    }
    return this.kept;
  }

  private lettersInPlace(id: number): readonly Letter[] {
    const item = this.item(id);
    return item.kind === 'text' && !this.isDetached(id) ? item.placed : [];
  }

  private patchItem(id: number, earlier: Item, item: Item): void {
    const { splicer } = this.parts;
    const { root } = splicer;
    const level = levelOf(item);
    const patches = earlier.kind === 'graphic' ? markPatches(splicer, earlier.mark, level ? GONE : item) : [];
    if (level) {
      const builder = splicer.builder(root);
      if (item.kind === 'graphic') paintDetachedGraphic(builder, item, root.base);
      if (item.kind === 'text') paintDetachedText(builder, item, root.base, !isClippedAway(item));
      patches.push({ ...builder.toPatch({ start: 0, end: 0 }), level });
    } else if (item.kind === 'text') patches.push(...decorationPatches(splicer, item));
    this.detached.set(id, level ? true : undefined);
    this.patches.set(id, patches.length > 0 ? patches : undefined);
  }

  private patchShows(shows: ReadonlySet<ShowMark>): void {
    if (shows.size === 0) return;
    const ids = new Set([...Array.from(this.edits, ([id]) => id), ...Array.from(shows, ({ index }) => index)]);
    const inOrder = [...ids].sort((a, b) => a - b);
    const letters = byShow(inOrder.flatMap((id) => this.lettersInPlace(id).filter(({ show }) => shows.has(show))));
    for (const show of shows) this.patches.set(show, showPatches(this.parts.splicer, show, letters.get(show) ?? []));
  }

  private spliced(): Spliced {
    return this.parts.splicer.apply(Array.from(this.patches, ([, patches]) => patches).flat());
  }
}
