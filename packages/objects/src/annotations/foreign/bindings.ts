// Attributes that fields and other annotations store in the same way.
import { AnnotationFlag, borderOf } from '@platen/content';
import { Dict, PdfString, Ref } from '@platen/pdf-parser';
import { destinationName, destinationOf, explicitDestination, namedDestinations } from '@platen/pdf-writer';
import { targetEntries } from '../../compose/links';
import { borderEntry, withBits } from '../entries';
import type { ForeignAnnotation } from './foreign-annotation';
import type { Binding } from './kind';

/** Whether any of `bits` is set in /F; with `isInverse`, whether none is. */
export function flagBinding(bits: number, isInverse = false): Binding<boolean> {
  const flagsOf = ({ dict }: ForeignAnnotation) => dict.number('F') ?? 0;
  return {
    get: (object) => ((flagsOf(object) & bits) !== 0) !== isInverse,
    set: (object, value) => object.update({ F: withBits(flagsOf(object), bits, value !== isInverse) }),
  };
}

export const PRINTED = flagBinding(AnnotationFlag.Print);

export const textBinding = (key: string): Binding<string> => ({
  get: ({ dict }) => dict.text(key) ?? '',
  set: (object, text) => object.update({ [key]: text ? PdfString.fromText(text) : null }),
});

/** The width of a line, which is 1 unless given. */
export const LINE_WIDTH: Binding<number> = {
  get: ({ dict }) => borderOf(dict).width,
  set: (object, width) => object.update({ BS: borderEntry(width, object.dict.dict('BS')) }),
};

function pageLinkedBy({ document: { changes } }: ForeignAnnotation, link: Dict): number {
  const destination = destinationOf(link);
  const name = destinationName(destination);
  const page = explicitDestination(name === undefined ? destination : namedDestinations(changes).get(name))?.[0];
  return page instanceof Ref ? changes.pages.indexOf(page) + 1 : 0;
}

/** A URI action, or a destination in the document (ISO 32000-2, 12.6.4). Other actions read as no hyperlink. */
export const HYPERLINK: Binding<string> = {
  get(object) {
    const page = pageLinkedBy(object, object.dict);
    return page > 0 ? `#Pages[${page}]` : (object.dict.dict('A')?.text('URI') ?? '');
  },
  set(object, hyperlink) {
    const { A, Dest } = (hyperlink && targetEntries(object.document, hyperlink)) || {};
    // Only a link can have a destination without an action.
    object.update({ A: Dest ? Dict.of({ S: 'GoTo', D: Dest }) : A, Dest: null });
  },
};

/** The same binding, with `after` run on the object once it has been set. */
export function followedBy<Value>(binding: Binding<Value>, after: (object: ForeignAnnotation) => void): Binding<Value> {
  return {
    get: binding.get,
    set(object, value) {
      binding.set?.(object, value);
      after(object);
    },
  };
}
