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
import type { History } from '../history/history';
import type { TrackedMap } from '../history/tracked-map';
import { ModelError } from '../model-error';
import type { EditablePage } from '../pages/editable-page';
import { PageNumbers } from '../pages/page-numbers';
import { LETTER, type PaperSize } from '../pages/paper';
import type { DocumentChange } from './change-notifier';
import { DocumentProperties } from './document-properties';
import { Environment, serviceIn } from './environment';
import { Mode, rightToEnter } from './mode';
import { ObjectDirectory } from './object-directory';
import { PageDirectory } from './page-directory';
import type { Spans } from './spans';
import { needsComposing } from './staleness';
import { shownTemplate, type Template } from './template';
import { Transactions } from './transactions';

const PRODUCER = 'Platen';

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
  /** @internal */
  readonly pagesInUse = new PageDirectory(this);

  private currentMode: Mode = Mode.Run;
  private isClosed = false;
  private areDesignsLoaded = false;

  private readonly services = new Map<unknown, unknown>();
  private ownProperties: DocumentProperties | undefined = undefined;
  private ownTransactions: Transactions | undefined = undefined;
  private contentContext: ContentContext | undefined = undefined;

  private constructor(
    /** The PDF with its edits, without the design objects that are new or changed. Change it only inside `edit`. */
    readonly changes: ChangeSet,
    readonly environment: Environment,
  ) {}

  /** Bytes are used in place. @throws PdfError */
  static open(
    input: Uint8Array | ByteSource,
    { password, environment = new Environment() }: { password?: string | Uint8Array; environment?: Environment } = {},
  ): EditableDocument {
    const document = new EditableDocument(ChangeSet.open(input, { password, limits: environment.limits }), environment);
    const access = document.changes.file.security?.access;
    if (access && password && typeof password === 'string')
      document.properties.store({ [`${access}Password`]: password });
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

  /** @internal */
  get transactions(): Transactions {
    this.ownTransactions ??= new Transactions(this);
    return this.ownTransactions;
  }

  /** The objects that continue over pages. */
  get spans(): Spans {
    return this.transactions.spans;
  }

  get history(): History {
    return this.transactions.history;
  }

  /** Whatever else belongs in the design data. It is undone and saved; check its shape, since it may come from a file. */
  get data(): TrackedMap<string, Json> {
    return this.transactions.data;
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
    return this.pagesInUse.at(index);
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

  /** Entering Run compiles, also from Run. A change of mode is no step to undo. @throws ModelError `denied` */
  setMode(mode: Mode): void {
    const right = rightToEnter(mode);
    if (right) this.requireEdit(right);
    const { currentMode: earlier, transactions } = this;
    this.currentMode = mode;
    try {
      if (mode === Mode.Run) transactions.upkeep(() => editing().compile(this));
      else if ((mode === Mode.Design) !== (earlier === Mode.Design))
        transactions.upkeep(() => editing().followMode(this));
    } catch (error) {
      this.currentMode = earlier;
      throw error;
    }
    transactions.unrecorded(() => this.noteChange());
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
    if (this.ownTransactions?.isTrusted) return;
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
    return this.transactions.run(work);
  }

  /** Like `edit`, for what the document does to itself, whatever its permissions. */
  asOwner<T>(work: () => T): T {
    return this.transactions.trusted(() => this.transactions.run(work));
  }

  /** Runs `work`, which may edit freely, and then takes back all that it did. No listener hears of it. */
  tentatively<T>(work: () => T): T {
    return this.transactions.tentatively(work);
  }

  /** Takes back the last edit. Returns false if there is none. */
  undo(): boolean {
    return this.transactions.travel((history) => history.undo());
  }

  redo(): boolean {
    return this.transactions.travel((history) => history.redo());
  }

  /** Calls `listener` after each edit, undo, redo and change of mode. Returns what stops that. */
  onChange(listener: (change: DocumentChange) => void): () => void {
    return this.transactions.listen(listener);
  }

  /** @internal Says that a page looks different; without one, that anything may. */
  noteChange(page?: EditablePage): void {
    this.ownTransactions?.notifier?.note(page);
  }

  /** @internal Says, inside an edit, that the look of design objects has changed everywhere, or where pages and objects are. */
  outdate(reason: 'style' | 'order'): void {
    if (this.storedDesign) this.transactions.outdated.set(reason, true);
    if (reason === 'style') this.spans.reconsiderAll();
    this.noteChange();
  }

  /** @internal Drops what drawing has kept, after an edit of what it assumes to be fixed, such as the layers. */
  forgetDrawing(): void {
    this.contentContext = undefined;
  }

  /** Whether the file came with design data that could be read. */
  get hasStoredDesign(): boolean {
    return this.storedDesign !== undefined;
  }

  /** @internal Whether `outdate` has been called for that reason since the file was opened. */
  isOutdated(reason: 'style' | 'order'): boolean {
    return this.transactions.outdated.get(reason) === true;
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

  private withStoredDesign(): this {
    const entry = designEntryOf(this.changes.catalog);
    const design = entry && editing().loadDocumentDesign(this, entry);
    if (!design) return this;
    this.storedDesign = design;
    const right = rightToEnter(design.mode);
    this.currentMode = right && !this.allows(right) ? Mode.Run : design.mode;
    if (design.hasSpans) this.loadDesigns();
    if (design.isBlank) for (const page of this.pages) page.release();
    return this;
  }
}
