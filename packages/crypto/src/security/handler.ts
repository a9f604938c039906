// The standard security handler (ISO 32000-2, 7.6.4).
import { CryptoError } from '../error';
import { randomBytes } from '../primitives/provider.platform';
import { createMd5Security, openMd5Security } from './md5-keys';
import type { Authentication, NewSecurity, SecurityOptions, SecurityParameters } from './parameters';
import { spellings, standardSpelling } from './passwords';
import { createSha2Security, openSha2Security } from './sha2-keys';

function checkRevision(revision: number, known: readonly number[]): void {
  if (known.includes(revision)) return;
  throw new CryptoError('unsupported', `The security handler's revision is ${revision}, not ${known.join(', ')}`);
}

/**
 * The file key, if `password` is the owner's (tried first) or the user's; otherwise undefined.
 * A string is tried in each spelling that producers use; bytes are taken as they are.
 */
export function authenticate(
  parameters: SecurityParameters,
  password: string | Uint8Array,
): Authentication | undefined {
  checkRevision(parameters.revision, [2, 3, 4, 5, 6]);
  const open = parameters.revision >= 5 ? openSha2Security : openMd5Security;
  let asUser: Authentication | undefined;
  for (const spelling of spellings(password, parameters.revision)) {
    const result = open(parameters, spelling);
    if (result?.access === 'owner') return result;
    asUser ??= result;
  }
  return asUser;
}

/** The entries of a new encryption dictionary, and the key with which to encrypt the file. */
export function createSecurity(options: SecurityOptions): NewSecurity {
  const { revision, fileId, random = randomBytes } = options;
  checkRevision(revision, [2, 3, 4, 6]);
  const base = {
    revision,
    keyBits: { 2: 40, 3: 128, 4: 128, 6: 256 }[revision],
    permissions: options.permissions | 0,
    fileId,
    encryptMetadata: revision < 4 || (options.encryptMetadata ?? true),
  };
  const user = standardSpelling(options.userPassword, revision);
  const givenOwner = standardSpelling(options.ownerPassword, revision);
  const owner = givenOwner.length > 0 ? givenOwner : user;
  return revision === 6 ? createSha2Security(base, owner, user, random) : createMd5Security(base, owner, user);
}
