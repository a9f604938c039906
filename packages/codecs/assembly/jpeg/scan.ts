// What sequential and progressive scans share: their blocks, restart intervals and DC prediction (ITU-T T.81, A.2).
import { isExhausted, noteDamage, openScan, peek, position, restart, seek, signedValue } from './bit-stream';
import { Component, componentAt } from './component';
import { afterCode, huffmanTable, lookUp, totalLength, valueSize } from './huffman';

/** One block of the scan's minimum coded unit. */
@unmanaged
export class UnitBlock {
  component: Component;
  /** The block's place in the unit, and the unit's size, in blocks. */
  column: i32;
  row: i32;
  across: i32;
  down: i32;
  /** Where this block of the row's first unit goes, and the distance to that of the next unit. */
  address: usize;
  step: usize;
}

export const UNIT_BLOCK_BYTES: usize = 32;
export const UNIT_BLOCKS = memory.data(64 * i32(UNIT_BLOCK_BYTES), 16);
export let unitBlocksEnd: usize = 0;

let restartInterval = 0;
let unitsUntilRestart = 0;

function resetPredictors(): void {
  for (let i = 0; i < 4; i++) componentAt(i).predictor = 0;
  unitsUntilRestart = restartInterval > 0 ? restartInterval : i32.MAX_VALUE;
}

export function beginScan(start: usize, interval: i32): void {
  unitBlocksEnd = UNIT_BLOCKS;
  restartInterval = interval;
  resetPredictors();
  openScan(start);
}

/** Adds one of the scan's at most four components. Alone in a scan, it has one block to a unit. */
export function addToScan(index: i32, dcSlot: i32, acSlot: i32, isAlone: bool): void {
  const component = componentAt(index);
  component.dcTable = huffmanTable(dcSlot);
  component.acTable = huffmanTable(acSlot);
  const across = isAlone ? 1 : component.across;
  const down = isAlone ? 1 : component.down;
  for (let i = 0; i < across * down; i++, unitBlocksEnd += UNIT_BLOCK_BYTES) {
    const block = changetype<UnitBlock>(unitBlocksEnd);
    block.component = component;
    block.column = i % across;
    block.row = i / across;
    block.across = across;
    block.down = down;
  }
}

/** Call before each unit. Returns true if a new restart interval begins with it. */
// @inline
export function beginUnit(): bool {
  const restarts = unitsUntilRestart === 0;
  if (restarts) {
    restart();
    resetPredictors();
  }
  unitsUntilRestart--;
  return restarts;
}

// @inline
export function endRow(): void {
  if (isExhausted()) noteDamage();
}

/** Reads a DC difference and returns the coefficient (F.2.2.1). */
// @inline
export function decodeDc(component: Component): i32 {
  const bits = peek();
  const entry = lookUp(component.dcTable, bits);
  seek(position + totalLength(entry));
  const dc = component.predictor + signedValue(afterCode(bits, entry), valueSize(entry));
  component.predictor = dc;
  return dc;
}
