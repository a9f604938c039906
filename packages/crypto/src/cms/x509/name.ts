// Distinguished names (RFC 5280, 4.1.2.4).
import type { Element } from '../asn1/element';

const LABELS = new Map([
  ['2.5.4.3', 'CN'],
  ['2.5.4.4', 'SN'],
  ['2.5.4.5', 'serialNumber'],
  ['2.5.4.6', 'C'],
  ['2.5.4.7', 'L'],
  ['2.5.4.8', 'ST'],
  ['2.5.4.10', 'O'],
  ['2.5.4.11', 'OU'],
  ['2.5.4.42', 'GN'],
  ['0.9.2342.19200300.100.1.25', 'DC'],
  ['1.2.840.113549.1.9.1', 'E'],
]);

export interface Name {
  /** Such as `C=CH, O=Example, CN=Signer`, in the stored order. */
  text: string;
  commonName: string | undefined;
  /** Equal for names that differ only in string type, case or spacing (RFC 5280, 7.1). */
  key: string;
}

/** Reads a Name. */
export function readName(name: Element): Name {
  const parts = name.children
    .flatMap((group) => group.children)
    .map((part) => ({ label: LABELS.get(part.at(0).oid) ?? part.at(0).oid, value: part.at(1).text }));
  const fold = (value: string) => value.normalize('NFKC').toLowerCase().trim().replace(/\s+/g, ' ');
  return {
    text: parts.map(({ label, value }) => `${label}=${value}`).join(', '),
    commonName: parts.findLast(({ label }) => label === 'CN')?.value,
    key: JSON.stringify(parts.map(({ label, value }) => [label, fold(value)])),
  };
}
