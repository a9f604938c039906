import type * as Os from 'node:os';
import type * as Threads from 'node:worker_threads';
import type { Request, Response, Thread, ThreadListener } from './protocol';

const threads = (): typeof Threads =>
  process.getBuiltinModule?.('node:worker_threads') ?? require('node:worker_threads');

export function coreCount(): number {
  const os: typeof Os = process.getBuiltinModule?.('node:os') ?? require('node:os');
  return os.availableParallelism();
}

export function startThread(script: string | URL | undefined, listener: ThreadListener): Thread {
  const worker = new (threads().Worker)(script ?? require.resolve('@platen/content/pool-worker'));
  worker.on('message', listener.onResponse);
  worker.on('error', (error) => listener.onDeath(error.message));
  worker.on('exit', (status) => listener.onDeath(`it ended with status ${status}`));
  return {
    post: (request) => worker.postMessage(request),
    setBusy: (isBusy) => (isBusy ? worker.ref() : worker.unref()),
    terminate: () => void worker.terminate(),
  };
}

/** The worker's side: takes requests, and gives the function that answers them. */
export function connect(onRequest: (request: Request) => void): (response: Response, transfer: ArrayBuffer[]) => void {
  const { parentPort } = threads();
  parentPort?.on('message', onRequest);
  return (response, transfer) => parentPort?.postMessage(response, transfer);
}
