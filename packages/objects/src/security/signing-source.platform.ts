import type { PartSource } from '@platen/fonts';

export const signingSource: PartSource<typeof import('./signing-code')> = { load: () => require('./signing-code') };
