// How the Node build keeps a cold start short. Node reads and scans all of a file before it runs any of it, so code
// that few jobs need should sit in files that are not loaded until it is used.
//
// A package.json's `lazyParts` names such files, each with the paths under src/ that it takes. The rest of what the
// main entry imports is the core. The sources import parts like any other module: it is the built code that puts off
// the `require` until one of a part's exports is first read. Two rules follow. A part must do nothing by being loaded,
// and the core must not use a part at its top level.
import { relative } from 'node:path';
import type { Plugin } from 'rolldown';
import { rewriteChunk } from './rewrite-chunk';
import type { LazyParts } from './workspace';

interface ModuleGraph {
  getModuleInfo(id: string): { readonly importedIds: readonly string[]; readonly isEntry: boolean } | null;
}

/** Every job needs these, or they fill the registry as they load. Platen's other entries wait until they are used. */
const EAGER_ENTRY = /^@platen\/(pdf-parser|raster|fonts|content|objects)$/;

/** Names the file that a module goes to. Null leaves the choice to the bundler. */
export function chunkNamer(parts: LazyParts, mainEntry: string): (id: string, graph: ModuleGraph) => string | null {
  let core: Set<string> | undefined;
  return (id, graph) => {
    if (!core) {
      core = new Set([mainEntry]);
      for (const each of core) for (const imported of graph.getModuleInfo(each)?.importedIds ?? []) core.add(imported);
    }
    if (!core.has(id) || id === mainEntry) return null;
    const path = relative('src', id).replaceAll('\\', '/');
    const part = Object.keys(parts).find((name) => parts[name].some((start) => path.startsWith(start)));
    return part ? `lazy-${part}` : 'core';
  };
}

const isLazy = (source: string) =>
  source.startsWith('./shared-lazy-') || (source.startsWith('@platen/') && !EAGER_ENTRY.test(source));

/** Rewrites the built CommonJS files as described above. */
export const quickLoading: Plugin = {
  name: 'quick-loading',
  generateBundle(_, files) {
    for (const file of Object.values(files)) {
      if (file.type === 'chunk') file.code = rewriteChunk(file.code, file.fileName, isLazy);
    }
  },
};
