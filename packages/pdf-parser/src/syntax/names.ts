import { toLatin1 } from '../values/text-encoding';
import { HASH } from './characters';

const SLOTS = 4096;
const LONGEST_KEPT = 32;

/**
 * Making a string is the dearest step in lexing a name, and files repeat a few dozen names. So the string last made for
 * each hash is kept and handed out again. The table is small, fixed in size and holds only immutable strings.
 */
const recent: string[] = new Array(SLOTS).fill('');

/** A name with each `#` and two digits as the byte that they stand for. */
export function unescapeName(spelled: string): string {
  return spelled.replace(/#([\da-f]{2})/gi, (_, digits) => String.fromCharCode(Number.parseInt(digits, 16)));
}

/** The name spelled by the bytes from `start` to `end` (ISO 32000-2, 7.3.5). `hash` is any function of those bytes. */
export function nameAt(bytes: Uint8Array, start: number, end: number, hash: number): string {
  const slot = (hash ^ (hash >>> 12)) & (SLOTS - 1);
  const known = recent[slot];
  const length = end - start;
  if (known.length === length) {
    let i = 0;
    while (i < length && known.charCodeAt(i) === bytes[start + i]) i++;
    if (i === length) return known;
  }
  const name = toLatin1(bytes, start, end);
  for (let i = start; i < end; i++) if (bytes[i] === HASH) return unescapeName(name);
  if (length <= LONGEST_KEPT) recent[slot] = name;
  return name;
}
