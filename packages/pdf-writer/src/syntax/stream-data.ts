// A stream's data as it goes from one file into another.
import { asList, asName, type Dict, memorySource, type Stream } from '@platen/pdf-parser';
import type { ByteRange } from '../output/output';

export const rangeOf = (bytes: Uint8Array): ByteRange => ({
  source: memorySource(bytes),
  offset: 0,
  length: bytes.length,
});

/** A stream's data with its filters applied and no encryption. It stays in its file if it can. */
export function dataOf(stream: Stream): ByteRange {
  const { storage } = stream;
  return storage && !storage.isEncrypted ? storage : rangeOf(stream.encoded());
}

/** A /Crypt filter (7.4.10) names a cipher of the file that the stream came from. Without it the default applies. */
export function withoutCryptFilter(dict: Dict): Dict {
  const filters = asList(dict.raw('Filter'));
  if (asName(filters[0]) !== 'Crypt') return dict;
  const rest = (key: string) => (filters.length > 1 && dict.has(key) ? asList(dict.raw(key)).slice(1) : []);
  const [Filter, DecodeParms] = [rest('Filter'), rest('DecodeParms')].map((list) => (list.length > 0 ? list : null));
  return dict.with({ Filter, DecodeParms });
}
