// The CMS entry as Node loads it, and as a browser does: bundled, in a context that has none of Node's globals.
import { createContext, runInContext } from 'node:vm';
import { build } from 'rolldown';
import * as inNode from '../src/cms';

export type Cms = typeof inNode;

async function inBrowser(): Promise<Cms> {
  const { output } = await build({
    input: require.resolve('../src/cms'),
    platform: 'browser',
    write: false,
    plugins: [
      {
        name: 'twins',
        resolveId(source, importer) {
          return source.endsWith('.platform') ? this.resolve(source.replace(/platform$/, 'browser'), importer) : null;
        },
      },
    ],
    output: { format: 'iife', name: 'cms' },
  });
  const webGlobals = { crypto, atob, TextEncoder, TextDecoder, setTimeout, navigator: {} };
  const context = createContext({ ...webGlobals, Uint8Array, ArrayBuffer, Date });
  return runInContext(`var self = globalThis; ${output[0].code}; cms`, context);
}

export const RUNTIMES: [string, () => Promise<Cms>][] = [
  ['in Node', async () => inNode],
  ['in a browser', inBrowser],
];
