import { ContentContext, FontStore } from '@platen/content';
import {
  type ByteSource,
  denialMessage,
  grants,
  type Page,
  type PdfFile,
  type Right,
  type Warning,
} from '@platen/pdf-parser';
import { ChangeSet, insertBlankPage, setMetadata, updatePage } from '@platen/pdf-writer';
import type { Json } from '../attributes/attribute';
import type { Purpose } from '../compose/output';
import type { StoredDesign } from '../design-data/document-design';
import { designEntryOf } from '../design-data/piece-info';
import { editing } from '../editing.platform';
import { History } from '../history/history';
import { TrackedMap } from '../history/tracked-map';
import { ModelError } from '../model-error';
import { EditablePage } from '../pages/editable-page';
import { PageNumbers } from '../pages/page-numbers';
import { LETTER, type PaperSize } from '../pages/paper';
import { ChangeNotifier, type DocumentChange } from './change-notifier';
import { DocumentProperties } from './document-properties';
import { Environment, serviceIn } from './environment';
import { Mode } from './mode';
import { ObjectDirectory } from './object-directory';
import { Spans } from './spans';
import { needsComposing } from './staleness';
import { shownTemplate, type Template } from './template';

const PRODUCER = 'Platen';

/** What a document has one of, made on first use. */
class Ledger {
  readonly history: History;
  readonly data: TrackedMap<string, Json>;
  /** Why what the file shows of design objects may no longer be right. */
  readonly outdated: TrackedMap<'style' | 'order', true>;

  constructor(document: EditableDocument) {
    this.history = new History(document.changes);
    this.data = new TrackedMap(this.history, () => document.noteChange());
    this.outdated = new TrackedMap(this.history, () => document.noteChange());
  }
}

/**
 * A PDF with typed objects on its pages, and one history for all that is done to it.
 *
 * @example
 * const document = EditableDocument.blank();
 * document.objects.create(TypeId.Line, 0).setAll({ left: 72, top: 72, right: 540, bottom: 72 });
 * saveToBytes(composeDocument(document, SaveOption.View));
 */
export class EditableDocument {
  /** What lies beneath its pages. */
  template: Template | undefined = undefined;
  /** For a template, the document that lies on it. */
  foreground: EditableDocument | undefined = undefined;
  /** @internal What the file's design data said, if it had some that could be read. */
  storedDesign: StoredDesign | undefined = undefined;
  /** @internal Grows with every change of its own attributes, or a page's. */
  settingsRevision = 0;
  private currentMode: Mode = Mode.Run;
  private isClosed = false;
  private areDesignsLoaded = false;
  /** By object number; a page that has none is under the complement of its index. */
  private knownPages = new Map<number, EditablePage>();
  private readonly services = new Map<unknown, unknown>();
  private ownProperties: DocumentProperties | undefined = undefined;
  private ownLedger: Ledger | undefined = undefined;
  private contentContext: ContentContext | undefined = undefined;
  private notifier: ChangeNotifier | undefined = undefined;
  private ownSpans: Spans | undefined = undefined;
  private isTrusted = false;

  private constructor(
    /** The PDF with its edits, without the design objects that are new or changed. Change it only inside `edit`. */
    readonly changes: ChangeSet,
    readonly environment: Environment,
  ) {}

  /** Bytes are used in place. @throws PdfError */
  static open(
    input: Uint8Array | ByteSource,
    { password, environment = new Environment() }: { password?: string; environment?: Environment } = {},
  ): EditableDocument {
    const document = new EditableDocument(ChangeSet.open(input, { password, limits: environment.limits }), environment);
    const access = document.changes.file.security?.access;
    if (access && password) document.properties.store({ [`${access}Password`]: password });
    return document.withStoredDesign();
  }

  /** A document over a file that has been opened already, such as one that is still arriving. */
  static over(file: PdfFile, environment = new Environment()): EditableDocument {
    return new EditableDocument(new ChangeSet(file), environment).withStoredDesign();
  }

  /** One blank page, in Design mode. */
  static blank(environment = new Environment(), paper: PaperSize = LETTER): EditableDocument {
    const changes = ChangeSet.blank(environment.limits);
    insertBlankPage(changes, 0, paper);
    setMetadata(changes, { producer: PRODUCER });
    const document = new EditableDocument(changes, environment);
    document.currentMode = Mode.Design;
    return document;
  }

  get properties(): DocumentProperties {
    this.ownProperties ??= this.service(DocumentProperties);
    return this.ownProperties;
  }

  get pageNumbers(): PageNumbers {
    return this.service(PageNumbers);
  }

  get objects(): ObjectDirectory {
    return this.service(ObjectDirectory);
  }

