// What signing and verifying need. It is large, so it comes through the registry.
export { readPfx } from '@platen/crypto/cms';
export { signToBytes, verifySignatures } from '@platen/pdf-writer/signature';
