import type { BenchFile, Sample } from './protocol';

/** The timed part of a case. It may give its own time in milliseconds, where only part of it counts, or a `CaseResult`. */
export type Work = () => unknown;

/** Prepares a case, which is not timed, and gives its work. `files` are the run's files. */
export type Case = (files: readonly BenchFile[]) => Work | Promise<Work>;

/** What a module in scenarios/ exports as `scenario`: a few cases, each run in a process of its own. */
export interface Scenario {
  readonly title: string;
  /** How many times the cases take turns; 1 unless given. The run of median time is reported. */
  readonly rounds?: number;
  readonly cases: Readonly<Record<string, Case>>;
}

export interface ScenarioRequest {
  readonly name: ScenarioName;
  readonly label: string;
  readonly files: readonly BenchFile[];
}

export interface CaseResult extends Sample {
  /** A figure of another kind, with its unit. */
  readonly remark?: string;
}

/** Measurements that are not one workload over many files: growth, memory, and long jobs. */
export const SCENARIOS = {
  export: () => import('./scenarios/export'),
  create: () => import('./scenarios/create'),
  stream: () => import('./scenarios/stream'),
  growth: () => import('./scenarios/growth'),
  memory: () => import('./scenarios/memory'),
  pool: () => import('./scenarios/pool'),
  report: () => import('./scenarios/report'),
  viewer: () => import('./scenarios/viewer'),
} satisfies Record<string, () => Promise<{ scenario: Scenario }>>;

export type ScenarioName = keyof typeof SCENARIOS;

/** The run's file whose name holds `part`, or else its first. */
export function fileNamed(files: readonly BenchFile[], part: string): BenchFile {
  return files.find(({ name }) => name.includes(part)) ?? files[0];
}
