// Makes a page's content from what it was when lifted, and patches.
//
// Every edit starts again from the first bytes, so positions in them stay valid and rounding never adds up. Streams
// that no patch touches are kept as they are. A patched form is copied, and the `Do` that painted it is patched in turn
// to paint the copy: other pages, and other uses on this page, go on showing the original.
import { joinBytes } from '@platen/codecs';
import {
  Dict,
  type DictChanges,
  fromLatin1,
  type Page,
  type PdfValue,
  Ref,
  Stream,
  toLatin1,
} from '@platen/pdf-parser';
import { bracketsFor } from '@platen/pdf-writer';
import type { EditableDocument } from '../../document/editable-document';
import { TrackedMap } from '../../history/tracked-map';
import type { Scope } from '../lift/marks';
import { type AddedResource, type Patch, PatchBuilder, ResourceNames } from './patch';

const LINE_FEED = 0x0a;
const PLAIN_DATA: DictChanges = { Filter: null, DecodeParms: null, Length: null, DL: null };
/** Copies of forms up to this size are compared, so that equal ones are stored once. */
const LARGEST_SHARED = 1 << 16;

/** The copies of forms that a document's edits have made. A running head that is changed on every page stays one form. */
class FormCopies {
  private readonly copies: TrackedMap<string, Ref>;

  constructor(private readonly document: EditableDocument) {
    this.copies = new TrackedMap(document.history);
  }

  add(original: Stream, bytes: Uint8Array, resources: Dict, added: readonly AddedResource[]): Ref {
    const make = () => this.document.changes.add(formWith(original, [bytes], resources));
    const numbers = added.map(({ value }) => (value instanceof Ref ? value.num : undefined));
    const isComparable = original.ref && original.dict.has('Resources') && !numbers.includes(undefined);
    if (!isComparable || bytes.length > LARGEST_SHARED) return make();
    const key = `${original.ref.num} ${numbers} ${toLatin1(bytes, 0, bytes.length)}`;
    const ref = this.copies.get(key) ?? make();
    this.copies.set(key, ref);
    return ref;
  }
}

/** A form with other content and resources. */
export function formWith(original: Stream, parts: readonly Uint8Array[], resources: Dict): Stream {
  const bytes = joinBytes(parts.flatMap((part, index) => (index > 0 ? [Uint8Array.of(LINE_FEED), part] : part)));
  return new Stream(original.dict.with({ ...PLAIN_DATA, Resources: resources }), bytes);
}

/** The bytes from `from` up to `to`, patched. A patch that reaches over several streams goes into the first. */
function patched(bytes: Uint8Array, from: number, to: number, patches: readonly Patch[]): Uint8Array {
  const parts: Uint8Array[] = [];
  const gap = Uint8Array.of(LINE_FEED);
  let at = from;
  for (const { start, end, bytes: replacement } of patches) {
    // Several letters may ask for the same patch of the marked content around them.
    if (start >= at) parts.push(bytes.subarray(at, start), gap, replacement);
    at = Math.min(Math.max(at, end), to);
  }
  return joinBytes([...parts, bytes.subarray(at, to)]);
}

function withAdded(resources: Dict, added: readonly AddedResource[]): Dict {
  const kinds = new Map<string, Map<string, PdfValue>>();
  for (const { kind, name, value } of added) kinds.set(kind, (kinds.get(kind) ?? new Map()).set(name, value));
  const extended = [...kinds].map(([kind, names]) => [
    kind,
    (resources.dict(kind) ?? Dict.EMPTY).with(Object.fromEntries(names)),
  ]);
  return kinds.size > 0 ? resources.with(Object.fromEntries(extended)) : resources;
}

const byPlace = (a: Patch, b: Patch) => a.start - b.start || a.end - b.end;

function depthOf(scope: Scope): number {
  return scope.form ? 1 + depthOf(scope.form.call.scope) : 0;
}

/** A page's entries with patches applied, and the images and forms that it may no longer paint. */
export interface Spliced {
  readonly entries: DictChanges;
  readonly released: readonly Ref[];
}

