import { PdfDocument, toLatin1 } from '@platen/pdf-parser';
import { needs, runTool, scratchFile, seededRandom } from '@platen/test-corpus';
import { withXrefStream } from '@platen/test-corpus/xref-forms';
import t from 'tap';
import { ChangeSet, type EncryptionOptions, Permission, type SaveOptions, saveToBytes, setMetadata } from '../src';
import { book, bookObjects, complaints, marksOf } from './fixtures';

const CIPHERS = [
  ['rc4-40', 2],
  ['rc4-128', 3],
  ['aes-128', 4],
  ['aes-256', 6],
] as const;
const PASSWORDS = { ownerPassword: 'owner', userPassword: 'user' };
const encrypted = (encryption: EncryptionOptions, options?: SaveOptions) =>
  saveToBytes(PdfDocument.open(withXrefStream(bookObjects('a'))), { ...options, encryption });

t.test('qpdf and Poppler open each cipher with both passwords', needs('qpdf', 'pdfinfo', 'pdftotext'), async (t) => {
  for (const [cipher, revision] of CIPHERS) {
    const bytes = encrypted(
      { cipher, ...PASSWORDS, permissions: Permission.Print | Permission.Annotate },
      { xref: 'table' },
    );
    const path = scratchFile(bytes);
    t.notMatch(toLatin1(bytes), /-a0/, `${cipher} hides strings and streams`);
    for (const [password, flag] of [
      ['owner', '-opw'],
      ['user', '-upw'],
    ]) {
      t.equal(complaints(bytes, `--password=${password}`), '');
      t.match(runTool('pdftotext', [flag, password, path, '-']).text, 'text-a2');
    }
    const report = runTool('qpdf', ['--password=user', '--show-encryption', path]).text;
    const lines = [
      `R = ${revision}`,
      'print high resolution: allowed',
      'modify forms: allowed',
      'extract for any purpose: not',
      'modify document assembly: not',
    ];
    for (const line of lines) t.match(report, line);
    t.match(runTool('pdfinfo', ['-upw', 'user', path]).text, 'print:yes copy:no change:no addNotes:yes');
    t.throws(() => PdfDocument.open(bytes), { code: 'password' });
  }
});

t.test('the finer rights follow the basic ones from revision 3', async (t) => {
  const bits = (cipher: EncryptionOptions['cipher'], permissions: number) =>
    PdfDocument.open(encrypted({ cipher, ownerPassword: 'o', permissions })).file.security?.parameters.permissions;
  t.same(
    [bits('rc4-40', -64), bits('rc4-128', -64), bits('rc4-128', 0xffffffc0 + 8), bits('rc4-128', -4)],
    [-64, -3392, -2360, -4],
  );
});

t.test('encryption is kept, changed or removed, in every layout', needs('qpdf'), async (t) => {
  for (const objectStreams of ['all', 'none'] as const) {
    const changes = ChangeSet.open(encrypted({ cipher: 'aes-128', ...PASSWORDS }, { objectStreams }), {
      password: 'user',
    });
    setMetadata(changes, { title: 'Kept' });
    const cases: [SaveOptions, string, number | undefined][] = [
      [{}, 'owner', 4],
      [{ objectStreams: objectStreams === 'all' ? 'none' : 'all' }, 'user', 4],
      [{ encryption: { cipher: 'rc4-128', ownerPassword: 'other' } }, '', 3],
      [{ encryption: 'none' }, '', undefined],
    ];
    for (const [options, password, revision] of cases) {
      const saved = saveToBytes(changes, options);
      const document = PdfDocument.open(saved, { password });
      const texts = [marksOf(document), document.info.text('Title'), document.pages.get(0).annotations()[2].text('V')];
      t.same(texts, ['a0 a1 a2', 'Kept', 'value-a0']);
      t.same(
        [document.file.security?.parameters.revision, complaints(saved, `--password=${password}`)],
        [revision, ''],
      );
    }
  }
});

t.test('the same random source gives the same bytes, and the default one does not', async (t) => {
  const seeded = () => {
    const next = seededRandom(1);
    return { random: (length: number) => Uint8Array.from({ length }, () => next() * 256) };
  };
  const encryption = { cipher: 'aes-128', ...PASSWORDS } as const;
  t.same(encrypted(encryption, seeded()), encrypted(encryption, seeded()));
  t.notSame(encrypted(encryption), encrypted(encryption));
});

t.test('an owner password is required', async (t) => {
  const encryption = { cipher: 'aes-256', ownerPassword: '' } as const;
  t.throws(() => saveToBytes(PdfDocument.open(book('a')), { encryption }), {
    code: 'argument',
    message: /owner password/,
  });
});
