import { Dict, type DirectValue, type Page, type PdfDocument, PdfError, type PdfFile, Ref } from '@platen/pdf-parser';
import { ChangeSet } from '../changes/change-set';
import { Assembly, readyToCopy } from '../copy/assembly';
import { PageImporter } from '../copy/page-importer';
import { type Sink, SinkOutput } from '../output/output';
import { ImportedLabels, type LabelRange, labelRanges } from '../pages/labels';
import { rootOf } from '../pages/page-path';
import { NODE_WIDTH, setSubtree } from '../pages/sound-tree';
import { refOf } from '../pages/tree-edits';
import { cipherFor } from '../save/encryption';
import { FileWriter } from '../save/file-writer';
import { extensionEntries } from '../save/mend';
import { ObjectEncoder } from '../save/object-encoder';
import type { WriteOptions } from '../save/options';
import { documentEntries, fileIdentifiers, header, permanentId } from '../save/trailer';
import { reachableNumbers } from '../syntax/references';
import { EmittedObjects } from './emitted-objects';

/** How a file is written page by page. */
export interface StreamingOptions extends WriteOptions {
  /** The document whose encryption, metadata and viewer settings the output keeps. */
  readonly basedOn?: PdfDocument;
  /** Whether objects are packed into object streams; false unless given. */
  readonly objectStreams?: boolean;
}

/** What goes into the file when it is completed. */
export interface StreamingEndOptions {
  /** The last state of a document that pages came from, if that is a fork of it. */
  readonly source?: PdfDocument;
  /** Whether the bookmarks of documents that `addPage` took from are kept; true unless given. */
  readonly bookmarks?: boolean;
}

/** Catalog entries that do not depend on the pages (ISO 32000-2, table 29). */
const SETTINGS = ['Metadata', 'Lang', 'ViewerPreferences', 'PageLayout', 'PageMode', 'OutputIntents', 'URI'];

/** A document that pages are being taken from one at a time. */
interface Source {
  readonly importer: PageImporter;
  revision: number;
  labels: readonly LabelRange[];
}

const revisionOf = (document: PdfDocument) => (document instanceof ChangeSet ? document.revision : 0);

/**
 * Writes a file page by page, in memory that does not grow with the pages' content. A resource that pages share is
 * written once. Fields, layers, destinations, labels, bookmarks and attachments are kept as `importPages` keeps them.
 *
 * @example
 * const file = new AtomicFile('all.pdf');
 * const writer = new StreamingWriter(file);
 * for (const path of paths) {
 *   const document = PdfDocument.open(fileSource(path));
 *   writer.addDocument(document);
 *   document.close();
 * }
 * writer.end();
 * file.commit();
 */
export class StreamingWriter {
  /**
   * What is written at the end: the catalog and all that is added to it here, such as metadata or an outline. Pages
   * can be referred to in it, but not read.
   */
  readonly document = ChangeSet.blank();
  pageCount = 0;

  private readonly output: SinkOutput;
  private readonly writer: FileWriter;
  private readonly assembly: Assembly;
  private readonly labels = new ImportedLabels(0);
  private readonly sources = new Map<PdfFile, Source>();
  /** The lowest nodes of the page tree. */
  private readonly leaves: { readonly ref: Ref; readonly kids: Ref[] }[] = [];
  private state: 'open' | 'failed' | 'ended' = 'open';

  constructor(
    sink: Sink,
    private readonly options: StreamingOptions = {},
  ) {
    const { document } = this;
    const base = options.basedOn ?? document;
    const cipher = cipherFor(base.file, options, permanentId(base));
    const encoder = new ObjectEncoder({ numberOf: ({ num }) => num, generationOf: () => 0 }, cipher, options.compress);
    const numbers = {
      get size() {
        return document.size;
      },
      take: () => document.reserve().num,
    };
    this.output = new SinkOutput(sink);
    this.writer = new FileWriter(this.output, encoder, numbers);
    this.assembly = new Assembly(document, new EmittedObjects(document, (ref, value) => this.emit(ref.num, value)));
    this.output.write(header(document.version, base.version));
  }

  /**
   * Writes a page as it is now; the document may be edited afterwards, and the page written again. A link leads to
   * the latest writing of its page, or else to the next.
   * @returns the page in the output
   */
  addPage(document: PdfDocument, index: number): Ref {
    const page = document.pages.get(index);
    return this.guarded(() => {
      const { importer, labels } = this.sourceFor(document);
      return this.emitPage(importer, page, labels, index);
    });
  }

  /** Writes all of a document's pages and what belongs to them. It may be closed afterwards. */
  addDocument(document: PdfDocument): void {
    this.guarded(() => {
      const source = readyToCopy(document);
      const importer = new PageImporter(this.assembly, source, false);
      const ranges = labelRanges(source);
      const { pages } = source;
      for (let index = 0; index < pages.count; index++) importer.announce(pages.get(index));
      for (let index = 0; index < pages.count; index++) this.emitPage(importer, pages.get(index), ranges, index);
      importer.finish({ bookmarks: true, attachments: true, isWholeDocument: true });
    });
  }

