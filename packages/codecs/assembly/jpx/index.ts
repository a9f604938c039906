// The JPEG 2000 kernel. The caller lays out all memory from `heapBase()` up; samples are 4 bytes each,
// integers on the reversible path and floats on the irreversible one.
export { appendBytes } from './bit-source';
export { beginBlock, decodeSegment, storeBlock } from './code-block';
export { inverseComponentTransform, storeChannel, syccToRgb } from './color';
export { synthesize } from './wavelet';

export function heapBase(): usize {
  return __heap_base;
}
