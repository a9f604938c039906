import type { PdfDocument } from '@platen/pdf-parser';
import { ChangeSet } from '../changes/change-set';
import { appendOutline, type OutlineItem } from '../document/outline';
import { ensureSoundTree } from '../pages/sound-tree';
import { withoutRemovedContent } from '../removal/removed-content';
import { FormAdditions } from './form-additions';
import { NameTreeAdditions } from './name-tree-additions';
import { ImportedObjects, type ObjectTarget } from './shared-objects';

/** What imported pages add to the document as a whole. It is gathered, and then written once. */
export class Assembly {
  readonly destinations: NameTreeAdditions;
  readonly attachments: NameTreeAdditions;
  readonly form: FormAdditions;
  readonly outline: OutlineItem[] = [];

  /** `target` takes the copied objects, under numbers that belong to `changes`. */
  constructor(
    readonly changes: ChangeSet,
    readonly target: ObjectTarget,
  ) {
    this.destinations = new NameTreeAdditions(changes, 'Dests');
    this.attachments = new NameTreeAdditions(changes, 'EmbeddedFiles');
    this.form = new FormAdditions(changes);
  }

  /** What is copied from `source` may need its version of PDF. */
  requireVersionOf({ version }: PdfDocument): void {
    if (version > this.changes.version) this.changes.updateCatalog({ Version: version });
  }

  commit(): void {
    this.destinations.commit();
    this.attachments.commit();
    this.form.commit();
    appendOutline(this.changes, this.outline);
  }
}

/** The document without what is left of its deleted pages, which should not be copied either. */
export function readyToCopy(source: PdfDocument): PdfDocument {
  return source instanceof ChangeSet ? withoutRemovedContent(source) : source;
}

/** Runs `copy` as one edit of `changes`, and writes what it has assembled. */
export function assemble<T>(changes: ChangeSet, source: PdfDocument, copy: (assembly: Assembly) => T): T {
  const result = changes.atomically(() => {
    ensureSoundTree(changes);
    changes.imported ??= new ImportedObjects(changes);
    const assembly = new Assembly(changes, changes.imported);
    const result = copy(assembly);
    assembly.commit();
    assembly.requireVersionOf(source);
    return result;
  });
  changes.borrow(source);
  return result;
}
