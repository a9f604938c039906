import { type PageOptions, type PrintJob, paperNamed } from '@platen/convert/print';
import { type EditableDocument, PAPERS, type PaperSize } from '@platen/objects';
import { InvalidArgumentError } from 'commander';
import type { CommonOptions } from './command';
import { withProgress } from './progress';

/** A parser for an option that takes a paper's name. */
export function paperName(text: string): PaperSize {
  const paper = paperNamed(text);
  if (paper) return paper;
  throw new InvalidArgumentError(`It must be one of ${Array.from(PAPERS.values(), ({ name }) => name).join(', ')}.`);
}

/** Sends pages, by their numbers, as all of `job`. Returns the queue's id for it. */
export function sendPages(
  job: PrintJob,
  document: EditableDocument,
  pages: readonly number[],
  options: PageOptions & CommonOptions,
): string | undefined {
  try {
    for (const page of withProgress(pages, 'Printing page', options)) job.addPage(document, page - 1, options);
    return job.end();
  } finally {
    job.abort();
  }
}
