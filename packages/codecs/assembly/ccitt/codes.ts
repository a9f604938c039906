// The run-length codes of ITU-T T.4, Tables 2 and 3: terminating codes for 0 to 63, then make-up codes for 64, 128, ….

const WHITE_CODES = `
00110101 000111 0111 1000 1011 1100 1110 1111 10011 10100 00111 01000 001000 000011 110100 110101
101010 101011 0100111 0001100 0001000 0010111 0000011 0000100 0101000 0101011 0010011 0100100 0011000 00000010
00000011 00011010 00011011 00010010 00010011 00010100 00010101 00010110 00010111 00101000 00101001 00101010
00101011 00101100 00101101 00000100 00000101 00001010 00001011 01010010 01010011 01010100 01010101 00100100
00100101 01011000 01011001 01011010 01011011 01001010 01001011 00110010 00110011 00110100
11011 10010 010111 0110111 00110110 00110111 01100100 01100101 01101000 01100111 011001100 011001101 011010010
011010011 011010100 011010101 011010110 011010111 011011000 011011001 011011010 011011011 010011000 010011001
010011010 011000 010011011
`;

const BLACK_CODES = `
0000110111 010 11 10 011 0011 0010 00011 000101 000100 0000100 0000101 0000111 00000100 00000111 000011000
0000010111 0000011000 0000001000 00001100111 00001101000 00001101100 00000110111 00000101000 00000010111
00000011000 000011001010 000011001011 000011001100 000011001101 000001101000 000001101001 000001101010
000001101011 000011010010 000011010011 000011010100 000011010101 000011010110 000011010111 000001101100
000001101101 000011011010 000011011011 000001010100 000001010101 000001010110 000001010111 000001100100
000001100101 000001010010 000001010011 000000100100 000000110111 000000111000 000000100111 000000101000
000001011000 000001011001 000000101011 000000101100 000001011010 000001100110 000001100111
0000001111 000011001000 000011001001 000001011011 000000110011 000000110100 000000110101 0000001101100
0000001101101 0000001001010 0000001001011 0000001001100 0000001001101 0000001110010 0000001110011 0000001110100
0000001110101 0000001110110 0000001110111 0000001010010 0000001010011 0000001010100 0000001010101 0000001011010
0000001011011 0000001100100 0000001100101
`;

/** The make-up codes for 1792 to 2560, which both colours share. */
const LONG_CODES = `
00000001000 00000001100 00000001101 000000010010 000000010011 000000010100 000000010101 000000010110 000000010111
000000011100 000000011101 000000011110 000000011111
`;

/** T.4 Table 4: the vertical modes from three left to three right, then pass and horizontal. */
const MODE_CODES = '0000010 000010 010 1 011 000011 0000011 0001 001 ';
export const VERTICAL_0 = 3;
export const PASS = 7;
export const HORIZONTAL = 8;

export const LONGEST_RUN = 2560;
const RUN_CODE_COUNT = 104;
const RUN_BITS = 13;
const MODE_BITS = 7;

// An entry holds a code's length in its low four bits, and above them the code (to write) or its meaning (to read).
const RUN_CODES = memory.data(2 * RUN_CODE_COUNT * 2, 2);
const RUN_LOOKUP = memory.data(4 << RUN_BITS, 2);
const MODES = memory.data(9 * 2, 2);
const MODE_LOOKUP = memory.data(2 << MODE_BITS, 2);

/** Stores the entries of codes that are each followed by white space, and returns the address after the last. */
function parseCodes(text: string, entries: usize): usize {
  let code = 0;
  let length = 0;
  for (let i = 0; i < text.length; i++) {
    const digit = text.charCodeAt(i) - 48;
    if (digit >= 0) {
      code = code * 2 + digit;
      length++;
    } else if (length > 0) {
      store<u16>(entries, (code << 4) | length);
      entries += 2;
      code = length = 0;
    }
  }
  return entries;
}

/** Gives `meaning` to every `bits`-bit index of `lookup` that starts with the entry's code. */
function addToLookup(lookup: usize, bits: i32, entry: i32, meaning: i32): void {
  const length = entry & 15;
  const first = (entry >> 4) << (bits - length);
  for (let i = 0; i < 1 << (bits - length); i++) store<u16>(lookup + (first + i) * 2, (meaning << 4) | length);
}

for (let black = 0; black < 2; black++) {
  parseCodes(LONG_CODES, parseCodes(black ? BLACK_CODES : WHITE_CODES, RUN_CODES + black * RUN_CODE_COUNT * 2));
  for (let run = 0; run <= LONGEST_RUN; run += run < 64 ? 1 : 64) {
    addToLookup(RUN_LOOKUP + black * (2 << RUN_BITS), RUN_BITS, runCode(black, run), run);
  }
}
parseCodes(MODE_CODES, MODES);
for (let mode = 0; mode <= HORIZONTAL; mode++) addToLookup(MODE_LOOKUP, MODE_BITS, modeCode(mode), mode);

/** The code of a run that is under 64 or a multiple of 64. */
// @inline
export function runCode(black: i32, run: i32): i32 {
  return load<u16>(RUN_CODES + (black * RUN_CODE_COUNT + (run < 64 ? run : 63 + (run >> 6))) * 2);
}

/** The code of a two-dimensional mode. */
// @inline
export function modeCode(mode: i32): i32 {
  return load<u16>(MODES + mode * 2);
}

/** The run whose code is at the top of `bits`; 0 if there is none. */
// @inline
export function lookUpRun(black: i32, bits: u32): i32 {
  return load<u16>(((black << RUN_BITS) | (bits >> (32 - RUN_BITS))) << 1, RUN_LOOKUP);
}

/** The mode whose code is at the top of `bits`; 0 if there is none. */
// @inline
export function lookUpMode(bits: u32): i32 {
  return load<u16>((bits >> (32 - MODE_BITS)) << 1, MODE_LOOKUP);
}
