import { asDict, Dict, Page, type PageList, type Ref } from '@platen/pdf-parser';
import type { ChangeSet } from '../changes/change-set';
import { checkPageIndex, indexByParents, isInnerNode, kidsOf, pathTo, rootOf } from './page-path';

/**
 * The pages of a change set. Until pages are added, moved or removed, the parser's lenient list says where they are.
 * Those operations make the tree sound first, and from then on its counts and parents are simply followed.
 */
export class LivePages implements PageList {
  /** What was last read from the sound tree. A program asks for the same page over and over. */
  private counted = { revision: -1, count: 0 };
  private found: { revision: number; index: number; page: Page } | undefined = undefined;

  constructor(
    private readonly changes: ChangeSet,
    private readonly lenient: () => PageList,
  ) {}

  get count(): number {
    const { state, revision } = this.changes;
    if (!state.hasSoundTree) return this.lenient().count;
    if (this.counted.revision !== revision)
      this.counted = { revision, count: rootOf(this.changes).number('Count') ?? 0 };
    return this.counted.count;
  }

  get(index: number): Page {
    if (!this.changes.state.hasSoundTree) return this.current(this.lenient().get(index));
    const { revision } = this.changes;
    if (this.found?.index === index && this.found.revision === revision) return this.found.page;
    checkPageIndex(index, this.count);
    const path = pathTo(rootOf(this.changes), index);
    const { node, slot } = path[path.length - 1];
    this.found = { revision, index, page: new Page(asDict(kidsOf(node)[slot]) ?? Dict.EMPTY) };
    return this.found.page;
  }

  *[Symbol.iterator](): Iterator<Page> {
    if (this.changes.state.hasSoundTree) for (let index = 0; index < this.count; index++) yield this.get(index);
    else for (const page of this.lenient()) yield this.current(page);
  }

  indexOf(ref: Ref): number {
    const { changes } = this;
    if (!changes.state.hasSoundTree) return this.lenient().indexOf(ref);
    const page = asDict(changes.fetch(ref.num));
    if (!page || isInnerNode(page)) return -1;
    return indexByParents(rootOf(changes), page, changes.diagnostics.limits.nestingDepth + 1);
  }

  isSound(): boolean {
    return this.changes.state.hasSoundTree || this.lenient().isSound();
  }

  /** The lenient list remembers pages as they were when it read them. */
  private current(page: Page): Page {
    const dict = this.changes.revision > 0 ? page.ref?.resolve() : undefined;
    return dict instanceof Dict && dict !== page.dict ? page.withDict(dict) : page;
  }
}
