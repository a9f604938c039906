// What passes between the viewer and its worker.
import type { ContentContext, RunOptions } from '@platen/content';
import type { Limits, Page, Warning } from '@platen/pdf-parser';
import type { Snapshot } from '@platen/pdf-writer';
import type { JOBS } from './jobs';

/** What opens a document's file again. */
export interface Source {
  readonly bytes: Uint8Array;
  readonly password: string | Uint8Array;
  readonly limits: Limits;
  /** Whether it is only the first part of a linearized file. */
  readonly isPartial: boolean;
}

/** How the edits differ from those that were sent before. */
export interface Update extends Pick<Snapshot, 'objects' | 'trailer'> {
  /** The objects that are again as the file has them. */
  readonly reverted: readonly number[];
  /** Whether what drawing has kept is out of date. */
  readonly forgetsDrawing: boolean;
}

/** The page that a job works on. */
export interface Subject {
  readonly context: ContentContext;
  readonly page: Page;
  readonly options: RunOptions;
}

export type JobName = keyof typeof JOBS;
export type InputOf<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[1];
export type ResultOf<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;

/** A page of one document, with what the worker does not yet know of that document. */
export interface PageMessage {
  readonly documentId: number;
  readonly source?: Source;
  readonly updates: readonly Update[];
  readonly pageIndex: number;
  readonly options: Omit<RunOptions, 'showsAnnotation'>;
}

export interface Request {
  readonly job: JobName;
  readonly input: unknown;
  readonly page: PageMessage;
  /** The documents that are no longer shown. */
  readonly closed: readonly number[];
}

export interface Reply {
  readonly result?: unknown;
  readonly error?: string;
  /** Those that the job added. */
  readonly warnings: readonly Warning[];
  /** The registry's parts that the worker has needed so far. */
  readonly parts?: readonly string[];
}
