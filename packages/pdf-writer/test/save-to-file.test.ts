import { spawnSync } from 'node:child_process';
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileSource, PdfDocument } from '@platen/pdf-parser';
import { needs, scratchFile, scratchFolder } from '@platen/test-corpus';
import t from 'tap';
import { ChangeSet, deletePages, saveToFile, saveToSink, writeFileAtomically } from '../src';
import { book, marksOf, reopened } from './fixtures';

const marksAt = (path: string) => marksOf(PdfDocument.open(readFileSync(path)));

/** Runs `script` with the built package as `writer`, after the shell command `setUp`. */
function inChild(script: string, path: string, setUp = ':') {
  const program = `const writer = require(${JSON.stringify(join(__dirname, '..'))}), path = process.argv[1]; ${script}`;
  return spawnSync('sh', ['-c', `${setUp}; exec "$0" "$@"`, process.execPath, '-e', program, path], {
    encoding: 'utf8',
  });
}

t.test('a save onto the open file keeps its mode and its links, and the document stays usable', async (t) => {
  const path = scratchFile(book('a'));
  const link = join(scratchFolder(), 'link.pdf');
  chmodSync(path, 0o640);
  symlinkSync(path, link);
  const changes = ChangeSet.open(fileSource(link));
  for (const expected of ['a1 a2', 'a2']) {
    deletePages(changes, 0);
    saveToFile(changes, link);
    t.equal(marksAt(path), expected);
  }
  changes.close();
  t.same(
    [lstatSync(link).isSymbolicLink(), statSync(path).mode & 0o777, readdirSync(dirname(path))],
    [true, 0o640, ['input.pdf']],
  );
});

t.test('a path that cannot be written is named, with the reason', async (t) => {
  const document = PdfDocument.open(book('a'));
  t.throws(() => saveToFile(document, join(scratchFolder(), 'none', 'a.pdf')), {
    code: 'io',
    message: /a\.pdf: its folder does not/,
  });
  t.throws(() => saveToFile(document, scratchFolder()), { code: 'io', message: /is a folder/ });
});

t.test('a sink that throws leaves the old file whole and the document usable', async (t) => {
  const path = scratchFile(book('a'));
  const changes = ChangeSet.open(book('b'));
  const breakAfter = (sink: { write(bytes: Uint8Array): unknown }) => ({
    write(bytes: Uint8Array) {
      sink.write(bytes);
      throw new Error('The line is down');
    },
  });
  t.throws(() => writeFileAtomically(path, (sink) => saveToSink(changes, breakAfter(sink))), /line is down/);
  t.same(
    [marksAt(path), readdirSync(dirname(path)), marksOf(reopened(changes))],
    ['a0 a1 a2', ['input.pdf'], 'b0 b1 b2'],
  );
});

t.test('so does running out of room', needs('sh'), async (t) => {
  const path = scratchFile(book('a'));
  const script = `const changes = writer.ChangeSet.open(require('node:fs').readFileSync(path));
    try { writer.saveToFile(changes, path); } catch (error) { console.log(error.code, writer.saveToBytes(changes).length > 0); }`;
  t.equal(inChild(script, path, 'trap "" XFSZ; ulimit -f 2').stdout, 'io true\n');
  t.same([readFileSync(path), readdirSync(dirname(path))], [book('a'), ['input.pdf']]);
});

t.test('a kill in mid-save leaves the old file whole', needs('sh'), async (t) => {
  const path = scratchFile(book('a'));
  const script = `writer.writeFileAtomically(path, (sink) => { sink.write(new Uint8Array(99)); process.kill(process.pid, 'SIGKILL'); });`;
  t.equal(inChild(script, path).signal, 'SIGKILL');
  t.same(readFileSync(path), book('a'));
});
