// Keys, certificates and PFX files for tests, made afresh so that none is ever committed.
// It shares no code with the engine: certificates are assembled here and signed by Node, and OpenSSL packs PFX files.
import { generateKeyPairSync, type KeyObject, randomBytes, sign } from 'node:crypto';
import { runTool, scratchFile } from './tools';

const DAY = 86_400_000;
const KEY_USAGE_BITS = { digitalSignature: 0x80, nonRepudiation: 0x40, keyEncipherment: 0x20, keyCertSign: 0x04 };

export interface CertificateOptions {
  /** RSA, or the name of a curve. P-256 unless given, since its keys are quick to make. */
  key?: 'rsa' | 'P-256' | 'P-384' | 'P-521' | 'brainpoolP256r1';
  /** Self-signed unless given. */
  issuer?: Credential;
  /** Makes it an authority; a number also limits the authorities below it. */
  authority?: boolean | number;
  keyUsage?: readonly (keyof typeof KEY_USAGE_BITS)[];
  /** The first and last day of validity, counted from now; -1 and 365 unless given. */
  days?: readonly [number, number];
  /** More extensions, all critical: the identifier and the value, each in hexadecimal. */
  extensions?: readonly (readonly [string, string])[];
}

export interface Credential {
  name: string;
  privateKey: KeyObject;
  der: Buffer;
  pem: string;
  issuer?: Credential;
}

function encode(tag: number, ...parts: Uint8Array[]): Buffer {
  const body = Buffer.concat(parts);
  const size = body.length;
  const length = size < 0x80 ? [size] : size < 0x100 ? [0x81, size] : [0x82, size >> 8, size];
  return Buffer.concat([Uint8Array.of(tag, ...length), body]);
}

const hex = (digits: string) => Buffer.from(digits, 'hex');
const sequence = (...parts: Uint8Array[]) => encode(0x30, ...parts);
const oid = (digits: string) => encode(0x06, hex(digits));
const integer = (...bytes: number[]) => encode(0x02, Uint8Array.from(bytes));
const TRUE = hex('0101ff');
const nameOf = (name: string) => sequence(encode(0x31, sequence(oid('550403'), encode(0x0c, Buffer.from(name)))));

function timeOf(days: number): Buffer {
  const text = new Date(Date.now() + days * DAY).toISOString().replace(/[-:T]|\.\d+/g, '');
  return text < '2050' ? encode(0x17, Buffer.from(text.slice(2))) : encode(0x18, Buffer.from(text));
}

function extensionsOf({ authority = false, keyUsage, extensions = [] }: CertificateOptions): Buffer {
  const critical = (id: string, value: Uint8Array) => sequence(oid(id), TRUE, encode(0x04, value));
  const constraints = authority === false ? [] : [TRUE, ...(authority === true ? [] : [integer(authority)])];
  const list = [
    critical('551d13', sequence(...constraints)),
    sequence(oid('551d0e'), encode(0x04, encode(0x04, randomBytes(20)))),
    ...extensions.map(([id, value]) => critical(id, hex(value))),
  ];
  if (keyUsage) {
    const bits = keyUsage.reduce((sum, usage) => sum | KEY_USAGE_BITS[usage], 0);
    list.push(critical('551d0f', encode(0x03, Uint8Array.of(31 - Math.clz32(bits & -bits), bits))));
  }
  return encode(0xa3, sequence(...list));
}

/** A new key and its certificate, whose common name is `name`. */
export function makeCertificate(name: string, options: CertificateOptions = {}): Credential {
  const { key = 'P-256', issuer, days = [-1, 365] } = options;
  const { privateKey, publicKey } =
    key === 'rsa'
      ? generateKeyPairSync('rsa', { modulusLength: 2048 })
      : generateKeyPairSync('ec', { namedCurve: key });
  const signer = issuer ?? { name, privateKey };
  const isRsa = signer.privateKey.asymmetricKeyType === 'rsa';
  const withSha256 = isRsa ? sequence(oid('2a864886f70d01010b'), hex('0500')) : sequence(oid('2a8648ce3d040302'));
  const body = sequence(
    encode(0xa0, integer(2)),
    integer(1, ...randomBytes(8)),
    withSha256,
    nameOf(signer.name),
    sequence(...days.map(timeOf)),
    nameOf(name),
    publicKey.export({ type: 'spki', format: 'der' }),
    extensionsOf(options),
  );
  const der = sequence(body, withSha256, encode(0x03, hex('00'), sign('sha256', body, signer.privateKey)));
  const lines = der.toString('base64').replace(/.{1,64}/g, '$&\n');
  return { name, privateKey, der, pem: `-----BEGIN CERTIFICATE-----\n${lines}-----END CERTIFICATE-----\n`, issuer };
}

/** A PEM file with the private key and the certificate, for OpenSSL's commands. */
export function pemFile({ privateKey, pem }: Credential): string {
  return scratchFile(`${privateKey.export({ type: 'pkcs8', format: 'pem' })}${pem}`, 'credential.pem');
}

const issuersOf = ({ issuer }: Credential): string => (issuer ? issuer.pem + issuersOf(issuer) : '');

/**
 * A PFX file with the key, the certificate and all its issuers. A test that calls this `needs('openssl')`.
 * `flags` go to `openssl pkcs12`: `-legacy` gives RC2 and 3DES in place of AES, `-name X` a friendly name, and
 * `-nokeys` leaves out the key.
 */
export function makePfx(credential: Credential, password: string, flags: readonly string[] = []): Buffer {
  const chain = credential.issuer ? ['-certfile', scratchFile(issuersOf(credential), 'chain.pem')] : [];
  const command = ['pkcs12', '-export', '-in', pemFile(credential), '-passout', `pass:${password}`, ...chain, ...flags];
  const { status, stdout, text } = runTool('openssl', command);
  if (status !== 0) throw new Error(text);
  return stdout;
}
