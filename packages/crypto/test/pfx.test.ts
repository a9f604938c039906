import { inspect } from 'node:util';
import { needs } from '@platen/test-corpus';
import { type CertificateOptions, makeCertificate, makePfx } from '@platen/test-corpus/certificates';
import t from 'tap';
import { readPfx } from '../src/cms';
import { RUNTIMES } from './runtimes';

const root = makeCertificate('Root', { authority: true });
const signer = makeCertificate('Signer Žluť', { issuer: root });
const both = (cipher: string) => ['-legacy', '-keypbe', cipher, '-certpbe', cipher];

const PROTECTIONS = {
  'AES-256 and SHA-256': [],
  'RC2 and 3DES': ['-legacy'],
  'AES-128 and SHA-512': [...both('aes-128-cbc'), '-macalg', 'sha512'],
  '3DES in PBES2': both('des-ede3-cbc'),
  '128-bit RC2': both('PBE-SHA1-RC2-128'),
  'two-key 3DES': both('PBE-SHA1-2DES'),
  RC4: both('PBE-SHA1-RC4-128'),
  'no encryption': both('NONE'),
  'no integrity check': ['-nomac'],
  'one round': ['-noiter', '-nomaciter'],
};

for (const [runtime, load] of RUNTIMES) {
  t.test(`PFX files open ${runtime}`, needs('openssl'), async (t) => {
    const { readPfx } = await load();
    for (const [name, flags] of Object.entries(PROTECTIONS)) {
      const file = makePfx(signer, 'pâté', ['-iter', '20', ...flags]);
      t.match(readPfx(file, 'pâté'), { name: signer.name, hasPrivateKey: true, chain: [{ name: 'Root' }] }, name);
      t.throws(() => readPfx(file, 'other'), { code: 'wrong-password' }, name);
    }
  });
}

t.test('passwords that are empty or typed in another form', needs('openssl'), async (t) => {
  for (const flags of [[], ['-legacy']]) {
    t.ok(readPfx(makePfx(signer, '', flags), '').hasPrivateKey);
    t.ok(readPfx(makePfx(signer, 'é', flags), 'e\u0301').hasPrivateKey);
  }
});

t.test('the friendly name comes before the common name', needs('openssl'), async (t) => {
  const identity = readPfx(makePfx(signer, 'secret', ['-name', 'Büro']), 'secret');
  t.match(identity, {
    name: 'Büro',
    certificate: { name: signer.name, subject: `CN=${signer.name}`, issuer: 'CN=Root' },
  });
  t.same(Object.keys(identity), ['name', 'certificate', 'chain']);
  t.notMatch(inspect(identity, { showHidden: true }), /privateKey|secret/);
});

t.test('an identity says why it may not sign', needs('openssl'), async (t) => {
  const check = (options: CertificateOptions, flags: string[] = []) => {
    const identity = readPfx(makePfx(makeCertificate('Signer', options), '', flags), '');
    return () => identity.checkCanSign();
  };
  t.doesNotThrow(check({}));
  t.doesNotThrow(check({ keyUsage: ['nonRepudiation'], days: [-1, 20_000] }));
  t.throws(check({}, ['-nokeys']), { code: 'no-private-key' });
  t.throws(check({ days: [-9, -1] }), { code: 'certificate-dates' });
  t.throws(check({ days: [1, 9] }), { code: 'certificate-dates' });
  t.throws(check({ keyUsage: ['keyEncipherment'] }), { code: 'certificate-usage' });
  t.throws(() => readPfx(makePfx(root, '', ['-nocerts']), ''), { message: /holds no certificate/ });
});

t.test('a damaged file gives an identity or a CryptoError', needs('openssl'), async (t) => {
  const errors = new Set<string>();
  for (const flags of [both('NONE'), ['-legacy'], []]) {
    const file = makePfx(signer, '', [...flags, '-noiter', '-nomac']);
    for (let offset = 0; offset < file.length; offset += 13) {
      const damaged = Buffer.from(file);
      damaged[offset] ^= 1 << (offset % 8);
      try {
        readPfx(damaged, '');
      } catch (error) {
        errors.add((error as Error).name);
      }
    }
  }
  t.same([...errors], ['CryptoError']);
  for (const other of [new Uint8Array(0), signer.der, Buffer.from(signer.pem)]) {
    t.throws(() => readPfx(other, ''), { code: 'malformed' });
  }
});
