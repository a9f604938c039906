import type { Security } from '@platen/pdf-parser';
import { ModelError } from '../model-error';

/** What a document's permissions can withhold from its user. `own` is changing the permissions themselves. */
export type Right = 'print' | 'modify' | 'copy' | 'annotate' | 'fill' | 'assemble' | 'own';

/** For each right: the bit of /P that grants it, the one that also does from revision 3 (ISO 32000-2, table 22). */
const RIGHTS: Readonly<Record<Right, readonly [basic: number, finer: number, action: string]>> = {
  print: [4, 0, 'printing'],
  modify: [8, 0, 'changing it'],
  copy: [16, 0, 'copying from it'],
  annotate: [32, 0, 'annotating'],
  fill: [32, 256, 'filling its fields'],
  assemble: [8, 1024, 'page and bookmark operations'],
  own: [0, 0, 'changing its encryption'],
};

/** Whether whoever opened the file has a right. */
export function grants(security: Security | undefined, right: Right): boolean {
  if (!security || security.access === 'owner') return true;
  const { permissions, revision } = security.parameters;
  const [basic, finer] = RIGHTS[right];
  return (permissions & (revision >= 3 ? basic | finer : basic)) !== 0;
}

/** The error for a right that is withheld. */
export function denial(right: Right): ModelError {
  return new ModelError(
    'denied',
    `The document's permissions forbid ${RIGHTS[right][2]}: open it with the owner password`,
  );
}
