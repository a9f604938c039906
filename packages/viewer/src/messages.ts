import { PDFCreactiveXError } from '@platen/facade';
import { ModelError } from '@platen/objects';
import { PdfError } from '@platen/pdf-parser';
import { JobError } from './engine/engine';
import { MissingParts } from './engine/parts';

/** Something that a person did and that cannot be done. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
}

/** What to tell a person about an error that was thrown on purpose. Any other is thrown again. */
export function messageOf(error: unknown): string {
  const kinds = [PDFCreactiveXError, ModelError, PdfError, JobError, MissingParts, Refusal];
  if (kinds.some((Kind) => error instanceof Kind)) return (error as Error).message;
  throw error;
}
