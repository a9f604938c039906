import type { CodecSources } from './codecs';

/** Where the image codecs come from. */
export const codecSources: CodecSources = {
  jpeg: { fetch: () => import('@platen/codecs/jpeg') },
  jpx: { fetch: () => import('@platen/codecs/jpx') },
  ccitt: { fetch: () => import('@platen/codecs/ccitt') },
  jbig2: { fetch: () => import('@platen/codecs/jbig2') },
  png: { fetch: () => import('@platen/codecs/png') },
};
