export { beginArithmetic, decodeInteger, decodeSymbolId, isExhausted } from './arithmetic';
export { combine, exportBitmap, fillBitmap, importRow, initBitmap } from './bitmap';
export { decodeGeneric, decodeMmr, mmrScratchSize } from './generic';
export { drawHalftone, markSkippedCells } from './halftone';
export { decodeRefinement } from './refinement';

/** The first address that is the caller's to use. */
export function heapBase(): usize {
  return __heap_base;
}
