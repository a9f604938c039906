// Signs a document as it is saved (ISO 32000-2, 12.8.1).
//
// A signature covers the whole file but for its own value, so it cannot be made until the file is. The document is
// saved with blanks of a fixed size for ByteRange and Contents. The range is filled in first, since it is signed too.
import { maxCmsLength, type SignatureFormat, type SigningIdentity, signCms } from '@platen/crypto/cms';
import { Dict, formatDate, fromLatin1, type PdfDocument, PdfError, PdfString } from '@platen/pdf-parser';
import { ChangeSet } from '../changes/change-set';
import type { SaveOptions } from '../save/options';
import { saveToBytes } from '../save/save';
import { RawValue } from '../syntax/raw-value';
import { isSigned } from './fields';
import { placeSignature, type SignaturePlacement } from './widget';

/** Who signs, and what the signature says. */
export interface SignatureOptions extends SignaturePlacement {
  /** From `readPfx` in `@platen/crypto/cms`. */
  readonly identity: SigningIdentity;
  /** `ETSI.CAdES.detached`, with SHA-256, unless given. */
  readonly subFilter?: SignatureFormat;
  readonly reason?: string;
  readonly location?: string;
  /** Now, unless given. */
  readonly time?: Date;
}

const HANDLERS = new Map([
  ['ETSI.CAdES.detached', 'Adobe.PPKLite'],
  ['adbe.pkcs7.sha1', 'Adobe.PPKMS'],
]);
/** Room for three offsets of ten digits, which is more than fits in memory. */
const BLANK_RANGE = '[0 0000000000 0000000000 0000000000]';

/** The Filter that is written with a SubFilter. @throws PdfError `argument` for one that cannot be written */
function signatureHandler(subFilter: string): string {
  const handler = HANDLERS.get(subFilter);
  if (handler) return handler;
  throw new PdfError(
    'argument',
    `A signature cannot be written as "${subFilter}"; use ${[...HANDLERS.keys()].join(' or ')}`,
  );
}

/** Syntax that holds a place in the saved file, and learns where that is. */
class Blank {
  readonly value: RawValue;
  offset = -1;

  constructor(syntax: string) {
    this.value = new RawValue(fromLatin1(syntax), (offset) => {
      this.offset = offset;
    });
  }

  get end(): number {
    return this.offset + this.value.bytes.length;
  }
}

const optionalText = (text: string | undefined) => (text ? PdfString.fromText(text) : undefined);

/**
 * Saves the document with a new signature, leaving `document` as it was. A file that is signed already is appended to
 * unless `save.mode` says otherwise: any other mode breaks the signatures that it has.
 * @example signToBytes(changes, { identity: readPfx(pfx, password), reason: 'Approved' })
 * @throws CryptoError where the identity may not sign; PdfError
 */
export function signToBytes(document: PdfDocument, options: SignatureOptions, save: SaveOptions = {}): Uint8Array {
  const { identity, subFilter = 'ETSI.CAdES.detached', time = new Date() } = options;
  if (Number.isNaN(time.getTime())) throw new PdfError('argument', 'The time of signing is not a valid date');
  identity.checkCanSign(time);
  const range = new Blank(BLANK_RANGE);
  const contents = new Blank(`<${'00'.repeat(maxCmsLength(identity))}>`);
  const dictionary = Dict.of({
    Type: 'Sig',
    Filter: signatureHandler(subFilter),
    SubFilter: subFilter,
    Name: optionalText(identity.name),
    Reason: optionalText(options.reason),
    Location: optionalText(options.location),
    M: PdfString.fromLatin1(formatDate(time)),
    ByteRange: range.value,
    Contents: contents.value,
  });
  const changes = document instanceof ChangeSet ? document.fork() : new ChangeSet(document.file);
  placeSignature(changes, changes.add(dictionary), options);

  const file = saveToBytes(changes, { ...save, mode: save.mode ?? (isSigned(document) ? 'incremental' : 'full') });
  const covered = `[0 ${contents.offset} ${contents.end} ${file.length - contents.end}]`;
  file.set(fromLatin1(covered.padEnd(BLANK_RANGE.length)), range.offset);
  const signature = signCms(identity, [file.subarray(0, contents.offset), file.subarray(contents.end)], subFilter);
  file.subarray(contents.offset + 1, contents.end - 1).set(fromLatin1(new PdfString(signature).hex));
  return file;
}
