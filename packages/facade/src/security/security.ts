import { CertificateStore, Protection, Signature, signingPart, verifyDocument } from '@platen/objects';
import { type EncryptionOptions, isSigned } from '@platen/pdf-writer';
import { Rect } from '@platen/raster';
import { type FileInput, fileArgument, integerArgument, numberArgument, textArgument } from '../arguments';
import { TWIPS_PER_POINT } from '../attributes/values';
import type { Control } from '../control';
import { invalidArgument } from '../errors';

const ALL_RIGHTS = -4;
const LAST_PAGE = -1;

/** What `VerifySignatures` can be told. */
export interface VerifyOptions {
  /** The certificates to trust: each a path, PEM text, or PEM or DER bytes. With none, nothing is trusted. */
  readonly roots?: readonly FileInput[];
}

/** What is known of one signature. */
export interface SignatureStatus {
  /** The name in the signer's certificate. */
  signer: string;
  /** When the signer claims to have signed. */
  time: Date | undefined;
  /** The signed bytes are unchanged. */
  intact: boolean;
  /** False where anything was added after signing, which may change what the document shows. */
  coversWholeFile: boolean;
  /** It is intact, and its certificate has a valid chain to one of the roots. */
  trusted: boolean;
}

/** The arguments of `DigitalSignature`. */
export type SignatureRequest = Readonly<
  Record<
    'signerName' | 'reason' | 'imageFile' | 'location' | 'page' | 'x' | 'y' | 'width' | 'height' | 'flags',
    unknown
  >
>;

export function encrypt(
  control: Control,
  cipher: EncryptionOptions['cipher'],
  owner: unknown,
  user: unknown,
  permissions: unknown,
): void {
  const bits = integerArgument('The permissions', permissions ?? ALL_RIGHTS, -(2 ** 31), 2 ** 32 - 1);
  const [ownerPassword, userPassword] = [owner ?? '', user ?? ''];
  // Checked here, since the usual message would quote the value.
  if (typeof ownerPassword !== 'string' || typeof userPassword !== 'string')
    throw invalidArgument('A password must be a string');
  control.document.service(Protection).encrypt(cipher, ownerPassword, userPassword, bits | 0);
}

export function isProtected(control: Control): boolean {
  return control.wantedPassword || control.document.service(Protection).keyBits > 0;
}

export function addCertificate(control: Control, pfx: FileInput, password: unknown, storeName: unknown): string {
  const { bytes } = fileArgument('The certificate', pfx);
  const store = textArgument('The store', storeName) || 'My';
  return control.environment.service(CertificateStore).add(bytes, textArgument('The password', password), store);
}

export function requestSignature({ document }: Control, request: SignatureRequest): void {
  const page = integerArgument('The page', request.page ?? 1);
  const [x, y, width, height] = (['x', 'y', 'width', 'height'] as const).map((name) => {
    return numberArgument(name, request[name] ?? 0, name.length > 1 ? 0 : undefined) / TWIPS_PER_POINT;
  });

  const values = {
    signerName: textArgument("The signer's name", request.signerName),
    reason: textArgument('The reason', request.reason),
    location: textArgument('The location', request.location),
    fileName: request.imageFile ? fileArgument('The image', request.imageFile) : null,
    flags: integerArgument('The flags', request.flags ?? 255, 0, 255),
  };
  const place = {
    page: document.page(page === LAST_PAGE ? document.pageCount - 1 : page - 1),
    box: Rect.of(x, y, x + width, y + height),
  };
  document.service(Signature).request(values, place);
}

export function verifySignatures({ document }: Control, options: VerifyOptions | undefined): SignatureStatus[] {
  const isPem = (root: FileInput): root is string => typeof root === 'string' && root.includes('-----BEGIN');
  const roots = [options?.roots ?? []].flat().map((root) => (isPem(root) ? root : fileArgument('A root', root).bytes));
  return verifyDocument(document, { roots }).map(({ signer, time, intact, coversWholeFile, trusted }) => {
    return { signer, time, intact, coversWholeFile, trusted };
  });
}

/** Has the document's warnings include those about its signatures, where the code to verify them is at hand. */
export function checkSignatures({ session }: Control): void {
  if (session.areSignaturesChecked || !isSigned(session.document.changes) || !signingPart.get()) return;
  session.areSignaturesChecked = true;
  verifyDocument(session.document);
}
