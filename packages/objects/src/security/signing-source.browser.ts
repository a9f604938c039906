import type { PartSource } from '@platen/fonts';

export const signingSource: PartSource<typeof import('./signing-code')> = { fetch: () => import('./signing-code') };