  get spans(): Spans {
    this.ownSpans ??= new Spans(this);
    return this.ownSpans;
  }

  get history(): History {
    return this.ledger.history;
  }

  /** Whatever else belongs in the design data. It is undone and saved; check its shape, since it may come from a file. */
  get data(): TrackedMap<string, Json> {
    return this.ledger.data;
  }

  /** The fonts, images and kernels that drawing keeps between pages. */
  get context(): ContentContext {
    if (!this.contentContext) {
      const { fontDirs } = this.environment;
      this.contentContext = new ContentContext(this.changes);
      if (fontDirs.length > 0) this.contentContext.service(FontStore).useFolders(fontDirs);
    }
    return this.contentContext;
  }

  /** This document's instance of `Kind`, made on first use. */
  service<T>(Kind: new (document: EditableDocument) => T): T {
    return serviceIn(this.services, Kind, this);
  }

  get warnings(): readonly Warning[] {
    this.loadDesigns();
    return this.changes.warnings;
  }

  warn(code: string, message: string): void {
    this.changes.diagnostics.warn(code, message);
  }

  /** Lets go of the file. The document can no longer be edited. */
  close(): void {
    this.isClosed = true;
    this.changes.close();
  }

  get pageCount(): number {
    return this.changes.pages.count;
  }

  get pages(): EditablePage[] {
    return Array.from({ length: this.pageCount }, (_, index) => this.page(index));
  }

  /** The page at `index`, from 0. @throws ModelError `argument` */
  page(index: number): EditablePage {
    const { pages } = this.changes;
    if (!(Number.isInteger(index) && index >= 0 && index < pages.count)) {
      const nearest = Math.min(pages.count, Math.max(1, Math.round(index + 1) || 1));
      throw new ModelError('argument', `There is no page ${index + 1} among ${pages.count}; the nearest is ${nearest}`);
    }
    const pdf = pages.get(index);
    const key = pdf.ref?.num ?? ~index;
    let page = this.knownPages.get(key);
    if (!page) {
      page = new EditablePage(this, pdf, index);
      this.knownPages.set(key, page);
    }
    return page.foundAt(pdf, index);
  }

  /**
   * Like `page`, inside an edit. In a damaged page tree, where two pages may be one object, it gets one of its own.
   * @internal
   */
  pageToEdit(index: number): EditablePage {
    const page = this.page(index);
    if (page.ref && (page.ownObjects.length > 0 || this.changes.pages.isSound())) return page;
    updatePage(this.changes, index, {});
    return this.page(index);
  }

  get mode(): Mode {
    return this.currentMode;
  }

  /** Entering Run compiles, also from Run. The mode itself is not undone. @throws ModelError `denied` */
  setMode(mode: Mode): void {
    if (mode === Mode.Design || mode === Mode.Annotate) this.requireEdit(mode === Mode.Design ? 'modify' : 'annotate');
    const earlier = this.currentMode;
    this.currentMode = mode;
    try {
      this.asOwner(() => {
        for (const compiler of editing().COMPILERS) {
          if (mode === Mode.Run) compiler.compile(this);
          else if (mode === Mode.Design) compiler.restore?.(this);
        }
        this.noteChange();
      });
    } catch (error) {
      this.currentMode = earlier;
      throw error;
    }
  }

  /** Whether the document's permissions grant a right. */
  allows(right: Right): boolean {
    return grants(this.changes.file.security, right);
  }

  /** @throws ModelError `denied` */
  require(right: Right): void {
    if (!this.allows(right)) throw new ModelError('denied', denialMessage(right));
  }

  /** Like `require`, for a change. @throws ModelError `read-only` or `denied` */
  requireEdit(right: Right | undefined): void {
    if (this.isTrusted) return;
    if (this.isClosed) throw new ModelError('failed', 'The document that the object was in has been closed');
    if (this.environment.isReadOnly)
      throw new ModelError('read-only', 'Nothing can be changed: the option readOnly is set');
    if (right) this.require(right);
  }

  /**
   * Runs `work` as one step to undo, or as part of the edit that is running. If it throws, nothing has changed.
   * `right` is what it needs; undefined where each of its parts asks for itself.
   */
  edit<T>(right: Right | undefined, work: () => T): T {
    this.requireEdit(right);
    const { history } = this;
    if (history.isOpen) return history.transact(work);
    const { revision } = this.changes;
    const result = history.transact(() => {
      this.ownSpans?.abandon();
      const value = work();
      this.ownSpans?.settle();
      return value;
    });
    if (this.changes.revision !== revision && !this.notifier?.hasNews) this.noteChange();
    this.notifier?.flush();
    return result;
  }

  /** Like `edit`, for what the document does to itself, whatever its permissions. */
  asOwner<T>(work: () => T): T {
    return this.trusted(() => this.edit(undefined, work));
  }

