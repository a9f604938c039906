import { ByteCache } from './byte-cache';
import { Diagnostics } from './diagnostics';
import { type Limits, limitError, resolveLimits } from './limits';
import { isRecoverable, PdfError } from './pdf-error';
import { Decryptor, type Security } from './security/decryptor';
import { inlined } from './security/inlined';
import { type ByteSource, type PdfInput, sourceOf } from './source/byte-source';
import { findForward } from './source/search';
import { readIndirectObject } from './syntax/indirect-object';
import { StoredStream } from './syntax/stored-stream';
import { ValueParser } from './syntax/value-parser';
import { Dict } from './values/dict';
import { mapRefs } from './values/map-refs';
import { Stream } from './values/stream';
import { toLatin1 } from './values/text-encoding';
import { type DirectValue, type ObjectStore, type PdfValue, Ref, resolve } from './values/value';
import { readChain, type XrefChain } from './xref/chain';
import { ObjectStream } from './xref/object-stream';
import { scanFile } from './xref/scan';
import { XrefEntry, type XrefSection } from './xref/section';

/** What opening a file can be told. */
export interface OpenOptions {
  /** Tried as the owner's, then as the user's; the empty password is tried unasked. */
  readonly password?: string | Uint8Array;
  readonly limits?: Partial<Limits>;
}

/** How far into a file its header is looked for: mail and upload headers can be long. */
export const HEADER_REACH = 1 << 20;
const TRAILER_KEYS = ['Root', 'Info', 'Encrypt', 'ID'];
/** Objects whose loading needs another object, as an object stream needs its /Length. */
const LONGEST_LOAD_CHAIN = 32;

/**
 * The file structure (ISO 32000-2, 7.5): where each object lies, and how to load it. It repairs itself when an object
 * is not where the xref says. It keeps no parsed objects: a `PdfDocument` does.
 */
export class PdfFile implements ObjectStore {
  readonly source: ByteSource;
  readonly diagnostics: Diagnostics;
  /** As it was given, for opening the same file elsewhere. */
  readonly password: string | Uint8Array;
  /** Where `%PDF-` is; -1 if it is missing. */
  readonly headerOffset: number;
  /** What the file's offsets count from: 0, or `headerOffset`. */
  origin = 0;
  /** Newest first. After a repair, one section of the form `scan`. */
  sections: readonly XrefSection[] = [];
  /** The newest trailer. Its references belong to this file, which parses an object anew each time. */
  trailer = Dict.EMPTY;
  isRepaired = false;

  private decryptor: Decryptor | undefined = undefined;
  private encryptNumber = -1;
  private readonly objectStreams: ByteCache<number, ObjectStream>;
  /** Objects that are past a limit. Finding that out is costly, and a file may refer to one over and over. */
  private readonly refused = new Set<number>();
  private readonly unreadableStreams = new Set<number>();
  private readonly loading: number[] = [];
  private readonly entry = new XrefEntry();

  /** @throws PdfError `not-pdf`, `password`, `unsupported`, `limit` or `io` */
  constructor(input: PdfInput, options: OpenOptions = {}) {
    const source = sourceOf(input);
    this.source = source;
    this.diagnostics = new Diagnostics(resolveLimits(options.limits));
    this.password = options.password ?? '';
    this.objectStreams = new ByteCache(this.diagnostics.limits.cacheBytes);
    if (source.length === 0) throw new PdfError('not-pdf', 'The file is empty');
    this.headerOffset = findForward(source, '%PDF-', 0, Math.min(source.length, HEADER_REACH));
    const fault = this.readXref();
    if (fault) this.repair(fault);
    else this.unlock();
    if (this.headerOffset >= 0) return;
    if (this.size === 0) throw new PdfError('not-pdf', 'The file is not a PDF: it has no %PDF header and no objects');
    this.diagnostics.warn('header-missing', 'The %PDF header is missing', undefined, 0);
  }

  /** The header's version, such as "1.7". */
  get version(): string {
    const header = this.headerOffset < 0 ? '' : toLatin1(this.source.read(this.headerOffset + 5, 3));
    return /^\d\.\d$/.test(header) ? header : '1.4';
  }

