// Putting pages into a page tree and taking them out. The tree is kept as a B-tree, so an edit costs its depth.
import { asDict, Dict, isArray, Page, PdfError, type PdfValue, Ref } from '@platen/pdf-parser';
import type { ChangeSet } from '../changes/change-set';
import { runsOf } from '../runs';
import { checkPageIndex, kidsOf, type PathStep, pathTo, rootOf } from './page-path';
import { ensureSoundTree, NODE_WIDTH, setNode, setSubtree } from './sound-tree';

/** Splitting a node changes each of its kids, which an incremental save must then write: so the file's may be wide. */
const WIDEST_STORED_NODE = 512;

/** The reference of an object in a sound tree, where all are indirect. */
export function refOf(object: Dict | Page): Ref {
  if (!object.ref) throw new PdfError('damaged', 'A node of the page tree is not an indirect object');
  return object.ref;
}

/** Gives `node` these kids, and returns the nodes that now stand in its place. One that grows at its end stays full. */
function withKids(changes: ChangeSet, node: Dict, kids: readonly PdfValue[], growth: number, isAtEnd: boolean): Ref[] {
  const ref = refOf(node);
  const isRoot = !node.has('Parent');
  if (kids.length === 0 && !isRoot) {
    changes.delete(ref);
    return [];
  }
  if (kids.length <= (ref.num < changes.firstNewNumber ? WIDEST_STORED_NODE : NODE_WIDTH)) {
    changes.set(ref, node.with({ Kids: kids, Count: (node.number('Count') ?? 0) + growth }));
    return [ref];
  }
  const refs = kids.filter((kid) => kid instanceof Ref);
  if (!isRoot) {
    const runs = isAtEnd ? [refs.slice(0, -1), refs.slice(-1)] : runsOf(refs, NODE_WIDTH);
    return runs.map((run, i) => setNode(changes, i ? changes.reserve() : ref, node, run));
  }
  setSubtree(changes, ref, node, refs);
  return [ref];
}

/** Puts `pages` in the place of the one at the end of `path`. */
function replacePage(changes: ChangeSet, path: readonly PathStep[], pages: readonly PdfValue[], growth: number): void {
  const isAtEnd = growth > 0 && path.every(({ node, slot }) => slot === kidsOf(node).length - 1);
  let replacement = pages;
  for (const { node, slot } of path.toReversed()) {
    const kids = kidsOf(node);
    replacement = withKids(changes, node, kids.toSpliced(slot, 1, ...replacement), growth, isAtEnd);
  }
  changes.changeState({ hasSoundTree: true });
}

/** @throws PdfError `argument` unless a page can be put at `index` among `count` pages */
export function checkInsertionIndex(index: number, count: number): void {
  if (Number.isInteger(index) && index >= 0 && index <= count) return;
  throw new PdfError(
    'argument',
    `A page cannot become number ${index + 1}: the document has ${count} before it is added`,
  );
}

function isSame(a: PdfValue, b: PdfValue): boolean {
  if (a instanceof Ref && b instanceof Ref) return a.num === b.num && a.store === b.store;
  return isArray(a) && isArray(b) ? a.length === b.length && a.every((item, at) => item === b[at]) : a === b;
}

/** Whether two dictionaries plainly have the same entries, in the same order. */
function isAlike(a: Dict, b: Dict): boolean {
  const [first, second] = [a.entries(), b.entries()];
  return (
    first.length === second.length &&
    first.every(([key, value], at) => key === second[at][0] && isSame(value, second[at][1]))
  );
}

/** Makes `ref` the page `dict` at `index`. It inherits nothing from its new place. */
export function attachPage(changes: ChangeSet, index: number, ref: Ref, dict: Dict): void {
  ensureSoundTree(changes);
  const { count } = changes.pages;
  checkInsertionIndex(index, count);
  const path = pathTo(rootOf(changes), Math.max(0, Math.min(index, count - 1)));
  const { node, slot } = path[path.length - 1];
  const place = new Page(Dict.of({ Parent: node.ref }));
  const own = (key: string, neutral: PdfValue) => dict.raw(key) ?? (place.inherited(key) === null ? null : neutral);
  const placed = dict.with({
    Parent: node.ref,
    CropBox: own('CropBox', dict.raw('MediaBox')),
    Rotate: own('Rotate', 0),
  });
  const neighbour = kidsOf(node).slice(slot, slot + 1);
  const beside = asDict(neighbour[0]);
  // Blank pages share their entries, which are most of what one takes in memory.
  changes.set(ref, beside && isAlike(beside, placed) ? beside : placed);
  replacePage(changes, path, index < count ? [ref, ...neighbour] : [...neighbour, ref], 1);
}

/** Takes the page at `index` out of the tree, leaving its object. Returns it as it was there. */
export function detachPage(changes: ChangeSet, index: number): Page {
  ensureSoundTree(changes);
  checkPageIndex(index, changes.pages.count);
  const page = changes.pages.get(index);
  replacePage(changes, pathTo(rootOf(changes), index), [], -1);
  return page;
}
