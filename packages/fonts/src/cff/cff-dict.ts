import { i16, i32, u8 } from '../bytes';

/** The operands of each operator of a DICT. The two-byte operator `12 n` has the key 1200 + n. */
export type CffDict = ReadonlyMap<number, readonly number[]>;

/** The DICT operators that reading needs (Adobe Technical Note 5176, tables 9, 10 and 23). */
export enum DictKey {
  Charset = 15,
  Encoding = 16,
  CharStrings = 17,
  Private = 18,
  Subrs = 19,
  DefaultWidth = 20,
  NominalWidth = 21,
  FontMatrix = 1207,
  RegistryOrdering = 1230,
  FdArray = 1236,
  FdSelect = 1237,
}

const NIBBLES = ['0', '1', '2', '3', '4', '5', '6', '7', '8', '9', '.', 'E', 'E-', '', '-'];
const END_OF_REAL = 15;

/** Pushes the real number at `start`, and returns where it ends. */
function readReal(bytes: Uint8Array, start: number, operands: number[]): number {
  let text = '';
  let at = start;
  while (at < bytes.length) {
    const byte = bytes[at++];
    if (byte >> 4 === END_OF_REAL) break;
    text += NIBBLES[byte >> 4];
    if ((byte & 15) === END_OF_REAL) break;
    text += NIBBLES[byte & 15];
  }
  operands.push(Number.parseFloat(text) || 0);
  return at;
}

/** The value of the two-byte integer, common to DICTs and both kinds of charstring, whose `lead` is 247 to 254. */
export const twoByteInteger = (lead: number, next: number): number =>
  lead < 251 ? (lead - 247) * 256 + next + 108 : (251 - lead) * 256 - next - 108;

/** Parses a DICT (section 4). Reserved bytes are skipped. */
export function readDict(bytes: Uint8Array): CffDict {
  const dict = new Map<number, number[]>();
  let operands: number[] = [];
  for (let at = 0; at < bytes.length; ) {
    const lead = bytes[at++];
    if (lead <= 21) {
      const key = lead === 12 ? 1200 + u8(bytes, at++) : lead;
      if (operands.length > 0) dict.set(key, operands);
      operands = [];
    } else if (lead === 28 || lead === 29) {
      operands.push(lead === 28 ? i16(bytes, at) : i32(bytes, at));
      at += lead === 28 ? 2 : 4;
    } else if (lead === 30) at = readReal(bytes, at, operands);
    else if (lead >= 32 && lead <= 246) operands.push(lead - 139);
    else if (lead >= 247 && lead <= 254) operands.push(twoByteInteger(lead, u8(bytes, at++)));
  }
  return dict;
}

/** The offset that an operator gives, or 0 if it gives none that is sound. */
export function offsetIn(dict: CffDict, key: DictKey): number {
  const offset = dict.get(key)?.at(-1) ?? 0;
  return Number.isInteger(offset) && offset > 0 ? offset : 0;
}
