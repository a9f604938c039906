export { readPfx } from './pfx/read-pfx';
export { maxCmsLength, type SignatureFormat, signCms } from './signed-data/sign';
export { type CmsVerification, type VerifyOptions, verifyCms } from './signed-data/verify';
export type { SigningIdentity } from './signing-identity';
export { Certificate, type CertificateSource, readCertificates } from './x509/certificate';
export type { KeyUsage } from './x509/extensions';
