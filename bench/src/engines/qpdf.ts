import { execFileSync } from 'node:child_process';
import type { Engine } from '../engine';

/** The native program, so its time includes starting a process and reading the file. */
export const start = (): Engine => ({
  linearize: ({ path, password }) =>
    execFileSync('qpdf', ['--warning-exit-0', '--no-warn', `--password=${password}`, '--linearize', path, '-'], {
      maxBuffer: 1 << 30,
    }).length,
});
