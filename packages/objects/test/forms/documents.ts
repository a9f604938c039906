// What the tests of forms share.
import { buildForm, type FormOptions } from '@platen/test-corpus/forms';
import { type DesignObject, EditableDocument, Environment, type PageObject, resolveReference } from '../../src';

export const openForm = (nodes: readonly string[], options?: FormOptions) =>
  EditableDocument.open(buildForm(nodes, options));

export const named = (document: EditableDocument, name: string) => resolveReference(document, name) as PageObject;

export const smallPage = () => EditableDocument.blank(new Environment(), { width: 200, height: 200 });

/** Adds an object in the next free row of the first page. */
export function add(document: EditableDocument, type: number, name: string, values = {}): DesignObject {
  const top = 10 + 30 * document.page(0).ownObjects.length;
  return document.objects.create(type, 0, name).setAll({ left: 10, top, right: 150, bottom: top + 24, ...values });
}
