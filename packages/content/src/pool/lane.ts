import { PdfError } from '@platen/pdf-parser';
import type { PoolDocument, Request, Response, Thread } from './protocol';
import { startThread } from './thread.platform';

/** One page on its way through the pool. */
export interface Task {
  readonly request: Required<Request>;
  /** How many threads have died on it. */
  deaths: number;
  settle(outcome: Response | Error): void;
}

export interface LaneOptions {
  readonly script: string | URL | undefined;
  readonly timeout: number;
  /** Called when the lane has room again, with the tasks that it gives back undone. */
  onRoom(undone: Task[]): void;
}

/** A death may be chance, such as a lack of memory. A second one on the same page is the page's doing. */
const MOST_DEATHS = 2;

/** One place in the pool: a thread, started when it is needed and replaced when it dies, with the tasks sent to it. */
export class Lane {
  /** The first is running. */
  readonly tasks: Task[] = [];
  private thread: Thread | undefined = undefined;
  private document: PoolDocument | undefined = undefined;
  private timer: ReturnType<typeof setTimeout> | undefined = undefined;

  constructor(private readonly options: LaneOptions) {}

  send(task: Task): void {
    const { document, ...rest } = task.request;
    this.thread ??= this.start();
    this.thread.post(document === this.document ? rest : task.request);
    this.document = document;
    if (this.tasks.push(task) === 1) this.watch();
  }

  /** Ends the thread, and gives back its tasks. */
  stop(): Task[] {
    const tasks = this.tasks.splice(0);
    clearTimeout(this.timer);
    this.thread?.terminate();
    this.thread = undefined;
    this.document = undefined;
    return tasks;
  }

  private start(): Thread {
    const thread = startThread(this.options.script, {
      onResponse: (response) => thread === this.thread && this.finish(response),
      onDeath: (reason) => thread === this.thread && this.bury(reason),
    });
    return thread;
  }

  /** Times the task that is now running. */
  private watch(): void {
    const { timeout, onRoom } = this.options;
    clearTimeout(this.timer);
    this.thread?.setBusy(this.tasks.length > 0);
    if (this.tasks.length === 0 || timeout === Infinity) return;
    this.timer = setTimeout(() => {
      const [late, ...rest] = this.stop();
      late.settle(new PdfError('limit', `The page took longer than the pool's timeout (${timeout} ms)`));
      onRoom(rest);
    }, timeout);
  }

  private finish(response: Response): void {
    this.tasks.shift()?.settle(response);
    this.watch();
    this.options.onRoom([]);
  }

  private bury(reason: string): void {
    const tasks = this.stop();
    if (tasks.length > 0 && ++tasks[0].deaths >= MOST_DEATHS) {
      tasks.shift()?.settle(new PdfError('damaged', `A worker died on the page twice: ${reason}`));
    }
    this.options.onRoom(tasks);
  }
}
