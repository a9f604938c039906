import { JobError, Urgency } from '../engine/engine';
import type { InputOf, JobName, ResultOf } from '../worker/protocol';
import type { Stage } from './stage';

/** Has the worker read a page once all drawing is done. Undefined if that is no longer wanted, or fails. */
export async function readPage<Name extends JobName>(
  stage: Stage,
  pageIndex: number,
  job: Name,
  input: InputOf<Name>,
  isWanted = () => true,
): Promise<ResultOf<Name> | undefined> {
  const urgency = () => (isWanted() ? Urgency.Search : undefined);
  try {
    return await stage.engine.run({ job, urgency, order: () => ({ ...stage.orderFor(pageIndex), input }) });
  } catch (error) {
    // A page that cannot be read says so where it is shown.
    if (error instanceof JobError) return undefined;
    throw error;
  }
}
