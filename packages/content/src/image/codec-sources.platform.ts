import type { CodecSources } from './codecs';

/** Where the image codecs come from. */
export const codecSources: CodecSources = {
  jpeg: { load: () => require('@platen/codecs/jpeg') },
  jpx: { load: () => require('@platen/codecs/jpx') },
  ccitt: { load: () => require('@platen/codecs/ccitt') },
  jbig2: { load: () => require('@platen/codecs/jbig2') },
  png: { load: () => require('@platen/codecs/png') },
};
