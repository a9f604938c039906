import type { PartSource } from '@platen/fonts';

export const source: PartSource<typeof import('@platen/convert/embedded')> = {
  load: () => require('@platen/convert/embedded'),
};
