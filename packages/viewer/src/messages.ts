import { PDFCreactiveXError } from '@platen/facade';
import { ModelError } from '@platen/objects';
import { PdfError } from '@platen/pdf-parser';
import { JobError } from './engine/engine';

/** Something that a person did and that cannot be done. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
}

/**
 * What to tell a person about an error. One that was not thrown on purpose, such as a failure to fetch code, is also
 * reported as uncaught.
 */
export function messageOf(error: unknown): string {
  const kinds = [PDFCreactiveXError, ModelError, PdfError, JobError, Refusal];
  if (kinds.some((Kind) => error instanceof Kind)) return (error as Error).message;
  reportError(error);
  return `Something went wrong (${error instanceof Error ? error.message : error})`;
}
