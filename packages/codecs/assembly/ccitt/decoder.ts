// What lies between the rows of a fax stream: fill bits, end-of-line codes (EOL), tag bits and the end of the block
// (T.4 4.1.2 to 4.1.4 and 4.2.2, T.6 2.4, ISO 32000 7.4.6), and finding the next row after damage.
import { beginRows, nextRow, paintRow } from './changes';
import { beginInput, bitsAt, hasOverrun, position, readRow1D, readRow2D, seek } from './row-reader';

const EOL_ZEROS: u32 = 11;

let inputBits: u32 = 0;
let k: i32 = 0;
let isByteAligned = false;
let expectsEol = false;
let hasEndOfBlock = false;
/** How many rows have come after an EOL. */
let markedRows = 0;
let isFinished = false;
let isDamaged = false;

/** Starts on `size` bytes at `data`, which 8 zero bytes follow. The last four arguments are PDF's parameters. */
export function beginDecoding(
  data: usize,
  size: u32,
  lists: usize,
  width: i32,
  coding: i32,
  encodedByteAlign: bool,
  endOfLine: bool,
  endOfBlock: bool,
): void {
  beginInput(data);
  beginRows(lists, width);
  inputBits = size * 8;
  k = coding;
  isByteAligned = encodedByteAlign;
  expectsEol = endOfLine;
  hasEndOfBlock = endOfBlock;
  markedRows = 0;
  isFinished = false;
  isDamaged = false;
}

/** The first set bit from `bit` on, or the end of the input. */
function findOne(bit: u32): u32 {
  for (; bit < inputBits; bit += 24) {
    const bits = bitsAt(bit);
    if (bits) return bit + clz(bits);
  }
  return inputBits;
}

/** Moves to the first EOL from `bit` on. If there is none, stays and returns false. */
function seekEol(bit: u32): bool {
  for (let one = findOne(bit); one < inputBits; one = findOne(bit)) {
    if (one - bit >= EOL_ZEROS) {
      seek(bit);
      return true;
    }
    bit = one + 1;
  }
  return false;
}

/** Skips EOLs, with their fill and the tag bits between them, and counts them. */
function skipEols(): i32 {
  let count = 0;
  for (let from = position; ; from = position + u32(k > 0)) {
    const one = findOne(from);
    if (one >= inputBits || one - from < EOL_ZEROS) break;
    seek(one + 1);
    count++;
  }
  return count;
}

function alignIfAsked(): void {
  if (isByteAligned) seek((position + 7) & ~7);
}

/** Moves to the start of the next row. False at the end of the image. */
function findRow(): bool {
  // Padding and the zeros that begin a code can together look like an EOL, so without EOLs the padding goes first.
  if (!expectsEol && markedRows === 0) alignIfAsked();
  let eols = skipEols();
  if (eols === 0 && markedRows > 1 && findOne(position) < inputBits) {
    // Other rows had an EOL before them, so the last one ended too early.
    if (seekEol(position)) isDamaged = true;
    else markedRows = 0;
    eols = skipEols();
  }
  if (eols > 0) markedRows++;
  else alignIfAsked();
  // The end of a block is two EOLs in group 4 and six in group 3, where some writers count the last row's own.
  if (hasEndOfBlock && eols >= (k < 0 ? 2 : 5)) return false;
  return findOne(position + u32(k > 0)) < inputBits;
}

function readRow(): bool {
  if (k <= 0) return k < 0 ? readRow2D() : readRow1D();
  const tag = bitsAt(position) >> 31;
  seek(position + 1);
  return tag ? readRow1D() : readRow2D();
}

/** Decodes up to `count` more rows to `output`, which has 32 bytes to spare, and returns how many there were. */
export function decodeRows(output: usize, stride: i32, count: i32, white: i32): i32 {
  for (let y = 0; y < count; y++) {
    if (isFinished || !findRow()) return y;
    const start = position;
    if (readRow()) {
      nextRow();
    } else {
      isDamaged = true;
      // Where an EOL shows the way on, the row above stands in for this one. Otherwise its readable part is the last.
      isFinished = (k < 0 && markedRows === 0) || !seekEol(start);
      if (isFinished) nextRow();
    }
    paintRow(output + y * stride, stride, white);
  }
  return count;
}

/** Whether any row so far had a bad code or a wrong length. */
export function foundDamage(): bool {
  return isDamaged || hasOverrun;
}
