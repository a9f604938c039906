import { luminosity } from './blend';
import { eraseAndAdd, firstLanes, loadUnit, storeUnit } from './lanes';
import { BLANK, COLOR, GREY, Layer } from './layer';
import { COVERAGE, TABLE } from './layout';
import { spend } from './work';

function reduceToLuminosity(row: usize, count: i32, plane: usize): void {
  for (let i = 0; i < count; i += 4) {
    const at = row + i;
    storeUnit(COVERAGE + i, luminosity(loadUnit(at), loadUnit(at + plane), loadUnit(at + 2 * plane)));
  }
  memory.copy(row, COVERAGE, count);
}

/**
 * Turns a finished layer into a clip mask (ISO 32000-1, 11.5): its luminosity or alpha, through the transfer table if
 * there is one, times the mask `clipMask` unless that is 0.
 */
export function finishSoftMask(address: usize, clipMask: usize, hasTransfer: bool): void {
  const layer = changetype<Layer>(address);
  const outer = changetype<Layer>(clipMask);
  const width = layer.width;
  const blankIsZero = layer.background === 0 && !(hasTransfer && load<u8>(TABLE) !== 0);
  for (let y = layer.top; y < layer.top + layer.height; y++) {
    if (clipMask && outer.state(y) === BLANK) {
      store<u8>(layer.stateAddress(y), BLANK);
      continue;
    }
    if (blankIsZero && layer.state(y) === BLANK) continue;
    spend(width << 1);
    const row = layer.address(layer.left, y);
    if (layer.prepare(y, GREY) === COLOR) reduceToLuminosity(row, width, layer.planeSize);
    if (hasTransfer) for (let i = 0; i < width; i++) store<u8>(row + i, load<u8>(TABLE + load<u8>(row + i)));
    if (!clipMask) continue;
    const clip = outer.address(layer.left, y);
    for (let i = 0; i < width; i += 16) {
      eraseAndAdd(row + i, v128.andnot(firstLanes(width - i), v128.load(clip + i)), i8x16.splat(0));
    }
  }
}
