// Revisions 2 to 4, whose file key is derived from the user password (ISO 32000-2, 7.6.4.3.2 and 7.6.4.4.2 to 6).
import { equalBytes, joinBytes, latin1Bytes } from '../bytes';
import { md5 } from '../primitives/md5';
import { rc4 } from '../primitives/rc4';
import { FileKey } from './file-key';
import { type Authentication, type NewSecurity, permissionBytes, type SecurityParameters } from './parameters';

const PADDING = latin1Bytes(
  '\x28\xbf\x4e\x5e\x4e\x75\x8a\x41\x64\x00\x4e\x56\xff\xfa\x01\x08\x2e\x2e\x00\xb6\xd0\x68\x3e\x80\x2f\x0c\xa9\xfe\x64\x53\x69\x7a',
);

const padded = (password: Uint8Array): Uint8Array => joinBytes([password, PADDING]).subarray(0, 32);

/** MD5, from revision 3 repeated 50 times on the first `fedBack` bytes of the digest. */
function stretch(seed: Uint8Array, revision: number, fedBack: number): Uint8Array {
  let digest = md5(seed);
  for (let i = revision >= 3 ? 50 : 0; i > 0; i--) digest = md5(fedBack < 16 ? digest.slice(0, fedBack) : digest);
  return digest;
}

/** RC4, from revision 3 under 20 variants of the key. Each pass is an exclusive or, so this is its own inverse. */
function scramble(key: Uint8Array, data: Uint8Array, revision: number): Uint8Array {
  const variant = new Uint8Array(key.length);
  let result = data;
  for (let pass = revision >= 3 ? 19 : 0; pass >= 0; pass--) {
    for (let i = 0; i < key.length; i++) variant[i] = key[i] ^ pass;
    result = rc4(variant, result);
  }
  return result;
}

/** Algorithm 2. */
function fileKey(parameters: Omit<SecurityParameters, 'user'>, userPassword: Uint8Array, size: number): Uint8Array {
  const { revision, owner, permissions, fileId, encryptMetadata } = parameters;
  const marker = new Uint8Array(revision >= 4 && !encryptMetadata ? 4 : 0).fill(0xff);
  const seed = joinBytes([padded(userPassword), owner.subarray(0, 32), permissionBytes(permissions), fileId, marker]);
  return stretch(seed, revision, size).slice(0, size);
}

/** Algorithms 4 and 5: the part of U that is checked. */
function userCheck(key: Uint8Array, revision: number, fileId: Uint8Array): Uint8Array {
  return scramble(key, revision >= 3 ? md5(joinBytes([PADDING, fileId])) : PADDING, revision);
}

/** Algorithm 6. */
function keyFromUser(parameters: SecurityParameters, password: Uint8Array, size: number): Uint8Array | undefined {
  const key = fileKey(parameters, password, size);
  const check = userCheck(key, parameters.revision, parameters.fileId);
  return equalBytes(check, parameters.user.subarray(0, check.length)) ? key : undefined;
}

/** Algorithm 7. For short keys the standard feeds the whole digest back, and Acrobat only the key's length. */
function keyFromOwner(parameters: SecurityParameters, password: Uint8Array, size: number): Uint8Array | undefined {
  const { revision, owner } = parameters;
  for (const fedBack of new Set([size, 16])) {
    const ownerKey = stretch(padded(password), revision, fedBack).slice(0, size);
    const key = keyFromUser(parameters, scramble(ownerKey, owner.subarray(0, 32), revision), size);
    if (key) return key;
  }
  return undefined;
}

/** The key's length in bytes as declared, then the usual ones: Length is often missing, wrong, or given in bytes. */
function keySizes({ revision, keyBits }: SecurityParameters): Set<number> {
  const declared = keyBits < 40 ? keyBits : keyBits / 8;
  const sizes = revision === 2 ? [5, declared] : [declared, 16, 5];
  return new Set(sizes.filter((size) => Number.isInteger(size) && size >= 5 && size <= 16));
}

/** Tries one spelling of a password, as the owner's and then as the user's. */
export function openMd5Security(parameters: SecurityParameters, password: Uint8Array): Authentication | undefined {
  for (const size of keySizes(parameters)) {
    const ownersKey = keyFromOwner(parameters, password, size);
    const key = ownersKey ?? keyFromUser(parameters, password, size);
    if (key) return { key: new FileKey(key), access: ownersKey ? 'owner' : 'user' };
  }
  return undefined;
}

/** Algorithms 3 to 5: O and U for new passwords. */
export function createMd5Security(
  base: Omit<SecurityParameters, 'owner' | 'user'>,
  ownerPassword: Uint8Array,
  userPassword: Uint8Array,
): NewSecurity {
  const { revision, keyBits, fileId } = base;
  const size = keyBits / 8;
  const owner = scramble(stretch(padded(ownerPassword), revision, 16).slice(0, size), padded(userPassword), revision);
  const key = fileKey({ ...base, owner }, userPassword, size);
  const user = new Uint8Array(32);
  user.set(userCheck(key, revision, fileId));
  return { parameters: { ...base, owner, user }, key: new FileKey(key) };
}
