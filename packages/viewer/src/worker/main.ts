// The worker. It is sent one request at a time, and answers each.
import { registry } from '@platen/fonts';
import { type Dict, PdfError } from '@platen/pdf-parser';
import { withParts } from '../engine/parts';
import { JOBS, prepareJob } from './jobs';
import { Mirror } from './mirror';
import type { PageMessage, Reply, Request, Subject } from './protocol';

const mirrors = new Map<number, Mirror>();
const isField = (annotation: Dict) => annotation.name('Subtype') === 'Widget';

function mirrorOf({ documentId, source, updates }: PageMessage): Mirror {
  if (source) mirrors.set(documentId, new Mirror(source));
  const mirror = mirrors.get(documentId);
  if (!mirror) throw new PdfError('damaged', 'The document could not be read for drawing');
  for (const update of updates) mirror.apply(update);
  return mirror;
}

function subjectOf(mirror: Mirror, { pageIndex, options: { showsOnlyFields, ...options } }: PageMessage): Subject {
  const showsAnnotation = showsOnlyFields ? isField : undefined;
  return { context: mirror.context, page: mirror.pages.get(pageIndex), options: { ...options, showsAnnotation } };
}

async function answer({ job, input, page, closed }: Request): Promise<Reply> {
  for (const documentId of closed) mirrors.delete(documentId);
  const mirror = mirrorOf(page);
  await prepareJob(job);
  const result = await withParts(
    () => JOBS[job](subjectOf(mirror, page), input as never),
    () => mirror.forgetDrawing(),
  );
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
