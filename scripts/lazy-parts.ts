// How the Node build keeps a cold start short. Node reads and scans all of a file before it runs any of it, so code
// that few jobs need should sit in files that are not loaded until it is used.
//
// A package.json's `lazyParts` names such files, each with the paths under src/ that it takes. The rest of what the
// main entry imports is the core. The sources import parts like any other module: it is the built code that puts off
// the `require` until one of a part's exports is first read. Two rules follow. A part must do nothing by being loaded,
// and the core must not use a part at its top level.
import { relative } from 'node:path';
import type { Plugin } from 'rolldown';

/** For each part, the starts of its modules' paths under src/. */
export type LazyParts = Readonly<Record<string, readonly string[]>>;

interface ModuleGraph {
  getModuleInfo(id: string): { readonly importedIds: readonly string[]; readonly isEntry: boolean } | null;
}

/** Every job needs these, or they fill the registry as they load. Platen's other entries wait until they are used. */
const EAGER_ENTRY = /^@platen\/(pdf-parser|raster|fonts|content|objects)$/;
const IMPORT = /^(?:const|let) ([\w$]+) = require\("([^"]+)"\);$/gm;
const GETTER =
  /^Object\.defineProperty\(exports, "([\w$]+)", \{\s+enumerable: true,\s+get: function\(\) \{\s+return ([\w$]+);\s+\}\s+\}\);$/gm;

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

/** A lazy import starts as a stand-in, which puts the real module in its own place when it is first read. */
function deferImports(code: string): string {
  const deferred = new Set<string>();
  return (
    code
      .replace(/^require\("\.\/shared-lazy-[^"]+"\);\n/gm, '')
      .replace(IMPORT, (line, name, source) => {
        if (!isLazy(source)) return line;
        deferred.add(name);
        return `let ${name} = new Proxy({}, { get: (_, key) => (${name} = require("${source}"))[key] });`;
      })
      // `import * as` would copy the stand-in, which has no keys.
      .replace(/^([\w$]+) = (?:[\w$]+\.)?__toESM\(\1[^)]*\);\n/gm, (line, name) => (deferred.has(name) ? '' : line))
      .replace(/^exports\.([\w$]+) = (([\w$]+)\.[\w$]+);$/gm, (line, key, value, name) =>
        deferred.has(name)
          ? `Object.defineProperty(exports, "${key}", { enumerable: true, get: () => ${value} });`
          : line,
      )
  );
}

/** The bundler exports by getters between its files, which only a variable that changes needs. */
const plainExports = (code: string) =>
  code.replace(GETTER, (getter, key, name) =>
    code.includes(`\nlet ${name};`) || code.includes(`\nlet ${name} `) ? getter : `exports.${key} = ${name};`,
  );

/** One character beyond ASCII would make V8 hold, and scan, the whole file at two bytes a character. */
const toAscii = (code: string) =>
  code.replace(/[\u0080-\uffff]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** Rewrites the built CommonJS files as described above. */
export const quickLoading: Plugin = {
  name: 'quick-loading',
  generateBundle(_, files) {
    for (const file of Object.values(files)) {
      if (file.type === 'chunk') file.code = toAscii(deferImports(plainExports(file.code)));
    }
  },
};
