import { asDict, type Dict, type PdfArray, type PdfValue, Ref } from '@platen/pdf-parser';
import type { ChangeSet } from '../changes/change-set';
import { updateCatalogEntry } from '../document/catalog-entries';

/** Takes widgets out of the interactive form (ISO 32000-2, 12.7), and deletes the fields that are left without any. */
export function removeWidgets(changes: ChangeSet, isRemoved: (widget: Dict) => boolean): void {
  const form = changes.catalog.dict('AcroForm');
  const fields = form?.array('Fields');
  if (!form || !fields) return;
  const seen = new Set<number>();
  const removed = new Set<number>();

  // Many nodes may share one long list.
  const sifted = new Map<PdfArray, PdfArray>();
  const survivors = (nodes: PdfArray, depth: number): PdfArray => {
    const known = sifted.get(nodes);
    if (known) return known;
    sifted.set(nodes, nodes);
    const kept = nodes.filter((node) => survives(node, depth));
    sifted.set(nodes, kept);
    return kept;
  };
  const survives = (node: PdfValue, depth: number): boolean => {
    const dict = asDict(node);
    if (!dict || !(node instanceof Ref) || depth > changes.diagnostics.limits.nestingDepth) return true;
    if (seen.has(node.num)) return !removed.has(node.num);
    seen.add(node.num);
    const kids = dict.array('Kids') ?? [];
    const kept = survivors(kids, depth + 1);
    if (kids.length > 0 ? kept.length === 0 : isRemoved(dict)) removed.add(node.num);
    if (kept.length === kids.length) return !removed.has(node.num);
    // A button field may have an export value for each of its kids.
    const values = dict.name('FT') === 'Btn' ? dict.array('Opt') : undefined;
    const keptKids = new Set(values && kept);
    const Opt = values?.filter((_, i) => keptKids.has(kids[i])) ?? dict.raw('Opt');
    changes.set(node, kept.length > 0 ? dict.with({ Kids: kept, Opt }) : null);
    return kept.length > 0;
  };

  const Fields = survivors(fields, 0);
  if (removed.size === 0) return;
  const CO = form.array('CO')?.filter((field) => !(field instanceof Ref && removed.has(field.num)));
  // An XFA form describes the pages and holds their data once more, and could not be kept in step.
  updateCatalogEntry(changes, 'AcroForm', { Fields, CO, XFA: null });
}
