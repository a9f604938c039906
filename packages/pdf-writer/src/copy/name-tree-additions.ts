import { nameTreeEntries, type PdfValue, Ref } from '@platen/pdf-parser';
import type { ChangeSet } from '../changes/change-set';
import { updateCatalogEntry } from '../document/catalog-entries';
import { buildNameTree } from '../document/trees';
import { UniqueNames } from './unique-names';

/** Adds to one of the catalog's name trees (ISO 32000-2, 7.7.4), renaming on collision. */
export class NameTreeAdditions {
  private loaded: { readonly entries: Map<string, PdfValue>; readonly names: UniqueNames } | undefined = undefined;

  constructor(
    private readonly changes: ChangeSet,
    private readonly key: 'Dests' | 'EmbeddedFiles',
  ) {}

  /** Returns the name that the value got. */
  add(wanted: string, value: PdfValue): string {
    this.loaded ??= this.load();
    const { entries, names } = this.loaded;
    const present = entries.get(wanted);
    if (present instanceof Ref && value instanceof Ref && present.num === value.num) return wanted;
    const name = names.claim(wanted);
    entries.set(name, value);
    return name;
  }

  remove(name: string): void {
    this.loaded?.entries.delete(name);
  }

  commit(): void {
    const { changes, key, loaded } = this;
    if (loaded) updateCatalogEntry(changes, 'Names', { [key]: buildNameTree(changes, loaded.entries) });
  }

  private load() {
    const { catalog } = this.changes;
    const entries = new Map(nameTreeEntries(catalog.dict('Names')?.dict(this.key)));
    // Destinations may also be named in a dictionary of the same key in the catalog itself.
    return { entries, names: new UniqueNames([...entries.keys(), ...(catalog.dict(this.key)?.keys() ?? [])]) };
  }
}
