import { authenticate, type CipherMethod, CryptoError, type FileKey, type SecurityParameters } from '@platen/crypto';
import { filtersOf } from '../filters/filter-chain';
import { PdfError } from '../pdf-error';
import { asString, Dict } from '../values/dict';
import { PdfString } from '../values/pdf-string';
import { isArray, type PdfValue, type Ref } from '../values/value';

const METHODS = new Map<string, CipherMethod>([
  ['None', 'none'],
  ['V2', 'rc4'],
  ['AESV2', 'aes128'],
  ['AESV3', 'aes256'],
]);
const NO_BYTES = new Uint8Array(0);

function keyBitsOf(encrypt: Dict, version: number): number {
  if (version >= 5) return 256;
  if (version < 2) return 40;
  const filter = version === 4 ? encrypt.dict('CF')?.dict(encrypt.name('StmF') ?? '') : undefined;
  if (filter?.name('CFM') === 'AESV2') return 128;
  const length = filter?.number('Length') ?? encrypt.number('Length') ?? (version === 4 ? 128 : 40);
  // Producers give the length in bytes as often as in bits.
  return Math.min(length < 40 ? length * 8 : length, 128);
}

function parametersOf(encrypt: Dict, trailer: Dict): SecurityParameters {
  const version = encrypt.number('V') ?? 0;
  return {
    revision: encrypt.number('R') ?? 2,
    keyBits: keyBitsOf(encrypt, version),
    owner: encrypt.string('O')?.bytes ?? NO_BYTES,
    user: encrypt.string('U')?.bytes ?? NO_BYTES,
    ownerKey: encrypt.string('OE')?.bytes,
    userKey: encrypt.string('UE')?.bytes,
    perms: encrypt.string('Perms')?.bytes,
    permissions: (encrypt.number('P') ?? 0) | 0,
    fileId: asString(trailer.array('ID')?.[0])?.bytes ?? NO_BYTES,
    encryptMetadata: version < 4 || encrypt.boolean('EncryptMetadata') !== false,
  };
}

/** Which cipher an encryption dictionary applies to what (ISO 32000-2, 7.6.6). */
export class CryptFilters {
  readonly forStrings: CipherMethod;

  constructor(private readonly encrypt: Dict) {
    this.forStrings = this.named(encrypt.name('StrF'));
  }

  private named(name: string | undefined): CipherMethod {
    if ((this.encrypt.number('V') ?? 0) < 4) return 'rc4';
    const filter = name === undefined || name === 'Identity' ? undefined : this.encrypt.dict('CF')?.dict(name);
    return METHODS.get(filter?.name('CFM') ?? 'None') ?? 'none';
  }

  /** @internal Whether any crypt filter has this method. */
  mayUse(method: CipherMethod): boolean {
    return (this.encrypt.dict('CF')?.keys() ?? []).some((name) => this.named(name) === method);
  }

  forStream(dict: Dict): CipherMethod {
    const { encrypt } = this;
    const type = dict.name('Type');
    if (type === 'XRef') return 'none';
    if ((encrypt.number('V') ?? 0) < 4) return 'rc4';
    const own = filtersOf(dict).find((filter) => filter.name === 'Crypt');
    if (own) return this.named(own.parameters?.name('Name'));
    if (type === 'Metadata' && encrypt.boolean('EncryptMetadata') === false) return 'none';
    return this.named((type === 'EmbeddedFile' ? encrypt.name('EFF') : undefined) ?? encrypt.name('StmF'));
  }
}

/** An encrypted file's security, as the password opened it. */
export interface Security {
  /** The /Encrypt dictionary. */
  readonly dict: Dict;
  readonly parameters: SecurityParameters;
  readonly filters: CryptFilters;
  readonly key: FileKey;
  readonly access: 'owner' | 'user';
}

/** Undoes the standard security handler (7.6.4), so that no higher layer sees encrypted bytes. */
export class Decryptor implements Security {
  readonly parameters: SecurityParameters;
  readonly filters: CryptFilters;
  readonly key: FileKey;
  readonly access: 'owner' | 'user';

  constructor(
    readonly dict: Dict,
    trailer: Dict,
    password: string | Uint8Array,
  ) {
    const handler = dict.name('Filter') ?? 'Standard';
    if (handler !== 'Standard') {
      throw new PdfError('unsupported', `The file is encrypted by the security handler ${handler}, not by a password`);
    }
    this.parameters = parametersOf(dict, trailer);
    this.filters = new CryptFilters(dict);
    if (this.parameters.revision < 5 && this.filters.mayUse('aes256')) {
      throw new PdfError(
        'unsupported',
        `The file's encryption asks for AES-256, which revision ${this.parameters.revision} lacks`,
      );
    }
    const opened = this.unlock(password) ?? (password.length > 0 ? this.unlock('') : undefined);
    if (!opened)
      throw new PdfError('password', password.length > 0 ? 'The password is wrong' : 'The file needs a password');
    this.key = opened.key;
    this.access = opened.access;
  }

  private unlock(password: string | Uint8Array): ReturnType<typeof authenticate> {
    try {
      return authenticate(this.parameters, password);
    } catch (cause) {
      if (!(cause instanceof CryptoError)) throw cause;
      throw new PdfError('unsupported', `The file's encryption cannot be read: ${cause.message}`, { cause });
    }
  }

  /** A copy of the object `ref` with its strings decrypted. */
  decryptStrings(value: PdfValue, ref: Ref): PdfValue {
    if (value instanceof PdfString) {
      return new PdfString(this.key.decrypt(this.filters.forStrings, ref.num, ref.gen, value.bytes));
    }
    if (isArray(value)) return value.map((item) => this.decryptStrings(item, ref));
    if (!(value instanceof Dict)) return value;
    // A signature's value is not encrypted (7.6.2).
    const isSignature = value.has('ByteRange');
    const decrypted = value.map((item, key) =>
      isSignature && key === 'Contents' ? item : this.decryptStrings(item, ref),
    );
    return value.ref ? decrypted.at(value.ref) : decrypted;
  }

  decryptStream(dict: Dict, ref: Ref, data: Uint8Array): Uint8Array {
    const method = this.filters.forStream(dict);
    return method === 'none' ? data : this.key.decrypt(method, ref.num, ref.gen, data);
  }
}
