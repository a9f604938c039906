import { attempt, CryptoError } from '../../error';
import { Element } from '../asn1/element';
import { keyTypeOf, type SignatureScheme } from './algorithms';
import { verify } from './engine.platform';

/** A 16,384-bit key's encoding is shorter. Without a limit, a made-up key could take hours to apply. */
const LONGEST_PUBLIC_KEY = 2200;

/**
 * Whether `signature` is that of `message` under a SubjectPublicKeyInfo. A damaged key or value is simply not;
 * a kind of key that cannot be checked is an error.
 */
export function isSignatureOf(
  publicKey: Uint8Array,
  scheme: SignatureScheme,
  message: Iterable<Uint8Array>,
  signature: Uint8Array,
): boolean {
  if (publicKey.length > LONGEST_PUBLIC_KEY) throw new CryptoError('unsupported', 'The public key is too long');
  if (keyTypeOf(Element.parse(publicKey, 'The public key').at(0)) !== scheme.keyType) return false;
  const result = attempt(() => verify(publicKey, scheme, message, signature));
  if (result instanceof CryptoError && result.code === 'unsupported') throw result;
  return result === true;
}