/** Writes the edits of one page. */
export class Splicer {
  private readonly names = new Map<Scope, ResourceNames>();
  private readonly decoded = new Map<Stream, Uint8Array>();
  private pageBytes: Uint8Array | undefined = undefined;
  private brackets: { saves: number; restores: number } | undefined = undefined;

  /** `origin` is the page as it was lifted. */
  constructor(
    private readonly document: EditableDocument,
    private readonly origin: Page,
    readonly root: Scope,
  ) {}

  builder(scope: Scope): PatchBuilder {
    const names = this.names.get(scope) ?? new ResourceNames(scope);
    this.names.set(scope, names);
    return new PatchBuilder(scope, names);
  }

  /** The bytes that a scope's places count in. */
  bytesOf({ form }: Scope): Uint8Array {
    if (form) return this.decode(form.stream);
    this.pageBytes ??= joinBytes(
      this.origin.contents().flatMap((stream) => [this.decode(stream), Uint8Array.of(LINE_FEED)]),
    );
    return this.pageBytes;
  }

  /** The first content with `patches` applied. An edit must be running, since forms may be copied. */
  apply(patches: readonly Patch[]): Spliced {
    const byScope = new Map<Scope, Patch[]>([[this.root, []]]);
    const add = (patch: Patch) => {
      for (let scope: Scope | undefined = patch.scope; scope && !byScope.has(scope); scope = scope.form?.call.scope) {
        byScope.set(scope, []);
      }
      byScope.get(patch.scope)?.push(patch);
    };
    patches.forEach(add);
    for (const [scope, own] of [...byScope].sort(([a], [b]) => depthOf(b) - depthOf(a))) {
      if (scope.form) add(this.copyForm(scope, scope.form, own));
    }
    const own = byScope.get(this.root) ?? [];
    const added = own.flatMap(({ resources }) => resources);
    const Resources = added.length > 0 ? withAdded(this.root.resources, added) : this.origin.inherited('Resources');
    const released = [...byScope.values()].flat().flatMap((patch) => patch.released ?? []);
    return { entries: { Contents: this.contentsWith(own), Resources }, released };
  }

  private decode(stream: Stream): Uint8Array {
    const bytes = this.decoded.get(stream) ?? stream.decode();
    this.decoded.set(stream, bytes);
    return bytes;
  }

  /** Makes the copy, and returns the patch that paints it. */
  private copyForm(scope: Scope, { stream, call }: NonNullable<Scope['form']>, patches: Patch[]): Patch {
    const bytes = this.bytesOf(scope);
    const added = patches.flatMap(({ resources }) => resources);
    const content = patched(bytes, 0, bytes.length, patches.sort(byPlace));
    const copy = this.document.service(FormCopies).add(stream, content, withAdded(scope.resources, added), added);
    return { ...this.builder(call.scope).resource('XObject', copy).op('Do').toPatch(call), released: stream.ref };
  }

  private contentsWith(patches: readonly Patch[]): PdfValue {
    const inPlace = patches.filter(({ level }) => !level).sort(byPlace);
    const streamOf = (...parts: Uint8Array[]) => new Stream(Dict.EMPTY, joinBytes(parts));
    let to = -1;
    const streams: PdfValue[] = this.origin.contents().map((stream) => {
      const from = to + 1;
      to = from + this.decode(stream).length;
      const own = inPlace.filter(({ start, end }) => start <= to && (end > from || start >= from));
      return own.length > 0 ? streamOf(patched(this.bytesOf(this.root), from, to, own)) : stream;
    });
    const ranked = (sign: number) =>
      patches
        .filter(({ level = 0 }) => Math.sign(level) === sign)
        .sort((a, b) => (a.level ?? 0) - (b.level ?? 0))
        .map(({ bytes }) => bytes);
    const [beneath, above] = [ranked(-1), ranked(1)];
    if (above.length > 0) {
      this.brackets ??= bracketsFor(this.origin);
      beneath.push(fromLatin1('q\n'.repeat(this.brackets.saves)));
      streams.push(streamOf(fromLatin1('\nQ\n'.repeat(this.brackets.restores)), ...above));
    }
    if (beneath.length > 0) streams.unshift(streamOf(...beneath));
    return streams.length === 1 ? streams[0] : streams;
  }
}