  /** One more than the highest object number that the xref lists. */
  get size(): number {
    return this.sections.reduce((size, section) => Math.max(size, section.size), 0);
  }

  /** Set when the file is encrypted. */
  get security(): Security | undefined {
    return this.decryptor;
  }

  /** Whether objects have been found to overlap past the limit, so that scanning for their ends could take long. */
  get isOverlapping(): boolean {
    return this.diagnostics.overlap.isExcessive;
  }

  /** Whether it is only the first part of a linearized file, from a `ProgressiveLoader`. */
  get isPartial(): boolean {
    return false;
  }

  /** @internal */
  protected readSections(): XrefChain {
    return readChain(this.source, Math.max(0, this.headerOffset), this);
  }

  /** Reads the xref chain, or returns what is wrong with it. */
  private readXref(): string | undefined {
    const { limits } = this.diagnostics;
    try {
      const { sections, origin } = this.readSections();
      this.sections = sections;
      this.origin = origin;
    } catch (error) {
      if (!isRecoverable(error)) throw error;
      return error.message;
    }
    if (this.size > limits.objectCount + 1) throw limitError(limits, 'objectCount', 'The number of objects');
    this.trailer = (this.sections.find(({ trailer }) => trailer.has('Root')) ?? this.sections[0]).trailer;
    return undefined;
  }

  private unlock(): void {
    if (this.decryptor || !this.trailer.has('Encrypt')) return;
    // Made direct now, because whatever is loaded from here on is decrypted.
    const encrypt = inlined(this.trailer.raw('Encrypt'));
    const ID = inlined(this.trailer.raw('ID'));
    // Reading them may have set off a repair, which unlocks the file itself.
    if (!(encrypt instanceof Dict) || this.decryptor) return;
    this.encryptNumber = this.trailer.reference('Encrypt')?.num ?? -1;
    this.decryptor = new Decryptor(encrypt, this.trailer.with({ ID }), this.password);
  }

  /** @internal Finds the objects by scanning, unless that has been done. Returns whether it did. */
  repair(reason: string, objectNumber?: number, offset?: number): boolean {
    if (this.isRepaired) return false;
    this.isRepaired = true;
    this.diagnostics.warn('xref-repaired', `The xref was rebuilt by scanning: ${reason}`, objectNumber, offset);
    const { section, trailers, objectStreams, encrypt } = scanFile(this.source, this.diagnostics);
    const newest = (key: string) => trailers.findLast((trailer) => trailer.has(key))?.raw(key);
    const found = Dict.fromEntries(TRAILER_KEYS.map((key) => [key, newest(key) ?? this.trailer.raw(key)]));
    const hasEncrypt = found.has('Root') || found.has('Encrypt');
    const trailer = hasEncrypt ? found : found.with({ Encrypt: encrypt });
    section.trailer = mapRefs(trailer, (ref) => new Ref(ref.num, ref.gen, this)) as Dict;
    this.trailer = section.trailer;
    this.sections = [section];
    this.objectStreams.clear();
    this.refused.clear();
    this.unreadableStreams.clear();
    const interrupted = this.loading.splice(0);
    this.unlock();
    const { entry } = this;
    for (const { num, offset: containerOffset } of objectStreams) {
      if (!section.find(num, entry) || entry.location !== containerOffset) continue;
      this.objectStream(num)?.numbers.forEach((member, index) => {
        const isLater = section.find(member, entry) && entry.kind === 'plain' && entry.location >= containerOffset;
        if (!isLater && member <= this.diagnostics.limits.objectCount) section.add(member, 'compressed', num, index);
      });
    }
    this.loading.push(...interrupted);
    return true;
  }

  /** Fills `entry` with where an object is, by the newest section that lists it. */
  locate(objectNumber: number, entry = new XrefEntry()): XrefEntry {
    for (const section of this.sections) if (section.find(objectNumber, entry)) return entry;
    entry.set('free', 0, 0);
    return entry;
  }

  /** @internal Where an object's bytes are: its own entry, or that of the object stream that holds it. */
  locateStored(objectNumber: number): XrefEntry {
    const entry = this.locate(objectNumber);
    return entry.kind === 'compressed' ? this.locate(entry.location) : entry;
  }

