import { needs, onePage, runTool, scratchFile } from '@platen/test-corpus';
import t from 'tap';
import { listRevisions, openRevision, PdfDocument, toLatin1 } from '../src';

const CIPHERS = {
  'R2, RC4 40': ['40'],
  'R3, RC4 128': ['128', '--use-aes=n'],
  'R4, RC4 by crypt filter': ['128', '--use-aes=n', '--force-V4'],
  'R4, AES 128': ['128', '--use-aes=y', '--cleartext-metadata'],
  'R5, AES 256': ['256', '--force-R5'],
  'R6, AES 256': ['256'],
};
const plain = scratchFile(onePage('1 1 5 5 re f', { catalog: '/Lang (sv-SE)' }));

function encrypted(user, owner, cipher, ...more) {
  return runTool('qpdf', ['--allow-weak-crypto', '--encrypt', user, owner, ...cipher, '--', ...more, plain, '-'])
    .stdout;
}

function read(bytes, password?) {
  const document = PdfDocument.open(bytes, { password });
  const content = toLatin1(document.pages.get(0).contents()[0].decode());
  return [document.file.security.access, document.catalog.text('Lang'), content];
}

const as = (access) => [access, 'sv-SE', '1 1 5 5 re f'];

for (const [name, cipher] of Object.entries(CIPHERS)) {
  t.test(name, needs('qpdf'), async (t) => {
    const locked = encrypted('pässwörd', 'propriété', cipher, '--object-streams=generate');
    t.same(read(locked, 'pässwörd'), as('user'));
    t.same(read(locked, 'propriété'), as('owner'));
    t.throws(() => read(locked), { code: 'password', message: 'The file needs a password' });
    t.throws(() => read(locked, 'guess'), { code: 'password', message: 'The password is wrong' });

    const open = encrypted('', 'owner', cipher);
    t.same(read(open), as('user'), 'with only an owner password it opens unasked');
    for (const [bytes, password] of [[open], [locked, 'pässwörd']]) {
      t.same(read(bytes.subarray(0, bytes.lastIndexOf('startxref')), password), as('user'), 'and after a repair');
    }
  });
}

t.test('a revision opens with the password that its file did', needs('qpdf'), async (t) => {
  const { file } = PdfDocument.open(encrypted('user', 'owner', CIPHERS['R3, RC4 128']), { password: 'user' });
  t.equal(openRevision(file, listRevisions(file)[0]).catalog.text('Lang'), 'sv-SE');
});

t.test('a cipher that the key is too short for is refused on opening', needs('qpdf'), async (t) => {
  const text = encrypted('', 'owner', CIPHERS['R4, AES 128']).toString('latin1');
  const bytes = Buffer.from(text.replace('/AESV2', '/AESV3'), 'latin1');
  t.throws(() => PdfDocument.open(bytes), { name: 'PdfError', code: 'unsupported', message: /AES-256/ });
});
