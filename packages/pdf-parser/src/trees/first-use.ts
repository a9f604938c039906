import type { PdfArray } from '../values/value';

/**
 * For one walk over a tree: gives a list the first time that it is met, and after that an empty one. Visiting each node
 * once is not enough, since many nodes that share one long /Kids would multiply it.
 */
export function firstUseOfLists(): (list: PdfArray | undefined) => PdfArray {
  const seen = new Set<PdfArray>();
  return (list) => {
    if (!list || seen.has(list)) return [];
    seen.add(list);
    return list;
  };
}
