// Big-endian readers. Past the end of the array they give zeros, so a cut-off table reads as an empty one.

export const NO_BYTES: Uint8Array = new Uint8Array(0);

export const u8 = (bytes: Uint8Array, at: number): number => bytes[at] | 0;
export const i8 = (bytes: Uint8Array, at: number): number => (bytes[at] << 24) >> 24;
export const u16 = (bytes: Uint8Array, at: number): number => (bytes[at] << 8) | bytes[at + 1];
export const i16 = (bytes: Uint8Array, at: number): number => ((bytes[at] << 24) >> 16) | bytes[at + 1];
export const i32 = (bytes: Uint8Array, at: number): number => (u16(bytes, at) << 16) | u16(bytes, at + 2);
export const u32 = (bytes: Uint8Array, at: number): number => i32(bytes, at) >>> 0;

/** The bytes from `start` to `end` as a string of one character each. */
export function latin1(bytes: Uint8Array, start: number, end: number): string {
  let text = '';
  for (let at = start, stop = Math.min(end, bytes.length); at < stop; at++) text += String.fromCharCode(bytes[at]);
  return text;
}

/** The bytes from `start` to `end` as UTF-16BE. */
export function utf16(bytes: Uint8Array, start: number, end: number): string {
  let text = '';
  for (let at = start, stop = Math.min(end, bytes.length); at + 1 < stop; at += 2) {
    text += String.fromCharCode(u16(bytes, at));
  }
  return text;
}

/** Whether the ASCII `word` stands at `at`. */
export function matches(bytes: Uint8Array, at: number, word: string): boolean {
  for (let i = 0; i < word.length; i++) if (bytes[at + i] !== word.charCodeAt(i)) return false;
  return true;
}

/** Where the ASCII `word` first stands, or -1. */
export function find(bytes: Uint8Array, word: string, from = 0): number {
  const first = word.charCodeAt(0);
  let at = bytes.indexOf(first, from);
  while (at >= 0 && !matches(bytes, at, word)) at = bytes.indexOf(first, at + 1);
  return at;
}

/** A plain view of the same memory, so that the readers never see a subclass and stay monomorphic. */
export const plainView = (bytes: Uint8Array): Uint8Array =>
  new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
