import type { ByteSource } from './byte-source';

const FIRST_CHUNK = 2048;
const LARGEST_CHUNK = 1 << 20;

export function startsWith(bytes: Uint8Array, at: number, word: string): boolean {
  for (let i = 0; i < word.length; i++) if (bytes[at + i] !== word.charCodeAt(i)) return false;
  return true;
}

/** The first offset from `from` where `word` lies wholly before `to`, or -1. */
export function findForward(source: ByteSource, word: string, from: number, to = source.length): number {
  const first = word.charCodeAt(0);
  let size = FIRST_CHUNK;
  for (let base = from; base < to; base += size, size = Math.min(size * 4, LARGEST_CHUNK)) {
    const chunk = source.read(base, Math.min(size + word.length - 1, to - base));
    for (let i = chunk.indexOf(first); i >= 0; i = chunk.indexOf(first, i + 1)) {
      if (startsWith(chunk, i, word)) return base + i;
    }
  }
  return -1;
}

/** The last offset where `word` lies wholly before `to`, or -1. */
export function findBackward(source: ByteSource, word: string, to = source.length): number {
  const first = word.charCodeAt(0);
  let size = FIRST_CHUNK;
  for (let end = to; end > 0; end -= size, size = Math.min(size * 4, LARGEST_CHUNK)) {
    const base = Math.max(0, end - size);
    const chunk = source.read(base, Math.min(end + word.length - 1, to) - base);
    for (let i = chunk.length - word.length; i >= 0; i--) {
      if (chunk[i] === first && startsWith(chunk, i, word)) return base + i;
    }
  }
  return -1;
}
