import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { ANSWER_MARK, type BenchFile, median, type Request, type Result } from './protocol';
import { type CaseResult, SCENARIOS, type ScenarioName } from './scenario';

const COLD_RUNS = 3;

/** Runs src/processes/NAME.ts, as built, and gives its answer; undefined if it failed. */
function runProcess<Answer>(name: string, request: object): Answer | undefined {
  const script = fileURLToPath(new URL(`../dist/${name}.js`, import.meta.url));
  const { stdout } = spawnSync(process.execPath, [script, JSON.stringify(request)], {
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const at = stdout.lastIndexOf(ANSWER_MARK);
  return at < 0 ? undefined : JSON.parse(stdout.slice(at + ANSWER_MARK.length));
}

/** For a cold start, the peak is the median over the files, since each has a process of its own. */
function measureCold(request: Request): Result {
  const peaks: number[] = [];
  const times = request.files.map((file) => {
    const runs: number[] = [];
    while (runs.length < (request.budget < 100 ? 1 : COLD_RUNS)) {
      const start = performance.now();
      const result = runProcess<Result>('cold', { ...request, files: [file] });
      if (!result) return null;
      runs.push(performance.now() - start);
      peaks.push(result.peakMegabytes);
    }
    return median(runs);
  });
  return { times, peakMegabytes: median(peaks) ?? 0 };
}

/** Measures one engine on one workload, in a process of its own. */
export function measure(request: Request): Result {
  if (request.workload === 'cold') return measureCold(request);
  return runProcess<Result>('warm', request) ?? { times: request.files.map(() => null), peakMegabytes: 0 };
}

export interface ScenarioResult {
  readonly name: ScenarioName;
  readonly title: string;
  /** A case that failed has no result. */
  readonly cases: readonly { readonly label: string; readonly result: CaseResult | undefined }[];
}

/** The run of median time; undefined if any failed. */
function middleOf(runs: readonly (CaseResult | undefined)[]): CaseResult | undefined {
  const sorted = runs.filter((run) => run !== undefined).sort((a, b) => a.milliseconds - b.milliseconds);
  return sorted.length === runs.length ? sorted[sorted.length >> 1] : undefined;
}

export async function measureScenario(name: ScenarioName, files: readonly BenchFile[]): Promise<ScenarioResult> {
  const { title, cases, rounds = 1 } = (await SCENARIOS[name]()).scenario;
  const labels = Object.keys(cases);
  const runs = Array.from({ length: rounds }, () =>
    labels.map((label) => runProcess<CaseResult>('scenario', { name, label, files })),
  );
  return { name, title, cases: labels.map((label, at) => ({ label, result: middleOf(runs.map((run) => run[at])) })) };
}
