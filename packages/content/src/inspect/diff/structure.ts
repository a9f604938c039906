// Walks two documents side by side. Only what is reached counts, so numbering, order and object streams do not; each
// pair of objects is compared once, so cycles end. Pages are compared by their place in the document, with what they
// inherit, so the shape of the page tree does not count either.
import { joinBytes } from '@platen/codecs';
import {
  asDict,
  Dict,
  type DirectValue,
  isArray,
  type Page,
  type PdfDocument,
  PdfString,
  type PdfValue,
  Ref,
  resolve,
  Stream,
} from '@platen/pdf-parser';
import {
  childrenOf,
  contentStreamsOf,
  escapeName,
  formatValue,
  INHERITED_KEYS,
  listOperations,
  type Operation,
} from '@platen/pdf-parser/inspect';
import { uncompressed } from '../streams';

export interface StructureDifference {
  /** For `findObjects`. */
  readonly path: string;
  /** What each document has there, in brief; null for nothing. */
  readonly a: string | null;
  readonly b: string | null;
}

type Pair<T> = readonly [T, T];

const LONGEST_EXCERPT = 100;
/** Writers round to different numbers of digits; no reader can tell numbers apart that are this close. */
const RELATIVE_TOLERANCE = 1e-9;
const LINE_FEED = Uint8Array.of(0x0a);

const cut = (text: string) => (text.length > LONGEST_EXCERPT ? `${text.slice(0, LONGEST_EXCERPT)}...` : text);
const excerpt = (value: DirectValue) => (value === null ? null : cut(formatValue(value, { oneLine: true })));
const shapeOf = (value: DirectValue) =>
  isArray(value) ? 'array' : value instanceof Dict ? 'dictionary' : value instanceof Stream ? 'stream' : undefined;

/** The first offset at which two arrays differ, or -1. */
function firstDifference(a: Uint8Array, b: Uint8Array): number {
  const at = a.findIndex((byte, index) => byte !== b[index]);
  return at >= 0 || a.length === b.length ? at : a.length;
}

function isSameSimpleValue(a: DirectValue, b: DirectValue): boolean {
  if (typeof a === 'number' && typeof b === 'number') return Math.abs(a - b) <= RELATIVE_TOLERANCE * Math.abs(a);
  return a instanceof PdfString && b instanceof PdfString ? firstDifference(a.bytes, b.bytes) < 0 : a === b;
}

function spelled({ operator, operands }: Operation): string {
  const words = operands.map((item) => (item instanceof Stream ? [item.dict, new PdfString(item.encoded())] : item));
  return [...words.map((word) => formatValue(word, { oneLine: true })), operator].join(' ');
}

function pageEntries(page: Page): Dict {
  const inherited = Object.fromEntries(INHERITED_KEYS.map((key) => [key, page.inherited(key)]));
  return page.dict.with({ ...inherited, Parent: null, Contents: null });
}

class Comparison {
  readonly differences: StructureDifference[] = [];
  private readonly pending: { path: string; values: Pair<PdfValue> }[] = [];
  private readonly compared = new Set<string>();
  private readonly directValues = new Map<PdfValue, number>();

  constructor(private readonly documents: Pair<PdfDocument>) {}

  run(): void {
    const [first, second] = this.both((document) => [...document.pages]);
    if (first.length !== second.length) this.differ('pages', `${first.length} pages`, `${second.length} pages`);
    for (const [index, page] of first.slice(0, second.length).entries()) {
      const pages = [page, second[index]];
      const path = `pages/${index + 1}`;
      this.compareContent(
        `${path}/Contents`,
        this.both((_, side) => pages[side].contents()),
      );
      this.walk(
        path,
        this.both((_, side) => pageEntries(pages[side])),
      );
    }
    this.walk(
      'trailer',
      this.both(({ catalog, info, file }) =>
        Dict.of({ Root: catalog.with({ Pages: null }), Info: info, Encrypt: file.security && 'Standard' }),
      ),
    );
  }

  private both<T>(of: (document: PdfDocument, side: 0 | 1) => T): Pair<T> {
    return [of(this.documents[0], 0), of(this.documents[1], 1)];
  }

