import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

export const PLATEN = join(__dirname, '../bin/platen.js');

/** Runs the built command as a user would. */
export function platen(args: string[], { input, env, cwd }: { input?: Uint8Array; env?: object; cwd?: string } = {}) {
  const options = { input, cwd, env: { ...process.env, ...env }, maxBuffer: 1 << 28 };
  const { status, stdout, stderr } = spawnSync(process.execPath, [PLATEN, ...args], options);
  return { status, bytes: stdout, out: stdout.toString(), err: stderr.toString() };
}
