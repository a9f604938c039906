import type { Diagnostics, Warning } from './diagnostics';
import type { PageList } from './pages/page-list';
import { PageTree } from './pages/page-tree';
import { PdfError } from './pdf-error';
import { type OpenOptions, PdfFile } from './pdf-file';
import type { PdfInput } from './source/byte-source';
import { Dict } from './values/dict';
import { mapRefs } from './values/map-refs';
import { type DirectValue, type ObjectStore, Ref } from './values/value';

/** Parsed objects kept in each of the cache's two generations. */
const GENERATION = 32768;

/**
 * A file's objects, each parsed when it is first asked for, and the document structure over them (ISO 32000-2, 7.7).
 * A subclass lays edits over the file by overriding `fetch`, `trailer` and `objectNumbers`.
 */
export class PdfDocument implements ObjectStore {
  readonly diagnostics: Diagnostics;
  private young = new Map<number, DirectValue>();
  private old: Map<number, DirectValue> | undefined = undefined;
  private boundTrailer: { readonly of: Dict; readonly dict: Dict } | undefined = undefined;
  private foundCatalog: Dict | undefined = undefined;
  private pageTree: PageTree | undefined = undefined;

  /** Unlike `open`, this does not look for pages, so it also serves for files that have none left. */
  constructor(readonly file: PdfFile) {
    this.diagnostics = file.diagnostics;
  }

  /**
   * Reads the xref, the catalog and the root of the page tree. Bytes are used in place: do not change them afterwards.
   * @example PdfDocument.open(bytes, { password: 'secret' }).pages.count
   * @throws PdfError
   */
  static open(input: PdfInput, options?: OpenOptions): PdfDocument {
    return new PdfDocument(new PdfFile(input, options)).withPages();
  }

  /** This document, if it has a page. @throws PdfError `damaged` or `limit` */
  protected withPages(): this {
    if (this.pages.count > 0) return this;
    const limit = this.warnings.find(({ code }) => code === 'limit');
    throw limit
      ? new PdfError('limit', limit.message)
      : new PdfError('damaged', 'The file has no page that can be read');
  }

  get warnings(): readonly Warning[] {
    return this.diagnostics.warnings;
  }

  /** The same value for as long as the object stays in use; one that is long unused is parsed again. */
  fetch(objectNumber: number): DirectValue {
    let value = this.young.get(objectNumber);
    if (value !== undefined) return value;
    value = this.old?.get(objectNumber) ?? this.file.load(objectNumber, this);
    if (this.young.size >= GENERATION) {
      this.old = this.young;
      this.young = new Map();
    }
    // A missing object is not remembered: a later repair may find it.
    if (value !== null) this.young.set(objectNumber, value);
    return value;
  }

  /** The numbers of the objects in use, ascending. */
  objectNumbers(): number[] {
    return this.file.objectNumbers();
  }

  get trailer(): Dict {
    const of = this.file.trailer;
    if (this.boundTrailer?.of !== of) {
      this.boundTrailer = { of, dict: mapRefs(of, (ref) => new Ref(ref.num, ref.gen, this)) as Dict };
    }
    return this.boundTrailer.dict;
  }

  /** The trailer's /Root, or else the last catalog in the file; empty if there is none. */
  get catalog(): Dict {
    const root = this.trailer.dict('Root');
    if (root?.has('Pages')) return root;
    if (this.file.repair('the trailer leads to no catalog')) return this.catalog;
    this.foundCatalog ??= this.dictsOfType('Catalog').findLast((dict) => dict.has('Pages')) ?? Dict.EMPTY;
    return this.foundCatalog === Dict.EMPTY ? (root ?? Dict.EMPTY) : this.foundCatalog;
  }

  /** The document information dictionary (14.3.3); empty if there is none. */
  get info(): Dict {
    return this.trailer.dict('Info') ?? Dict.EMPTY;
  }

  /** The header's version, or the catalog's if that is later. */
  get version(): string {
    const claimed = this.catalog.name('Version') ?? '';
    return /^\d\.\d$/.test(claimed) && claimed > this.file.version ? claimed : this.file.version;
  }

  get pages(): PageList {
    this.pageTree ??= new PageTree(this);
    return this.pageTree;
  }

  /** For a subclass to call when it has changed the catalog, the page tree or a page. */
  protected forgetStructure(): void {
    this.pageTree = undefined;
    this.foundCatalog = undefined;
  }

  /** Every indirect dictionary of that /Type. It parses the whole file. */
  dictsOfType(type: string): Dict[] {
    return this.objectNumbers().flatMap((objectNumber) => {
      const value = this.fetch(objectNumber);
      return value instanceof Dict && value.name('Type') === type ? [value] : [];
    });
  }

  /** Lets go of the file behind the document, if there is one. */
  close(): void {
    this.file.source.close?.();
  }
}
