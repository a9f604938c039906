import type { Warning } from '../diagnostics';
import type { PdfDocument } from '../pdf-document';
import type { PdfFile } from '../pdf-file';
import { listRevisions } from '../revisions/revisions';
import { findForward } from '../source/search';
import { writtenObject } from '../syntax/indirect-object';
import { asDict } from '../values/dict';
import { PdfString } from '../values/pdf-string';
import { Stream } from '../values/stream';
import { type DirectValue, isArray } from '../values/value';
import { XrefEntry, type XrefSection } from '../xref/section';
import { escapeName } from './format';
import { settledNumbers } from './graph';

/** Where one object is, and what it is. */
export interface ObjectPlace {
  readonly object: number;
  readonly generation: number;
  /** In the file; null for a member of an object stream. */
  readonly offset: number | null;
  /** The object stream that holds it, if any. */
  readonly container: number | null;
  /** The revision that last wrote it, from 1. */
  readonly revision: number;
  /** See `kindOf`. */
  readonly kind: string;
  /** In bytes as stored; for a member of an object stream, before compression. */
  readonly size: number;
  /** Set where repair found the object elsewhere than the xref said: the offset stated, or null if there was none. */
  readonly statedOffset?: number | null;
}

/** What `listXref` gives. */
export interface XrefListing {
  /** Newest first. After a repair there is one, of the form `scan`. */
  readonly sections: readonly Pick<XrefSection, 'form' | 'offset'>[];
  readonly objects: readonly ObjectPlace[];
  readonly repaired: boolean;
  /** The damage that was met on the way. */
  readonly warnings: readonly Warning[];
}

/** Room for `endstream`, `endobj` and the white space around them. */
const TAIL_REACH = 64;

/** A few words for what a value is: its type, with the /Type and /Subtype that it states, as in `stream XObject/Image`. */
export function kindOf(value: DirectValue): string {
  const dict = asDict(value);
  if (dict) {
    const stated = [dict.name('Type'), dict.name('Subtype')].flatMap((name) => (name ? escapeName(name) : []));
    return `${value instanceof Stream ? 'stream' : 'dictionary'} ${stated.join('/')}`.trimEnd();
  }
  if (value instanceof PdfString) return 'string';
  if (typeof value === 'string') return 'name';
  return isArray(value) ? 'array' : value === null ? 'null' : typeof value;
}

/** Where an object lies in the file, from its number to its `endobj`; undefined unless it lies there by itself. */
export function storedRange(file: PdfFile, objectNumber: number): { start: number; end: number } | undefined {
  const value = file.fetch(objectNumber);
  const { kind, location: start } = file.locate(objectNumber);
  const written = kind === 'plain' ? writtenObject(file.source, start) : undefined;
  if (!written) return undefined;
  const storage = value instanceof Stream && written.dataOffset >= 0 ? value.storage : undefined;
  const end = storage ? storage.offset + storage.length : written.end;
  const findInTail = (word: string) => {
    const at = findForward(file.source, word, end, Math.min(end + TAIL_REACH, file.source.length));
    return at < 0 ? undefined : at + word.length;
  };
  const keywordEnd = findInTail('obj');
  const closingEnd = findInTail('endobj');
  // Where `endobj` is missing, the first `obj` is the next object's.
  return { start, end: (closingEnd === keywordEnd ? closingEnd : undefined) ?? findInTail('endstream') ?? end };
}

function memberSize(file: PdfFile, objectNumber: number, { location, detail }: XrefEntry): number {
  const container = file.objectStream(location);
  const index = container?.indexOf(objectNumber, detail) ?? -1;
  if (!container || index < 0) return 0;
  return container.endOf(index) - container.starts[index];
}

/** What the xref said of an object before a repair, where that was wrong. */
function misstatement(stated: readonly XrefSection[], object: number, found: XrefEntry) {
  const entry = new XrefEntry();
  stated.some((section) => section.find(object, entry));
  if (entry.kind === found.kind && entry.location === found.location) return {};
  return { statedOffset: entry.kind === 'plain' ? entry.location : null };
}

/**
 * Each object in use, with its place. It parses the whole file, and needs no page tree.
 * @example listXref(new PdfDocument(new PdfFile(source))).objects
 */
export function listXref(document: PdfDocument): XrefListing {
  const { file } = document;
  const stated = file.sections;
  const numbers = settledNumbers(document);
  const revisions = listRevisions(file);
  const scratch = new XrefEntry();
  const objects = numbers.map((object): ObjectPlace => {
    const range = storedRange(file, object);
    const entry = file.locate(object);
    const isPlain = entry.kind === 'plain';
    return {
      object,
      generation: isPlain ? entry.detail : 0,
      offset: isPlain ? entry.location : null,
      container: isPlain ? null : entry.location,
      revision: revisions.findLastIndex(({ sections }) => sections.some((one) => one.find(object, scratch))) + 1,
      kind: kindOf(document.fetch(object)),
      size: range ? range.end - range.start : isPlain ? 0 : memberSize(file, object, entry),
      ...(stated !== file.sections && misstatement(stated, object, entry)),
    };
  });
  const sections = file.sections.map(({ form, offset }) => ({ form, offset }));
  return { sections, objects, repaired: file.isRepaired, warnings: [...document.warnings] };
}
