import { DataError } from '../data-error';
import type * as Platform from './drivers.platform';

function unavailable(): never {
  throw new DataError('source', 'A browser has no paths or drivers: hand over the records themselves');
}

export const fileSize: typeof Platform.fileSize = unavailable;
export const namesIn: typeof Platform.namesIn = unavailable;
export const openAccess: typeof Platform.openAccess = unavailable;
export const withSqlite: typeof Platform.withSqlite = unavailable;
export const runWithOdbc: typeof Platform.runWithOdbc = unavailable;
