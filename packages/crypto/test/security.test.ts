import { inspect } from 'node:util';
import { needs, onePage, runTool, scratchFile } from '@platen/test-corpus';
import t from 'tap';
import { authenticate, type CipherMethod, createSecurity, FileKey, type SecurityParameters } from '../src';

const CONTENT = '0 0 m 10 10 l S';
const fileId = Buffer.from('0123456789abcdef');
const text = (bytes?: Uint8Array) => Buffer.from(bytes ?? []).toString('latin1');

/** Has qpdf encrypt a page, and picks the parameters and the content stream out of its output. */
function encryptedByQpdf(user: string, owner: string, options: string[], general: string[] = []) {
  const flags = ['--allow-weak-crypto', '--compress-streams=n', ...general, '--encrypt', user, owner, ...options, '--'];
  const file = text(runTool('qpdf', [...flags, scratchFile(onePage(CONTENT)), '-']).stdout);
  const dictionary = file.slice(file.indexOf('/Filter /Standard'));
  const entry = (key: string) => new RegExp(`/${key} \\[?<?(-?[0-9a-f]+)`).exec(dictionary)?.[1] ?? '';
  const bytes = (key: string) => Buffer.from(entry(key), 'hex');
  const parameters: SecurityParameters = {
    revision: Number(entry('R')),
    keyBits: Number(entry('Length')),
    owner: bytes('O'),
    user: bytes('U'),
    ownerKey: bytes('OE'),
    userKey: bytes('UE'),
    permissions: Number(entry('P')),
    fileId: bytes('ID'),
    encryptMetadata: !file.includes('/EncryptMetadata false'),
  };
  const [, number, length, rest] = /(\d+) 0 obj\n<< \/Length (\d+) >>\nstream\n(.*)/s.exec(file) ?? [];
  return { parameters, number: Number(number), data: Buffer.from(rest.slice(0, Number(length)), 'latin1') };
}

const CIPHERS: [CipherMethod, string[]][] = [
  ['rc4', ['40']],
  ['rc4', ['128', '--use-aes=n']],
  ['rc4', ['128', '--use-aes=n', '--force-V4']],
  ['aes128', ['128', '--use-aes=y']],
  ['aes128', ['128', '--use-aes=y', '--cleartext-metadata']],
  ['aes256', ['256', '--force-R5']],
  ['aes256', ['256']],
];

for (const [method, options] of CIPHERS) {
  t.test(`opens what qpdf encrypts with ${options.join(' ')}`, needs('qpdf'), async (t) => {
    const { parameters, number, data } = encryptedByQpdf('crème€', 'Łód', options);
    const passwords = { 'crème€': 'user', 'cre\u0300me€': 'user', Łód: 'owner' };
    for (const [password, access] of Object.entries(passwords)) {
      const opened = authenticate(parameters, password);
      t.equal(opened?.access, access);
      t.equal(text(opened?.key.decrypt(method, number, 0, data)), CONTENT);
    }
    t.equal(authenticate(parameters, 'creme€'), undefined);
    t.equal(authenticate(parameters, ''), undefined);
  });
}

t.test('a wrong key length is put right', needs('qpdf'), async (t) => {
  const { parameters } = encryptedByQpdf('', 'owner', ['128', '--use-aes=y']);
  for (const keyBits of [16, 40, 256, 0, Number.NaN])
    t.equal(authenticate({ ...parameters, keyBits }, '')?.access, 'user');
});

for (const revision of [2, 3, 4, 6] as const) {
  const create = (ownerPassword: string, userPassword: string | Uint8Array) =>
    createSecurity({ revision, ownerPassword, userPassword, permissions: 0xffffffc4, fileId });

  t.test(`revision ${revision}: each password gives the key back`, async (t) => {
    const method = revision === 6 ? 'aes256' : 'rc4';
    const { parameters, key } = create('пароль', 'x'.repeat(200));
    const secret = key.encrypt(method, 7, 1, Buffer.from('secret'));
    for (const [password, access] of Object.entries({ пароль: 'owner', ['x'.repeat(127)]: 'user' })) {
      const opened = authenticate(parameters, password);
      t.equal(opened?.access, access);
      t.equal(text(opened?.key.decrypt(method, 7, 1, secret)), 'secret');
    }
    t.equal(authenticate(create('same', 'same').parameters, 'same')?.access, 'owner');
    t.equal(authenticate(create('', 'user').parameters, ''), undefined, 'an empty owner password opens nothing');
  });

  t.test(`revision ${revision}: a password opens in the spelling that its producer used`, async (t) => {
    const spellings = { 'UTF-8': 'c3a9e282ac', NFD: '65cc81e282ac', PDFDoc: 'e9a0', Windows: 'e980', Mac: '8edb' };
    for (const [name, bytes] of Object.entries(spellings)) {
      t.equal(authenticate(create('owner', Buffer.from(bytes, 'hex')).parameters, 'é€')?.access, 'user', name);
    }
  });
}

t.test('revision 6 prepares passwords by RFC 4013', async (t) => {
  const options = { revision: 6, ownerPassword: 'I\u00adX\u00a0ª', userPassword: '', permissions: -4, fileId } as const;
  const { parameters } = createSecurity(options);
  t.equal(authenticate(parameters, Buffer.from('IX a'))?.access, 'owner');
  t.equal(authenticate(parameters, '\u2168 a')?.access, 'owner');
  t.throws(() => authenticate({ ...parameters, userKey: undefined }, ''), { code: 'malformed' });
  t.throws(() => authenticate({ ...parameters, revision: 7 }, ''), { code: 'unsupported' });
  for (const revision of [2, 3, 5, 6]) {
    t.equal(authenticate({ ...parameters, revision, owner: fileId, user: new Uint8Array(0) }, ''), undefined);
  }
});

t.test('damaged AES data gives what it holds', async (t) => {
  const key = new FileKey(fileId);
  const plain = 'sixteen bytes...and some more';
  const stored = key.encrypt('aes128', 1, 0, Buffer.from(plain));
  const before = stored.slice();
  const decrypt = (data: Uint8Array) => text(key.decrypt('aes128', 1, 0, data));
  t.equal(decrypt(Buffer.concat([stored, Buffer.from('\r\n')])), plain, 'a line end counted into the stream');
  t.equal(decrypt(stored.subarray(0, 32)), 'sixteen bytes...', 'no padding');
  for (const length of [0, 5, 16, 31]) t.equal(decrypt(stored.subarray(0, length)), '');
  t.equal(decrypt(stored), plain);
  t.same(stored, before, 'the input is left as it was');
  t.not(text(key.decrypt('aes128', 2, 0, stored)), plain, 'each object has its own key');
  t.throws(() => key.decrypt('aes256', 1, 0, stored), { code: 'malformed' });
  t.equal(inspect(key, { showHidden: true }), 'FileKey {}', 'printing a key does not show it');
});
