import type { PartSource } from '@platen/fonts';

export const source: PartSource<typeof import('@platen/convert/embedded')> = {
  fetch: () => import('@platen/convert/embedded'),
};
