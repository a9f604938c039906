import type { Request, Response, Thread, ThreadListener } from './protocol';

export function coreCount(): number {
  return navigator.hardwareConcurrency || 2;
}

export function startThread(script: string | URL | undefined, listener: ThreadListener): Thread {
  // Bundlers recognise this very expression, and bundle the worker too.
  const worker = script
    ? new Worker(script, { type: 'module' })
    : new Worker(new URL('./pool-worker.mjs', import.meta.url), { type: 'module' });
  worker.onmessage = ({ data }) => listener.onResponse(data);
  worker.onerror = (event) => listener.onDeath(event.message ?? 'its script could not be loaded');
  return { post: (request) => worker.postMessage(request), setBusy() {}, terminate: () => worker.terminate() };
}

/** The worker's side: takes requests, and gives the function that answers them. */
export function connect(onRequest: (request: Request) => void): (response: Response, transfer: ArrayBuffer[]) => void {
  self.onmessage = ({ data }) => onRequest(data);
  // Only an error that is thrown reaches the pool.
  self.onunhandledrejection = ({ reason }) => reportError(reason);
  return (response, transfer) => self.postMessage(response, { transfer });
}
