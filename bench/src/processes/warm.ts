// Measures one engine on one workload, in this process. Each line of its input is the index of a file to time.
import { readFileSync, readSync } from 'node:fs';
import { ENGINES, type Input, RENDER_PAGES, type Task, TEXT_PAGES } from '../engine';
import { median, peakMegabytes, type Request, tell } from '../protocol';

const FEWEST_RUNS = 3;
const { engine, workload, files, budget, clock }: Request = JSON.parse(process.argv[2]);
const pages = workload === 'text' ? TEXT_PAGES : workload === 'render' ? RENDER_PAGES : Infinity;

function now(): number {
  if (clock === 'wall') return performance.now();
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

async function medianTime(task: Task, input: Input, milliseconds: number, fewestRuns: number): Promise<number | null> {
  const times: number[] = [];
  try {
    for (let spent = 0; times.length < fewestRuns || spent < milliseconds; spent += times[times.length - 1]) {
      const start = now();
      await task(input, pages);
      times.push(now() - start);
    }
  } catch (error) {
    console.error(`${engine} failed to ${workload} ${input.path}: ${error}`);
    return null;
  }
  return median(times);
}

const task = workload === 'cold' ? undefined : (await (await ENGINES[engine].load()).start())[workload];
if (!task) throw new Error(`${engine} has no workload ${workload}`);
const inputs = files.map(({ path, password }) => ({ path, password, bytes: new Uint8Array(readFileSync(path)) }));
// A pass over all files first lets every engine's compiler settle.
for (const input of inputs) await medianTime(task, input, budget / 4, 1);
await tell(null);
// A read that blocks keeps the runtime from doing idle work in another engine's turn.
const line = Buffer.alloc(16);
for (let length = readSync(0, line); length > 0; length = readSync(0, line)) {
  const milliseconds = await medianTime(task, inputs[Number(line.toString('latin1', 0, length))], budget, FEWEST_RUNS);
  await tell(milliseconds === null ? null : { milliseconds, peakMegabytes: peakMegabytes() });
}
process.exit();
