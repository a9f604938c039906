export { CryptoError, type CryptoErrorCode } from './error';
export { md5 } from './primitives/md5';
export { randomBytes, sha2 } from './primitives/provider.platform';
export { rc4 } from './primitives/rc4';
export { sha1 } from './primitives/sha1';
export { type CipherMethod, FileKey } from './security/file-key';
export { authenticate, createSecurity } from './security/handler';
export type {
  Authentication,
  NewSecurity,
  RandomSource,
  SecurityOptions,
  SecurityParameters,
} from './security/parameters';
