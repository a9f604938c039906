import { withParts } from '@platen/fonts';
import type { EditableDocument } from '@platen/objects';
import type { InputOf, JobName, Reply, Request, ResultOf } from '../worker/protocol';
import { DocumentFeed } from './document-feed';
import { isAboutMissingPart } from './part-warnings';

/** What is done first. */
export const Urgency = { InSight: 0, Asked: 1, Text: 2, Nearby: 3, Thumbnail: 4, Search: 5 } as const;

/** A page to work on. */
export interface PageOrder {
  readonly document: EditableDocument;
  readonly pageIndex: number;
  /** Whether it is shown as it would be printed. */
  readonly isForPaper?: boolean;
  /** An edit that is shown, and not made. */
  readonly preview?: () => void;
}

/** A job whose details are asked for only when its turn comes, so that it is never out of date. */
export interface Task<Name extends JobName> {
  readonly job: Name;
  /** An `Urgency`, with any fraction; undefined once it is no longer wanted. */
  urgency(): number | undefined;
  order(): PageOrder & { readonly input: InputOf<Name> };
}

interface Waiting {
  readonly task: Task<JobName>;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/** Why a job failed, in words for a person. */
export class JobError extends Error {
  override readonly name = 'JobError';
}

/** The worker, and the jobs that wait for it. It is given one at a time, so what has scrolled away is never drawn. */
export class Engine {
  /** The fonts, CMaps and codecs that the pages drawn so far have needed. */
  parts: readonly string[] = [];
  /** Called whenever a job has ended. */
  onProgress: (() => void) | undefined = undefined;
  private worker: Worker | undefined = undefined;
  private hasFailed = false;
  private readonly waiting = new Set<Waiting>();
  private readonly feeds = new Map<EditableDocument, DocumentFeed>();
  private closed: number[] = [];
  private nextId = 0;
  private draining: Promise<void> | undefined = undefined;
  private receive: ((reply: Reply | undefined) => void) | undefined = undefined;

  /** Starts the worker, so that it is ready when a document is. */
  start(): Worker {
    if (this.worker) return this.worker;
    this.worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
    this.worker.onmessage = ({ data }) => this.receive?.(data);
    this.worker.onerror = () => {
      this.hasFailed = true;
      this.receive?.(undefined);
    };
    return this.worker;
  }

  /** Ends the worker, and with it any job that is under way. The next job starts another. */
  stop(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.hasFailed = false;
    this.feeds.clear();
    this.receive?.(undefined);
  }

  /** Lets go of every document but this one. */
  keepOnly(kept: EditableDocument): void {
    for (const [document, { id }] of this.feeds) {
      if (document === kept) continue;
      this.feeds.delete(document);
      this.closed.push(id);
    }
  }

  /** Resolves to undefined if the task stops being wanted before its turn. @throws JobError */
  run<Name extends JobName>(task: Task<Name>): Promise<ResultOf<Name> | undefined> {
    return new Promise((resolve, reject) => {
      this.waiting.add({ task, resolve: resolve as Waiting['resolve'], reject });
      this.draining ??= Promise.resolve().then(() => this.drain());
    });
  }

  /** Resolves when no job is left; undefined if none is now. */
  get idle(): Promise<void> | undefined {
    return this.draining;
  }

  private async drain(): Promise<void> {
    for (let next = this.takeMostUrgent(); next; next = this.takeMostUrgent()) {
      await this.perform(next.task).then(next.resolve, next.reject);
      this.onProgress?.();
    }
    this.draining = undefined;
  }

  private takeMostUrgent(): Waiting | undefined {
    let best: Waiting | undefined;
    let least = Infinity;
    for (const waiting of this.waiting) {
      const urgency = waiting.task.urgency();
      if (urgency === undefined) {
        this.waiting.delete(waiting);
        waiting.resolve(undefined);
      } else if (urgency < least) [best, least] = [waiting, urgency];
    }
    if (best) this.waiting.delete(best);
    return best;
  }

  private async perform(task: Task<JobName>): Promise<unknown> {
    const order = await withParts(() => this.compose(task));
    const feed = order && this.feeds.get(order.document);
    if (!order || !feed) return undefined;
    const page = feed.takeMessage(order.pageIndex, order.isForPaper === true);
    const reply = await this.send({ job: task.job, input: order.input, page, closed: this.closed.splice(0) });
    if (this.hasFailed) throw new JobError('The worker that draws pages could not be started');
    for (const { code, message, object, offset } of reply?.warnings ?? []) {
      order.document.changes.diagnostics.warn(code, message, object, offset);
    }
    this.parts = reply?.parts ?? this.parts;
    if (reply?.error !== undefined) throw new JobError(reply.error);
    return reply?.result;
  }

  private compose(task: Task<JobName>) {
    const order = task.urgency() === undefined ? undefined : task.order();
    if (!order || order.pageIndex >= order.document.pageCount) return undefined;
    const feed = this.feeds.get(order.document) ?? new DocumentFeed(this.nextId++, order.document);
    this.feeds.set(order.document, feed);
    order.document.changes.diagnostics.withdraw(isAboutMissingPart);
    feed.compose(order.pageIndex, order.isForPaper === true, order.preview);
    return order;
  }

  private send(request: Request): Promise<Reply | undefined> {
    return new Promise((resolve) => {
      this.receive = resolve;
      const bytes = request.page.source?.bytes;
      if (this.hasFailed) resolve(undefined);
      else this.start().postMessage(request, bytes ? [bytes.buffer] : []);
    });
  }
}
