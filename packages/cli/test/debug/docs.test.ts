// Runs each command in docs/debugging.md, and compares what it prints. With UPDATE_DOCS=1 it rewrites the page instead.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@platen/test-corpus';
import t from 'tap';
import { platen } from '../platen';
import { writeCases } from './cases';

const PAGE = join(__dirname, '../../../../docs/debugging.md');
/** A command at a prompt, and the lines up to the next prompt or the end of the block. */
const TRANSCRIPT = /^\$ platen (.*)\n((?:(?!\$ |```).*\n)*)/gm;

/** Times and their shares differ from run to run. */
const withoutTimes = (text: string) => text.replace(/\d+\.\d\b|\d+%/g, 'T').replace(/^ +| +(?= )/gm, '');

t.test('the transcripts are what the commands print', async (t) => {
  const cwd = scratchFolder();
  writeCases(cwd);
  const updated = readFileSync(PAGE, 'utf8').replace(TRANSCRIPT, (_, line: string, shown: string) => {
    const { out, err } = platen(line.split(' '), { cwd, env: { FORCE_COLOR: '0' } });
    const comparable = line.includes('--profile') ? withoutTimes : String;
    if (!process.env.UPDATE_DOCS) t.equal(comparable(out + err), comparable(shown), line);
    return `$ platen ${line}\n${out}${err}`;
  });
  if (process.env.UPDATE_DOCS) writeFileSync(PAGE, updated);
  t.match(updated, /^\$ platen /m);
});
