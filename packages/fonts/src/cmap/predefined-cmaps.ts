import { CMAP_SOURCES } from '../generated/parts.platform';
import { once } from '../once';
import { definePackedParts } from '../packed-part';
import { registry } from '../registry';
import { CMap } from './cmap';
import { unpackCMap } from './packed-cmap';

const parts = registry.defer(() => definePackedParts('cmap', CMAP_SOURCES, unpackCMap));

function identity(name: string): CMap {
  const cmap = new CMap();
  cmap.name = name;
  cmap.vertical = name.endsWith('V');
  cmap.addCodespace(2, 0, 0xffff);
  cmap.addCids(2, 0, 0xffff, 0);
  return cmap;
}

const IDENTITIES = new Map(['Identity-H', 'Identity-V'].map((name) => [name, once(() => identity(name))]));

/** Whether there is a predefined CMap of that name, loaded or not. */
export const isPredefinedCMap = (name: string): boolean => IDENTITIES.has(name) || parts().has(name);

/**
 * A predefined CMap (ISO 32000 9.7.5.2), such as `Identity-H` or `90ms-RKSJ-V`. All documents share it.
 * Undefined if there is none of that name or, in a browser, if the part `cmap/NAME` has not been preloaded.
 */
export function predefinedCMap(name: string): CMap | undefined {
  const cmap = IDENTITIES.get(name)?.() ?? parts().get(name)?.get();
  if (!cmap?.parentName) return cmap;
  cmap.parent ??= predefinedCMap(cmap.parentName);
  return cmap.parent && cmap;
}

/** Adobe's character collections whose CIDs have a known meaning. */
export type CidCollection = 'Japan1' | 'GB1' | 'CNS1' | 'Korea1';

const COLLECTION_PATTERNS: readonly (readonly [CidCollection, RegExp])[] = [
  ['GB1', /^(GB|UniGB|Adobe-GB1)/],
  ['CNS1', /B5|CNS/],
  ['Korea1', /^(KSC|UniKS|Adobe-Korea1)/],
];

/** The collection that a predefined CMap's CIDs belong to. */
export function collectionOfCMap(name: string): CidCollection | undefined {
  if (IDENTITIES.has(name) || !parts().has(name)) return undefined;
  return COLLECTION_PATTERNS.find(([, pattern]) => pattern.test(name))?.[0] ?? 'Japan1';
}

/** The map whose `text(cid)` gives the Unicode of a collection's CIDs (ISO 32000 9.10.2). */
export const cidToUnicodeMap = (collection: CidCollection): CMap | undefined =>
  predefinedCMap(`Adobe-${collection}-UCS2`);
