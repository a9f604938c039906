// From a PFX file's password to its keys: the old way (RFC 7292, appendix B) and the new (RFC 8018).
import { joinBytes, latin1 } from '../../bytes';
import { CryptoError } from '../../error';
import { sha1 } from '../../primitives/sha1';
import { type Element, Tag } from '../asn1/element';
import { type HashName, hashOf, unsupported } from '../keys/algorithms';
import { digest, pbkdf2 } from '../keys/engine.platform';

const PBKDF2 = '1.2.840.113549.1.5.12';
const MOST_ROUNDS = 2_000_000;

/** One spelling of a password, in the form that each derivation takes. */
export interface PfxPassword {
  utf16: Uint8Array;
  utf8: Uint8Array;
}

/** What a key from `pkcs12Key` is for. */
export const Purpose = { key: 1, iv: 2, mac: 3 } as const;

function terminatedUtf16(text: string): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2 + 2));
  for (let i = 0; i < text.length; i++) view.setUint16(i * 2, text.charCodeAt(i));
  return new Uint8Array(view.buffer);
}

/** The spellings to try, the standard one first. */
export function pfxSpellings(password: string): PfxPassword[] {
  const forms = new Set([password, password.normalize('NFC'), password.normalize('NFD')]);
  const spellings = [...forms].map((form) => ({ utf16: terminatedUtf16(form), utf8: new TextEncoder().encode(form) }));
  const { utf8 } = spellings[0];
  // Windows writes no terminator for an absent password. OpenSSL before 1.1 widened each byte of UTF-8.
  if (password === '') spellings.push({ utf16: utf8, utf8 });
  if (utf8.length > password.length) spellings.push({ utf16: terminatedUtf16(latin1(utf8)), utf8 });
  return spellings;
}

function roundsOf(element: Element | undefined): number {
  const rounds = element?.count ?? 1;
  if (rounds >= 1 && rounds <= MOST_ROUNDS) return rounds;
  throw new CryptoError('unsupported', `The PFX file asks for ${rounds} rounds of hashing, not 1 to ${MOST_ROUNDS}`);
}

/** `bytes` repeated to fill whole blocks. */
function fillBlocks(bytes: Uint8Array, block: number): Uint8Array {
  return Uint8Array.from({ length: Math.ceil(bytes.length / block) * block }, (_, i) => bytes[i % bytes.length]);
}

interface Pkcs12Derivation {
  hash: HashName;
  password: PfxPassword;
  salt: Element;
  rounds: Element | undefined;
}

/** RFC 7292, B.2. Without a `length` the key is as long as the hash. */
export function pkcs12Key({ hash, password, salt, rounds }: Pkcs12Derivation, purpose: number, length = 0): Uint8Array {
  const block = hash === 'sha384' || hash === 'sha512' ? 128 : 64;
  // On such short inputs our SHA-1 is done before a call into the platform's has begun.
  const hashOnce = hash === 'sha1' ? sha1 : (data: Uint8Array) => digest(hash, [data]);
  const label = new Uint8Array(block).fill(purpose);
  const input = joinBytes([label, fillBlocks(salt.bytes, block), fillBlocks(password.utf16, block)]);
  let key: Uint8Array = new Uint8Array(0);
  do {
    let piece = input;
    for (let round = roundsOf(rounds); round > 0; round--) piece = hashOnce(piece);
    key = joinBytes([key, piece]);
    // Each block after the label, as one big number, grows by the repeated piece plus one.
    for (let start = block; start < input.length; start += block) {
      for (let i = block - 1, carry = 1; i >= 0; i--, carry >>= 8) {
        carry += input[start + i] + piece[i % piece.length];
        input[start + i] = carry;
      }
    }
  } while (key.length < length);
  return length ? key.subarray(0, length) : key;
}

/** The key that a PBKDF2 AlgorithmIdentifier describes (RFC 8018, A.2). */
export function pbkdf2Key(algorithm: Element, password: PfxPassword, length: number): Uint8Array {
  if (algorithm.at(0).oid !== PBKDF2) throw unsupported('key derivation', algorithm.at(0).oid);
  const parameters = algorithm.at(1);
  const hash = parameters.find(Tag.sequence);
  return pbkdf2(
    hash ? hashOf(hash) : 'sha1',
    password.utf8,
    parameters.at(0).bytes,
    roundsOf(parameters.at(1)),
    length,
  );
}
