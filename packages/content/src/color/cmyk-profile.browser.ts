import type { PartSource } from '@platen/fonts';

/** Where the built-in CMYK profile comes from. */
export const cmykProfileSource: PartSource<{ base64: string }> = { fetch: () => import('../generated/cmyk-profile') };
