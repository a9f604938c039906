import type { ChangeSet } from '../changes/change-set';
import { appendOutline, type OutlineItem } from '../document/outline';
import { FormAdditions } from './form-additions';
import { NameTreeAdditions } from './names';
import type { ObjectTarget } from './shared-objects';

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

  commit(): void {
    this.destinations.commit();
    this.attachments.commit();
    this.form.commit();
    appendOutline(this.changes, this.outline);
  }
}
