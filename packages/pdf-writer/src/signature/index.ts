export { type SignatureOptions, signToBytes } from './sign';
export { type SignatureReport, type TrustOptions, verifySignatures } from './verify';
export type { SignaturePlacement } from './widget';
