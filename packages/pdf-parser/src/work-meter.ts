import { type Limits, limitError } from './limits';
import { WorkSpentError } from './pdf-error';

/**
 * Bounds the work on one page. A count of operators would not: a few bytes can ask for the same stream, function or
 * glyph to be worked out without end. So each step whose cost a file decides is paid for here, in units that take about
 * as long as a simple operator. No clock is read, so a busy machine draws the same as a quiet one.
 */
export class WorkMeter {
  /** Negative once the work is spent. Outside `bound`, there is no end to it. */
  left = Infinity;

  constructor(private readonly limits: Limits) {}

  /** Runs `work` within the limit `pageWork`. A call from inside another shares what that one has left. */
  bound<Result>(work: () => Result): Result {
    if (this.left < Infinity) return work();
    this.left = this.limits.pageWork;
    try {
      return work();
    } finally {
      this.left = Infinity;
    }
  }

  /** @throws WorkSpentError */
  spend(units: number): void {
    this.left -= units;
    if (this.left < 0) throw new WorkSpentError(limitError(this.limits, 'pageWork', "The page's work").message);
  }
}
