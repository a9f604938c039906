// DER from parts that are already encoded, so that certificates and signed attributes keep their exact bytes.
import * as asn1js from 'asn1js';
import { joinBytes, latin1 } from '../../bytes';

const CONSTRUCTED = 0x20;

const encode = (block: asn1js.BaseBlock): Uint8Array => new Uint8Array(block.toBER());

function constructed(tagClass: number, tagNumber: number, parts: readonly Uint8Array[]): Uint8Array {
  const bytes = encode(new asn1js.Primitive({ idBlock: { tagClass, tagNumber }, valueHex: joinBytes(parts) }));
  // asn1js takes ready bytes only as a primitive value, which differs in this one bit.
  bytes[0] |= CONSTRUCTED;
  return bytes;
}

/** DER puts the members of a SET OF in the order of their bytes (X.690, 11.6). */
const sorted = (parts: readonly Uint8Array[]) => [...parts].sort((a, b) => (latin1(a) < latin1(b) ? -1 : 1));

/** Encoders of the types that a signature is made of. */
export const der = {
  null: () => encode(new asn1js.Null()),
  integer: (value: number) => encode(new asn1js.Integer({ value })),
  oid: (value: string) => encode(new asn1js.ObjectIdentifier({ value })),
  octets: (valueHex: Uint8Array) => encode(new asn1js.OctetString({ valueHex })),
  sequence: (...parts: Uint8Array[]) => constructed(1, 16, parts),
  set: (...parts: Uint8Array[]) => constructed(1, 17, sorted(parts)),
  /** `[number]` around one value, or in place of the tag of a SET OF. */
  tagged: (number: number, ...parts: Uint8Array[]) => constructed(3, number, sorted(parts)),
};
