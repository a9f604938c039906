import { type DirectValue, type Ref, Stream } from '@platen/pdf-parser';
import type { ChangeSet } from '@platen/pdf-writer';
import { StoredStreams } from '../design-data/stored-streams';
import type { EditableDocument } from '../document/editable-document';
import { serviceIn } from '../document/environment';

/** What content is made for. Only guides that help at a screen may depend on it: what is seen is what is saved. */
export type Purpose = 'view' | 'print' | 'save';

type Deferred = readonly [Ref, () => DirectValue];

/**
 * The file that objects are being turned into, or the one page that is about to be drawn.
 *
 * When a file is saved page by page, all that a page added to `changes` is gone once that page has been written. So a
 * service may keep only the references that `defer` gave it, and asks `once` again for the rest.
 */
export class Output {
  /** @internal While pages are saved one by one: where in the output the page in hand goes, and at the end how many there are. */
  numbering: { readonly index: number; readonly count: number | undefined } | undefined = undefined;
  /** @internal Whether fields and buttons become page content. */
  flattens = false;
  /** @internal Whether the font subsets that the file has may grow. */
  extendsSubsets = false;
  private readonly services = new Map<unknown, unknown>();
  private made = new Map<unknown, Ref>();
  private readonly pending: (() => void)[] = [];
  private readonly deferredFirst: Deferred[] = [];
  private readonly deferred: Deferred[] = [];

  /** `reserveLasting` gives the numbers for `defer`. */
  constructor(
    readonly document: EditableDocument,
    /** Where new objects go. It reads as the document does; only the catalog's /AcroForm and /Names may be changed. */
    readonly changes: ChangeSet,
    readonly purpose: Purpose,
    private readonly reserveLasting: () => Ref = () => changes.reserve(),
  ) {}

  /** This output's instance of `Kind`, such as the fonts that it embeds. */
  service<T>(Kind: new (output: Output) => T): T {
    return serviceIn(this.services, Kind, this);
  }

  /**
   * The object for `key`, made at the first call. Where the key is a file's bytes, the object must be a stream that
   * decodes to them (short of an image codec), and design data then shares it.
   */
  once(key: unknown, make: () => DirectValue): Ref {
    const ref = this.made.get(key) ?? this.store(make());
    this.made.set(key, ref);
    return ref;
  }

  /**
   * A reference to an object that is made when all pages are done, such as a font whose subset is still growing.
   * One that draws text needs `isFirst`, so that it is made before the fonts are.
   * @internal
   */
  defer(make: () => DirectValue, { isFirst = false } = {}): Ref {
    const ref = this.reserveLasting();
    (isFirst ? this.deferredFirst : this.deferred).push([ref, make]);
    return ref;
  }

  /** @internal Runs `work` once, when the pages in hand have been composed and before they are written or drawn. */
  afterPages(work: () => void): void {
    this.pending.push(work);
  }

  /** @internal */
  runAfterPages(): void {
    for (let work = this.pending.shift(); work; work = this.pending.shift()) work();
  }

  /** @internal The pages in hand are gone. */
  forgetPages(): void {
    this.made = new Map();
    this.pending.length = 0;
  }

  /** @internal Completes an output whose pages are all in hand. */
  finish(): void {
    this.runAfterPages();
    this.makeDeferred();
  }

  /** @internal */
  makeDeferred(): void {
    for (const list of [this.deferredFirst, this.deferred])
      for (const [ref, make] of list) this.changes.set(ref, make());
  }

  private store(value: DirectValue): Ref {
    const { document } = this;
    const mayBeStored = value instanceof Stream && this.purpose === 'save' && document.hasStoredDesign;
    return (mayBeStored && document.service(StoredStreams).find(value)) || this.changes.add(value);
  }
}
