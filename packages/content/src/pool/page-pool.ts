import { PdfError, type Warning } from '@platen/pdf-parser';
import { Lane, type Task } from './lane';
import type { PageOptions, PoolDocument, Product, Products } from './protocol';
import { coreCount } from './thread.platform';

export interface PoolOptions {
  /** How many threads; one for each core unless given. They start as work arrives. */
  readonly size?: number;
  /** Milliseconds that one page may take before its thread is replaced; two minutes unless given. */
  readonly timeout?: number;
  /** For a bundled program: its own worker script, which imports `@platen/content/pool-worker`. */
  readonly script?: string | URL;
}

export interface PageAddress {
  readonly document: PoolDocument;
  /** Counts from 0. */
  readonly index: number;
}

export interface JobOptions extends PageOptions {
  readonly signal?: AbortSignal;
  /** Called before each result is yielded. */
  onProgress?(done: number, total: number): void;
}

/** A page that fails gives an `error`, and the job goes on. */
export type PageResult<Value> = PageAddress & {
  /** Those that its worker had not reported yet; other workers may report the same ones. */
  readonly warnings: readonly Warning[];
} & ({ readonly value: Value; readonly error?: undefined } | { readonly value?: undefined; readonly error: Error });

/** A thread holds its next task while it works, so that it never waits for the main thread. */
const TASKS_PER_LANE = 2;
/** Results wait for earlier ones and for the caller. This many for each thread bounds the memory that they hold. */
const PAGES_AHEAD_PER_LANE = 4;

function inSharedMemory(document: PoolDocument): PoolDocument {
  const { file } = document;
  if (typeof file === 'string') return document;
  // Sending a view would copy the whole buffer behind it.
  if (typeof SharedArrayBuffer === 'undefined') return { ...document, file: new Uint8Array(file) };
  if (file.buffer instanceof SharedArrayBuffer) return document;
  const shared = new Uint8Array(new SharedArrayBuffer(file.length));
  shared.set(file);
  return { ...document, file: shared };
}

/**
 * Draws pages and reads their text on worker threads, or in a browser on Web Workers.
 *
 * @example
 * const pool = new PagePool();
 * const pages = pagesOf({ file: bytes }, [0, 1, 2]);
 * for await (const { index, value, error } of pool.run('png', pages, { dpi: 150 })) save(index, value ?? error);
 * pool.close();
 */
export class PagePool {
  private readonly lanes: Lane[];
  private waiting: Task[] = [];
  private readonly shared = new WeakMap<PoolDocument, PoolDocument>();

  constructor({ size = coreCount(), timeout = 120_000, script }: PoolOptions = {}) {
    if (!Number.isInteger(size) || size < 1)
      throw new PdfError('argument', `A pool's size must be a whole number above 0, not ${size}`);
    if (!(timeout > 0)) throw new PdfError('argument', `A pool's timeout must be above 0, not ${timeout}`);
    const onRoom = (undone: Task[]) => {
      this.waiting.unshift(...undone);
      this.dispatch();
    };
    this.lanes = Array.from({ length: size }, () => new Lane({ script, timeout, onRoom }));
  }

  /**
   * Makes `product` of each page, and yields the results in the order of `pages`. Leaving the loop cancels the rest, and
   * so does `signal`, whose reason is then thrown.
   */
  async *run<Name extends Product>(
    product: Name,
    pages: readonly PageAddress[],
    { signal, onProgress, ...options }: JobOptions = {},
  ): AsyncGenerator<PageResult<Products[Name]>> {
    const unsettled = new Set<Task>();
    const ahead: Promise<PageResult<Products[Name]>>[] = [];
    const cancel = () => this.cancel(unsettled);
    let [sent, done] = [0, 0];
    signal?.throwIfAborted();
    signal?.addEventListener('abort', cancel);
    try {
      while (sent < pages.length || ahead.length > 0) {
        while (sent < pages.length && ahead.length < this.lanes.length * PAGES_AHEAD_PER_LANE) {
          ahead.push(this.submit(product, pages[sent++], options, unsettled));
        }
        const [result] = await Promise.all(ahead.splice(0, 1));
        signal?.throwIfAborted();
        onProgress?.(++done, pages.length);
        yield result;
        signal?.throwIfAborted();
      }
    } finally {
      signal?.removeEventListener('abort', cancel);
      cancel();
    }
  }

  /** Ends the threads. Pages under way fail; the pool can be used again. Idle threads never keep a process alive. */
  close(): void {
    const tasks = [...this.lanes.flatMap((lane) => lane.stop()), ...this.waiting.splice(0)];
    for (const task of tasks) task.settle(new PdfError('argument', 'The pool was closed'));
  }

  private submit<Name extends Product>(
    product: Name,
    address: PageAddress,
    options: PageOptions,
    unsettled: Set<Task>,
  ) {
    const document = this.shared.get(address.document) ?? inSharedMemory(address.document);
    this.shared.set(address.document, document);
    return new Promise<PageResult<Products[Name]>>((resolve) => {
      const task: Task = {
        request: { document, index: address.index, product, options },
        deaths: 0,
        settle(outcome) {
          unsettled.delete(task);
          if ('value' in outcome)
            resolve({ ...address, warnings: outcome.warnings, value: outcome.value as Products[Name] });
          else
            resolve({
              ...address,
              warnings: [],
              error: outcome instanceof Error ? outcome : new PdfError(outcome.code, outcome.message),
            });
        },
      };
      unsettled.add(task);
      this.waiting.push(task);
      this.dispatch();
    });
  }

  private dispatch(): void {
    while (this.waiting.length > 0) {
      const lane = this.lanes.reduce((idlest, other) => (other.tasks.length < idlest.tasks.length ? other : idlest));
      if (lane.tasks.length >= TASKS_PER_LANE) return;
      const [task] = this.waiting.splice(0, 1);
      try {
        lane.send(task);
      } catch (cause) {
        task.settle(new PdfError('argument', `The page cannot be sent to a worker: ${cause}`, { cause }));
      }
    }
  }

  /** A running page can only be stopped by ending its thread. Other jobs' pages on that thread start again. */
  private cancel(tasks: ReadonlySet<Task>): void {
    const stopped = this.lanes.flatMap((lane) => (lane.tasks.some((task) => tasks.has(task)) ? lane.stop() : []));
    this.waiting = [...stopped, ...this.waiting].filter((task) => !tasks.has(task));
    for (const task of [...tasks]) task.settle(new PdfError('argument', 'The job was cancelled'));
    this.dispatch();
  }
}

/** The addresses of some pages of one document. */
export function pagesOf(document: PoolDocument, indices: Iterable<number>): PageAddress[] {
  return Array.from(indices, (index) => ({ document, index }));
}
