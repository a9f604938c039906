import type { CodecSources } from './codecs';

export const sources: CodecSources = {
  bmp: { load: () => require('@platen/codecs/bmp') },
  png: { load: () => require('@platen/codecs/png') },
  jpeg: { load: () => require('@platen/codecs/jpeg') },
  jpegEncoder: { load: () => require('@platen/codecs/jpeg-encode') },
};
