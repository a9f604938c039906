import type { ConverterSources } from './converters';

/** Where the exports, the imports and printing come from. */
export const converterSources: ConverterSources = {
  excel: { fetch: () => import('@platen/convert/excel') },
  html: { fetch: () => import('@platen/convert/html') },
  images: { fetch: () => import('@platen/convert/images') },
  import: { fetch: () => import('@platen/convert/import') },
  print: { fetch: () => import('@platen/convert/print') },
  rtf: { fetch: () => import('@platen/convert/rtf') },
};
