import type { PartSource } from '@platen/fonts';

export const source: PartSource<typeof import('@platen/data')> = { load: () => require('@platen/data') };
