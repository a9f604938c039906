import { Dict, type DirectValue, isArray, type PdfValue, Stream } from '@platen/pdf-parser';
import type { ChangeSet } from '../changes/change-set';
import { savedValue } from '../save/saved-value';
import { RawValue } from '../syntax/raw-value';
import { referencesIn } from '../syntax/references';

interface Node {
  /** For a page, without its parent and its thumbnail. */
  readonly edges: readonly number[];
  readonly isPage: boolean;
  /** Whether it may go into an object stream. */
  readonly isPackable: boolean;
  /** The last walk that came by. */
  visit: number;
}

const numbersIn = (value: PdfValue) => referencesIn(value).map(({ num }) => num);

function holdsRawValue(value: PdfValue): boolean {
  if (value instanceof Dict) return value.entries().some(([, item]) => holdsRawValue(item));
  return isArray(value) ? value.some(holdsRawValue) : value instanceof RawValue;
}

/** The objects that can be reached from `root`, and the references between them. */
export class ObjectGraph {
  readonly nodes = new Map<number, Node>();
  private readonly firstNewNumber: number;
  private visit = 0;

  constructor(
    readonly changes: ChangeSet,
    root: PdfValue,
  ) {
    this.firstNewNumber = changes.firstNewNumber;
    const reached = new Set(numbersIn(root));
    for (const num of reached) {
      const value = this.value(num);
      if (value === null) continue;
      const all = numbersIn(value);
      for (const next of all) reached.add(next);
      const isPage = value instanceof Dict && value.name('Type') === 'Page';
      const edges = isPage ? numbersIn(value.with({ Parent: null, Thumb: null })) : all;
      const isPackable = !isPage && !(value instanceof Stream) && !(changes.edits.has(num) && holdsRawValue(value));
      this.nodes.set(num, { edges, isPage, isPackable, visit: 0 });
    }
  }

  value(num: number): DirectValue {
    return savedValue(this.changes, num, this.firstNewNumber);
  }

  /** What `value` needs: the objects that it leads to without passing through a page. */
  usedBy(value: PdfValue): number[] {
    this.visit++;
    return this.alsoUsedBy(value);
  }

  /** Like `usedBy`, leaving out what the last call found. */
  alsoUsedBy(value: PdfValue): number[] {
    const used: number[] = [];
    const follow = (numbers: readonly number[]) => {
      for (const num of numbers) {
        const node = this.nodes.get(num);
        if (!node || node.isPage || node.visit === this.visit) continue;
        node.visit = this.visit;
        used.push(num);
      }
    };
    follow(numbersIn(value));
    for (const num of used) follow(this.nodes.get(num)?.edges ?? []);
    return used;
  }
}
