import { joinBytes } from '@platen/codecs';
import { asList, fromLatin1, type PdfDocument, Ref, Stream } from '@platen/pdf-parser';
import { contentStreamsOf, listOperations, reachableObjects } from '@platen/pdf-parser/inspect';
import { writeObject, writePlainFile } from './plain-file';
import { documentTrailer, uncompressed } from './streams';

export interface UnpackOptions {
  /** Spells binary streams in hexadecimal, for editors that would not keep their bytes. */
  readonly ascii?: boolean;
}

const HEX_DIGITS = fromLatin1('0123456789abcdef');
const BYTES_PER_LINE = 48;
const DEEPEST_INDENT = 16;
const LINE_FEED = 0x0a;

/** Content with one operation to a line, each keeping its bytes. Where that could change its meaning it stays as it is. */
function indented(content: Uint8Array): Uint8Array {
  const indents = Array.from({ length: DEEPEST_INDENT + 1 }, (_, depth) => fromLatin1(`\n${'  '.repeat(depth)}`));
  const parts: Uint8Array[] = [];
  for (const { operator, isKnown, start, end, depth } of listOperations(content)) {
    if (!isKnown && operator !== '') return content;
    parts.push(indents[Math.min(depth, DEEPEST_INDENT)], content.subarray(start, end));
  }
  return joinBytes(parts.slice(1));
}

/** A stream under ASCIIHexDecode (ISO 32000-2, 7.4.2), unless it is text already. */
function asText(stream: Stream): Stream {
  const data = stream.encoded();
  if (data.every((byte) => byte === LINE_FEED || (byte >= 0x20 && byte < 0x7f))) return stream;
  const text = new Uint8Array(data.length * 2 + Math.floor(data.length / BYTES_PER_LINE) + 1).fill(LINE_FEED);
  data.forEach((byte, index) => {
    const at = index * 2 + Math.floor(index / BYTES_PER_LINE);
    text[at] = HEX_DIGITS[byte >> 4];
    text[at + 1] = HEX_DIGITS[byte & 15];
  });
  text[text.length - 1] = '>'.charCodeAt(0);
  const { dict } = stream;
  const DecodeParms = dict.has('DecodeParms') ? [null, ...asList(dict.raw('DecodeParms'))] : null;
  return new Stream(dict.with({ Filter: ['ASCIIHexDecode', ...asList(dict.raw('Filter'))], DecodeParms }), text);
}

function pageComments(document: PdfDocument): Map<number | undefined, string> {
  const comments = new Map<number | undefined, string>();
  for (const [index, page] of [...document.pages].entries()) {
    comments.set(page.ref?.num, `Page ${index + 1}`);
    for (const { ref } of page.contents()) comments.set(ref?.num, `Contents of page ${index + 1}`);
  }
  return comments;
}

/**
 * The document as a file to read and edit in a text editor: not compressed, not encrypted, with a line for each entry
 * and each operator. Objects keep their numbers, and pictures their image codecs. Saving the edited file mends its
 * lengths and offsets.
 *
 * @example const text = toLatin1(unpackFile(document));
 */
export function unpackFile(document: PdfDocument, { ascii = false }: UnpackOptions = {}): Uint8Array {
  const comments = pageComments(document);
  const trailer = documentTrailer(document);
  // Without a catalog nothing is reachable, and every object may be one that is wanted.
  const everything = () => document.objectNumbers().map((num) => new Ref(num, 0, document));
  const start = document.catalog.has('Pages') ? trailer : everything();
  const links = [...reachableObjects(start, ({ keys }) => keys.join() !== 'Length').values()];
  const contents = new Set(links.flatMap(({ ref }) => contentStreamsOf(ref.resolve()).map((one) => one.ref?.num)));
  const unpacked = (stream: Stream, num: number): Stream => {
    const plain = uncompressed(stream, document);
    const isContent = contents.has(num) && !plain.dict.has('Filter');
    const laidOut = isContent ? new Stream(plain.dict, indented(plain.encoded())) : plain;
    return ascii ? asText(laidOut) : laidOut;
  };
  const objects = links.map(({ ref }) => {
    const { num, gen } = ref;
    const value = ref.resolve();
    return {
      ...writeObject(num, gen, value instanceof Stream ? unpacked(value, num) : value, {}),
      comment: comments.get(num),
    };
  });
  return writePlainFile(document.file.version, objects, trailer);
}
