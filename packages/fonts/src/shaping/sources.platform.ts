import { fromBase64 } from '../base64.platform';
import type { ShapingSources } from './parts';

export const sources: ShapingSources = {
  harfbuzz: { load: () => new WebAssembly.Module(fromBase64(require('../generated/harfbuzz').base64) as BufferSource) },
  bidi: { load: () => require('bidi-js')() },
  linebreak: { load: () => require('linebreak') },
};
