export { CryptoError, type CryptoErrorCode } from './error';
export { md5 } from './primitives/md5';
export { randomBytes, sha2 } from './primitives/provider.platform';
export { type CipherMethod, FileKey } from './security/file-key';
export { authenticate, createSecurity } from './security/handler';
export type {
  Authentication,
  NewSecurity,
  RandomSource,
  SecurityOptions,
  SecurityParameters,
} from './security/parameters';
