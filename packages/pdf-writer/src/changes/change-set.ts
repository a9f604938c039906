import {
  Dict,
  type DictChanges,
  type DirectValue,
  type Limits,
  mapRefs,
  type OpenOptions,
  type PageList,
  PdfDocument,
  PdfError,
  PdfFile,
  type PdfInput,
  type PdfValue,
  Ref,
  resolve,
  Stream,
} from '@platen/pdf-parser';
import type { ObjectTarget } from '../copy/shared-objects';
import { LivePages } from '../pages/live-pages';
import { referencesIn } from '../syntax/references';
import { adopt, adoptInside } from './adopt';
import { BlankFile } from './blank-file';
import { type Edit, type EditState, type Mark, UNEDITED, type Undone } from './edit-state';
import { Journal } from './journal';

const located = (value: DirectValue, ref: Ref) =>
  value instanceof Dict || value instanceof Stream ? value.at(ref) : value;

const isOfPageTree = (dict: Dict) => dict.name('Type') === 'Page' || dict.name('Type') === 'Pages';

/** Whether replacing `before` by `after` can change which pages there are, or what they inherit. */
function altersPageTree(before: DirectValue, after: DirectValue): boolean {
  if (!(before instanceof Dict)) return false;
  if (!(after instanceof Dict)) return isOfPageTree(before);
  const isNode = before.name('Type') === 'Pages' || (before.has('Kids') && before.has('Count'));
  return isNode || before.reference('Pages')?.num !== after.reference('Pages')?.num;
}

/** The first number that the file does not use. An xref stream need not list itself. */
function firstUnusedNumber(file: PdfFile): number {
  return file.sections.reduce((size, { trailer }) => Math.max(size, (trailer.ref?.num ?? 0) + 1), file.size || 1);
}

/**
 * Edits laid over a file, which is never changed. It reads and draws as the edited document.
 *
 * @example
 * const changes = ChangeSet.open(bytes);
 * changes.updateCatalog({ Lang: PdfString.fromText('en') });
 * saveToBytes(changes);
 */
export class ChangeSet extends PdfDocument {
  /** Grows with every change, undo and redo: while it stays the same, so does the document. */
  revision = 0;
  /** @internal */
  state = UNEDITED;
  /** @internal How many object numbers have been handed out. */
  addedCount = 0;
  /** @internal What has been copied from other documents, so that equal objects can be found. */
  imported: ObjectTarget | undefined = undefined;

  private journal = new Journal<Edit>();
  private isMarked = false;
  private livePages: PageList | undefined = undefined;
  private editedTrailer: { readonly base: Dict; readonly edits: DictChanges; readonly dict: Dict } | undefined;
  /** Documents whose files hold stream data that was imported, and how many documents need this one's file. */
  private lenders: Set<ChangeSet> | undefined = undefined;
  private users = 1;
  private isClosed = false;

  /** Opens a file for editing, as `PdfDocument.open` does for reading. @throws PdfError */
  static override open(input: PdfInput, options?: OpenOptions): ChangeSet {
    return new ChangeSet(new PdfFile(input, options)).withPages();
  }

  /** A new document. It has no pages yet. */
  static blank(limits?: Partial<Limits>): ChangeSet {
    const changes = new ChangeSet(new BlankFile(limits));
    changes.changeState({ hasSoundTree: true });
    return changes;
  }

  /** Whether anything differs from the file. Undoing every edit makes it false again. */
  get isModified(): boolean {
    return this.edits.size > 0 || this.state.trailer !== undefined;
  }

  /** @internal The objects that were added, changed or deleted. */
  get edits(): ReadonlyMap<number, Edit> {
    return this.journal.current;
  }

  /** @internal Numbers from here on are not the file's. */
  get firstNewNumber(): number {
    return this.state.firstNumber || firstUnusedNumber(this.file);
  }

  /** One more than the highest object number. */
  get size(): number {
    return this.firstNewNumber + this.addedCount;
  }

