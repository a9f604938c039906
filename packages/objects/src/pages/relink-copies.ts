// Copies of design objects get names of their own, so what the originals said of each other must follow.
import type { EditableDocument } from '../document/editable-document';
import { pageNumberIn } from '../document/references';
import { groupName, isButton } from '../forms/button-group';
import type { DesignObject } from '../model/design-object';
import { dataObjectsIn, isFormula } from '../report/shown-text';
import { withData } from '../report/with-data';

type Rename = (name: string) => string | undefined;

/** The first of `name_2`, `name_3` and so on that is free. Counting from `first` spares a long search. */
export function numberedName(name: string, first: number, isFree: (name: string) => boolean): string {
  let number = Math.max(2, first);
  while (!isFree(`${name}_${number}`)) number++;
  return `${name}_${number}`;
}

/** The names of the fields that design objects will add to the form, which fields that come must leave to them. */
export function reservedFieldNames(document: EditableDocument, source: EditableDocument): string[] {
  const fields = source.changes.catalog.has('AcroForm') ? document.objects.allOwn() : [];
  return fields.flatMap((object) =>
    object.type.isNative ? ((isButton(object) && groupName(object)) || object.name).split('.')[0] : [],
  );
}

function relinkHyperlinks(copies: readonly DesignObject[], rename: Rename, pageOffset: number): void {
  for (const copy of copies.filter(({ values }) => values.hyperlink.startsWith('#'))) {
    const target = copy.values.hyperlink.slice(1);
    const page = pageNumberIn(target);
    const moved = page === undefined ? rename(target) : `Pages[${page + pageOffset}]`;
    if (moved) copy.store('hyperlink', `#${moved}`);
  }
}

/** The copied buttons of a group become a field of their own, and one that its name turned on stays on. */
function regroupButtons(document: EditableDocument, copies: readonly DesignObject[], rename: Rename): void {
  const buttons = copies.filter(isButton);
  for (const button of buttons) button.store('text', rename(button.values.text) ?? button.values.text);
  const grouped = buttons.filter(({ values }) => values.group !== '');
  if (grouped.length === 0) return;
  const own = new Set<DesignObject>(grouped);
  const all = document.objects.allOwn().filter(isButton);
  const used = new Set(all.map(({ values }) => values.group));
  const taken = new Set(all.flatMap((button) => (own.has(button) ? [] : button.values.group)));
  for (const button of grouped) {
    const { group } = button.values;
    if (!taken.has(group)) continue;
    const free = numberedName(group, 2, (name) => !used.has(name));
    document.warn('field-renamed', `The group "${group}" is taken, so the one that came is now "${free}"`);
    button.store('group', free);
  }
}

/**
 * Makes the copies' hyperlinks, formulas and buttons refer to each other as their originals did.
 * `copies` maps each original to its copy; `pageOffset` is how far the pages that links name have moved.
 */
export function relinkCopies(
  document: EditableDocument,
  copies: ReadonlyMap<DesignObject, DesignObject>,
  pageOffset: number,
): void {
  const renamed = [...copies].filter(([original, copy]) => original.name !== copy.name);
  const names = new Map(renamed.map(([original, copy]) => [original.name.toLowerCase(), copy.name]));
  const rename: Rename = (name) => names.get(name.trim().toLowerCase());
  const made = [...copies.values()];
  relinkHyperlinks(made, rename, pageOffset);
  regroupButtons(document, made, rename);
  const formulas = names.size > 0 ? dataObjectsIn(made).filter(isFormula) : [];
  for (const object of formulas)
    object.store(
      'text',
      withData((data) => data.renameInFormula(object.values.text, rename)),
    );
}
