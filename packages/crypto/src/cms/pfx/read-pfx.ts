// PFX files, also called PKCS #12 (RFC 7292).
import { attempt, CryptoError } from '../../error';
import { Element, Tag } from '../asn1/element';
import { Oid } from '../asn1/oids';
import { keyTypeOf, unsupported } from '../keys/algorithms';
import { sign } from '../keys/engine.platform';
import { isSignatureOf } from '../keys/signatures';
import { SigningIdentity } from '../signing-identity';
import { Certificate } from '../x509/certificate';
import { type PfxPassword, pfxSpellings } from './key-derivation';
import { decryptWithPassword, macMatches } from './protection';

const KEY_BAG = '1.2.840.113549.1.12.10.1.1';
const SHROUDED_KEY_BAG = '1.2.840.113549.1.12.10.1.2';
const CERTIFICATE_BAG = '1.2.840.113549.1.12.10.1.3';
const FRIENDLY_NAME = '1.2.840.113549.1.9.20';
const SUBJECT = 'The PFX file';

interface NamedCertificate {
  value: Certificate;
  friendlyName: string | undefined;
}

interface Contents {
  /** Each is a PKCS #8 PrivateKeyInfo. */
  keys: Element[];
  certificates: NamedCertificate[];
}

const wrongPassword = () => new CryptoError('wrong-password', 'The password does not open the PFX file');

/** A file need not have an integrity check, and then a wrong password shows only as noise here. */
function decrypt(algorithm: Element, data: Element, password: PfxPassword): Element {
  const plain = decryptWithPassword(algorithm, password, data.bytes);
  const value = attempt(() => Element.parse(plain, SUBJECT));
  if (value instanceof CryptoError || !value.is(Tag.sequence)) throw wrongPassword();
  return value;
}

function bagsOf(contentInfo: Element, password: PfxPassword): Element[] {
  const { oid } = contentInfo.at(0);
  const content = contentInfo.at(1).at(0);
  if (oid === Oid.data) return content.unwrap().children;
  if (oid !== Oid.encryptedData) throw unsupported('PFX content type', oid);
  return decrypt(content.at(1).at(1), content.at(1).at(2), password).children;
}

function friendlyNameOf(bag: Element): string | undefined {
  const attribute = bag.children.at(2)?.children.find((entry) => entry.at(0).oid === FRIENDLY_NAME);
  // Windows stores the name with its terminator.
  return attribute?.at(1).at(0).text.replaceAll('\0', '');
}

function readBags(bags: readonly Element[], password: PfxPassword): Contents {
  const contents: Contents = { keys: [], certificates: [] };
  for (const bag of bags) {
    const { oid } = bag.at(0);
    const value = bag.at(1).at(0);
    if (oid === CERTIFICATE_BAG) {
      contents.certificates.push({
        value: new Certificate(value.at(1).at(0).bytes),
        friendlyName: friendlyNameOf(bag),
      });
    } else if (oid === SHROUDED_KEY_BAG) {
      contents.keys.push(decrypt(value.at(0), value.at(1), password));
    } else if (oid === KEY_BAG) {
      contents.keys.push(value);
    }
  }
  return contents;
}

function readContents(bytes: Uint8Array, password: string): Contents {
  const file = Element.parse(bytes, SUBJECT);
  if (file.at(0).count !== 3) throw new CryptoError('malformed', `${SUBJECT} is not of version 3`);
  const safe = file.at(1).at(1).at(0);
  const macData = file.children.at(2);
  const spelling = pfxSpellings(password).find((tried) => !macData || macMatches(macData, tried, safe.bytes));
  if (!spelling) throw wrongPassword();
  const bags = safe.unwrap().children.flatMap((contentInfo) => bagsOf(contentInfo, spelling));
  return readBags(bags, spelling);
}

/** The attribute that should pair a key with its certificate is optional, so a trial signature decides. */
function certificateOf(key: Element, certificates: readonly NamedCertificate[]): NamedCertificate | undefined {
  const scheme = { keyType: keyTypeOf(key.at(1)), hash: 'sha256' } as const;
  const message = Uint8Array.of(0);
  const signature = sign(key.encoded, scheme.hash, message);
  return certificates.find(
    ({ value }) => attempt(() => isSignatureOf(value.publicKey, scheme, [message], signature)) === true,
  );
}

/** The first key that has its certificate; without one, the first certificate alone. */
function chooseSigner({ keys, certificates }: Contents): { holder: NamedCertificate; key?: Element } {
  for (const key of keys) {
    const holder = certificateOf(key, certificates);
    if (holder) return { holder, key };
  }
  if (certificates.length === 0) throw new CryptoError('malformed', `${SUBJECT} holds no certificate`);
  return { holder: certificates[0] };
}

/** Opens a PFX file. One that lacks a private key opens too, and its identity refuses to sign. */
export function readPfx(bytes: Uint8Array, password: string): SigningIdentity {
  const contents = readContents(bytes, password);
  const { holder, key } = chooseSigner(contents);
  const chain = contents.certificates.filter((entry) => entry !== holder).map(({ value }) => value);
  return new SigningIdentity(holder.friendlyName || holder.value.name, holder.value, chain, key?.encoded);
}