  /** The numbers of the objects in use, ascending. */
  objectNumbers(): number[] {
    const listed = new Set<number>();
    for (const section of this.sections) for (const objectNumber of section.objectNumbers()) listed.add(objectNumber);
    return [...listed].filter((num) => this.locate(num, this.entry).kind !== 'free').sort((a, b) => a - b);
  }

  fetch(objectNumber: number): DirectValue {
    return this.load(objectNumber, this);
  }

  /** @internal Parses an object anew, with its references belonging to `store`. Damage gives null and a warning. */
  load(objectNumber: number, store: ObjectStore): DirectValue {
    const { loading, refused } = this;
    if (refused.size > 0 && refused.has(objectNumber)) return null;
    if (loading.length >= LONGEST_LOAD_CHAIN || loading.includes(objectNumber)) {
      this.diagnostics.warn('object-loop', 'The object is needed in order to load itself', objectNumber);
      return null;
    }
    loading.push(objectNumber);
    try {
      return resolve(this.parse(objectNumber, store));
    } catch (error) {
      this.diagnostics.recover(error, 'object-syntax', objectNumber);
      refused.add(objectNumber);
      return null;
    } finally {
      loading.pop();
    }
  }

  private parse(objectNumber: number, store: ObjectStore): PdfValue {
    const { kind, location, detail } = this.locate(objectNumber, this.entry);
    if (kind === 'free') return null;
    const isPlain = kind === 'plain';
    const value = isPlain
      ? this.parsePlain(objectNumber, location, store)
      : this.parseMember(objectNumber, location, detail, store);
    if (value !== undefined) return value;
    const reason = `object ${objectNumber} is not ${isPlain ? 'at offset' : 'in object stream'} ${location}`;
    return this.repair(reason, objectNumber, isPlain ? location : undefined) ? this.parse(objectNumber, store) : null;
  }

  private parsePlain(objectNumber: number, offset: number, store: ObjectStore): PdfValue | undefined {
    const object = readIndirectObject(this.source, offset, store);
    if (object?.ref.num !== objectNumber) return undefined;
    const { ref, fault, dataOffset } = object;
    if (fault) this.diagnostics.warn('object-syntax', `Bad syntax: ${fault}`, objectNumber, offset);
    const decryptor = objectNumber === this.encryptNumber ? undefined : this.decryptor;
    const value = decryptor ? decryptor.decryptStrings(object.value, ref) : object.value;
    if (dataOffset < 0 || !(value instanceof Dict)) return value;
    return new Stream(value, new StoredStream(this.source, dataOffset, value, ref, decryptor));
  }

  private parseMember(objectNumber: number, containerNumber: number, expected: number, store: ObjectStore) {
    const container = this.objectStream(containerNumber);
    const index = container?.indexOf(objectNumber, expected) ?? -1;
    if (!container || index < 0) return undefined;
    const parser = new ValueParser(container.bytesFor(index), container.starts[index], store);
    try {
      const value = parser.readValue(new Ref(objectNumber, 0, store));
      if (parser.fault) this.diagnostics.warn('object-syntax', `Bad syntax: ${parser.fault}`, objectNumber);
      return value;
    } finally {
      container.noteEnd(index, parser.position);
    }
  }

  /** The object stream of that number, decoded and indexed. */
  objectStream(objectNumber: number): ObjectStream | undefined {
    let container = this.objectStreams.get(objectNumber);
    if (container || this.unreadableStreams.has(objectNumber)) return container;
    const stream = this.fetch(objectNumber);
    if (!(stream instanceof Stream)) return undefined;
    // Its /Length or /Filter may be one of its own members.
    this.loading.push(objectNumber);
    try {
      container = new ObjectStream(stream);
      this.objectStreams.set(objectNumber, container, container.data.length);
    } catch (error) {
      this.diagnostics.recover(error, 'stream-damaged', objectNumber);
      this.unreadableStreams.add(objectNumber);
    } finally {
      this.loading.pop();
    }
    return container;
  }
}
