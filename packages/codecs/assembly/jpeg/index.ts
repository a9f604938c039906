// The JPEG decoder's inner loops. The caller reads the markers, checks them, and lays out the memory from heapBase().
export { isDamaged, markerAddress, openData } from './bit-stream';
export { setGeometry, setStorage } from './component';
export { defineHuffmanTable } from './huffman';
export { prepareTransforms, setQuantization } from './idct';
export { writePixels } from './pixels';
export { gatherRow, setProgression, transformStoredRow } from './progressive';
export { addToScan, beginScan } from './scan';
export { decodeSequentialRow } from './sequential';
export { setUpsampling } from './upsample';

export function heapBase(): usize {
  return __heap_base;
}
