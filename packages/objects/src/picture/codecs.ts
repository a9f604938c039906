import { type Part, type PartSource, registry } from '@platen/fonts';
import { ModelError } from '../model-error';
import { sources } from './codec-sources.platform';

interface Codecs {
  bmp: typeof import('@platen/codecs/bmp');
  png: typeof import('@platen/codecs/png');
  jpeg: typeof import('@platen/codecs/jpeg');
  jpegEncoder: typeof import('@platen/codecs/jpeg-encode');
}

/** Where the codecs of picture files come from. */
export type CodecSources = { readonly [Name in keyof Codecs]: PartSource<Codecs[Name]> };

const parts: { readonly [Name in keyof Codecs]: Part<Codecs[Name]> } = {
  bmp: registry.define('picture/bmp', sources.bmp),
  png: registry.define('picture/png', sources.png),
  jpeg: registry.define('picture/jpeg', sources.jpeg),
  jpegEncoder: registry.define('picture/jpeg-encode', sources.jpegEncoder),
};

/** A codec's module, loaded now if need be. @throws ModelError `failed` in a browser that has not preloaded it */
export function codec<Name extends keyof Codecs>(name: Name): Codecs[Name] {
  const loaded = parts[name].get();
  if (loaded) return loaded;
  throw new ModelError('failed', `The codec ${parts[name].name} is not loaded: call Preload('picture') first`);
}
