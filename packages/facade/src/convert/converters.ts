import { type PartSource, registry } from '@platen/fonts';
import { PDFCreactiveXError } from '../errors';
import { converterSources } from './sources.platform';

interface Converters {
  excel: typeof import('@platen/convert/excel');
  html: typeof import('@platen/convert/html');
  images: typeof import('@platen/convert/images');
  import: typeof import('@platen/convert/import');
  print: typeof import('@platen/convert/print');
  rtf: typeof import('@platen/convert/rtf');
}

export type ConverterSources = { readonly [Name in keyof Converters]: PartSource<Converters[Name]> };

const parts = new Map(
  Object.entries<PartSource<unknown>>(converterSources).map(([name, source]) => [
    name,
    registry.define(`convert/${name}`, source),
  ]),
);

/** An entry of @platen/convert, loaded now if need be. */
export function converter<Name extends keyof Converters>(name: Name): Converters[Name] {
  const loaded = parts.get(name)?.get();
  if (loaded) return loaded as Converters[Name];
  throw new PDFCreactiveXError('E_FAIL', `That is not loaded yet: await Preload('convert/${name}') first`);
}
