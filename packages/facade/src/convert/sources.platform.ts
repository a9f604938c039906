import type { ConverterSources } from './converters';

/** Where the exports, the imports and printing come from. */
export const converterSources: ConverterSources = {
  excel: { load: () => require('@platen/convert/excel') },
  html: { load: () => require('@platen/convert/html') },
  images: { load: () => require('@platen/convert/images') },
  import: { load: () => require('@platen/convert/import') },
  print: { load: () => require('@platen/convert/print') },
  rtf: { load: () => require('@platen/convert/rtf') },
};
