import { dirname } from 'node:path';
import { type PagePool, pagesOf } from '@platen/content/pool';
import { writeFileAtomically } from '@platen/pdf-writer';
import { makeFolder } from '../output';

/** Some pages of one file: the unit of work in a batch. It goes through Redis as JSON, so it holds no password. */
export interface RangeJob {
  /** Absolute, like `prefix`. */
  readonly file: string;
  /** Counting from 1. */
  readonly first: number;
  readonly last: number;
  readonly task: 'render' | 'text';
  readonly dpi: number;
  /** The page number and the extension are added to this to name each output. */
  readonly prefix: string;
}

export interface RangeResult {
  readonly written: readonly string[];
  readonly failures: readonly { readonly page?: number; readonly message: string }[];
}

/** Runs jobs, here or on other machines. */
export interface JobRunner {
  /** Never rejects: what goes wrong is among the result's failures. */
  run(job: RangeJob): Promise<RangeResult>;
  close(): Promise<void> | void;
}

export const failed = (error: unknown): RangeResult => ({
  written: [],
  failures: [{ message: error instanceof Error ? error.message : String(error) }],
});

/** Writes a file for each page. Each is replaced all at once, so running a job twice is harmless. */
export async function runRangeJob(pool: PagePool, job: RangeJob, password: string | undefined): Promise<RangeResult> {
  const { file, first, last, task, dpi, prefix } = job;
  const pages = pagesOf(
    { file, password },
    Array.from({ length: last - first + 1 }, (_, step) => first - 1 + step),
  );
  const written: string[] = [];
  const failures: { page: number; message: string }[] = [];
  makeFolder(dirname(prefix));
  for await (const result of pool.run(task === 'text' ? 'text' : 'png', pages, { dpi })) {
    const page = result.index + 1;
    if (result.error) {
      failures.push({ page, message: result.error.message });
      continue;
    }
    const path = `${prefix}${page}.${task === 'text' ? 'txt' : 'png'}`;
    writeFileAtomically(path, typeof result.value === 'string' ? Buffer.from(result.value) : result.value);
    written.push(path);
  }
  return { written, failures };
}
