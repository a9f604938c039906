import { basename, extname, join, resolve } from 'node:path';
import { fileSource, PdfDocument, PdfError } from '@platen/pdf-parser';
import { reasonFor } from '../input';
import type { RangeJob } from './range-job';

export interface PlanOptions extends Pick<RangeJob, 'task' | 'dpi'> {
  readonly output: string;
  readonly pagesPerJob: number;
}

/** A file's jobs, or why it has none. */
export type FilePlan = { readonly path: string; readonly jobs: readonly RangeJob[]; readonly failure?: string };

function pageCountOf(path: string, password: string | undefined): number {
  const source = fileSource(path);
  try {
    return PdfDocument.open(source, { password }).pages.count;
  } finally {
    source.close?.();
  }
}

/** Gives `report`, then for another file of that name `report~2`, so that no output replaces another. */
function uniqueStems(): (path: string) => string {
  const taken = new Set<string>();
  return (path) => {
    const stem = basename(path, extname(path));
    let name = stem;
    for (let n = 2; taken.has(name.toLowerCase()); n++) name = `${stem}~${n}`;
    taken.add(name.toLowerCase());
    return name;
  };
}

/** Splits each file into ranges of pages. */
export function planBatch(paths: readonly string[], options: PlanOptions, password: string | undefined): FilePlan[] {
  const { task, dpi, output, pagesPerJob } = options;
  const stemOf = uniqueStems();
  return paths.map((path) => {
    const prefix = join(resolve(output), `${stemOf(path)}-`);
    try {
      const pageCount = pageCountOf(path, password);
      const jobs = Array.from({ length: Math.ceil(pageCount / pagesPerJob) }, (_, part) => {
        const [first, last] = [part * pagesPerJob + 1, Math.min((part + 1) * pagesPerJob, pageCount)];
        return { file: resolve(path), first, last, task, dpi, prefix };
      });
      return { path, jobs };
    } catch (error) {
      if (!(error instanceof PdfError)) throw error;
      return { path, jobs: [], failure: reasonFor(error, password) };
    }
  });
}