  override fetch(objectNumber: number): DirectValue {
    const edit = this.journal.current.get(objectNumber);
    if (edit === undefined) return this.isNew(objectNumber) ? null : super.fetch(objectNumber);
    if (edit.store === this) return edit.value;
    const value = located(resolve(adopt(this, edit.value)), new Ref(objectNumber, 0, this));
    this.journal.current.set(objectNumber, { value, store: this });
    return value;
  }

  override objectNumbers(): number[] {
    const numbers = super.objectNumbers().filter((num) => !this.edits.has(num) && !this.isNew(num));
    for (const [objectNumber, { value }] of this.edits) if (value !== null) numbers.push(objectNumber);
    return numbers.sort((a, b) => a - b);
  }

  override get trailer(): Dict {
    const base = super.trailer;
    const edits = this.state.trailer;
    if (!edits) return base;
    if (this.editedTrailer?.base !== base || this.editedTrailer.edits !== edits) {
      this.editedTrailer = { base, edits, dict: adopt(this, base.with(edits)) as Dict };
    }
    return this.editedTrailer.dict;
  }

  /** Always as they are now; `count`, `get` and `indexOf` stay cheap however many edits come between. */
  override get pages(): PageList {
    this.livePages ??= new LivePages(this, () => super.pages);
    return this.livePages;
  }

  /** A number for an object that is `set` later, so that objects can refer to one another. */
  reserve(): Ref {
    if (this.state.firstNumber === 0) this.changeState({ firstNumber: this.firstNewNumber });
    return new Ref(this.state.firstNumber + this.addedCount++, 0, this);
  }

  /** Makes `value` a new object. A stream nested in it becomes an object too. */
  add(value: DirectValue): Ref {
    const own = resolve(adopt(this, value));
    const ref = this.reserve();
    this.journal.write(ref.num, { value: located(own, ref), store: this });
    this.revision++;
    return ref;
  }

  /** Replaces an object. @throws PdfError `argument` for a reference to another document, or a number like NaN */
  set(target: Ref, value: DirectValue): void {
    const ref = adopt(this, target) as Ref;
    const { num } = ref;
    if (!(num > 0 && num < this.size)) throw new PdfError('argument', `The document has no object ${num}`);
    const before = this.fetch(num);
    const isFirstEdit = !this.isNew(num) && !this.edits.has(num);
    const own = resolve(adopt(this, isFirstEdit ? this.withoutLooseEnds(value, before) : value));
    this.journal.write(num, own === null && this.isNew(num) ? undefined : { value: located(own, ref), store: this });
    this.revision++;
    if (altersPageTree(before, own)) this.doubtPageTree();
  }

  /** Sets or removes entries of a dictionary, or of a stream's dictionary. */
  update(ref: Ref, entries: DictChanges): void {
    const value = (adopt(this, ref) as Ref).resolve();
    if (value instanceof Stream) this.set(ref, value.withDict(value.dict.with(entries)));
    else if (value instanceof Dict) this.set(ref, value.with(entries));
    else throw new PdfError('argument', `Object ${ref.num} is not a dictionary`);
  }

  /** Removes an object. References to it read as null. */
  delete(ref: Ref): void {
    this.set(ref, null);
  }

  /** Sets or removes entries of the trailer. The writers own /Size, /Prev, /ID and /Encrypt. */
  setTrailer(entries: DictChanges): void {
    const own = Object.entries(entries).map(([key, value]) => [key, adoptInside(this, value ?? null)]);
    this.changeState({ trailer: { ...this.state.trailer, ...Object.fromEntries(own) } });
    this.revision++;
    if ('Root' in entries) this.doubtPageTree();
  }

  /** Sets or removes entries of the catalog. */
  updateCatalog(entries: DictChanges): void {
    const { catalog } = this;
    // A damaged file's /Root may be an object of the page tree, which has to stay what it is.
    const isInTree = isOfPageTree(catalog);
    const ref = (isInTree ? undefined : catalog.ref) ?? this.reserve();
    const kept = isInTree && !catalog.has('Pages') ? Dict.EMPTY : catalog;
    this.set(ref, kept.with({ Type: 'Catalog', ...entries }));
    if (this.trailer.reference('Root')?.num !== ref.num) this.setTrailer({ Root: ref });
  }

