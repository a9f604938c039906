import { createHash } from 'node:crypto';
import { needs, runTool, scratchFile } from '@platen/test-corpus';
import { type Credential, makeCertificate, makePfx, pemFile } from '@platen/test-corpus/certificates';
import t from 'tap';
import { verifyCms } from '../src/cms';
import { RUNTIMES } from './runtimes';

const content = Buffer.from('The signed bytes');
const changed = Buffer.from('The signed bytez');
const root = makeCertificate('Root', { authority: true });
const middle = makeCertificate('Middle', { authority: true, issuer: root });
const KEYS = ['rsa', 'P-256', 'P-384', 'P-521', 'brainpoolP256r1'] as const;
const signers = KEYS.map((key) => makeCertificate(key, { key, issuer: middle }));
const [rsa, ecdsa] = signers;
const roots = [root.pem];

function signedByOpenssl(signer: Credential, flags: string[], input: Uint8Array = content): Buffer {
  const keys = ['-signer', pemFile(signer), '-certfile', scratchFile(middle.pem)];
  return runTool('openssl', ['cms', '-sign', '-binary', '-outform', 'DER', ...keys, ...flags], input).stdout;
}

function verifiedByOpenssl(signature: Uint8Array, flags: string[]): Buffer {
  const trust = ['-CAfile', scratchFile(root.pem), '-purpose', 'any'];
  const result = runTool('openssl', ['cms', '-verify', '-binary', '-inform', 'DER', ...trust, ...flags], signature);
  return result.status === 0 ? result.stdout : Buffer.from(result.text);
}

const sha1 = createHash('sha1').update(content).digest();
const PSS = ['-keyopt', 'rsa_padding_mode:pss'];
const VARIANTS: [Credential, string[]][] = [
  ...signers.map((signer): [Credential, string[]] => [signer, []]),
  [rsa, ['-md', 'sha1']],
  [rsa, ['-md', 'sha384', '-cades']],
  [rsa, ['-md', 'sha1', '-cades']],
  [rsa, PSS],
  [rsa, ['-md', 'sha512', ...PSS, '-keyopt', 'rsa_pss_saltlen:20']],
  [rsa, ['-noattr']],
  [ecdsa, ['-md', 'sha512', '-keyid']],
];

for (const [runtime, load] of RUNTIMES) {
  t.test(runtime, needs('openssl'), async (t) => {
    const { readPfx, signCms, maxCmsLength, verifyCms } = await load();

    for (const signer of signers) {
      const identity = readPfx(makePfx(signer, '', ['-noiter', '-nomaciter']), '');
      const cades = signCms(identity, [content.subarray(0, 5), content.subarray(5)]);
      const old = signCms(identity, [content], 'adbe.pkcs7.sha1');
      t.same(verifiedByOpenssl(cades, ['-cades', '-content', scratchFile(content)]), content, `CAdES, ${signer.name}`);
      t.same(verifiedByOpenssl(old, []), sha1, `adbe.pkcs7.sha1, ${signer.name}`);
      t.ok(Math.max(cades.length, old.length) <= maxCmsLength(identity));
    }

    for (const [signer, flags] of VARIANTS) {
      const signature = Buffer.concat([signedByOpenssl(signer, flags), Buffer.alloc(99)]);
      const label = `OpenSSL's ${signer.name} ${flags.join(' ')}`;
      const good = { certificate: { name: signer.name }, intact: true, trusted: true };
      t.match(verifyCms(signature, [content], { roots }), good, label);
      t.match(verifyCms(signature, [changed], { roots }), {
        intact: false,
        trusted: false,
        problem: { code: 'mismatch' },
      });
      signature[signature.length - 100] ^= 1;
      t.match(verifyCms(signature, [content]), { intact: false, problem: { code: 'mismatch' } }, 'a changed value');
    }
  });
}

t.test('adbe.pkcs7.sha1 in BER, with indefinite lengths and the digest in pieces', needs('openssl'), async (t) => {
  const signature = signedByOpenssl(rsa, ['-nodetach', '-stream'], sha1);
  const format = 'adbe.pkcs7.sha1';
  t.equal(signature[1], 0x80);
  t.ok(verifyCms(signature, [content], { format }).intact);
  t.notOk(verifyCms(signature, [changed], { format }).intact);
  t.notOk(verifyCms(signature, [content]).intact, 'what a detached signature encloses counts for nothing');
  t.notOk(verifyCms(signedByOpenssl(rsa, []), [content], { format }).intact);
});

t.test('a document time stamp', needs('openssl'), async (t) => {
  const timeStamping = ['551d25', '300a06082b06010505070308'] as const;
  const authority = pemFile(makeCertificate('Clock', { issuer: root, extensions: [timeStamping] }));
  const settings = `[tsa]\ndefault_tsa=a\n[a]\nserial=${scratchFile('01')}\ndefault_policy=1.2.3\ndigests=sha256\nsigner_digest=sha256`;
  const query = scratchFile(runTool('openssl', ['ts', '-query', '-sha256', '-cert'], content).stdout);
  const flags = ['-config', scratchFile(settings), '-queryfile', query, '-signer', authority, '-inkey', authority];
  const token = runTool('openssl', ['ts', '-reply', '-token_out', ...flags]).stdout;
  const result = verifyCms(token, [content], { format: 'ETSI.RFC3161', roots });
  t.match(result, { intact: true, trusted: true, certificate: { name: 'Clock' } });
  t.ok(Math.abs(Number(result.time) - Date.now()) < 60_000);
  t.notOk(verifyCms(token, [changed], { format: 'ETSI.RFC3161' }).intact);
});

t.test('trust is apart from being intact', needs('openssl'), async (t) => {
  const signature = signedByOpenssl(ecdsa, []);
  const untrusted = { intact: true, trusted: false };
  t.ok(Math.abs(Number(verifyCms(signature, [content]).time) - Date.now()) < 60_000);
  t.match(verifyCms(signature, [content]), untrusted);
  t.match(verifyCms(signature, [content], { roots, validAt: new Date(0) }), untrusted);
  t.ok(verifyCms(signature, [content], { roots: [root.der] }).trusted);
  const forEncryption = makeCertificate('Mailbox', { issuer: middle, keyUsage: ['keyEncipherment'] });
  t.match(verifyCms(signedByOpenssl(forEncryption, []), [content], { roots }), untrusted);
  t.throws(() => verifyCms(signature, [content], { roots: ['nonsense'] }), { code: 'malformed' });
});

t.test('what cannot be checked says so', needs('openssl'), async (t) => {
  const unsupported = { intact: false, problem: { code: 'unsupported' } };
  t.match(verifyCms(signedByOpenssl(rsa, ['-md', 'md5']), [content]), unsupported);
  t.match(verifyCms(Buffer.alloc(20_000, '3080', 'hex'), [content]), unsupported);
  t.match(verifyCms(content, [content], { format: 'adbe.x509.rsa_sha1' }), unsupported);
  t.match(verifyCms(signedByOpenssl(rsa, ['-nocerts']), [content]).problem?.message, /lacks the signer's certificate/);
});

t.test('a damaged signature is a result, and never vouches for other content', needs('openssl'), async (t) => {
  const signature = signedByOpenssl(ecdsa, ['-cades']);
  const inputs = [Buffer.alloc(0), Buffer.alloc(99), signature.subarray(0, 500)];
  for (let offset = 0; offset < signature.length; offset += 7) {
    const damaged = Buffer.from(signature);
    damaged[offset] ^= 1 << (offset % 8);
    inputs.push(damaged);
  }
  t.notOk(inputs.some((input) => verifyCms(input, [changed]).intact));
});
