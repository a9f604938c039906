// Engines and cases take turns, so that a slow spell of the machine hits all alike.
import { spawn, spawnSync } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import type { EngineName } from './engine';
import { ANSWER_MARK, type BenchFile, median, type Request, type Result, type Sample } from './protocol';
import { type CaseResult, SCENARIOS, type ScenarioName } from './scenario';

const COLD_RUNS = 3;

const commandFor = (name: string, request: object) => [
  fileURLToPath(new URL(`../dist/${name}.js`, import.meta.url)),
  JSON.stringify(request),
];

/** Runs src/processes/NAME.ts, as built, and gives its answer; undefined if it failed. */
function runProcess<Answer>(name: string, request: object): Answer | undefined {
  const { stdout } = spawnSync(process.execPath, commandFor(name, request), {
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const at = stdout.lastIndexOf(ANSWER_MARK);
  return at < 0 ? undefined : JSON.parse(stdout.slice(at + ANSWER_MARK.length));
}

/** One engine at one workload. */
interface Contestant {
  /** Undefined where the engine has failed. */
  sample(file: number): Promise<Sample | undefined>;
  end?(): void;
}

function coldContestant(request: Request): Contestant {
  return {
    async sample(file) {
      const start = performance.now();
      const sample = runProcess<Sample>('cold', { ...request, files: [request.files[file]] });
      return sample && { ...sample, milliseconds: performance.now() - start };
    },
  };
}

/** Resolves once its process has warmed up. That then sleeps between its turns. */
async function warmContestant(request: Request): Promise<Contestant> {
  const child = spawn(process.execPath, commandFor('warm', request), { stdio: ['pipe', 'pipe', 'inherit'] });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const mark = ANSWER_MARK.trimStart();
  // A process that has died closes its pipes, and so gives no answer.
  child.stdin.on('error', () => undefined);
  async function nextAnswer(): Promise<Sample | undefined> {
    for (let line = await lines.next(); !line.done; line = await lines.next()) {
      if (line.value.startsWith(mark)) return JSON.parse(line.value.slice(mark.length)) ?? undefined;
    }
    return undefined;
  }
  await nextAnswer();
  return {
    sample(file) {
      child.stdin.write(`${file}\n`);
      return nextAnswer();
    },
    end: () => child.stdin.end(),
  };
}

/** The run of median time; undefined if any failed. */
function middleOf<Run extends Sample>(runs: readonly (Run | undefined)[]): Run | undefined {
  const sorted = runs.filter((run) => run !== undefined).sort((a, b) => a.milliseconds - b.milliseconds);
  return sorted.length === runs.length ? sorted[sorted.length >> 1] : undefined;
}

/** For a cold start, the peak is the median over the files, since each has a process of its own. */
function resultOf(byFile: readonly (readonly (Sample | undefined)[])[], isCold: boolean): Result {
  const peaks = byFile.flat().flatMap((sample) => sample?.peakMegabytes ?? []);
  return {
    times: byFile.map((samples) => middleOf(samples)?.milliseconds ?? null),
    peakMegabytes: (isCold ? median(peaks) : peaks.at(-1)) ?? 0,
  };
}

/** Measures engines on one workload, file by file, each in a process of its own. */
export async function measure(
  engines: readonly EngineName[],
  request: Omit<Request, 'engine'>,
): Promise<Map<EngineName, Result>> {
  const isCold = request.workload === 'cold';
  const rounds = isCold && request.budget >= 100 ? COLD_RUNS : 1;
  const start = isCold ? coldContestant : warmContestant;
  const contestants: Contestant[] = [];
  for (const engine of engines) contestants.push(await start({ ...request, engine }));
  const samples = engines.map(() => request.files.map((): (Sample | undefined)[] => []));
  for (const file of request.files.keys()) {
    for (let round = 0; round < rounds; round++) {
      for (const [at, contestant] of contestants.entries()) samples[at][file].push(await contestant.sample(file));
    }
  }
  for (const contestant of contestants) contestant.end?.();
  return new Map(engines.map((engine, at) => [engine, resultOf(samples[at], isCold)]));
}

export interface ScenarioResult {
  readonly name: ScenarioName;
  readonly title: string;
  /** A case that failed has no result. */
  readonly cases: readonly { readonly label: string; readonly result: CaseResult | undefined }[];
}

export async function measureScenario(name: ScenarioName, files: readonly BenchFile[]): Promise<ScenarioResult> {
  const { title, cases, rounds = 1 } = (await SCENARIOS[name]()).scenario;
  const labels = Object.keys(cases);
  const runs = Array.from({ length: rounds }, () =>
    labels.map((label) => runProcess<CaseResult>('scenario', { name, label, files })),
  );
  return { name, title, cases: labels.map((label, at) => ({ label, result: middleOf(runs.map((run) => run[at])) })) };
}
