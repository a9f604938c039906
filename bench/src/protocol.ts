// What the benchmark and the processes that it measures say to each other, as JSON.
import type { EngineName, Workload } from './engine';

export interface BenchFile {
  readonly name: string;
  readonly path: string;
  readonly password: string;
}

export interface Request {
  readonly engine: EngineName;
  readonly workload: Workload;
  readonly files: readonly BenchFile[];
  /** How long to go on repeating each file, in milliseconds. */
  readonly budget: number;
  /** `cpu` is steadier on a busy machine, but counts compiler and collector threads too. */
  readonly clock: 'wall' | 'cpu';
}

/** What one run costs. */
export interface Sample {
  readonly milliseconds: number;
  readonly peakMegabytes: number;
}

export interface Result {
  /** For each file the median in milliseconds, or null where the engine failed. */
  readonly times: (number | null)[];
  readonly peakMegabytes: number;
}

export const median = (values: readonly number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

export const peakMegabytes = () => process.resourceUsage().maxRSS / 1024;

/** Engines print to standard output, so the answer is marked. */
export const ANSWER_MARK = '\nanswer: ';

/** Resolves once the answer has been written. */
export function tell(value: object | null): Promise<unknown> {
  return new Promise((resolve) => process.stdout.write(`${ANSWER_MARK}${JSON.stringify(value)}\n`, resolve));
}

/** Gives a process's only answer, and ends it. */
export function answer(value: object): void {
  void tell(value).then(() => process.exit());
}
