// Finding one's way in a page tree that is known to be sound (ISO 32000-2, 7.7.3).
import { asDict, Dict, type PdfArray, type PdfDocument, PdfError, type PdfValue, Ref } from '@platen/pdf-parser';

/** An inner node, and which of its kids the way goes through. */
export interface PathStep {
  readonly node: Dict;
  readonly slot: number;
}

export const rootOf = (document: PdfDocument): Dict => document.catalog.dict('Pages') ?? Dict.EMPTY;
export const kidsOf = (node: Dict): PdfArray => node.array('Kids') ?? [];
export const isInnerNode = (dict: Dict | undefined): dict is Dict => dict?.name('Type') === 'Pages';

/** How many pages a kid stands for. */
export function pagesIn(kid: PdfValue): number {
  const dict = asDict(kid);
  return isInnerNode(dict) ? (dict.number('Count') ?? 0) : 1;
}

/** No node is empty, so where there are as many pages as kids, each kid stands for one. */
const isFlat = (node: Dict) => node.number('Count') === kidsOf(node).length;

/** @throws PdfError `argument` unless `index` is one of `count` pages */
export function checkPageIndex(index: number, count: number): void {
  if (Number.isInteger(index) && index >= 0 && index < count) return;
  throw new PdfError('argument', `There is no page ${index + 1}: the document has ${count}`);
}

/** The way from the root to the page at `index`; in an empty tree, to its first slot. */
export function pathTo(root: Dict, index: number): PathStep[] {
  const path: PathStep[] = [];
  let rest = index;
  for (let node: Dict | undefined = root; isInnerNode(node); ) {
    const kids = kidsOf(node);
    let slot = rest;
    if (isFlat(node)) {
      rest = 0;
    } else {
      // From the end, since that is where documents grow.
      let before = node.number('Count') ?? 0;
      for (slot = kids.length; slot > 0 && before > rest; ) before -= pagesIn(kids[--slot]);
      rest -= before;
    }
    path.push({ node, slot });
    node = asDict(kids[slot]);
  }
  return path;
}

/** The index of a page, found by climbing from it; -1 if that does not lead to `root`. */
export function indexByParents(root: Dict, page: Dict, longestClimb: number): number {
  let index = 0;
  let child = page;
  for (let depth = 0; depth <= longestClimb; depth++) {
    const parent = child.dict('Parent');
    if (!parent) return child.ref?.num === root.ref?.num ? index : -1;
    const kids = kidsOf(parent);
    const childNumber = child.ref?.num;
    const slot = kids.findIndex((kid) => kid instanceof Ref && kid.num === childNumber);
    if (slot < 0) return -1;
    if (isFlat(parent)) index += slot;
    else for (let i = 0; i < slot; i++) index += pagesIn(kids[i]);
    child = parent;
  }
  return -1;
}
