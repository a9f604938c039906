import type { Limits } from '@platen/pdf-parser';
import type { Conventions } from '../values/conventions';

/** How a source is read. */
export interface SourceOptions extends Conventions {
  readonly limits?: Limits;
}
