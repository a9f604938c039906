export { type SignatureOptions, signatureHandler, signToBytes } from './sign';
export { type SignatureReport, type TrustOptions, verifySignatures } from './verify';
export type { SignaturePlacement } from './widget';
