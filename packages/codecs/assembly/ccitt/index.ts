export { changeListsSize } from './changes';
export { beginDecoding, decodeRows, foundDamage } from './decoder';
export { beginEncoding, encodeRow, endEncoding } from './encoder';

/** The first address that is the caller's to use. */
export function heapBase(): usize {
  return __heap_base;
}
