// The tree of an interactive form's fields (ISO 32000-2, 12.7.4).
import { firstUseOfLists } from '../trees/first-use';
import { asDict, type Dict } from '../values/dict';
import type { PdfArray } from '../values/value';

/** Names grow with depth, so an endless ladder of fields would cost memory by its square. */
const DEEPEST_FIELD = 64;

/** A node of the field tree: a field, a group of fields, or a widget. */
export class FieldNode {
  /** @internal */
  constructor(
    readonly dict: Dict,
    readonly parent: FieldNode | undefined,
  ) {}

  /** The partial names from the root down, joined by full stops. */
  get name(): string {
    return [this.parent?.name, this.dict.text('T')].filter(Boolean).join('.');
  }

  /** /FT, which may be inherited. */
  get type(): string | undefined {
    return this.dict.name('FT') ?? this.parent?.type;
  }
}

/**
 * The nodes of a form, each once however the tree is damaged, parents first. Those below one that `enters` refuses are
 * left out.
 * @example fieldNodes(document.catalog.dict('AcroForm')).map(({ name }) => name)
 */
export function fieldNodes(form: Dict | undefined, enters: (node: FieldNode) => boolean = () => true): FieldNode[] {
  const nodes: FieldNode[] = [];
  const seen = new Set<number | Dict>();
  const firstUse = firstUseOfLists();
  const visit = (items: PdfArray | undefined, parent: FieldNode | undefined, depth: number): void => {
    for (const item of firstUse(items)) {
      const dict = asDict(item);
      if (!dict || seen.has(dict.ref?.num ?? dict)) continue;
      seen.add(dict.ref?.num ?? dict);
      const node = new FieldNode(dict, parent);
      nodes.push(node);
      if (depth < DEEPEST_FIELD && enters(node)) visit(dict.array('Kids'), node, depth + 1);
    }
  };
  visit(form?.array('Fields'), undefined, 0);
  return nodes;
}
