import type { Ref } from '@platen/pdf-parser';
import { type Sink, StreamingWriter } from '@platen/pdf-writer';
import { Outline } from '../bookmarks/outline';
import { StreamedBookmarks } from '../bookmarks/streamed-bookmarks';
import type { EditableDocument } from '../document/editable-document';
import { requireRightToTemplate } from '../document/template';
import { ModelError } from '../model-error';
import { showResults } from '../report/show-results';
import { Protection } from '../security/protection';
import { layTemplate, turnForSaving } from './compose';
import { Composer } from './composer';
import { Output } from './output';

/** More objects than any one page defers: it is a bound on the page's fonts. */
const SPARE_NUMBERS = 1024;
/** Few, so that idle pages die young. A sweep that leaves many puts off the next. */
const PAGES_BETWEEN_SWEEPS = 16;

/**
 * Saves a document page by page, each as it is at that moment, in memory that does not follow the pages' content.
 *
 * A page is composed in an edit that is taken back once it is written. What has to outlive that, such as a font whose
 * subset is still growing, gets an object number that was reserved before the edit began, and is written at the end.
 * While the stream is open, the document keeps no history.
 */
export class PageStream {
  private readonly writer: StreamingWriter;
  private readonly output: Output;
  private readonly composer: Composer;
  private readonly bookmarks: StreamedBookmarks;
  private readonly spare: Ref[] = [];
  private nextSweep = 0;

  constructor(
    private readonly document: EditableDocument,
    sink: Sink,
    { flattens = false } = {},
  ) {
    const { changes, history } = document;
    this.writer = new StreamingWriter(sink, { basedOn: changes, encryption: document.service(Protection).encryption });
    this.output = new Output(document, changes, 'save', () => this.reserveLasting());
    this.output.numbering = { index: 0, count: undefined };
    this.output.flattens = flattens;
    this.composer = new Composer(this.output);
    this.bookmarks = new StreamedBookmarks(document.service(Outline));
    history.forget();
    history.isKept = false;
  }

  /** Writes the page at `index` as it is now. */
  addPage(index: number): void {
    const { document, writer, output, spare } = this;
    if (writer.pageCount >= this.nextSweep) this.nextSweep += PAGES_BETWEEN_SWEEPS + document.pagesInUse.forgetIdle();
    const page = document.page(index);
    requireRightToTemplate(document);
    while (spare.length < SPARE_NUMBERS) spare.push(document.changes.reserve());
    output.numbering = { index: writer.pageCount, count: undefined };
    try {
      document.tentatively(() => {
        showResults(document, [...document.spans.on(index).map(({ object }) => object), ...page.ownObjects]);
        layTemplate(document, 'save', [index], () => writer.pageCount);
        turnForSaving(document, [index]);
        this.composer.composePage(index);
        output.runAfterPages();
        this.bookmarks.noteWriting(page, writer.addPage(document.changes, index));
      });
    } finally {
      output.forgetPages();
    }
  }

  /** To be called before the page at `index` is emptied or deleted. */
  leavePage(index: number): void {
    this.bookmarks.noteLeaving(this.document.page(index));
  }

  /** Completes the file. */
  end(): void {
    const { document, writer, output } = this;
    if (writer.pageCount === 0)
      throw new ModelError('failed', 'No page has been saved, so the file cannot be completed');
    output.numbering = { index: 0, count: writer.pageCount };
    document.tentatively(() => {
      output.makeDeferred();
      this.bookmarks.writeTo(writer.document);
      writer.end({ source: document.changes, bookmarks: false });
    });
  }

  /** Lets the document keep its history again, whether or not the file was completed. */
  close(): void {
    this.bookmarks.close();
    this.document.history.isKept = true;
  }

  private reserveLasting(): Ref {
    const ref = this.spare.pop();
    if (!ref)
      throw new ModelError('failed', `A page that is saved by itself can bring at most ${SPARE_NUMBERS} new fonts`);
    this.writer.defer(ref);
    return ref;
  }
}
