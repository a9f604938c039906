import { deflateSync } from 'node:zlib';
import type { Limits } from '@platen/pdf-parser';
import { stream } from '@platen/test-corpus';

/** A small file that asks for far more than any reader can give. */
export interface HostileCase {
  make(): Uint8Array;
  /** What an error or a warning must say, where there has to be one: mostly the name of a limit. */
  readonly meets?: keyof Limits | RegExp;
}

export const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => make(index));

/** References to `count` objects from the number `first` on. */
export const references = (first: number, count: number): string => times(count, (i) => `${first + i} 0 R`).join(' ');

/** A resource dictionary's entries /R0, /R1… for `count` objects from the number `first` on. */
export const named = (first: number, count: number): string => times(count, (i) => `/R${i} ${first + i} 0 R`).join(' ');

const MEGABYTE = 2 ** 20;
const FULL_FLUSH = { finishFlush: 3 };

/** Flate data, deflated once more, for `head`, then `filler` repeated to that many megabytes, then `tail`. */
export function bombData(megabytes: number, filler = ' ', head = '', tail = ''): Buffer {
  const block = (text: string) => deflateSync(Buffer.from(text, 'latin1'), FULL_FLUSH).subarray(2);
  const one = block(filler.repeat(Math.ceil(MEGABYTE / filler.length)));
  const [header, lastBlock] = [Buffer.of(0x78, 0x9c), Buffer.of(3, 0)];
  return deflateSync(Buffer.concat([header, block(head), ...times(megabytes, () => one), block(tail), lastBlock]));
}

export const TWICE_FLATE = '/Filter [/FlateDecode /FlateDecode]';

/** A stream of {@link bombData}. */
export const bomb = (entries: string, ...data: Parameters<typeof bombData>): Buffer =>
  stream(`${entries} ${TWICE_FLATE}`, bombData(...data));
