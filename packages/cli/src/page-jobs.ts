import { availableParallelism } from 'node:os';
import { ContentContext } from '@platen/content';
import { makeProduct, type PageOptions, PagePool, type Product, type Products, pagesOf } from '@platen/content/pool';
import type { PdfDocument } from '@platen/pdf-parser';
import { Option } from 'commander';
import { type CommonOptions, positiveInteger } from './command';
import { clearProgress, showProgress } from './progress';

export interface JobsOption extends CommonOptions {
  readonly jobs?: number;
}

export const jobsOption = (unlessGiven = 'one for each core, once a job proves long') =>
  new Option('-j, --jobs <n>', `threads to use; unless given, ${unlessGiven}`).argParser(positiveInteger);

/** Threads take a while to start and warm up, so they pay only if this many milliseconds of work are left. */
const LONG_JOB = 2000;
/** The first pages are slow for reasons that do not last, so a job is not judged before this many. */
const PAGES_TO_JUDGE_BY = 4;

export interface PageJob<Name extends Product> {
  readonly path: string;
  readonly document: PdfDocument;
  readonly product: Name;
  /** Counting from 1. */
  readonly pages: readonly number[];
  readonly settings: PageOptions;
}

async function* onThreads<Name extends Product>(
  job: PageJob<Name>,
  size: number,
): AsyncGenerator<[number, Products[Name]]> {
  const { file, diagnostics } = job.document;
  const addresses = pagesOf(
    { file: file.source.bytes ?? job.path, password: file.password },
    job.pages.map((page) => page - 1),
  );
  const pool = new PagePool({ size, timeout: Infinity });
  try {
    for await (const result of pool.run(job.product, addresses, job.settings)) {
      if (result.error) throw result.error;
      for (const { code, message, object, offset } of result.warnings) diagnostics.warn(code, message, object, offset);
      yield [result.index + 1, result.value];
    }
  } finally {
    pool.close();
  }
}

async function* produce<Name extends Product>(
  job: PageJob<Name>,
  jobs: number | undefined,
): AsyncGenerator<[number, Products[Name]]> {
  const { pages } = job;
  const context = new ContentContext(job.document);
  let judgedFrom = 0;
  for (const [done, page] of pages.entries()) {
    if (done === 1) judgedFrom = performance.now();
    const left = pages.length - done;
    const isLong = done >= PAGES_TO_JUDGE_BY && ((performance.now() - judgedFrom) / (done - 1)) * left > LONG_JOB;
    const size = Math.min(left, jobs ?? (isLong ? availableParallelism() : 1));
    if (size > 1) return yield* onThreads({ ...job, pages: pages.slice(done) }, size);
    yield [page, makeProduct(context, page - 1, job.product, job.settings)];
  }
}

/** Each page's number and product, in order, with progress shown. Warnings go to the job's document. */
export async function* runPageJob<Name extends Product>(
  job: PageJob<Name>,
  options: JobsOption,
): AsyncGenerator<[number, Products[Name]]> {
  let done = 0;
  try {
    for await (const result of produce(job, options.jobs)) {
      yield result;
      showProgress(`Page ${++done} of ${job.pages.length}`, options);
    }
  } finally {
    clearProgress();
  }
}
