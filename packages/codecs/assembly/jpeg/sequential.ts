// An image in one sequential scan (ITU-T T.81, F.2.2): each block is transformed as soon as it is read.
import { bitsAt, isExhausted, origin, position, seek, signedValue } from './bit-stream';
import { afterCode, lookUp, totalLength, valueSize, zeroRun } from './huffman';
import { BLOCK, BLOCK_OFFSETS, clearBlock, transformBlock } from './idct';
import { beginUnit, decodeDc, endRow, UNIT_BLOCK_BYTES, UNIT_BLOCKS, UnitBlock, unitBlocksEnd } from './scan';

/** Reads AC coefficients into BLOCK, and returns the zigzag index of the last. */
// @inline
function decodeAc(table: usize): i32 {
  const from = origin();
  let at = position;
  let bits = bitsAt(from, at);
  // The next code is looked up in what is left of the old bits, so that it need not wait for the new ones to load.
  let upcoming = bits;
  let last = 0;
  do {
    const entry = lookUp(table, upcoming);
    const size = valueSize(entry);
    at += totalLength(entry);
    if (size === 0 && zeroRun(entry) !== 15) break;
    upcoming = bits << u64(entry);
    last += zeroRun(entry) + 1;
    store<i16>(load<u8>(last, BLOCK_OFFSETS), signedValue(afterCode(bits, entry), size), BLOCK);
    bits = bitsAt(from, at);
  } while (last < 63);
  seek(at);
  return last;
}

/** Reads one row of units, and turns those from `firstWanted` up to `endWanted` into samples. */
export function decodeSequentialRow(unitRow: i32, units: i32, firstWanted: i32, endWanted: i32): void {
  const end = unitBlocksEnd;
  for (let at = UNIT_BLOCKS; at < end; at += UNIT_BLOCK_BYTES) {
    const block = changetype<UnitBlock>(at);
    const size = block.component.blockSize;
    block.address = block.component.sampleRow((unitRow * block.down + block.row) * size) + block.column * size;
    block.step = block.across * size;
  }
  for (let unit = 0; unit < units; unit++) {
    beginUnit();
    for (let at = UNIT_BLOCKS; at < end; at += UNIT_BLOCK_BYTES) {
      const block = changetype<UnitBlock>(at);
      const component = block.component;
      let dc = 0;
      let last = 0;
      if (!isExhausted()) {
        dc = decodeDc(component);
        last = decodeAc(component.acTable);
      }
      if (unit >= firstWanted && unit < endWanted)
        transformBlock(component, dc, last, block.address + usize(unit) * block.step);
      else if (last !== 0) clearBlock();
    }
  }
  endRow();
}
