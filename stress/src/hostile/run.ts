import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import type { Limits } from '@platen/pdf-parser';
import { scratchFile } from '@platen/test-corpus';
import type { HostileCase } from './case';
import type { Outcome } from './child';

/** What no file may make a call exceed. */
export const MOST_MEGABYTES = 1024;
export const MOST_MILLISECONDS = 10_000;
/** By the clock, for a whole process on a busy machine. */
const TIMEOUT_MS = 240_000;

/** Runs cases one after another in a child process, whose heap and time are capped. If it dies, later outcomes are missing. */
export function runCases(
  cases: readonly HostileCase[],
  limits: Partial<Limits> = {},
): { outcomes: Outcome[]; errors: string } {
  const paths = cases.map(({ make }) => scratchFile(make()));
  const flags = [`--max-old-space-size=${MOST_MEGABYTES}`, '--import', 'tsx'];
  const command = [...flags, join(__dirname, 'child.ts'), JSON.stringify(limits), ...paths];
  const options = { encoding: 'utf8', timeout: TIMEOUT_MS, killSignal: 'SIGKILL', maxBuffer: 2 ** 28 } as const;
  const { stdout, stderr } = spawnSync(process.execPath, command, options);
  return { outcomes: stdout.split('\n').flatMap((line) => (line ? JSON.parse(line) : [])), errors: stderr };
}

/** What is wrong with an outcome; empty if nothing is. */
export function complaintsAbout(
  { meets }: HostileCase,
  outcome: Outcome | undefined,
  mostMilliseconds = MOST_MILLISECONDS,
): string[] {
  if (!outcome) return ['the process died or timed out'];
  const { messages, milliseconds, megabytes, isUsable } = outcome;
  const complaints = Object.entries(milliseconds).flatMap(([step, time]) =>
    time > mostMilliseconds ? `${step} takes ${time} ms` : [],
  );
  if (megabytes > MOST_MEGABYTES) complaints.push(`it takes ${megabytes} MB`);
  if (!isUsable) complaints.push('the document is not usable afterwards');
  if (meets && !new RegExp(meets).test(messages.join()))
    complaints.push(`no message tells of ${meets}: ${messages.slice(0, 3)}`);
  return complaints;
}
