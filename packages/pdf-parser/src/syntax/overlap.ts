import type { Diagnostics } from '../diagnostics';
import { limitError } from '../limits';

/** Shorter runs are not counted: each costs the file a heading and an xref entry, which bounds their number. */
const SHORT_RUN = 1024;
/** In a file that is merely damaged, a few unclosed strings or streams may each run to its end. */
const TOLERATED_PASSES = 8;

/**
 * Keeps reading in proportion to a file's length. A sound file's objects lie side by side, but an xref may point into
 * the middle of a string or a stream, and so a megabyte can hold thousands of objects of nearly a megabyte each. Once
 * the runs that have been read add up to several times the file and `structureBytes` more, new ones are cut short.
 */
export class Overlap {
  isExcessive = false;
  private lengths: Map<number, number> | undefined = undefined;
  private total = 0;

  constructor(private readonly diagnostics: Diagnostics) {}

  /** How many bytes may be read of the value or the stream data that starts at `offset`. */
  reach(offset: number): number {
    return this.isExcessive && !this.lengths?.has(offset) ? SHORT_RUN : Infinity;
  }

  /** Counts a run of a file of `fileLength` bytes, once however often it is read. */
  note(offset: number, length: number, fileLength: number): void {
    if (length <= SHORT_RUN || this.isExcessive) return;
    this.lengths ??= new Map();
    const known = this.lengths.get(offset) ?? 0;
    if (length <= known) return;
    this.lengths.set(offset, length);
    this.total += length - known;
    const { limits } = this.diagnostics;
    this.isExcessive = this.total > TOLERATED_PASSES * fileLength + limits.structureBytes;
    if (this.isExcessive)
      this.diagnostics.recover(limitError(limits, 'structureBytes', 'The overlap of objects'), 'limit');
  }
}