  /** Runs `work`, which may edit freely, and then takes back all that it did. No listener hears of it. */
  tentatively<T>(work: () => T): T {
    return this.unheard(() => this.trusted(() => this.history.tentatively(work)));
  }

  /** @internal Changes the model with nothing to undo. */
  unrecorded(work: () => void): void {
    this.history.unrecorded(work);
    if (!this.history.isOpen) this.notifier?.flush();
  }

  /** @internal Loads stored state, which is no change. */
  quietly<T>(load: () => T): T {
    return this.unheard(() => this.history.unrecorded(load));
  }

  /** Takes back the last edit. Returns false if there is none. */
  undo(): boolean {
    return this.travel(() => this.history.undo());
  }

  redo(): boolean {
    return this.travel(() => this.history.redo());
  }

  /** Calls `listener` after each edit, undo, redo and change of mode. Returns what stops that. */
  onChange(listener: (change: DocumentChange) => void): () => void {
    this.notifier ??= new ChangeNotifier();
    const { listeners } = this.notifier;
    listeners.add(listener);
    return () => listeners.delete(listener);
  }

  /** @internal Says that a page looks different; without one, that anything may. */
  noteChange(page?: EditablePage): void {
    this.notifier?.note(page);
  }

  /** Says, inside an edit, that the look of design objects has changed everywhere, or where pages and objects are. */
  outdate(reason: 'style' | 'order'): void {
    if (this.storedDesign) this.ledger.outdated.set(reason, true);
    if (reason === 'style') this.ownSpans?.reconsiderAll();
    this.noteChange();
  }

  /** Drops what drawing has kept, after an edit of what it assumes to be fixed, such as the layers. */
  forgetDrawing(): void {
    this.contentContext = undefined;
  }

  /** Whether the file came with design data that could be read. */
  get hasStoredDesign(): boolean {
    return this.storedDesign !== undefined;
  }

  /** @internal Whether `outdate` has been called for that reason since the file was opened. */
  isOutdated(reason: 'style' | 'order'): boolean {
    return this.ledger.outdated.get(reason) === true;
  }

  /** @internal Lets go of the pages that hold nothing which the change set does not. No history may refer to them. Returns how many are left. */
  forgetIdlePages(): number {
    if (this.storedDesign) return this.knownPages.size;
    const holdsMore = (page: EditablePage) =>
      page.ownObjects.length > 0 || Object.keys(page.changedValues()).length > 0;
    this.knownPages = new Map([...this.knownPages].filter(([, page]) => holdsMore(page)));
    return this.knownPages.size;
  }

  /** @internal The pages that have been asked for. No other can have been changed. */
  get pagesInUse(): Iterable<EditablePage> {
    return this.knownPages.values();
  }

  /**
   * Calls `use` with a page as it looks, its design objects turned into content. The page, and all that it refers to,
   * is valid only until `use` returns.
   * @example document.withShownPage(0, 'view', (page) => renderPage(document.context, page))
   */
  withShownPage<T>(index: number, purpose: Purpose, use: (page: Page) => T): T {
    const page = this.page(index);
    const isAsStored = !needsComposing(page, purpose) && !shownTemplate(this, purpose);
    return isAsStored ? use(page.pdf) : editing().withComposedPage(this, index, purpose, use);
  }

  /** @internal Reads the design data of every page, once. */
  loadDesigns(): void {
    if (this.areDesignsLoaded || !this.storedDesign) return;
    this.areDesignsLoaded = true;
    for (const page of this.pages) page.load();
  }

  private get ledger(): Ledger {
    this.ownLedger ??= new Ledger(this);
    return this.ownLedger;
  }

  private withStoredDesign(): this {
    const entry = designEntryOf(this.changes.catalog);
    const design = entry && editing().loadDocumentDesign(this, entry);
    if (!design) return this;
    this.storedDesign = design;
    const right = design.mode === Mode.Design ? 'modify' : 'annotate';
    const isBarred = (design.mode === Mode.Design || design.mode === Mode.Annotate) && !this.allows(right);
    this.currentMode = isBarred ? Mode.Run : design.mode;
    if (design.hasSpans) this.loadDesigns();
    if (design.isBlank) for (const page of this.pages) page.release();
    return this;
  }

  private trusted<T>(work: () => T): T {
    const { isTrusted } = this;
    this.isTrusted = true;
    try {
      return work();
    } finally {
      this.isTrusted = isTrusted;
    }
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

  private travel(step: () => boolean): boolean {
    const { revision } = this.changes;
    if (!step()) return false;
    if (this.changes.revision !== revision) this.noteChange();
    this.notifier?.flush();
    return true;
  }
}
