// Destinations (ISO 32000-2, 12.3.2).
import {
  asArray,
  asDict,
  asName,
  asString,
  type Dict,
  nameTreeEntries,
  type PdfArray,
  type PdfDocument,
  type PdfValue,
} from '@platen/pdf-parser';

/** A document's named destinations: those of its name tree, and those of the older /Dests dictionary. */
export function namedDestinations({ catalog }: PdfDocument): Map<string, PdfValue> {
  return new Map([
    ...(catalog.dict('Dests')?.entries() ?? []),
    ...nameTreeEntries(catalog.dict('Names')?.dict('Dests')),
  ]);
}

/** The name, if the destination is given by one. */
export function destinationName(destination: PdfValue): string | undefined {
  return asString(destination)?.latin1 ?? asName(destination);
}

/** The page and view of a destination that is not given by name. */
export function explicitDestination(destination: PdfValue | undefined): PdfArray | undefined {
  return asArray(destination) ?? asDict(destination)?.array('D');
}

/** Where a link, an outline item or a go-to action leads inside the document; null if it does something else. */
export function destinationOf(dict: Dict): PdfValue {
  const action = dict.dict('A') ?? dict;
  return dict.raw('Dest') ?? (action.name('S') === 'GoTo' ? action.raw('D') : null);
}
