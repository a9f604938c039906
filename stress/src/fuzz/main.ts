import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { needs } from '@platen/test-corpus';
import { cpuMilliseconds } from '../exercise';
import { faultOf, inputsFor } from './fuzzer';
import type { Target } from './target';
import { TARGETS } from './targets';

const USAGE = 'npm run fuzz -- [TARGET…] [--seed N] [--minutes N] [--replay FILE]';
const FOLDER = join('out', 'fuzz');
/** How much processor time one target gets before the next has its turn. */
const TURN_MS = 1000;

function targetNamed(name: string): Target {
  const target = TARGETS.get(name);
  if (!target) throw new Error(`There is no target "${name}"; there are ${[...TARGETS.keys()].join(', ')}`);
  return target;
}

/** One target's share of a run. It keeps the first input for each kind of fault, and every one that hangs. */
class Campaign {
  count = 0;
  readonly faults = new Set<string>();
  private readonly target: Target;
  private readonly inputs: Iterator<Uint8Array, never>;

  constructor(
    readonly name: string,
    private readonly seed: number,
  ) {
    this.target = targetNamed(name);
    this.inputs = inputsFor(this.target, seed);
  }

  takeTurn(): void {
    // If the process dies, the input that killed it stays behind.
    const running = join(FOLDER, `${this.name}-running`);
    for (const end = cpuMilliseconds() + TURN_MS; cpuMilliseconds() < end; this.count++) {
      const input = this.inputs.next().value;
      writeFileSync(running, input);
      const fault = faultOf(this.target, input);
      if (!fault || (this.faults.has(fault.kind) && fault.kind !== 'hang')) continue;
      this.faults.add(fault.kind);
      const path = join(FOLDER, `${this.name}-${this.seed}-${this.count}`);
      writeFileSync(path, input);
      console.log(`FAULT ${path}\n${fault.detail}\n`);
    }
    rmSync(running, { force: true });
  }
}

function fuzz(names: readonly string[], seed: number, minutes: number): boolean {
  mkdirSync(FOLDER, { recursive: true });
  console.log(`Seed ${seed}, for ${minutes} minutes: ${names.join(', ')}`);
  const campaigns = names.map((name) => new Campaign(name, seed));
  for (let turn = 0; cpuMilliseconds() < minutes * 60_000; turn++) campaigns[turn % campaigns.length].takeTurn();
  for (const { name, count, faults } of campaigns)
    console.log(`${name}: ${count} inputs, ${faults.size} kinds of fault`);
  const total = campaigns.reduce((sum, { count }) => sum + count, 0);
  console.log(`${total} inputs in ${(cpuMilliseconds() / 60_000).toFixed(1)} minutes of processor time`);
  return campaigns.every(({ faults }) => faults.size === 0);
}

function replay(name: string, path: string): boolean {
  const fault = faultOf(targetNamed(name), readFileSync(path));
  console.log(fault?.detail ?? 'No fault');
  return !fault;
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    help: { type: 'boolean' },
    seed: { type: 'string' },
    minutes: { type: 'string' },
    replay: { type: 'string' },
  },
});
const available = () => [...TARGETS].flatMap(([name, { tools = [] }]) => (needs(...tools).skip ? [] : name));
const names = positionals.length > 0 ? positionals : available();
const { help, replay: path, seed = Date.now() % 1e6, minutes = 1 } = values;
if (help) console.log(`${USAGE}\nTargets: ${[...TARGETS.keys()].join(', ')}`);
else if (!(path ? replay(names[0], path) : fuzz(names, Number(seed), Number(minutes)))) process.exitCode = 1;
