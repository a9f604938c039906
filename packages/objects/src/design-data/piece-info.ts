// Where design data lies: under /PieceInfo (ISO 32000-2, 14.5), in the catalog and in each page that has some.
import { Dict, type DictChanges, PdfString, type PdfValue, Ref } from '@platen/pdf-parser';

const OWNER = 'Platen';

/** The date that the standard asks for beside private data. A digest tells staleness, so this one never changes. */
const lastModified = () => PdfString.fromLatin1('D:20000101000000Z');

/** The private dictionary of a page or of the catalog. */
export function designEntryOf(dict: Dict): Dict | undefined {
  return dict.dict('PieceInfo')?.dict(OWNER)?.dict('Private');
}

/** The entries that give `dict` this private dictionary, or take away the one that it has. Other owners' data stays. */
export function pieceInfoEntries(dict: Dict, design: Dict | undefined): DictChanges {
  const piece = design && Dict.of({ LastModified: lastModified(), Private: design });
  const pieces = (dict.dict('PieceInfo') ?? Dict.EMPTY).with({ [OWNER]: piece });
  if (pieces.keys().length === 0) return { PieceInfo: null, LastModified: null };
  const needsDate = dict.name('Type') !== 'Catalog' && !dict.has('LastModified');
  return needsDate ? { PieceInfo: pieces, LastModified: lastModified() } : { PieceInfo: pieces };
}

/** The object numbers of the annotations that a page's design objects made. */
export function ownAnnotations(page: Dict): Set<number> {
  const items = designEntryOf(page)?.array('Annots') ?? [];
  return new Set(items.flatMap((item) => (item instanceof Ref ? item.num : [])));
}

/** The entries that take a page with design data back to what it was before its design objects were drawn on it. */
export function baseEntries(page: Dict): DictChanges {
  const base = designEntryOf(page)?.dict('Base') ?? Dict.EMPTY;
  const own = ownAnnotations(page);
  const isOthers = (item: PdfValue) => !(item instanceof Ref && own.has(item.num));
  const annotations = [...(base.array('Annots') ?? []), ...(page.array('Annots') ?? []).filter(isOthers)];
  return {
    ...pieceInfoEntries(page, undefined),
    Contents: base.raw('Contents'),
    Resources: base.raw('Resources') ?? Dict.EMPTY,
    Annots: annotations.length > 0 ? annotations : null,
  };
}
