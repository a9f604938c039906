// Group 4 coding (T.6 2.2).
import { beginRows, columns, current, nextRow, reference, scanRow } from './changes';
import { HORIZONTAL, LONGEST_RUN, modeCode, PASS, runCode, VERTICAL_0 } from './codes';

const EOL = (1 << 4) | 12;

let output: usize = 0;
let pending: u32 = 0;
let pendingCount = 0;

function writeCode(entry: i32): void {
  pending = (pending << (entry & 15)) | (entry >> 4);
  pendingCount += entry & 15;
  while (pendingCount >= 8) {
    pendingCount -= 8;
    store<u8>(output++, pending >> pendingCount);
  }
}

function writeRun(black: i32, run: i32): void {
  while (run >= 64) {
    const part = min(run & ~63, LONGEST_RUN);
    writeCode(runCode(black, part));
    run -= part;
  }
  writeCode(runCode(black, run));
}

function writeRow(): void {
  let next = current;
  let above = reference;
  for (let a0 = -1; a0 < columns; ) {
    while (load<i32>(above) <= a0) above += 8;
    const a1 = load<i32>(next);
    const b1 = load<i32>(above);
    const b2 = load<i32>(above, 4);
    if (b2 < a1) {
      writeCode(modeCode(PASS));
      a0 = b2;
    } else if (abs(a1 - b1) <= 3) {
      writeCode(modeCode(VERTICAL_0 + a1 - b1));
      a0 = a1;
      next += 4;
      above -= 4;
    } else {
      const black = i32((next - current) >> 2) & 1;
      writeCode(modeCode(HORIZONTAL));
      writeRun(black, a1 - max(a0, 0));
      a0 = load<i32>(next, 4);
      writeRun(black ^ 1, a0 - a1);
      next += 8;
    }
  }
}

/** Starts an image. */
export function beginEncoding(lists: usize, width: i32): void {
  beginRows(lists, width);
  pendingCount = 0;
}

/** Codes one row of packed pixels to `target`, and returns the count of whole bytes: at most `width + 8`. */
export function encodeRow(row: usize, white: i32, target: usize): i32 {
  output = target;
  scanRow(row, white);
  writeRow();
  nextRow();
  return i32(output - target);
}

/** Writes the end-of-block code and padding to `target`, and returns the count of bytes. */
export function endEncoding(target: usize): i32 {
  output = target;
  writeCode(EOL);
  writeCode(EOL);
  writeCode(-pendingCount & 7);
  return i32(output - target);
}