  private differ(path: string, a: string | null, b: string | null): void {
    this.differences.push({ path, a, b });
  }

  private walk(path: string, values: Pair<PdfValue>): void {
    const { pending } = this;
    pending.push({ path, values });
    for (let next = pending.pop(); next; next = pending.pop()) this.compare(next.path, next.values);
  }

  /** What stands for a reference to a page, a node of the page tree or the catalog, which are compared elsewhere. */
  private standIn(value: PdfValue, { pages, catalog }: PdfDocument): string | undefined {
    if (!(value instanceof Ref)) return undefined;
    const index = pages.indexOf(value);
    if (index >= 0) return `page ${index + 1}`;
    return value.num === catalog.ref?.num
      ? 'the catalog'
      : asDict(value)?.name('Type') === 'Pages'
        ? 'the page tree'
        : undefined;
  }

  private compare(path: string, written: Pair<PdfValue>): void {
    const [a, b] = written.map(resolve);
    const [nameA, nameB] = this.both((document, side) => this.standIn(written[side], document));
    if (nameA ?? nameB) {
      if (nameA !== nameB) this.differ(path, nameA ?? excerpt(a), nameB ?? excerpt(b));
    } else if (!shapeOf(a) || shapeOf(a) !== shapeOf(b)) {
      if (!isSameSimpleValue(a, b)) this.differ(path, excerpt(a), excerpt(b));
    } else if (this.isNew(written)) {
      if (a instanceof Stream && b instanceof Stream) this.compareStreams(path, [a, b]);
      else this.compareChildren(path, [a, b]);
    }
  }

  /** Every cycle passes through a reference, so pairs of direct values need not be remembered. */
  private isNew([a, b]: Pair<PdfValue>): boolean {
    const identity = (value: PdfValue) => (value instanceof Ref ? value.num : this.identityOf(value));
    const key = `${identity(a)} ${identity(b)}`;
    return !(a instanceof Ref || b instanceof Ref) || (!this.compared.has(key) && Boolean(this.compared.add(key)));
  }

  private identityOf(value: PdfValue): number {
    if (!this.directValues.has(value)) this.directValues.set(value, -1 - this.directValues.size);
    return this.directValues.get(value) ?? 0;
  }

  private compareChildren(path: string, values: Pair<DirectValue>): void {
    const [a, b] = values.map((value) => new Map(childrenOf(value)));
    for (const key of [...new Set([...a.keys(), ...b.keys()])].reverse()) {
      this.pending.push({ path: `${path}/${escapeName(key)}`, values: [a.get(key) ?? null, b.get(key) ?? null] });
    }
  }

  private compareStreams(path: string, streams: Pair<Stream>): void {
    const [a, b] = this.both((document, side) => uncompressed(streams[side], document));
    this.compareChildren(path, [a.dict, b.dict]);
    const at = firstDifference(a.encoded(), b.encoded());
    if (at < 0) return;
    const size = (stream: Stream) => `${stream.encoded().length} bytes, differing from byte ${at}`;
    if (contentStreamsOf(a).length > 0 || /\/CharProcs\/[^/]*$/.test(path)) this.compareContent(path, [[a], [b]]);
    else this.differ(path, size(a), size(b));
  }

  /** Reports the first operation that differs. */
  private compareContent(path: string, streams: Pair<readonly Stream[]>): void {
    const contents = this.both((document, side) =>
      joinBytes(streams[side].flatMap((stream) => [uncompressed(stream, document).encoded(), LINE_FEED])),
    );
    if (firstDifference(...contents) < 0) return;
    const lists = contents.map(listOperations);
    for (;;) {
      const next = lists.map((list): Operation | undefined => list.next().value);
      const [a, b] = next.map((operation) => (operation ? spelled(operation) : null));
      if (a !== b)
        this.differ(path, a && `${cut(a)} (at ${next[0]?.offset})`, b && `${cut(b)} (at ${next[1]?.offset})`);
      if (a !== b || a === null) return;
    }
  }
}

/** How two documents' objects differ, whatever their numbering, compression and spelling. */
export function diffStructure(a: PdfDocument, b: PdfDocument): StructureDifference[] {
  const comparison = new Comparison([a, b]);
  comparison.run();
  return comparison.differences;
}
