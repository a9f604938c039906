import { Script } from 'node:vm';
import { cpuMilliseconds } from '../exercise';
import { Dice } from './dice';
import type { Target } from './target';

/** An input on which a parser did what it must not. */
export interface Fault {
  readonly input: Uint8Array;
  /** The same for inputs that meet the same fault. */
  readonly kind: string;
  readonly detail: string;
}

/** More processor time than this for one small input is a hang. */
const HANG_MS = 10_000;
const MAX_GROWTH_KB = 2 ** 20;
const WATCHED = Symbol.for('platen.watched');
// Only a script's timeout can interrupt a synchronous loop, in JavaScript or in wasm.
const watchdog = new Script(`globalThis[Symbol.for('${WATCHED.description}')]()`);

/** Whether `work` ends in time. If the clock runs out only because the machine is busy, it starts again with longer. */
function endsInTime(work: () => void, timeout = 2 * HANG_MS): boolean {
  Reflect.set(globalThis, WATCHED, work);
  const start = cpuMilliseconds();
  const isInTime = () => cpuMilliseconds() - start < HANG_MS;
  try {
    watchdog.runInThisContext({ timeout, displayErrors: false });
    return isInTime();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    return isInTime() && endsInTime(work, 4 * timeout);
  }
}

/** Runs one input. Anything but a result or the parser's own error, in bounded time and memory, is a fault. */
export function faultOf({ run, refusals = [] }: Target, input: Uint8Array): Fault | undefined {
  const peak = process.resourceUsage().maxRSS;
  try {
    if (!endsInTime(() => run(input))) return { input, kind: 'hang', detail: `It takes over ${HANG_MS} ms` };
  } catch (error) {
    const detail = (error as Error).stack ?? String(error);
    const place = /^\s+at (?!.*<anonymous>).*/m.exec(detail)?.[0].trim();
    if (!refusals.some((refusal) => error instanceof refusal))
      return { input, kind: `${(error as Error).name} ${place}`, detail };
  }
  const growth = process.resourceUsage().maxRSS - peak;
  return growth > MAX_GROWTH_KB ? { input, kind: 'memory', detail: `It takes ${growth >> 10} MB` } : undefined;
}

/** An endless series of inputs for a target, which its seed decides. */
export function* inputsFor(target: Target, seed: number): Generator<Uint8Array, never> {
  const mutate = target.prepare();
  const dice = new Dice(seed);
  for (;;) yield mutate(dice);
}