  /** This moment, to roll back to. History is kept from the first mark until `forgetHistory`. */
  mark(): Mark {
    this.isMarked = true;
    return this.startRecording();
  }

  /** Takes back all that was done since `mark`, at a cost that follows those edits. */
  rollback(mark: Mark): Undone {
    const to = this.now();
    const steps = this.journal.rewind(mark.position);
    this.restore(mark);
    return { from: mark, to, steps };
  }

  /** Does again what `rollback` took back. @throws PdfError `argument` if there have been other edits since */
  redo(undone: Undone): void {
    const { from, to, steps } = undone;
    const isAsLeft = this.addedCount === from.addedCount && this.state.trailer === from.state.trailer;
    if (this.journal.position !== from.position || !isAsLeft) {
      throw new PdfError('argument', 'The edits cannot be redone: the document has changed since they were undone');
    }
    for (const [objectNumber, edit] of steps) this.journal.write(objectNumber, edit);
    this.restore(to);
  }

  /** Runs `edit`. If it throws, the document is as it was before. */
  atomically<T>(edit: () => T): T {
    const wasRecording = this.journal.isRecording;
    const mark = this.startRecording();
    try {
      return edit();
    } catch (error) {
      this.rollback(mark);
      throw error;
    } finally {
      if (!wasRecording && !this.isMarked) this.journal.forget();
    }
  }

  /** Frees the history. Earlier marks can no longer be rolled back to. */
  forgetHistory(): void {
    this.isMarked = false;
    this.journal.forget();
  }

  /** An independent copy, without the history. It shares the file, so close only the original. */
  fork(): ChangeSet {
    const copy = new ChangeSet(this.file);
    copy.journal = new Journal(new Map(this.edits));
    copy.state = this.state;
    copy.addedCount = this.addedCount;
    return copy;
  }

  /** The file stays open for as long as a document that imported from it does. */
  override close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    this.release();
  }

  /** @internal Keeps the file of `lender` open until this document is closed. */
  borrow(lender: PdfDocument): void {
    if (!(lender instanceof ChangeSet) || lender.file === this.file) return;
    this.lenders ??= new Set();
    for (const document of [lender, ...(lender.lenders ?? [])]) {
      if (document === this || document.file.source.bytes || this.lenders.has(document)) continue;
      this.lenders.add(document);
      document.users++;
    }
  }

  /** @internal */
  changeState(change: Partial<EditState>): void {
    this.state = { ...this.state, ...change };
  }

  private release(): void {
    for (const document of [this, ...(this.lenders ?? [])]) if (--document.users === 0) document.file.source.close?.();
  }

  private isNew(objectNumber: number): boolean {
    return this.state.firstNumber > 0 && objectNumber >= this.state.firstNumber;
  }

  /** A file may refer to objects past its last one. Those references mean null, not whatever gets that number now. */
  private withoutLooseEnds(value: DirectValue, original: DirectValue): PdfValue {
    const first = this.firstNewNumber;
    const loose = new Set(referencesIn(original).filter((ref) => ref.num >= first));
    return loose.size > 0 ? mapRefs(value, (ref) => (loose.has(ref) ? null : ref)) : value;
  }

  private doubtPageTree(): void {
    if (this.state.hasSoundTree) this.changeState({ hasSoundTree: false });
    this.forgetStructure();
  }

  private now(): Mark {
    return { position: this.journal.position, state: this.state, addedCount: this.addedCount };
  }

  private startRecording(): Mark {
    this.journal.isRecording = true;
    return this.now();
  }

  private restore({ state, addedCount }: Mark): void {
    this.state = state;
    this.addedCount = addedCount;
    this.revision++;
    this.forgetStructure();
  }
}
