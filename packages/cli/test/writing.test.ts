import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { needs, runTool, scratchFile, scratchFolder } from '@platen/test-corpus';
import { makeCertificate, makePfx } from '@platen/test-corpus/certificates';
import { pagesPdf } from '@platen/test-corpus/workloads';
import t from 'tap';
import { platen } from './platen';

const fonts = '/Font << /F << /Type /Font /Subtype /Type1 /BaseFont /Helvetica >> >>';
const fileOf = (words: string[], y = 700) =>
  scratchFile(
    pagesPdf(
      words.map((word) => `BT /F 20 Tf 72 ${y} Td (${word}) Tj ET`),
      fonts,
    ),
  );
const source = fileOf(['one', 'two', 'three', 'four']);
const tools = needs('qpdf', 'pdftotext');

/** Runs a command whose last argument is the file to write, and has qpdf check that file. */
function written(t, args: string[], options?): string {
  const output = join(scratchFolder(), 'out.pdf');
  t.match(platen([...args, output], options), { status: 0, err: /^$/ });
  t.equal(runTool('qpdf', ['--password=owner', '--check', output]).status, 0);
  return output;
}

const wordsOf = (path: string) =>
  runTool('pdftotext', [path, '-'])
    .text.split('\f')
    .slice(0, -1)
    .map((page) => page.trim().replace(/\s+/g, ' '));

t.test('rewrite', tools, async (t) => {
  t.match(
    runTool('qpdf', ['--check-linearization', written(t, ['rewrite', '--linearize', source])]).text,
    'no linearization errors',
  );
  t.same(platen(['rewrite', '--incremental', '-', '-'], { input: readFileSync(source) }).bytes, readFileSync(source));
});

t.test('encrypting and decrypting, with passwords from a file and the environment', tools, async (t) => {
  const passwordFile = scratchFile(Buffer.from('\ufeffowner\r\n', 'utf16le'), 'password.txt');
  const args = ['rewrite', '--encrypt', '--owner-password-file', passwordFile, '--allow', 'print', source];
  const locked = written(t, args, { env: { PLATEN_USER_PASSWORD: 'user' } });
  t.match(
    runTool('qpdf', ['--password=user', '--show-encryption', locked]).text,
    /R = 6[\s\S]*print high resolution: allowed[\s\S]*modify anything: not/,
  );
  t.match(platen(['info', locked]), { status: 2, err: /needs a password; give it with --password/ });
  t.match(platen(['rewrite', '--decrypt', '--password', 'user', locked, '-']), { status: 2, err: /owner password/ });
  t.equal(wordsOf(written(t, ['rewrite', '--decrypt', locked], { env: { PLATEN_PASSWORD: 'owner' } })).length, 4);
});

t.test('pages', tools, async (t) => {
  const picked = written(t, ['pages', source, '--pages', '4,2,4,1', '--rotate', '90:2', '-o']);
  t.same(wordsOf(picked), ['four', 'two', 'four', 'one']);
  t.same(
    JSON.parse(platen(['info', picked, '--json']).out).pages.map((page) => page.rotate),
    [0, 90, 0, 0],
  );
  const folder = scratchFolder();
  platen(['pages', source, '--split', '3', '-o', join(folder, 'part.pdf')]);
  t.same(
    readdirSync(folder).map((name) => wordsOf(join(folder, name))),
    [['one', 'two', 'three'], ['four']],
  );
});

t.test('merge and overlay', tools, async (t) => {
  const stamp = fileOf(['stamp'], 100);
  t.same(wordsOf(written(t, ['merge', stamp, source, '-o'])), ['stamp', 'one', 'two', 'three', 'four']);
  t.same(wordsOf(written(t, ['overlay', fileOf(['a', 'b']), stamp, '--repeat', '-o'])), ['a stamp', 'b stamp']);
});

t.test('sign and verify', needs('qpdf', 'openssl', 'pdfsig'), async (t) => {
  const pfx = scratchFile(makePfx(makeCertificate('Test Signer'), 'secret'), 'signer.pfx');
  const signed = written(t, ['sign', source, '--pfx', pfx, '-o'], { env: { PLATEN_PFX_PASSWORD: 'secret' } });
  t.match(runTool('pdfsig', ['-nocert', signed]).text, 'Signature is Valid');
  t.match(platen(['verify', signed]), { status: 0, out: /signed by Test Signer[\s\S]*intact/ });
  const changed = readFileSync(signed);
  changed[10] ^= 1;
  t.match(platen(['verify', '-'], { input: changed }), { status: 1, out: /not intact/ });
  t.match(platen(['verify', source]), { status: 1, out: /no signatures/ });
  t.match(platen(['rewrite', signed, '-']).err, 'signatures do not hold');
  t.match(platen(['convert', signed, '-', '--to', 'pdf']).err, 'signatures do not hold');
});
