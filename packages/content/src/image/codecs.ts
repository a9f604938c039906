import { type Part, type PartSource, registry } from '@platen/fonts';
import { PdfError } from '@platen/pdf-parser';
import { codecSources } from './codec-sources.platform';

interface Codecs {
  jpeg: typeof import('@platen/codecs/jpeg');
  jpx: typeof import('@platen/codecs/jpx');
  ccitt: typeof import('@platen/codecs/ccitt');
  jbig2: typeof import('@platen/codecs/jbig2');
  png: typeof import('@platen/codecs/png');
}

export type CodecSources = { readonly [Name in keyof Codecs]: PartSource<Codecs[Name]> };

const parts: { readonly [Name in keyof Codecs]: Part<Codecs[Name]> } = {
  jpeg: registry.define('codec/jpeg', codecSources.jpeg),
  jpx: registry.define('codec/jpx', codecSources.jpx),
  ccitt: registry.define('codec/ccitt', codecSources.ccitt),
  jbig2: registry.define('codec/jbig2', codecSources.jbig2),
  png: registry.define('codec/png', codecSources.png),
};

/** Thrown in a browser for a codec that has not been preloaded. */
export class MissingCodecError extends PdfError {}

/** A codec's module, loaded now if need be. */
export function codec<Name extends keyof Codecs>(name: Name): Codecs[Name] {
  const loaded = parts[name].get();
  if (!loaded) throw new MissingCodecError('unsupported', `An image needs codec/${name}, which has not been preloaded`);
  return loaded;
}
