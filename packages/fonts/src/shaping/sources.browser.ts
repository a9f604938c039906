import { fromBase64 } from '../base64.platform';
import type { ShapingSources } from './parts';

export const sources: ShapingSources = {
  harfbuzz: {
    fetch: async () => WebAssembly.compile(fromBase64((await import('../generated/harfbuzz')).base64) as BufferSource),
  },
  bidi: { fetch: async () => (await import('bidi-js')).default() },
  linebreak: { fetch: async () => (await import('linebreak')).default },
};
