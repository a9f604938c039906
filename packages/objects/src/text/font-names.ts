import type { EditableDocument } from '../document/editable-document';
import type { DesignObject } from '../model/design-object';
import { listFonts } from './faces/font-inventory';
import { familyKey } from './faces/font-library';
import { Typesetter } from './typesetter';

/** The font strings of an object and of its parts. One that is empty counts only where there is text to set in it. */
function* fontsOf(object: DesignObject): Iterable<string> {
  const values: Readonly<Record<string, unknown>> = object.values;
  for (const [key, { type }] of Object.entries(object.attributes)) {
    if (type === 'font' && (values[key] || values.text)) yield String(values[key]);
  }
  for (const [, part] of object.parts) yield* fontsOf(part);
}

/** The names of the fonts that a document uses, sorted: those that its objects name, and those on its other pages. */
export function fontNames(document: EditableDocument): string[] {
  const typesetter = document.service(Typesetter);
  document.loadDesigns();
  const strings = document.pages.flatMap((page) => page.ownObjects.flatMap((object) => [...fontsOf(object)]));
  const named = [...new Set(strings)].map((text) => typesetter.font(text).name);
  const families = new Set(named.map(familyKey));
  // A page that was saved with its objects holds their fonts, under the names of the faces.
  const isOwn = (name: string) => document.hasStoredDesign && families.has(familyKey(name));
  const held = listFonts(document.changes).flatMap(({ name }) => (isOwn(name) ? [] : name));
  return [...new Map([...held, ...named].map((name) => [name.toLowerCase(), name])).values()].sort();
}
