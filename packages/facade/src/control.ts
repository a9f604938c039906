import {
  type DocumentChange,
  EditableDocument,
  Environment,
  type EnvironmentOptions,
  type ModelObject,
  type PaperSize,
  resolveReference,
  TypeId,
} from '@platen/objects';
import type { ProgressiveLoader } from '@platen/pdf-parser';
import { acObject } from './ac-object';
import { textArgument } from './arguments';
import { ControlDocument } from './attributes/control-document';
import type { Printing } from './convert/printing';
import { invalidArgument, type PDFCreactiveXError } from './errors';
import { Events } from './events';
import { type Paper, paperOf } from './files/paper';
import { Selection } from './objects/selection';
import { embeddedType } from './reports/embedded-types';
import { counterpartOf } from './security/counterpart';
import { Session } from './session';
import { ViewState } from './view/view-state';
import type { ViewChange, Viewer } from './view/viewer';

/** What `new PDFCreactiveX` can be told. */
export interface ControlOptions extends EnvironmentOptions {
  /** The paper of new documents; Letter unless given. */
  readonly paper?: Paper;
}

/** The state behind a `PDFCreactiveX`. Each module of the facade is a few functions over it. */
export class Control {
  readonly environment: Environment;
  readonly paper: PaperSize | undefined;
  readonly view = new ViewState(this);
  readonly selection = new Selection(this);
  lastError: PDFCreactiveXError | null = null;
  /** Whether the last file that could not be opened wanted a password. */
  wantedPassword = false;
  viewer: Viewer | undefined = undefined;
  /** Holds the file that `DataReceived` is bringing. */
  loader: ProgressiveLoader | undefined = undefined;
  /** The job between `StartPrint` and `EndPrint`. */
  printing: Printing | undefined = undefined;
  private main: Session | undefined = undefined;
  private background: Session | undefined = undefined;
  private ownEvents: Events | undefined = undefined;
  private successors: WeakMap<EditableDocument, EditableDocument> | undefined = undefined;
  private isListening = false;

  constructor(options: ControlOptions | undefined) {
    this.environment = new Environment(options);
    this.environment.types.addSource(embeddedType);
    this.paper = options?.paper === undefined ? undefined : paperOf(options.paper);
  }

  get events(): Events {
    this.ownEvents ??= new Events();
    return this.ownEvents;
  }

  /** The main document's, or in TemplateMode the template's. A blank document is made only if it is used. */
  get session(): Session {
    const session = this.view.values.templateMode ? this.background : this.main;
    return session ?? this.install(EditableDocument.blank(this.environment, this.paper));
  }

  /** The document that calls address. */
  get document(): EditableDocument {
    return this.session.document;
  }

  /** What the reference `Document` means. */
  get documentObject(): ControlDocument {
    const { session } = this;
    session.documentObject ??= new ControlDocument(this, session.document);
    return session.documentObject;
  }

  /** Of the current page. */
  get pageIndex(): number {
    const { pageIndex, document } = this.session;
    return Math.min(pageIndex, document.pageCount - 1);
  }

  /** Puts `document` in the place of the one that is open; without one, a blank document. */
  replaceDocument(document?: EditableDocument): void {
    (this.view.values.templateMode ? this.background : this.main)?.close();
    this.wantedPassword = false;
    if (document) this.install(document);
    else this.keep(undefined);
    this.selection.replace([]);
    this.announce({ kind: 'document' });
  }

  /** To be called when pages may have gone, so that the current one does not jump as others come. */
  keepCurrentPage(): void {
    this.session.pageIndex = this.pageIndex;
  }

  goToPage(index: number): void {
    this.document.page(index);
    const isOther = index !== this.pageIndex;
    this.session.pageIndex = index;
    if (isOther) this.announce({ kind: 'view' });
  }

  /** What a reference means. @throws ModelError `argument` */
  resolve(reference: string | acObject): ModelObject {
    if (reference instanceof acObject) return reference.model;
    const object = resolveReference(this.document, textArgument('The reference', reference));
    return object.typeId === TypeId.Document ? this.documentObject : object;
  }

  /** @throws PDFCreactiveXError `E_INVALIDARG` */
  requireOwn(object: ModelObject): void {
    if (object.document !== this.document) throw invalidArgument(`${object.name} is not in the document that is open`);
  }

  /** The one `acObject` for an object of the model. */
  wrap(object: ModelObject): acObject {
    object.wrapper ??= new acObject(this, object);
    return object.wrapper as acObject;
  }

  /** `object`; or, where signing has put the signed file in the place of its document, the same object in that. */
  current(object: ModelObject): ModelObject {
    if (object.typeId === TypeId.Document) return this.documentObject;
    const document = this.successors?.get(object.document);
    const same = document && counterpartOf(object, document);
    return same ? this.current(same) : object;
  }

  /** Says that the signed file, which is now open, stands for `earlier`. */
  succeed(earlier: EditableDocument): void {
    this.successors ??= new WeakMap();
    this.successors.set(earlier, this.document);
  }

  /** From now on edits are announced. Until something can hear of them, they cost nothing of the kind. */
  listen(): void {
    this.isListening = true;
    for (const session of [this.main, this.background]) {
      if (session) session.stopListening ??= session.document.onChange((change) => this.onEdit(change));
    }
  }

  /** Tells the viewer and the Refresh event. Without AutoRefresh, the viewer hears of edits only when `isAsked`. */
  announce(change: ViewChange, isAsked = false): void {
    if (isAsked || change.kind !== 'content' || this.view.values.autoRefresh) this.viewer?.update(change);
    this.ownEvents?.fire('Refresh', {});
  }

  /** Lays the template, if there is one, beneath the main document. */
  linkTemplate(): void {
    const { main, background } = this;
    const { templateVisible: isVisible, templatePrint: isPrinted, templateRepeat: repeats } = this.view.values;
    const template = background && { document: background.document, isVisible, isPrinted, repeats };
    if (main) main.document.template = main.holdsTemplate ? undefined : template;
    if (background) background.document.foreground = main?.document;
  }

  private install(document: EditableDocument): Session {
    const session = new Session(document);
    this.keep(session);
    if (this.isListening) this.listen();
    return session;
  }

  private keep(session: Session | undefined): void {
    if (this.view.values.templateMode) this.background = session;
    else this.main = session;
    this.linkTemplate();
  }

  private onEdit({ pages }: DocumentChange): void {
    this.selection.dropDeleted();
    if (!this.viewer && !this.ownEvents?.isHandled('Refresh')) return;
    this.announce({
      kind: 'content',
      pages: pages === 'all' ? undefined : Array.from(pages, ({ index }) => index + 1),
    });
  }
}
