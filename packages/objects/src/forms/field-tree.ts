import { asDict, Dict, type DictChanges, PdfString, type PdfValue, type Ref } from '@platen/pdf-parser';
import { type ChangeSet, updateCatalogEntry } from '@platen/pdf-writer';
import { acroFormOf } from './form-fonts';
import { hasKeptStyle } from './kept-style';

/** A node of the field tree that has other fields beneath it, or the root. */
class Branch {
  readonly kids: PdfValue[];
  readonly named = new Map<string, Dict>();
  readonly branches = new Map<string, Branch>();
  isChanged = false;

  constructor(
    readonly ref: Ref | undefined,
    kids: readonly PdfValue[] = [],
  ) {
    this.kids = [...kids];
    for (const dict of kids.flatMap((kid) => asDict(kid) ?? [])) this.named.set(dict.text('T') ?? '', dict);
  }
}

const isBranch = (node: Dict) => node.array('Kids')?.every((kid) => asDict(kid)?.has('T')) ?? !node.has('FT');

/** Adds fields to a document's interactive form under their full names (ISO 32000-2, 12.7.4.2). */
export class FieldTree {
  private readonly root: Branch;

  constructor(private readonly changes: ChangeSet) {
    this.root = new Branch(undefined, acroFormOf(changes).array('Fields'));
  }

  /** Makes the object `field` a field of that name; if the name is taken, of one like it. */
  add(name: string, field: Ref): void {
    const [parent, last] = this.descend(name);
    this.attach(parent, this.freeName(parent, last, name), field);
  }

  /** The field that holds a group of our buttons. If there is none, it is made from `entries`. */
  group(name: string, entries: DictChanges): Ref {
    const [parent, last] = this.descend(name);
    const present = parent.named.get(last);
    if (present?.ref && present.has('Kids') && hasKeptStyle(present)) return present.ref;
    const field = this.changes.add(Dict.of({ ...entries, Kids: [] }));
    this.attach(parent, this.freeName(parent, last, name), field);
    return field;
  }

  commit(): void {
    const branches = [this.root];
    for (const { ref, kids, isChanged, branches: below } of branches) {
      for (const branch of below.values()) branches.push(branch);
      if (isChanged && ref) this.changes.update(ref, { Kids: kids });
      else if (isChanged) updateCatalogEntry(this.changes, 'AcroForm', { Fields: kids });
    }
  }

  /** The branch that a full name ends in, and its last part. */
  private descend(name: string): [Branch, string] {
    const parts = name.split('.');
    if (parts.includes('')) return [this.root, parts.join('_')];
    const parent = parts.slice(0, -1).reduce((branch, part) => this.branch(branch, part, name), this.root);
    return [parent, parts[parts.length - 1]];
  }

  private branch(parent: Branch, part: string, name: string): Branch {
    let branch = parent.branches.get(part);
    if (branch) return branch;
    const present = parent.named.get(part);
    if (present?.ref && isBranch(present)) branch = new Branch(present.ref, present.array('Kids'));
    else {
      const ref = this.changes.add(Dict.of({ Kids: [] }));
      this.attach(parent, this.freeName(parent, part, name), ref);
      branch = new Branch(ref);
    }
    parent.branches.set(part, branch);
    return branch;
  }

  private attach(parent: Branch, part: string, node: Ref): void {
    this.changes.update(node, { T: PdfString.fromText(part), Parent: parent.ref });
    parent.kids.push(node);
    parent.named.set(part, asDict(node) ?? Dict.EMPTY);
    parent.isChanged = true;
  }

  private freeName(parent: Branch, part: string, name: string): string {
    let free = part;
    for (let number = 2; parent.named.has(free); number++) free = `${part}_${number}`;
    const message = `In the name of the field "${name}", "${part}" is saved as "${free}": another field has that name`;
    if (free !== part) this.changes.diagnostics.warn('field-renamed', message);
    return free;
  }
}
