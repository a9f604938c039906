import { Dict, mapRefs, type PdfArray, Ref, resolve } from '@platen/pdf-parser';
import { type ChangeSet, type OutlineItem, replaceOutline } from '@platen/pdf-writer';
import { pageNumberIn } from '../document/references';
import type { EditablePage } from '../pages/editable-page';
import { type Bookmark, HIDDEN_ID, TARGET } from './bookmark';
import type { Outline } from './outline';

const pageOf = (destination: PdfArray | undefined) => (destination?.[0] instanceof Ref ? destination[0].num : -1);

/**
 * Where bookmarks land while pages are saved one by one, and a page of the document may become many of the output.
 * A bookmark waits for its page to be written. If the page is emptied first, it was made for the writing before.
 */
export class StreamedBookmarks {
  /** The output's pages. */
  private readonly written: Ref[] = [];
  /** By the object number of a page of the document: its last writing, as an index of `written`. */
  private readonly lastWriting: (number | undefined)[] = [];
  private readonly rewritten = new Set<number>();
  /** The pages that have not been emptied since they were last written. */
  private readonly intact = new Set<number>();
  private readonly waiting = new Map<number, Set<Bookmark>>();
  private readonly landed = new Map<Bookmark, PdfArray>();

  constructor(private readonly outline: Outline) {
    outline.onAim = (bookmark) => this.wait(bookmark);
    for (const bookmark of outline.all()) this.wait(bookmark);
  }

  noteWriting(page: EditablePage, output: Ref): void {
    const num = page.ref?.num ?? -1;
    if (this.lastWriting[num] !== undefined) this.rewritten.add(num);
    this.lastWriting[num] = this.written.push(output) - 1;
    this.intact.add(num);
    this.land(num, output);
  }

  noteLeaving(page: EditablePage): void {
    const num = page.ref?.num ?? -1;
    if (this.intact.delete(num)) this.land(num, this.written[this.lastWriting[num] ?? 0]);
  }

  /** Gives the output its outline. */
  writeTo(output: ChangeSet): void {
    const items: OutlineItem[] = [];
    const levels = new Map([[this.outline.root, { items, depthLeft: output.diagnostics.limits.nestingDepth }]]);
    for (const bookmark of this.outline.all()) {
      const level = bookmark.parent && levels.get(bookmark.parent);
      if (!level || level.depthLeft <= 0) continue;
      const children: OutlineItem[] = [];
      level.items.push({ dict: this.itemFor(bookmark), isOpen: (bookmark.dict.number('Count') ?? 0) >= 0, children });
      levels.set(bookmark, { items: children, depthLeft: level.depthLeft - 1 });
    }
    if (items.length > 0) replaceOutline(output, items);
  }

  close(): void {
    this.outline.onAim = undefined;
  }

  private wait(bookmark: Bookmark): void {
    const num = pageOf(bookmark.destination);
    this.landed.delete(bookmark);
    this.waiting.set(num, (this.waiting.get(num) ?? new Set()).add(bookmark));
  }

  private land(num: number, output: Ref): void {
    for (const bookmark of this.waiting.get(num) ?? []) {
      const { destination } = bookmark;
      if (destination && pageOf(destination) === num)
        this.landed.set(bookmark, [output, ...destination.slice(1).map(resolve)]);
      this.outline.targets.delete(bookmark.ref?.num ?? 0);
    }
    this.waiting.delete(num);
  }

  /** For a bookmark made after its page was last written. `Pages[n]` means the output's, unless that page is plain. */
  private lateDestination(bookmark: Bookmark): PdfArray | undefined {
    const { destination } = bookmark;
    const writing = this.lastWriting[pageOf(destination)];
    const named = pageNumberIn(bookmark.dict.text(TARGET) ?? '');
    const meansOutput = named !== undefined && (!destination || this.rewritten.has(pageOf(destination)));
    const page = this.written[meansOutput ? named - 1 : (writing ?? -1)];
    return page && [page, ...(destination?.slice(1).map(resolve) ?? ['XYZ', null, null, null])];
  }

  private itemFor(bookmark: Bookmark): Dict {
    const { dict } = bookmark;
    const Dest = this.landed.get(bookmark) ?? this.lateDestination(bookmark);
    const action = Dest || dict.dict('A')?.name('S') === 'GoTo' ? null : dict.get('A');
    const kept = {
      Title: dict.get('Title'),
      C: dict.get('C'),
      F: dict.get('F'),
      [HIDDEN_ID]: dict.get(HIDDEN_ID),
      A: action,
    };
    // The output is another document, so what an entry refers to is written out in it, one level deep.
    const direct = mapRefs(Dict.of(kept), (ref) => mapRefs(ref.resolve(), () => null));
    return (direct as Dict).with({ Dest });
  }
}
