// The worker. It is sent one request at a time, and answers each.
import { registry, withParts } from '@platen/fonts';
import { PdfError } from '@platen/pdf-parser';
import { JOBS, prepareJob } from './jobs';
import { Mirror } from './mirror';
import type { PageMessage, Reply, Request, Subject } from './protocol';

const mirrors = new Map<number, Mirror>();

function mirrorOf({ documentId, source, updates }: PageMessage): Mirror {
  if (source) mirrors.set(documentId, new Mirror(source));
  const mirror = mirrors.get(documentId);
  if (!mirror) throw new PdfError('damaged', 'The document could not be read for drawing');
  for (const update of updates) mirror.apply(update);
  return mirror;
}

async function answer({ job, input, page, closed }: Request): Promise<Reply> {
  for (const documentId of closed) mirrors.delete(documentId);
  const mirror = mirrorOf(page);
  await prepareJob(job);
  const subject = (): Subject => ({
    context: mirror.context,
    page: mirror.pages.get(page.pageIndex),
    options: page.options,
  });
  const result = await withParts(() => JOBS[job](subject(), input as never), { onFetch: () => mirror.forgetDrawing() });
  return { result, warnings: mirror.takeWarnings(), parts: registry.loaded() };
}

addEventListener('message', async ({ data }: MessageEvent<Request>) => {
  try {
    const reply = await answer(data);
    postMessage(reply, { transfer: reply.result instanceof ImageBitmap ? [reply.result] : [] });
  } catch (error) {
    // The viewer waits for an answer whatever has happened. A fault of our own also reaches the console.
    postMessage({ error: error instanceof Error ? error.message : String(error), warnings: [] } satisfies Reply);
    if (!(error instanceof PdfError)) throw error;
  }
});
