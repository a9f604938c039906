// References: an object's name, `Document`, `Pages[n]`, `Cells[r,c]` or `Table1.Cells[r,c]`.

import type { ModelObject } from '../model/model-object';
import { TypeId } from '../model/type-id';
import { ModelError } from '../model-error';
import { nearestName } from '../names';
import type { EditableDocument } from './editable-document';

/** The key in `document.data` that names the object whose parts a bare `Cells[r,c]` means. */
export const ROOT_OBJECT = 'rootObject';

const PAGE = /^\s*pages\s*\[\s*(-?\d+)\s*\]\s*$/i;
const PART = /^(?:(.*)\.)?\s*([a-z]+)\s*\[\s*(-?\d+)\s*(?:,\s*(-?\d+)\s*)?\]$/i;
/** Beyond this many objects, looking for the nearest name would cost more than it helps. */
const MOST_COMPARED = 5000;

/** Whether a name, trimmed and in lower case, means something else than an object. */
export function isReserved(name: string): boolean {
  return name === 'document' || (name.endsWith(']') && /(^pages|(^|\.)cells)\s*\[[\d\s,]*\]$/.test(name));
}

/** The number in a reference `Pages[n]`; undefined for any other reference. */
export function pageNumberIn(reference: string): number | undefined {
  const match = PAGE.exec(reference);
  return match ? Number(match[1]) : undefined;
}

/** A reference such as `Table1.Cells[2,3]`, taken apart; undefined if it is of another form, or there is no such parent. */
function partIn(document: EditableDocument, reference: string) {
  const match = reference.endsWith(']') ? PART.exec(reference) : null;
  const owner = match && (match[1] ?? document.data.get(ROOT_OBJECT));
  const parent = typeof owner === 'string' ? document.objects.find(owner) : undefined;
  if (!match || !parent) return undefined;
  const indices = match[4] === undefined ? [Number(match[3])] : [Number(match[3]), Number(match[4])];
  return { parent, name: match[2].toLowerCase(), indices };
}

function findPart(document: EditableDocument, reference: string): ModelObject | undefined {
  const part = partIn(document, reference);
  return part?.parent.child(part.name, part.indices);
}

/** What a reference means, or undefined. Case and surrounding spaces are ignored. */
export function findReference(document: EditableDocument, reference: string): ModelObject | undefined {
  const page = reference.includes(',') ? undefined : pageNumberIn(reference);
  if (page !== undefined) return page >= 1 && page <= document.pageCount ? document.page(page - 1) : undefined;
  const name = reference.trim();
  if (name.length === 8 && name.toLowerCase() === 'document') return document.properties;
  // A field's full name may look like a part: forms made with XFA have such names as "page[0].total[0]".
  const isCell = name.endsWith(']') && name.includes(',');
  return (isCell ? findPart(document, name) : undefined) ?? document.objects.find(name) ?? findPart(document, name);
}

/** Like `findReference`. @throws ModelError `argument`, naming the nearest reference */
export function resolveReference(document: EditableDocument, reference: string): ModelObject {
  const object = findReference(document, reference);
  if (object) return object;
  const page = pageNumberIn(reference);
  if (page !== undefined) return document.page(page - 1);
  const table = partIn(document, reference.trim())?.parent;
  if (table?.typeId === TypeId.Table) {
    const size = `${table.get('rows')} rows and ${table.get('columns')} columns`;
    throw new ModelError(
      'argument',
      `There is no object "${reference}": ${table.name} has ${size}, which count from 1`,
    );
  }
  const own = document.objects.allOwn().slice(-MOST_COMPARED);
  const others = document.objects.providers.flatMap((provider) => [...(provider.names?.() ?? [])]);
  const names = ['Document', 'Pages[1]', ...own.map(({ name }) => name), ...others.slice(0, MOST_COMPARED)];
  throw new ModelError(
    'argument',
    `There is no object "${reference}"; the nearest is ${nearestName(reference, names)}`,
  );
}
