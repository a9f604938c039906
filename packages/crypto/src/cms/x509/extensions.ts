// The certificate extensions that decide what a key may do (RFC 5280, 4.2).
import { type Element, Tag } from '../asn1/element';

const KEY_USAGES = [
  'digitalSignature',
  'nonRepudiation',
  'keyEncipherment',
  'dataEncipherment',
  'keyAgreement',
  'keyCertSign',
  'cRLSign',
  'encipherOnly',
  'decipherOnly',
] as const;

/** A purpose that a certificate allows its key. */
export type KeyUsage = (typeof KEY_USAGES)[number];

const SUBJECT_KEY_ID = '2.5.29.14';
const KEY_USAGE = '2.5.29.15';
const BASIC_CONSTRAINTS = '2.5.29.19';
const NAME_CONSTRAINTS = '2.5.29.30';
/** Alternative names, policies, the issuer's key and extended key usage: they describe, and bind no chain. */
const DESCRIPTIVE = ['2.5.29.17', '2.5.29.32', '2.5.29.35', '2.5.29.37'];
const UNDERSTOOD = [SUBJECT_KEY_ID, KEY_USAGE, BASIC_CONSTRAINTS, ...DESCRIPTIVE];

export interface Extensions {
  keyId: Uint8Array | undefined;
  keyUsage: KeyUsage[] | undefined;
  isAuthority: boolean;
  /** How many authorities may stand between this one and a signer. */
  pathLength: number;
  /** The certificate sets a condition that is not checked here, so no chain may pass through it. */
  hasUncheckedCondition: boolean;
}

const holdsTrue = (sequence: Element | undefined) => Boolean(sequence?.find(Tag.boolean)?.bytes[0]);

/** Reads a certificate's list of extensions. */
export function readExtensions(list: readonly Element[]): Extensions {
  const read = (oid: string) =>
    list
      .find((extension) => extension.at(0).oid === oid)
      ?.at(-1)
      .unwrap();
  const usage = read(KEY_USAGE)?.bits;
  const constraints = read(BASIC_CONSTRAINTS);
  return {
    keyId: read(SUBJECT_KEY_ID)?.bytes,
    keyUsage: usage && KEY_USAGES.filter((_, bit) => usage[bit >> 3] & (0x80 >> (bit & 7))),
    isAuthority: holdsTrue(constraints),
    pathLength: constraints?.find(Tag.integer)?.count ?? Number.POSITIVE_INFINITY,
    hasUncheckedCondition: list.some((extension) => {
      const { oid } = extension.at(0);
      return oid === NAME_CONSTRAINTS || (holdsTrue(extension) && !UNDERSTOOD.includes(oid));
    }),
  };
}
