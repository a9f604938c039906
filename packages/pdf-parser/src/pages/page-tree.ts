import { limitError } from '../limits';
import type { PdfDocument } from '../pdf-document';
import { PdfError } from '../pdf-error';
import { asDict, type Dict } from '../values/dict';
import { type PdfArray, type PdfValue, Ref } from '../values/value';
import { type Ancestor, Page } from './page';
import type { PageList } from './page-list';

/** The kids of a page tree node; undefined for a page. Types are often missing or wrong, so /Kids decides. */
function kidsOf(dict: Dict): PdfArray | undefined {
  return dict.array('Kids') ?? (dict.name('Type') === 'Pages' && !dict.has('Contents') ? [] : undefined);
}

/** Whether a dictionary without kids can be a page, rather than some other object that /Kids points to by mistake. */
function isPage(dict: Dict): boolean {
  const type = dict.name('Type');
  return type === undefined || type === 'Page' || dict.has('Contents') || dict.has('MediaBox');
}

/** An inner node, whose pages are found by /Count. */
class Branch implements Ancestor {
  private readonly branches: (Branch | undefined)[] = [];
  /** For each kid, the pages up to and including its own. */
  private totals: number[] | undefined = undefined;

  constructor(
    readonly dict: Dict,
    readonly parent: Branch | undefined,
    private readonly kids: PdfArray,
    readonly count: number,
    private readonly depthLeft: number,
  ) {}

  /** The page at `index` below this node; undefined where the counts do not add up. */
  find(index: number): Page | undefined {
    // With as many pages as kids, each kid is nearly always a page, and the others need not be read.
    if (!this.totals && this.count === this.kids.length) {
      const kid = asDict(this.kids[index]);
      if (kid && !kidsOf(kid)) return isPage(kid) ? new Page(kid, this) : undefined;
    }
    this.totals ??= this.countKids();
    const { totals } = this;
    if (totals.at(-1) !== this.count) return undefined;
    let low = 0;
    for (let high = totals.length - 1; low < high; ) {
      const middle = (low + high) >> 1;
      if (totals[middle] > index) high = middle;
      else low = middle + 1;
    }
    const branch = this.branches[low];
    if (branch) return branch.find(index - (low > 0 ? totals[low - 1] : 0));
    const kid = asDict(this.kids[low]);
    return kid && isPage(kid) ? new Page(kid, this) : undefined;
  }

  private countKids(): number[] {
    const totals: number[] = [];
    const seen = new Set<PdfArray>();
    let total = 0;
    for (const item of this.kids) {
      const kid = asDict(item);
      const kids = kid && kidsOf(kid);
      const count = kids ? (kid?.number('Count') ?? -1) : 1;
      if (!kid || count < 0 || (kids && (this.depthLeft <= 0 || seen.has(kids)))) return [];
      if (kids) seen.add(kids);
      this.branches.push(kids && new Branch(kid, this, kids, count, this.depthLeft - 1));
      total += count;
      totals.push(total);
    }
    return totals;
  }
}

/**
 * A document's pages (ISO 32000-2, 7.7.3). While the tree's counts add up, only the path to a page is read. Once they do
 * not, the tree is walked whole, and the pages are those that survive in it, or failing that anywhere in the file.
 */
export class PageTree implements PageList {
  private root: Branch | undefined = undefined;
  private walked: Page[] | undefined = undefined;
  private latest: { readonly index: number; readonly page: Page } | undefined = undefined;
  private fault: string | undefined = undefined;
  private indices: Map<number, number> | undefined = undefined;

  constructor(private readonly document: PdfDocument) {
    const dict = document.catalog.dict('Pages');
    const kids = dict?.array('Kids');
    const count = dict?.number('Count') ?? 0;
    const { nestingDepth, objectCount } = document.diagnostics.limits;
    // A repaired file has been read whole already, and is the likeliest to have lost pages.
    if (dict && kids && Number.isInteger(count) && count > 0 && count <= objectCount && !document.file.isRepaired) {
      this.root = new Branch(dict, undefined, kids, count, nestingDepth);
    }
    if (!this.root?.find(count - 1) || document.file.isRepaired) this.walk();
  }

  get count(): number {
    return this.walked?.length ?? this.root?.count ?? 0;
  }

