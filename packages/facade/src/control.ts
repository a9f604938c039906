import {
  EditableDocument,
  Environment,
  type EnvironmentOptions,
  type ModelObject,
  type PaperSize,
  resolveReference,
  TypeId,
} from '@platen/objects';
import { isLinearized } from '@platen/pdf-parser';
import { isSigned } from '@platen/pdf-writer';
import { acObject } from './ac-object';
import { textArgument } from './arguments';
import { ControlDocument } from './attributes/control-document';
import type { PDFCreactiveXError } from './errors';
import { type Paper, paperOf } from './files/paper';

/** What `new PDFCreactiveX` can be told. */
export interface ControlOptions extends EnvironmentOptions {
  /** The paper of new documents; Letter unless given. */
  readonly paper?: Paper;
}

/** A document, and what the control holds about it for as long as it is open. */
export class Session {
  pageIndex = 0;
  private linearized: boolean | undefined = undefined;
  private incremental: boolean | undefined = undefined;
  private ownDocumentObject: ControlDocument | undefined = undefined;

  constructor(
    private readonly control: Control,
    readonly document: EditableDocument,
  ) {}

  /** What the reference `Document` means. */
  get documentObject(): ControlDocument {
    this.ownDocumentObject ??= new ControlDocument(this.control, this.document);
    return this.ownDocumentObject;
  }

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
}

/** The state behind a `PDFCreactiveX`. Each module of the facade is a few functions over it. */
export class Control {
  readonly environment: Environment;
  readonly paper: PaperSize | undefined;
  lastError: PDFCreactiveXError | null = null;
  /** Whether the last file that could not be opened wanted a password. */
  wantedPassword = false;
  private main: Session | undefined = undefined;
  private wrappers: WeakMap<ModelObject, acObject> | undefined = undefined;

  constructor(options: ControlOptions | undefined) {
    this.environment = new Environment(options);
    this.paper = options?.paper === undefined ? undefined : paperOf(options.paper);
  }

  /** The blank document that a control starts with is made only if it is used. */
  get session(): Session {
    this.main ??= new Session(this, EditableDocument.blank(this.environment, this.paper));
    return this.main;
  }

  /** The document that calls address. */
  get document(): EditableDocument {
    return this.session.document;
  }

  /** Of the current page. */
  get pageIndex(): number {
    const { pageIndex, document } = this.session;
    return Math.min(pageIndex, document.pageCount - 1);
  }

  /** Puts `document` in the place of the one that is open; without one, a blank document. */
  replaceDocument(document?: EditableDocument): void {
    this.main?.document.close();
    this.main = document && new Session(this, document);
    this.wantedPassword = false;
  }

  goToPage(index: number): void {
    this.session.pageIndex = this.document.page(index).index;
  }

  /** What a reference means. @throws ModelError `argument` */
  resolve(reference: string | acObject): ModelObject {
    if (reference instanceof acObject) return reference.model;
    const object = resolveReference(this.document, textArgument('The reference', reference));
    return object.typeId === TypeId.Document ? this.session.documentObject : object;
  }

  /** The one `acObject` for an object of the model. */
  wrap(object: ModelObject): acObject {
    this.wrappers ??= new WeakMap();
    const wrapper = this.wrappers.get(object) ?? new acObject(this, object);
    this.wrappers.set(object, wrapper);
    return wrapper;
  }
}
