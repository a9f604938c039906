import { withParts } from '@platen/fonts';
import { fileSource, memorySource, PdfDocument, PdfError, PdfFile } from '@platen/pdf-parser';
import { restoreSnapshot } from '@platen/pdf-writer';
import { Matrix } from '@platen/raster';
import { ContentContext } from '../context';
import { FontStore } from '../font/font-store';
import { makeProduct } from './products';
import type { PageOptions, PoolDocument, Product, Products, Request, Response } from './protocol';
import { connect } from './thread.platform';

function open({ file, password, limits, snapshot, fontDirs }: PoolDocument): ContentContext {
  const parsed = new PdfFile(typeof file === 'string' ? fileSource(file) : memorySource(file), { password, limits });
  const context = new ContentContext(snapshot ? restoreSnapshot(parsed, snapshot) : new PdfDocument(parsed));
  if (fontDirs?.length) context.service(FontStore).useFolders(fontDirs);
  return context;
}

/** A matrix loses its class on the way to a worker. */
function revived(options: PageOptions): PageOptions {
  if (!options.matrix) return options;
  const { a, b, c, d, e, f } = options.matrix;
  return { ...options, matrix: new Matrix(a, b, c, d, e, f) };
}

/** A worker has one document open: that of its latest request. */
class PageWorker {
  private document: PoolDocument | undefined = undefined;
  private context: ContentContext | undefined = undefined;
  private warningsSent = 0;

  async answer(request: Request): Promise<Response> {
    if (request.document) {
      this.close();
      this.document = request.document;
    }
    try {
      const value = await this.make(request);
      const warnings = this.context?.document.warnings.slice(this.warningsSent) ?? [];
      this.warningsSent += warnings.length;
      return { value, warnings };
    } catch (error) {
      if (!(error instanceof PdfError)) throw error;
      return { code: error.code, message: error.message };
    }
  }

  private close(): void {
    this.context?.document.close();
    this.context = undefined;
    this.warningsSent = 0;
  }

  /** In a browser, a page that asks for fonts or codecs that are not loaded is made again once they are. */
  private make({ index, product, options }: Request): Promise<Products[Product]> {
    const { document } = this;
    if (!document) throw new PdfError('argument', 'A request came before any document');
    const defaults = product === 'pixels' || product === 'png' ? document.options : undefined;
    const work = () => {
      this.context ??= open(document);
      return makeProduct(this.context, index, product, revived({ ...defaults, ...options }));
    };
    return withParts(work, { onFetch: () => this.close() });
  }
}

function buffersOf(response: Response): ArrayBuffer[] {
  const value = 'value' in response ? response.value : '';
  const bytes =
    value instanceof Uint8Array ? value : typeof value === 'object' && 'data' in value ? value.data : undefined;
  return bytes?.buffer instanceof ArrayBuffer && bytes.length === bytes.buffer.byteLength ? [bytes.buffer] : [];
}

/** Answers the pool's requests in order, for as long as the thread lives. */
export function serve(): void {
  const worker = new PageWorker();
  let latest = Promise.resolve();
  const respond = connect((request) => {
    latest = latest.then(async () => {
      const response = await worker.answer(request);
      respond(response, buffersOf(response));
    });
  });
}
