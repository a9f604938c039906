// A document's metadata, which it may hold twice: in the information dictionary and as XMP (ISO 32000-2, 14.3).
import { Dict, formatDate, type PdfDocument, PdfError, PdfString, parseDate, Stream } from '@platen/pdf-parser';
import type { ChangeSet } from '../changes/change-set';
import { readXmpProperty, writeXmpProperty, type XmpProperty } from './xmp';

/** What a document says about itself. */
export interface Metadata {
  title?: string;
  author?: string;
  subject?: string;
  keywords?: string;
  creator?: string;
  producer?: string;
  creationDate?: Date;
  modificationDate?: Date;
}

const DC = { namespace: 'http://purl.org/dc/elements/1.1/', prefix: 'dc' };
const PDF = { namespace: 'http://ns.adobe.com/pdf/1.3/', prefix: 'pdf' };
const XMP = { namespace: 'http://ns.adobe.com/xap/1.0/', prefix: 'xmp' };

/** Each field with its key in the dictionary and its XMP property (table 349). */
const FIELDS: readonly (readonly [keyof Metadata, string, XmpProperty])[] = [
  ['title', 'Title', { ...DC, name: 'title', container: 'Alt' }],
  ['author', 'Author', { ...DC, name: 'creator', container: 'Seq' }],
  ['subject', 'Subject', { ...DC, name: 'description', container: 'Alt' }],
  ['keywords', 'Keywords', { ...PDF, name: 'Keywords' }],
  ['creator', 'Creator', { ...XMP, name: 'CreatorTool' }],
  ['producer', 'Producer', { ...PDF, name: 'Producer' }],
  ['creationDate', 'CreationDate', { ...XMP, name: 'CreateDate' }],
  ['modificationDate', 'ModDate', { ...XMP, name: 'ModifyDate' }],
];

function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xfe || first === 0) return 'utf-16be';
  return first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
}

function packetOf(document: PdfDocument): string | undefined {
  const stream = document.catalog.stream('Metadata');
  try {
    const bytes = stream?.decodeWithin('structureBytes');
    // A decoder refuses shared memory, which the file may lie in.
    return bytes && new TextDecoder(encodingOf(bytes)).decode(bytes.slice());
  } catch (error) {
    document.diagnostics.recover(error, 'metadata-unreadable', stream?.ref?.num);
    return undefined;
  }
}

const validDate = (date: Date | undefined) => (date && !Number.isNaN(date.getTime()) ? date : undefined);

/** The metadata that the document has: each field from the information dictionary, or failing that from XMP. */
export function readMetadata(document: PdfDocument): Metadata {
  const { info } = document;
  const packet = FIELDS.every(([, key]) => info.has(key)) ? undefined : packetOf(document);
  const entries = FIELDS.map(([field, key, property]) => {
    const own = info.text(key);
    const text = own ?? (packet && readXmpProperty(packet, property));
    if (!field.endsWith('Date')) return [field, own ?? (text || undefined)];
    return [field, validDate(own === undefined ? new Date(text ?? '') : parseDate(own))];
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

function updateXmp(changes: ChangeSet, values: readonly (readonly [XmpProperty, string | undefined])[]): void {
  const stream = changes.catalog.stream('Metadata');
  if (!stream?.ref) return;
  let packet = packetOf(changes);
  for (const [property, text] of values) packet = packet && writeXmpProperty(packet, property, text);
  if (!packet) return;
  const dict = stream.dict.with({ Type: 'Metadata', Subtype: 'XML', Filter: null, DecodeParms: null, DL: null });
  changes.set(stream.ref, new Stream(dict, new TextEncoder().encode(packet)));
}

/**
 * Sets the fields given, in the information dictionary and in the XMP packet if the document has one.
 * A field given as undefined is removed.
 * @example setMetadata(changes, { title: 'Q3 & Q4', modificationDate: new Date() })
 */
export function setMetadata(changes: ChangeSet, metadata: Metadata): void {
  const given = FIELDS.filter(([field]) => field in metadata);
  const spell = (field: keyof Metadata, format: (date: Date) => string) => {
    const value = metadata[field];
    if (!(value instanceof Date)) return value;
    if (!validDate(value)) throw new PdfError('argument', `The ${field} is not a valid date`);
    return format(value);
  };
  const entries = given.map(([field, key]) => {
    const text = spell(field, formatDate);
    return [key, text === undefined ? null : PdfString.fromText(text)];
  });
  const ref = changes.trailer.reference('Info');
  const old = changes.trailer.get('Info');
  // Some files give the catalog, a page or a stream as their information dictionary.
  const isOwn = old instanceof Dict && !old.has('Pages') && !old.has('Parent') && !old.has('Kids');
  const info = (isOwn ? old : Dict.EMPTY).with(Object.fromEntries(entries));
  if (isOwn && ref) changes.set(ref, info);
  else changes.setTrailer({ Info: changes.add(info) });
  const isoDate = (date: Date) => date.toISOString().replace(/\.\d+/, '');
  updateXmp(
    changes,
    given.map(([field, , property]) => [property, spell(field, isoDate)]),
  );
}
