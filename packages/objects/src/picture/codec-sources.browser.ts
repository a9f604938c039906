import type { CodecSources } from './codecs';

export const sources: CodecSources = {
  bmp: { fetch: () => import('@platen/codecs/bmp') },
  png: { fetch: () => import('@platen/codecs/png') },
  jpeg: { fetch: () => import('@platen/codecs/jpeg') },
  jpegEncoder: { fetch: () => import('@platen/codecs/jpeg-encode') },
};
