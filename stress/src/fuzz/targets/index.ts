import type { Target } from '../target';
import { codecTargets } from './codecs';
import { designTargets } from './designs';
import { documentTargets } from './documents';
import { fontTargets } from './fonts';
import { importTargets } from './imports';
import { signatureTargets } from './signatures';

/** Every fuzzing target, by name. */
export const TARGETS: ReadonlyMap<string, Target> = new Map(
  Object.entries({
    ...documentTargets,
    ...fontTargets,
    ...codecTargets,
    ...signatureTargets,
    ...designTargets,
    ...importTargets,
  }),
);
