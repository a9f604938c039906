// The cipher that a file is written with (ISO 32000-2, 7.6).
import {
  CryptoError,
  createSecurity,
  type FileKey,
  type NewSecurity,
  type RandomSource,
  randomBytes,
  type SecurityOptions,
  type SecurityParameters,
} from '@platen/crypto';
import { CryptFilters, Dict, type DictChanges, PdfError, type PdfFile, PdfString } from '@platen/pdf-parser';
import { type EncryptionOptions, Permission, type WriteOptions } from './options';

export interface Cipher {
  /** The /Encrypt dictionary. */
  readonly dict: Dict;
  readonly key: FileKey;
  readonly filters: CryptFilters;
  /** The first half of /ID, which the key depends on. */
  readonly fileId: Uint8Array;
  readonly random: RandomSource;
  /** The PDF version that introduced it. */
  readonly version: string;
}

const CIPHERS = new Map<string, { revision: SecurityOptions['revision']; algorithm: number; version: string }>([
  ['rc4-40', { revision: 2, algorithm: 1, version: '1.3' }],
  ['rc4-128', { revision: 3, algorithm: 2, version: '1.4' }],
  ['aes-128', { revision: 4, algorithm: 4, version: '1.6' }],
  ['aes-256', { revision: 6, algorithm: 5, version: '1.7' }],
]);

const RESERVED_BITS = ~0x3f;
const BASIC_RIGHTS = 0x3c;
/** From revision 3, each of these rights (table 22) is granted only with the basic one beside it. */
const FINER_RIGHTS = [
  [1 << 8, Permission.Annotate],
  [1 << 10, Permission.Modify],
  [1 << 11, Permission.Print],
];

function permissionBits(granted: number, revision: number): number {
  let bits = RESERVED_BITS | (granted & BASIC_RIGHTS);
  if (revision >= 3) for (const [finer, basic] of FINER_RIGHTS) if ((granted & basic) === 0) bits &= ~finer;
  return bits;
}

function cryptFilterEntries({ revision, keyBits }: SecurityParameters): DictChanges {
  if (revision < 4) return {};
  const filter = Dict.of({ AuthEvent: 'DocOpen', CFM: revision === 4 ? 'AESV2' : 'AESV3', Length: keyBits / 8 });
  return { CF: Dict.of({ StdCF: filter }), StmF: 'StdCF', StrF: 'StdCF' };
}

function encryptDict(parameters: SecurityParameters, algorithm: number): Dict {
  const string = (bytes: Uint8Array | undefined) => bytes && new PdfString(bytes);
  return Dict.of({
    Filter: 'Standard',
    V: algorithm,
    R: parameters.revision,
    Length: parameters.keyBits,
    P: parameters.permissions,
    O: string(parameters.owner),
    U: string(parameters.user),
    OE: string(parameters.ownerKey),
    UE: string(parameters.userKey),
    Perms: string(parameters.perms),
    ...cryptFilterEntries(parameters),
  });
}

function secure(options: SecurityOptions): NewSecurity {
  try {
    return createSecurity(options);
  } catch (cause) {
    if (!(cause instanceof CryptoError)) throw cause;
    throw new PdfError('argument', `The file cannot be encrypted: ${cause.message}`, { cause });
  }
}

function newCipher(options: EncryptionOptions, fileId: Uint8Array, random: RandomSource): Cipher {
  const { cipher, ownerPassword, userPassword = '', permissions = BASIC_RIGHTS } = options;
  const known = CIPHERS.get(cipher);
  if (!known)
    throw new PdfError('argument', `There is no cipher "${cipher}"; there are ${[...CIPHERS.keys()].join(', ')}`);
  if (!ownerPassword?.length) throw new PdfError('argument', 'Encrypting needs an owner password');
  const { revision, algorithm, version } = known;
  const bits = permissionBits(permissions, revision);
  const { parameters, key } = secure({ revision, ownerPassword, userPassword, permissions: bits, fileId, random });
  const dict = encryptDict(parameters, algorithm);
  return { dict, key, filters: new CryptFilters(dict), fileId, random, version };
}

/** Whether what the file holds is encrypted, or not, just as the output should be. */
export function keepsEncryption(file: PdfFile, { encryption = 'keep' }: WriteOptions): boolean {
  return encryption === 'keep' || (encryption === 'none' && !file.security);
}

/** The cipher for saving `file`, or undefined for none. `fileId` is the identifier that the file has already. */
export function cipherFor(file: PdfFile, options: WriteOptions, fileId: Uint8Array | undefined): Cipher | undefined {
  const { encryption = 'keep', random = randomBytes } = options;
  if (encryption === 'none') return undefined;
  if (encryption !== 'keep') return newCipher(encryption, fileId?.length ? fileId : random(16), random);
  if (!file.security) return undefined;
  const { dict, key, filters, parameters } = file.security;
  return { dict, key, filters, fileId: parameters.fileId, random, version: file.version };
}
