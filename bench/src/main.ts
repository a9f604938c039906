import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { dirname, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { chart } from './chart';
import { type Comparison, compare } from './compare';
import { ENGINES, type EngineName, WORKLOADS, type Workload } from './engine';
import { corpusFiles, generatedFiles } from './files';
import { measure, measureScenario } from './measure';
import { SCENARIOS, type ScenarioName } from './scenario';
import { describe, describeScenario } from './table';

const USAGE = `npm run bench -- [WORKLOAD or SCENARIO…] [options]

Workloads (all unless any is named): ${Object.keys(WORKLOADS).join(', ')}
Scenarios (only when named): ${Object.keys(SCENARIOS).join(', ')}
  --corpus DIR    your files instead of generated ones (with a manifest.json: those marked "bench", or --all)
  --only TEXT     only files whose name holds TEXT; several may be joined by commas
  --engines A,B   of ${Object.keys(ENGINES).join(', ')}
  --files         a row for each file
  --quick         few repeats
  --cpu           processor time instead of elapsed time, for a busy machine
  --json FILE     where the results go (out/bench.json)
  --chart FILE    draws them as SVG too`;

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    corpus: { type: 'string' },
    all: { type: 'boolean', default: false },
    only: { type: 'string', default: '' },
    engines: { type: 'string', default: Object.keys(ENGINES).join(',') },
    files: { type: 'boolean', default: false },
    quick: { type: 'boolean', default: false },
    cpu: { type: 'boolean', default: false },
    json: { type: 'string', default: 'out/bench.json' },
    chart: { type: 'string' },
    help: { type: 'boolean', default: false },
  },
});

function stop(problem: string): never {
  console.error(`${problem}\n\n${USAGE}`);
  process.exit(2);
}

function chosen<Name extends string>(names: readonly string[], known: Record<Name, unknown>): Name[] {
  const unknown = names.find((name) => !Object.hasOwn(known, name));
  return unknown ? stop(`There is no "${unknown}".`) : (names as Name[]);
}

function report(text: string): void {
  console.log(text);
  if (process.env.GITHUB_STEP_SUMMARY) appendFileSync(process.env.GITHUB_STEP_SUMMARY, `${text}\n`);
}

if (options.help) {
  console.log(USAGE);
  process.exit();
}
const isScenario = (name: string): name is ScenarioName => Object.hasOwn(SCENARIOS, name);
const names = positionals.length > 0 ? positionals : Object.keys(WORKLOADS);
const workloads = chosen<Workload>(
  names.filter((name) => !isScenario(name)),
  WORKLOADS,
);
const engines = chosen<EngineName>(options.engines.split(','), ENGINES);
const files = (options.corpus ? corpusFiles(resolve(options.corpus), options.all) : generatedFiles()).filter(
  ({ name }) => options.only.split(',').some((part) => name.includes(part)),
);
if (files.length === 0) stop('There are no files to measure.');

const machine = `${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.version}`;
const settings = { files, budget: options.quick ? 40 : 300, clock: options.cpu ? 'cpu' : 'wall' } as const;
report(`${files.length} files; ${machine}\n`);
const comparisons: Comparison[] = [];
for (const workload of workloads) {
  const able = engines.filter((engine) => ENGINES[engine].workloads.includes(workload));
  const comparison = compare(workload, files, await measure(able, { workload, ...settings }));
  report(describe(comparison, options.files));
  comparisons.push(comparison);
}
const scenarios = [];
for (const name of names.filter(isScenario)) {
  const result = await measureScenario(name, files);
  report(describeScenario(result));
  scenarios.push(result);
}
mkdirSync(dirname(options.json), { recursive: true });
writeFileSync(options.json, `${JSON.stringify({ machine, clock: settings.clock, comparisons, scenarios })}\n`);
if (options.chart) writeFileSync(options.chart, chart(comparisons));
console.log(`The results are in ${options.json}`);
// A slow time is never a failure, but Platen failing to do the work is.
const hasFailed = comparisons.some((each) =>
  each.engines.some(({ engine, times }) => engine === 'platen' && times.includes(null)),
);
process.exitCode = hasFailed || scenarios.some(({ cases }) => cases.some(({ result }) => !result)) ? 1 : 0;
