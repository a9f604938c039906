import { joinBytes } from '@platen/codecs';
import { asDict, asStream, fromLatin1, isArray, PdfString, type PdfValue, type Stream } from '@platen/pdf-parser';
import { contentStreamsOf, formatValue, listOperations, type Operation } from '@platen/pdf-parser/inspect';
import { uncompressed, withPlainData } from '../streams';
import type { Draft } from './draft';
import type { Search } from './search';

const OPENERS = new Map([
  ['Q', ['q']],
  ['ET', ['BT']],
  ['EMC', ['BMC', 'BDC']],
]);
const SHOWING = new Set(['Tj', 'TJ', "'", '"']);
const LINE_FEED = fromLatin1('\n');

/** The numbers of a draft's content streams: those of pages, then those of forms, patterns and glyphs. */
export function contentNumbers(draft: Draft, pagesOnly = false): Set<number> {
  const ofPages = [...draft.pages].flatMap((page) => page.contents());
  const others = pagesOnly ? [] : draft.objects().flatMap(([, value]) => contentStreamsOf(value));
  return new Set([...ofPages, ...others].flatMap(({ ref }) => ref?.num ?? []));
}

/** A content stream, to be put together again from some of its operations. */
export class Content {
  readonly operations: Operation[];
  private readonly data: Uint8Array;

  constructor(
    private readonly stream: Stream,
    draft: Draft,
  ) {
    this.data = uncompressed(stream, draft).encoded();
    this.operations = [...listOperations(this.data)];
  }

  /** `change` gives an operation's new text, true to keep its bytes, or false to leave it out. */
  rewritten(change: (operation: Operation) => string | boolean): Stream {
    const parts = this.operations.flatMap((operation) => {
      const text = change(operation);
      if (text === false) return [];
      return [text === true ? this.data.subarray(operation.start, operation.end) : fromLatin1(text), LINE_FEED];
    });
    return withPlainData(this.stream, joinBytes(parts));
  }
}

export const spell = (operands: readonly PdfValue[], operator: string): string =>
  [...operands.map((operand) => formatValue(operand, { oneLine: true })), operator].join(' ');

async function eachContent(
  search: Search,
  pagesOnly: boolean,
  reduce: (num: number, content: Content) => Promise<void>,
) {
  const { draft } = search;
  for (const num of contentNumbers(draft, pagesOnly)) {
    const stream = search.isSpent ? undefined : asStream(draft.fetch(num));
    if (stream) await reduce(num, new Content(stream, draft));
  }
}

/** What can go: each operation alone, and brackets such as `q` and `Q` by the pair. */
function unitsOf(operations: readonly Operation[]): { singles: Operation[][]; pairs: Operation[][] } {
  const open: Operation[] = [];
  const pairs: Operation[][] = [];
  const openers = [...OPENERS.values()].flat();
  for (const operation of operations) {
    const wanted = OPENERS.get(operation.operator);
    const at = wanted ? open.findLastIndex(({ operator }) => wanted.includes(operator)) : -1;
    if (at >= 0) pairs.push([...open.splice(at, 1), operation]);
    else if (openers.includes(operation.operator)) open.push(operation);
  }
  const paired = new Set(pairs.flat());
  return { singles: operations.filter((operation) => !paired.has(operation)).map((operation) => [operation]), pairs };
}

/** A text object stays while there is text in it, which readers would otherwise treat in different ways. */
function isNeeded([opener, closer]: readonly Operation[], operations: readonly Operation[]): boolean {
  if (opener.operator !== 'BT') return false;
  return operations.some(
    ({ offset, operator }) => offset > opener.offset && offset < closer.offset && SHOWING.has(operator),
  );
}

export async function dropOperators(search: Search, pagesOnly: boolean): Promise<void> {
  for (const kind of ['singles', 'pairs'] as const) {
    await eachContent(search, pagesOnly, (num, content) => {
      const { operations } = content;
      const units = unitsOf(operations)[kind].filter((unit) => unit.length === 1 || !isNeeded(unit, operations));
      return search.shrink(units, (dropped) => {
        const gone = new Set([...dropped].flat());
        return new Map([[num, content.rewritten((operation) => !gone.has(operation))]]);
      });
    });
  }
}

/** Drops characters from the strings that are shown. Where any font may have codes of two bytes, they go by the pair. */
export async function dropCharacters(search: Search): Promise<void> {
  const isWide = search.draft.objects().some(([, value]) => asDict(value)?.name('Subtype') === 'Type0');
  await eachContent(search, false, (num, content) => {
    const codes = new Map<PdfValue, Uint8Array[]>();
    for (const { operator, operands } of content.operations) {
      for (const string of SHOWING.has(operator) ? operands.flat() : []) {
        if (!(string instanceof PdfString)) continue;
        const { bytes } = string;
        const size = isWide && bytes.length % 2 === 0 ? 2 : 1;
        codes.set(
          string,
          Array.from({ length: bytes.length / size }, (_, at) => bytes.subarray(at * size, (at + 1) * size)),
        );
      }
    }
    return search.shrink([...codes.values()].flat(), (dropped) => {
      const shortened = (value: PdfValue): PdfValue => {
        const own = codes.get(value);
        if (own) return new PdfString(joinBytes(own.filter((code) => !dropped.has(code))));
        return isArray(value) ? value.map(shortened) : value;
      };
      const stream = content.rewritten(
        ({ operator, operands }) => !SHOWING.has(operator) || spell(operands.map(shortened), operator),
      );
      return new Map([[num, stream]]);
    });
  });
}
