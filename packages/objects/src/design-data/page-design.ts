import { asDict, Dict, isWidget, PdfString, type Ref } from '@platen/pdf-parser';
import { type ChangeSet, removeWidgets, updatePage } from '@platen/pdf-writer';
import type { Output } from '../compose/output';
import { ModelError } from '../model-error';
import type { EditablePage } from '../pages/editable-page';
import { DesignReader, DesignWriter, jsonArray, readOrWarn } from './encoding';
import { pageDigest } from './page-digest';
import { baseEntries, designEntryOf, ownAnnotations, pieceInfoEntries } from './piece-info';

/** What a page was before its design objects were drawn on it, and the annotations that they made. */
export interface Baking {
  readonly base: Dict;
  readonly annotations: readonly Ref[];
}

/** Gives the page at `index` of the output its design data. Its content and annotations must be final. */
export function savePageDesign(output: Output, page: EditablePage, index: number, { base, annotations }: Baking): void {
  const writer = new DesignWriter(output);
  const values = writer.values(page.attributes, page.changedValues());
  const objects = page.ownObjects.map((object) => writer.object(object.toRecord()));
  const pdf = output.changes.pages.get(index);
  const design = writer.finish({ values, objects }).with({
    Base: base,
    Annots: annotations.length > 0 ? annotations : null,
    Digest: new PdfString(pageDigest(pdf, annotations)),
  });
  updatePage(output.changes, index, pieceInfoEntries(pdf.dict, design));
}

/** Fills a page from its design data. Returns false, with a warning, if that is damaged, later or stale. */
export function loadPageDesign(page: EditablePage): boolean {
  const { document, pdf } = page;
  const entry = designEntryOf(pdf.dict) ?? Dict.EMPTY;
  const design = readOrWarn(document, `page ${page.index + 1}`, pdf.dict, () => {
    const reader = new DesignReader(document, entry);
    if (entry.string('Digest')?.bytes.join() !== pageDigest(pdf, entry.array('Annots') ?? []).join()) {
      throw new ModelError('failed', 'another program has changed the page');
    }
    const records = jsonArray(reader.json.objects).map((object) => reader.object(object));
    return { values: reader.values(page.attributes, reader.json.values), records };
  });
  if (!design) return false;
  page.store(design.values);
  for (const record of design.records) page.loadObject(document.objects.revive(record, true));
  for (const object of page.ownObjects) if (object.type.span) document.spans.adopt(object);
  return true;
}

/** Takes the design data off a page; and with `isBaked`, all that its design objects put there. */
export function stripPage(changes: ChangeSet, index: number, isBaked: boolean): void {
  const { dict } = changes.pages.get(index);
  const hasWidgets = designEntryOf(dict)
    ?.array('Annots')
    ?.some((item) => isWidget(asDict(item)));
  updatePage(changes, index, isBaked ? baseEntries(dict) : pieceInfoEntries(dict, undefined));
  const own = ownAnnotations(dict);
  if (isBaked && hasWidgets) removeWidgets(changes, ({ ref }) => ref !== undefined && own.has(ref.num));
}
