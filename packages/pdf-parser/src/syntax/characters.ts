// Character classes (ISO 32000-2, 7.2.3).

export const REGULAR = 0;
export const SPACE = 1;
export const DELIMITER = 2;

export const CLASS = new Uint8Array(256);
for (const byte of [0, 9, 10, 12, 13, 32]) CLASS[byte] = SPACE;
for (const character of '()<>[]{}/%') CLASS[character.charCodeAt(0)] = DELIMITER;

export const LF = 0x0a;
export const CR = 0x0d;
export const HASH = 0x23;
export const PERCENT = 0x25;
export const OPEN_PAREN = 0x28;
export const CLOSE_PAREN = 0x29;
export const PLUS = 0x2b;
export const MINUS = 0x2d;
export const DOT = 0x2e;
export const SLASH = 0x2f;
export const ZERO = 0x30;
export const NINE = 0x39;
export const LESS = 0x3c;
export const GREATER = 0x3e;
export const OPEN_BRACKET = 0x5b;
export const BACKSLASH = 0x5c;
export const CLOSE_BRACKET = 0x5d;

export function isDigit(byte: number): boolean {
  return byte >= ZERO && byte <= NINE;
}

export function startsNumber(byte: number): boolean {
  return byte <= NINE && (byte >= ZERO || byte === MINUS || byte === DOT || byte === PLUS);
}

/** 0 to 15, or -1. */
export function hexValue(byte: number): number {
  if (isDigit(byte)) return byte - ZERO;
  const lower = byte | 0x20;
  return lower >= 0x61 && lower <= 0x66 ? lower - 0x57 : -1;
}
