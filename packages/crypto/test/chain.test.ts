import { type CertificateOptions, type Credential, makeCertificate } from '@platen/test-corpus/certificates';
import t from 'tap';
import { Certificate, readCertificates } from '../src/cms';
import { findTrustedChain } from '../src/cms/x509/chain';

const read = ({ der }: Credential) => new Certificate(der);
const chainOf = (signer: Credential, others: Credential[], roots: Credential[]) =>
  findTrustedChain(read(signer), others.map(read), roots.map(read), new Date())?.map(({ name }) => name);

function threeLevels(options: Partial<Record<'root' | 'middle' | 'signer', CertificateOptions>>) {
  const root = makeCertificate('Root', { authority: true, ...options.root });
  const middle = makeCertificate('Middle', { authority: true, issuer: root, ...options.middle });
  return chainOf(makeCertificate('Signer', { issuer: middle, ...options.signer }), [root, middle], [root]);
}

t.test('a chain leads through authorities to a root', async (t) => {
  t.same(threeLevels({}), ['Signer', 'Middle', 'Root']);
  t.ok(threeLevels({ root: { authority: 1, key: 'rsa' }, middle: { authority: 0, keyUsage: ['keyCertSign'] } }));
});

t.test('any weak link breaks it', async (t) => {
  t.notOk(threeLevels({ middle: { authority: false } }), 'an issuer that is no authority');
  t.notOk(threeLevels({ root: { authority: false } }), 'a root that is no authority');
  t.notOk(threeLevels({ middle: { keyUsage: ['digitalSignature'] } }), 'an issuer that may not sign certificates');
  t.notOk(threeLevels({ root: { authority: 0 } }), 'a path that is too long');
  t.notOk(threeLevels({ middle: { extensions: [['551d1e', '3000']] } }), 'name constraints');
  for (const level of ['root', 'middle', 'signer']) {
    t.notOk(threeLevels({ [level]: { days: [-9, -1] } }), `an expired ${level}`);
    t.notOk(threeLevels({ [level]: { days: [1, 9] } }), `a ${level} not yet valid`);
    t.notOk(threeLevels({ [level]: { extensions: [['2a0304', '0500']] } }), `an unknown critical extension`);
  }
});

t.test('only the roots given are trusted, by key and not by name', async (t) => {
  const root = makeCertificate('Root', { authority: true });
  const namesake = makeCertificate('Root', { authority: true });
  const signer = makeCertificate('Signer', { issuer: root });
  t.notOk(chainOf(signer, [root, root], []));
  t.notOk(chainOf(signer, [root], [namesake]));
  t.same(chainOf(signer, [], [namesake, root]), ['Signer', 'Root']);
  t.same(chainOf(signer, [], [signer]), ['Signer'], 'a signer may be trusted directly');
  t.ok(chainOf(makeCertificate('Signer', { issuer: { ...root, name: ' ROOT' } }), [], [root]), 'names ignore case');
});

t.test('certificates are read from DER and PEM', async (t) => {
  const [first, second] = ['First', 'Second'].map((name) => makeCertificate(name, { keyUsage: ['nonRepudiation'] }));
  const bundle = `0 comment\r\n${first.pem}${second.pem.replaceAll('\n', '\r\n')}`;
  for (const source of [bundle, Buffer.from(bundle)])
    t.same(
      readCertificates(source).map(({ name }) => name),
      ['First', 'Second'],
    );
  t.same(readCertificates(Buffer.concat([Buffer.of(0), first.der]).subarray(1))[0].keyUsage, ['nonRepudiation']);
  for (const bad of ['', first.der.subarray(0, 99), first.pem.replace('MI', '!')]) {
    t.throws(() => readCertificates(bad), { code: 'malformed' });
  }
});