  /** The page at `index`, counting from 0. @throws PdfError `argument` */
  get(index: number): Page {
    if (this.latest?.index === index) return this.latest.page;
    const isInRange = Number.isInteger(index) && index >= 0 && index < this.count;
    const page = isInRange ? ((this.walked ? undefined : this.root?.find(index)) ?? this.walk()[index]) : undefined;
    if (!page) throw new PdfError('argument', `There is no page ${index + 1}: the document has ${this.count}`);
    this.latest = { index, page };
    return page;
  }

  *[Symbol.iterator](): Iterator<Page> {
    yield* this.walk();
  }

  /** The index of the page that is the object `ref`, or -1. */
  indexOf(ref: Ref): number {
    this.indices ??= new Map(this.walk().map((page, index) => [page.ref?.num ?? -1, index]));
    return this.indices.get(ref.num) ?? -1;
  }

  /** Walks the whole tree, and says whether it is as the standard asks. If it is not, a writer should rebuild it. */
  isSound(): boolean {
    this.walk();
    return this.fault === undefined;
  }

  private walk(): Page[] {
    if (this.walked) return this.walked;
    const { document } = this;
    const wasRepaired = document.file.isRepaired;
    const walk = new Walk(document);
    if (walk.hasLostKids) document.file.repair('the page tree refers to an object that the xref lacks');
    const { pages, fault } = document.file.isRepaired === wasRepaired ? walk : new Walk(document);
    this.walked = pages;
    this.fault = fault;
    this.latest = undefined;
    if (fault) document.diagnostics.warn('page-tree', `The page tree is damaged: ${fault}`);
    return pages;
  }
}

/** A file may list a page again to show it again, but this costs it so few bytes that there has to be an end. */
const MOST_REPEATS = 10_000;

/** One pass over a whole page tree. */
class Walk {
  readonly pages: Page[] = [];
  fault: string | undefined = undefined;
  hasLostKids = false;
  private readonly seen = new Set<Dict | number>();
  private readonly seenKids = new Set<PdfArray>();
  private repeats = 0;

  constructor(private readonly document: PdfDocument) {
    this.visit(document.catalog.raw('Pages'), undefined, 0);
    // Pages whose way to the root is lost: all of them, or those below a node that was in a cut-off tail.
    if (!this.hasLostKids || !document.file.isRepaired) return;
    const isRootLost = this.pages.length === 0;
    for (const dict of document.dictsOfType('Page')) {
      if (!this.seen.has(dict.ref?.num ?? dict) && (isRootLost || this.isOrphan(dict))) this.pages.push(new Page(dict));
    }
  }

  private isOrphan(page: Dict): boolean {
    const { nestingDepth } = this.document.diagnostics.limits;
    let node: Dict | undefined = page;
    for (let depth = 0; node?.has('Parent') && depth < nestingDepth; depth++) node = node.dict('Parent');
    return node === undefined;
  }

  private visit(item: PdfValue, parent: Ancestor | undefined, depth: number): void {
    const dict = asDict(item);
    if (!dict) {
      this.fault ??= `${item instanceof Ref ? `object ${item.num}` : 'a node'} is missing`;
      this.hasLostKids = true;
      return;
    }
    const kids = kidsOf(dict);
    const identity = dict.ref?.num ?? dict;
    const isRepeated = this.seen.has(identity);
    this.seen.add(identity);
    if (isRepeated) this.fault ??= 'it holds one node twice';
    if (!(item instanceof Ref)) this.fault ??= 'a node is not an indirect object';
    if (dict.name('Type') !== (kids ? 'Pages' : 'Page')) this.fault ??= 'a node has the wrong /Type';
    if (!kids) {
      if (!parent) this.fault ??= 'its root is a page';
      if (isPage(dict) && !(isRepeated && ++this.repeats > MOST_REPEATS)) this.pages.push(new Page(dict, parent));
      return;
    }
    if (isRepeated) return;
    if (this.seenKids.has(kids)) {
      this.fault ??= 'two nodes share their kids';
      return;
    }
    this.seenKids.add(kids);
    const { diagnostics } = this.document;
    if (depth > diagnostics.limits.nestingDepth) {
      diagnostics.recover(limitError(diagnostics.limits, 'nestingDepth', 'The depth of the page tree'), 'limit');
      this.fault ??= 'it is too deep';
      return;
    }
    const node = { dict, parent };
    const before = this.pages.length;
    for (const kid of kids) this.visit(kid, node, depth + 1);
    if (dict.number('Count') !== this.pages.length - before) this.fault ??= 'a /Count is wrong';
  }
}
