import { fromBase64 } from './base64.platform';
import { type Part, type PartSource, registry } from './registry';

/** A module that scripts/pack-data.ts wrote. */
export interface PackedModule {
  base64: string;
}

/** Defines one registry part, `kind/name`, for each packed module. `decode` runs once, when the part is loaded. */
export function definePackedParts<T>(
  kind: string,
  sources: Record<string, PartSource<PackedModule>>,
  decode: (bytes: Uint8Array, name: string) => T,
): Map<string, Part<T>> {
  const parts = new Map<string, Part<T>>();
  for (const name of Object.keys(sources)) {
    const { load, fetch } = sources[name];
    const unpack = ({ base64 }: PackedModule) => decode(fromBase64(base64), name);
    const source = { load: load && (() => unpack(load())), fetch: fetch && (() => fetch().then(unpack)) };
    parts.set(name, registry.define(`${kind}/${name}`, source));
  }
  return parts;
}
