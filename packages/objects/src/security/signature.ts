import type { SignatureFormat } from '@platen/crypto/cms';
import type { Box } from '@platen/pdf-parser';
import type { ChangeSet, SaveOptions } from '@platen/pdf-writer';
import type { SignatureReport, TrustOptions } from '@platen/pdf-writer/signature';
import { Rect } from '@platen/raster';
import type { AttributeValue, FileValue } from '../attributes/attribute';
import type { EditableDocument } from '../document/editable-document';
import { FileStore } from '../document/file-store';
import { editing } from '../editing.platform';
import { Settings } from '../model/settings';
import { TypeId } from '../model/type-id';
import { ModelError } from '../model-error';
import type { EditablePage } from '../pages/editable-page';
import { toPageOf } from '../pages/page-space';
import { CertificateStore, signingCode } from './certificate-store';
import { SIGNATURE_ATTRIBUTES } from './signature-attributes';

/** The formats that can be written, each with its handler. */
const HANDLERS = new Map([
  ['ETSI.CAdES.detached', 'Adobe.PPKLite'],
  ['adbe.pkcs7.sha1', 'Adobe.PPKMS'],
]);

/** Where a signature shows: a box on the displayed page. */
export interface SignaturePlace {
  readonly page: EditablePage;
  readonly box: Rect;
}

/** The signature that the next save adds. */
export class Signature extends Settings<typeof SIGNATURE_ATTRIBUTES> {
  private place: SignaturePlace | undefined = undefined;

  get name(): string {
    return 'Signature';
  }

  get typeId(): number {
    return TypeId.Unknown;
  }

  get attributes(): typeof SIGNATURE_ATTRIBUTES {
    return SIGNATURE_ATTRIBUTES;
  }

  get isPending(): boolean {
    return this.values.signerName !== '';
  }

  /** Has the next save sign. `values` are attributes, with `signerName` among them. @throws ModelError, CryptoError */
  request(values: Readonly<Record<string, AttributeValue>>, place: SignaturePlace): void {
    if (this.place && this.isPending) {
      throw new ModelError('failed', 'A signature is waiting for the next save already: save, then sign again');
    }
    this.checkSigner(String(values.signerName));
    const fileName = this.checkedPicture(values.fileName as FileValue | null);
    this.place = place;
    this.document.history.isModified = true;
    this.document.transactions.unrecorded(() => this.store({ ...values, fileName }));
  }

  /** Saves `composed`, which is the document as it is to be saved, with this signature. */
  sign(composed: ChangeSet, save: SaveOptions): Uint8Array {
    const { signerName, storeName, reason, location, signatureFilter, flags, fileName } = this.values;
    const identity = this.document.environment.service(CertificateStore).signer(signerName, storeName);
    const ref = this.place?.page.ref;
    const pageIndex = ref ? composed.pages.indexOf(ref) : (this.place?.page.index ?? 0);
    if (pageIndex < 0)
      throw new ModelError('failed', 'The page of the signature is gone: clear its SignerName, and sign again');
    const subFilter = signatureFilter as SignatureFormat;
    const { place, rect } = this;
    const time = new Date();
    const look = { flags, signerName: identity.name, reason, location, time, type: subFilter, image: fileName };
    const appearance = place && rect && ((changes: ChangeSet) => editing().signatureAppearance(changes, place, look));
    const options = { identity, subFilter, reason, location, time, pageIndex, rect, appearance };
    return signingCode().signToBytes(composed, options, save);
  }

  protected override write(key: string, value: AttributeValue): void {
    if (key === 'signerName' && value !== '') this.checkSigner(value as string);
    if (key === 'signerName' && value === '') this.place = undefined;
    if (key !== 'signatureFilter') {
      super.write(key, key === 'fileName' ? this.checkedPicture(value as FileValue | null) : value);
      return;
    }
    const known = [...HANDLERS].find((names) =>
      names.some((name) => name.toLowerCase() === String(value).toLowerCase()),
    );
    if (!known)
      throw new ModelError(
        'argument',
        `SignatureFilter cannot be "${value}": it takes ${[...HANDLERS.keys()].join(' or ')}`,
      );
    this.store({ signatureFilter: known[0], signatureHandler: known[1] });
  }

  /** In the page's own space; undefined for a signature that is invisible. */
  private get rect(): Box | undefined {
    if (!this.place || this.values.flags === 0 || Rect.isEmpty(this.place.box)) return undefined;
    const toPage = toPageOf(this.place.page.pdf);
    const { x0, y0, x1, y1 } = toPage.applyToRect(this.place.box);
    return [x0, y0, x1, y1];
  }

  /** The document's own copy. A broken picture is refused now, and not by the save. */
  private checkedPicture(file: FileValue | null | undefined): FileValue | null {
    if (!file) return null;
    const own = { name: file.name, bytes: this.document.service(FileStore).intern(file.bytes) };
    this.document.service(editing().PictureStore).inspect(own);
    return own;
  }

  private checkSigner(name: string): void {
    this.document.requireEdit('fill');
    this.document.environment.service(CertificateStore).signer(name, this.values.storeName);
  }
}

/** Checks the signatures that the file came with. One that is not intact also gives a warning. */
export function verifyDocument(document: EditableDocument, options?: TrustOptions): SignatureReport[] {
  const reports = signingCode().verifySignatures(document.changes, options);
  for (const { fieldName, problem } of reports) {
    const code = problem?.code === 'unsupported' ? 'signature-unsupported' : 'signature-invalid';
    if (problem) document.warn(code, `The signature "${fieldName}" is not intact: ${problem.message}`);
  }
  return reports;
}