  /** Has `addPage` leave out an object of its document until the end, such as a font whose subset is still growing. */
  defer(ref: Ref): void {
    if (!(ref.store instanceof ChangeSet))
      throw new PdfError('argument', 'Only an object of a change set can be deferred');
    const { deferred } = (this.sources.get(ref.store.file) ?? this.sourceFor(ref.store)).importer.context;
    if (!deferred.has(ref.num)) deferred.set(ref.num, this.document.reserve());
  }

  /** Completes the file. @throws PdfError `argument` if it has no page */
  end({ source, bookmarks = true }: StreamingEndOptions = {}): void {
    if (this.pageCount === 0) throw new PdfError('argument', 'A document without pages cannot be saved');
    this.guarded(() => {
      const { basedOn } = this.options;
      if (source) this.sourceFor(source);
      for (const { importer } of this.sources.values()) this.finishSource(importer.context.source, bookmarks);
      if (basedOn) this.copySettings(source?.file === basedOn.file ? source : basedOn);
      this.completeDocument();
      this.emitDocument();
    });
    this.state = 'ended';
  }

  /** What has gone to the sink cannot be taken back, so after a failure the file cannot be completed. */
  private guarded<T>(action: () => T): T {
    if (this.state !== 'open')
      throw new PdfError('argument', `Nothing more can be written: the save has ${this.state}`);
    this.state = 'failed';
    const result = action();
    this.state = 'open';
    return result;
  }

  private emit(num: number, value: DirectValue): void {
    if (this.options.objectStreams && num !== this.document.catalog.ref?.num) this.writer.writePacked(num, value);
    else this.writer.write(num, value);
  }

  private sourceFor(document: PdfDocument): Source {
    const revision = revisionOf(document);
    let source = this.sources.get(document.file);
    if (!source) {
      source = { importer: new PageImporter(this.assembly, document, true), revision, labels: labelRanges(document) };
      source.importer.context.isOpenEnded = true;
      this.sources.set(document.file, source);
    } else if (source.importer.context.source !== document || source.revision !== revision) {
      source.importer.context.reread(document);
      source.revision = revision;
      source.labels = labelRanges(document);
    }
    return source;
  }

  private emitPage(importer: PageImporter, page: Page, labels: readonly LabelRange[], index: number): Ref {
    if (this.pageCount++ % NODE_WIDTH === 0) this.leaves.push({ ref: this.document.reserve(), kids: [] });
    const leaf = this.leaves[this.leaves.length - 1];
    const { ref, dict } = importer.copyPage(page);
    this.assembly.requireVersionOf(importer.context.source);
    this.emit(ref.num, dict.with({ Parent: leaf.ref }));
    leaf.kids.push(ref);
    this.labels.add(labels, index);
    return ref;
  }

  private finishSource(document: PdfDocument, bookmarks: boolean): void {
    const { importer } = this.sourceFor(document);
    const { copier, deferred } = importer.context;
    for (const [num, copy] of deferred) copier.copyInto(new Ref(num, 0, document), copy);
    importer.finish({ bookmarks, attachments: true, isWholeDocument: true });
  }

  private copySettings(base: PdfDocument): void {
    const { document } = this;
    const { copier } = this.sourceFor(base).importer.context;
    const missing = SETTINGS.filter((key) => !document.catalog.has(key));
    document.updateCatalog(Object.fromEntries(missing.map((key) => [key, copier.copy(base.catalog.raw(key))])));
    const info = Dict.fromEntries([...copier.copyDict(base.info).entries(), ...document.info.entries()]);
    if (info.keys().length > 0) document.setTrailer({ Info: document.add(info) });
  }

  private completeDocument(): void {
    const { document, leaves } = this;
    for (const { ref, kids } of leaves) document.set(ref, Dict.of({ Type: 'Pages', Kids: kids, Count: kids.length }));
    setSubtree(
      document,
      refOf(rootOf(document)),
      Dict.EMPTY,
      leaves.map(({ ref }) => ref),
    );
    document.changeState({ hasSoundTree: true });
    this.assembly.commit();
    this.labels.commit(document);
    document.updateCatalog(extensionEntries(document, this.options) ?? {});
  }

  private emitDocument(): void {
    const { document, writer, output, options } = this;
    const trailer = documentEntries(document);
    for (const num of reachableNumbers(document, trailer)) {
      const value = document.fetch(num);
      if (value !== null) this.emit(num, value);
    }
    const Encrypt = writer.writeEncryptDict();
    const ID = fileIdentifiers(options.basedOn ?? document, writer.encoder, output.position);
    writer.end({ form: options.objectStreams ? 'stream' : 'table', trailer: trailer.with({ Encrypt, ID }) });
    output.flush();
  }
}
