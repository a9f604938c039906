import { asArray, asName, Dict, type DirectValue, isArray, type PdfValue, Ref, Stream } from '@platen/pdf-parser';
import { withoutCryptFilter } from '../syntax/stream-data';
import type { ObjectTarget } from './shared-objects';

/** What a copier cannot decide by itself. */
export interface CopyPolicy {
  /** The target's value for an object that is dealt with elsewhere; undefined to have it copied. */
  counterpart(ref: Ref): PdfValue | undefined;
  /** The target's form of a destination; null if its page is not there. */
  destination(destination: PdfValue): PdfValue;
  /** The resources to copy for a form, a pattern or a font; undefined for those that it has. */
  resources(painter: DirectValue): Dict | undefined;
  /** Whether the object means something by being itself, so that an equal one cannot stand in for it. */
  hasIdentity(ref: Ref): boolean;
  /** Told of each object copied. */
  copied(original: Ref, copy: Ref): void;
}

/** Longer chains of references are cut and taken up later, to bound the stack. */
const DEEPEST = 400;
const STRUCTURE_TYPES = new Set([
  'Page',
  'Pages',
  'Catalog',
  'Annot',
  'Outlines',
  'StructTreeRoot',
  'StructElem',
  'Bead',
]);

/** Whether this is a page, field, annotation or the like, through which the rest of the document can be reached. */
export function isDocumentStructure(dict: DirectValue): boolean {
  if (!(dict instanceof Dict)) return false;
  if (STRUCTURE_TYPES.has(dict.name('Type') ?? '') || dict.get('Parent') instanceof Dict) return true;
  if (dict.name('FT') || dict.array('MediaBox') || (dict.string('T') && dict.array('Kids'))) return true;
  if (dict.name('Subtype') && dict.array('Rect')) return true;
  return dict.name('S') !== undefined && (dict.has('Pg') || (dict.has('P') && dict.has('K')));
}

/** A filter's names without references, so that the streaming writer, which cannot read what it has written, knows them. */
function plainFilter(filter: PdfValue): PdfValue {
  return asArray(filter)?.map((name) => asName(name) ?? null) ?? asName(filter) ?? null;
}

/** Copies values, and all that they refer to, out of one document. It never follows a reference into other pages. */
export class Copier {
  private readonly copies = new Map<number, Ref | null>();
  private readonly open = new Set<number>();
  private readonly postponed: (readonly [original: Ref, copy: Ref])[] = [];

  constructor(
    private readonly target: ObjectTarget,
    private readonly policy: CopyPolicy,
  ) {}

  /** `value` with the target's references in it. */
  copy(value: PdfValue): PdfValue {
    return this.completed(this.value(value, 0));
  }

  copyDict(dict: Dict): Dict {
    return this.completed(this.dict(dict, 0));
  }

  /** Copies the object `original` to a number that has been reserved for it. */
  copyInto(original: Ref, copy: Ref): void {
    this.postponed.push([original, copy]);
    this.completed(null);
  }

  private completed<T>(result: T): T {
    for (let next = this.postponed.pop(); next; next = this.postponed.pop()) {
      this.target.set(next[1], this.direct(next[0].resolve(), 0));
    }
    return result;
  }

  private value(value: PdfValue, depth: number): PdfValue {
    if (value instanceof Ref) return this.reference(value, depth);
    const copy = this.direct(value, depth);
    return copy instanceof Stream ? this.target.share(copy) : copy;
  }

  private direct(value: DirectValue, depth: number): DirectValue {
    if (isArray(value)) return value.map((item) => this.value(item, depth + 1));
    if (value instanceof Stream) {
      const dict = withoutCryptFilter(this.withUsedResources(value.dict, value)).with({ Length: null });
      return value.withDict(this.dict(dict, depth));
    }
    if (!(value instanceof Dict)) return value;
    const copy = this.dict(this.withUsedResources(value, value), depth);
    return value.name('S') === 'GoTo' && !copy.has('D') ? null : copy;
  }

  private withUsedResources(dict: Dict, painter: DirectValue): Dict {
    const used = dict.has('Resources') ? this.policy.resources(painter) : undefined;
    return used && used !== dict.dict('Resources') ? dict.with({ Resources: used }) : dict;
  }

  private dict(dict: Dict, depth: number): Dict {
    const isGoTo = dict.name('S') === 'GoTo';
    return dict.map((item, key) => {
      if (key === 'Dest' || (isGoTo && key === 'D')) return this.policy.destination(item);
      // These are keys into the source's structure tree, which stays behind.
      if (key === 'StructParent' || key === 'StructParents') return null;
      return key === 'Filter' ? plainFilter(item) : this.value(item, depth + 1);
    });
  }

  private reference(ref: Ref, depth: number): PdfValue {
    const counterpart = this.policy.counterpart(ref);
    if (counterpart !== undefined) return counterpart;
    const known = this.copies.get(ref.num);
    if (known !== undefined) return known;
    const value = ref.resolve();
    if (typeof value !== 'object' || value === null) return value;
    if (isDocumentStructure(value)) return null;
    // Met again while it is being copied, an object needs its number before its value is known.
    if (this.open.has(ref.num)) return this.remember(ref, this.target.reserve());
    if (depth <= DEEPEST) return this.object(ref, value, depth);
    const copy = this.target.reserve();
    this.postponed.push([ref, copy]);
    return this.remember(ref, copy);
  }

  private object(ref: Ref, value: DirectValue, depth: number): Ref | null {
    this.open.add(ref.num);
    const copy = this.direct(value, depth + 1);
    this.open.delete(ref.num);
    const reserved = this.copies.get(ref.num);
    if (reserved) {
      this.target.set(reserved, copy);
      return reserved;
    }
    return this.remember(
      ref,
      copy === null ? null : this.target.share(copy, this.policy.hasIdentity(ref) ? ref : undefined),
    );
  }

  private remember(original: Ref, copy: Ref | null): Ref | null {
    this.copies.set(original.num, copy);
    if (copy) this.policy.copied(original, copy);
    return copy;
  }
}
