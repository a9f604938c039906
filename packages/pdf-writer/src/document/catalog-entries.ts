import { Dict, type DictChanges } from '@platen/pdf-parser';
import type { ChangeSet } from '../changes/change-set';

/** Sets entries of a dictionary in the catalog, such as /AcroForm or /Names, whether it is direct, indirect or missing. */
export function updateCatalogEntry(changes: ChangeSet, key: string, entries: DictChanges): void {
  const dict = changes.catalog.get(key);
  if (!(dict instanceof Dict)) changes.updateCatalog({ [key]: changes.add(Dict.of(entries)) });
  else if (dict.ref) changes.update(dict.ref, entries);
  else changes.updateCatalog({ [key]: dict.with(entries) });
}
