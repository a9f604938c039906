import { CryptoError } from '../error';
import { Element } from './asn1/element';
import { type HashName, type KeyType, keyTypeOf } from './keys/algorithms';
import { sign } from './keys/engine.platform';
import type { Certificate } from './x509/certificate';

/** A certificate with its private key, from `readPfx`. The key cannot be read back, printed or serialized. */
export class SigningIdentity {
  readonly #privateKey: Uint8Array | undefined;

  /** @internal */
  constructor(
    /** The friendly name, else the certificate's common name. */
    readonly name: string,
    readonly certificate: Certificate,
    /** The file's other certificates. Signatures carry them, so that a verifier can build the chain. */
    readonly chain: readonly Certificate[],
    privateKey: Uint8Array | undefined,
  ) {
    this.#privateKey = privateKey;
  }

  /** False for a file of certificates alone. */
  get hasPrivateKey(): boolean {
    return this.#privateKey !== undefined;
  }

  /** Throws a `CryptoError` that gives the reason, unless this identity may sign at `time`. */
  checkCanSign(time: Date = new Date()): void {
    const { certificate, name } = this;
    this.#key();
    if (!certificate.isValidAt(time)) {
      const dates = `${certificate.notBefore.toISOString()} to ${certificate.notAfter.toISOString()}`;
      throw new CryptoError('certificate-dates', `The certificate of "${name}" is valid only from ${dates}`);
    }
    if (!certificate.maySign) {
      throw new CryptoError('certificate-usage', `The key usage of the certificate of "${name}" excludes signing`);
    }
  }

  /** @internal */
  get keyType(): KeyType {
    return keyTypeOf(Element.parse(this.certificate.publicKey, 'The public key').at(0));
  }

  /** @internal */
  sign(hash: HashName, message: Uint8Array): Uint8Array {
    return sign(this.#key(), hash, message);
  }

  #key(): Uint8Array {
    if (this.#privateKey) return this.#privateKey;
    throw new CryptoError('no-private-key', `The certificate of "${this.name}" came without its private key`);
  }
}
