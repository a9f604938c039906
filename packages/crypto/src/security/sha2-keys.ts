// Revisions 5 and 6, whose random file key is stored under each password (ISO 32000-2, 7.6.4.3.3 and 7.6.4.4.7 to 9).
import { equalBytes, joinBytes, latin1Bytes } from '../bytes';
import { CryptoError } from '../error';
import { aesDecryptor, encryptAes, sha2 } from '../primitives/provider.platform';
import { FileKey } from './file-key';
import {
  type Authentication,
  type NewSecurity,
  permissionBytes,
  type RandomSource,
  type SecurityParameters,
} from './parameters';

const LONGEST_PASSWORD = 127;
const HASH_BITS = [256, 384, 512] as const;
const ZERO_IV = new Uint8Array(16);
const NOTHING = new Uint8Array(0);

/** Algorithm 2.B; revision 5 stops after its first step. `user` is U for the owner's password, else empty. */
function hash(revision: number, fullPassword: Uint8Array, salt: Uint8Array, user: Uint8Array): Uint8Array {
  const password = fullPassword.subarray(0, LONGEST_PASSWORD);
  let digest = sha2(256, joinBytes([password, salt, user]));
  if (revision === 5) return digest;
  const longest = new Uint8Array((password.length + 64 + user.length) * 64);
  for (let round = 0, lastByte = 0; round < 64 || lastByte > round - 32; round++) {
    const unit = password.length + digest.length + user.length;
    longest.set(password);
    longest.set(digest, password.length);
    longest.set(user, password.length + digest.length);
    for (let filled = unit; filled < unit * 64; filled *= 2) longest.copyWithin(filled, 0, filled);
    const encrypted = encryptAes(digest.subarray(0, 16), digest.subarray(16, 32), longest.subarray(0, unit * 64));
    // 256 is 1 modulo 3, so the first 16 bytes as one number have the remainder of their sum.
    let sum = 0;
    for (let i = 0; i < 16; i++) sum += encrypted[i];
    digest = sha2(HASH_BITS[sum % 3], encrypted);
    lastByte = encrypted[encrypted.length - 1];
  }
  return digest.subarray(0, 32);
}

/** Algorithm 2.A: tries one spelling of a password, as the owner's and then as the user's. */
export function openSha2Security(parameters: SecurityParameters, password: Uint8Array): Authentication | undefined {
  const { revision, owner, user, ownerKey, userKey } = parameters;
  const roles = [
    { access: 'owner', entry: owner, wrapped: ownerKey, name: 'OE', extra: user.subarray(0, 48) },
    { access: 'user', entry: user, wrapped: userKey, name: 'UE', extra: NOTHING },
  ] as const;
  for (const { access, entry, wrapped, name, extra } of roles) {
    if (!equalBytes(hash(revision, password, entry.subarray(32, 40), extra), entry.subarray(0, 32))) continue;
    if (!wrapped || wrapped.length < 32) {
      throw new CryptoError('malformed', `The encryption dictionary's ${name} entry is missing or too short`);
    }
    const unwrap = aesDecryptor(hash(revision, password, entry.subarray(40, 48), extra));
    return { key: new FileKey(unwrap(joinBytes([ZERO_IV, wrapped.subarray(0, 32)]))), access };
  }
  return undefined;
}

/** Algorithms 8 to 10: a new key, with U, UE, O, OE and Perms. */
export function createSha2Security(
  base: Omit<SecurityParameters, 'owner' | 'user'>,
  ownerPassword: Uint8Array,
  userPassword: Uint8Array,
  random: RandomSource,
): NewSecurity {
  const key = random(32);
  const protect = (password: Uint8Array, extra: Uint8Array) => {
    const salts = random(16);
    const entry = joinBytes([hash(base.revision, password, salts.subarray(0, 8), extra), salts]);
    return [entry, encryptAes(hash(base.revision, password, salts.subarray(8), extra), ZERO_IV, key)];
  };
  const [user, userKey] = protect(userPassword, NOTHING);
  const [owner, ownerKey] = protect(ownerPassword, user);
  const marker = latin1Bytes(base.encryptMetadata ? 'Tadb' : 'Fadb');
  const block = joinBytes([permissionBytes(base.permissions), permissionBytes(-1), marker, random(4)]);
  const perms = encryptAes(key, ZERO_IV, block);
  return { parameters: { ...base, owner, user, ownerKey, userKey, perms }, key: new FileKey(key) };
}
