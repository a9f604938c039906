import * as parts from './editing';

/** A browser cannot load code synchronously, so there it comes with the package. */
export function editing(): typeof parts {
  return parts;
}
