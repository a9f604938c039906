// Content streams (ISO 32000-2, 7.8.2) as lists of operations, without running them.
import { ContentLexer } from '../content/content-lexer';
import { OPERATORS } from '../content/operators';
import { Diagnostics } from '../diagnostics';
import { asDict, asStream, Dict } from '../values/dict';
import { Stream } from '../values/stream';
import { asList, type DirectValue, type PdfValue } from '../values/value';

/** An operator with its operands. */
export interface Operation {
  /** As it is spelled. An inline image is the one operator `BI`, whose operand is a stream. Empty for leftovers. */
  readonly operator: string;
  readonly isKnown: boolean;
  readonly operands: readonly PdfValue[];
  /** Offsets in the decoded stream: of the first operand, of the operator, and just past it. */
  readonly start: number;
  readonly offset: number;
  readonly end: number;
  /** How many `q`, text objects and marked-content sequences it is in. */
  readonly depth: number;
}

const OPENERS = new Set(['q', 'BT', 'BMC', 'BDC']);
const CLOSERS = new Set(['Q', 'ET', 'EMC']);
const PLAIN_STREAM_KEYS = new Set(['Length', 'Filter', 'DecodeParms', 'DL']);
const SAMPLED_OPERATIONS = 50;

/** The next operator's code. What is nested too deeply to be read counts as leftovers. */
function nextCode(lexer: ContentLexer, diagnostics: Diagnostics): number {
  try {
    return lexer.next();
  } catch (error) {
    diagnostics.recover(error, 'content-syntax');
    return -1;
  }
}

/**
 * The operations in decoded content. What follows the last operator, as where a page's content goes on in another
 * stream, comes as an operation without one.
 * @example for (const { offset, operator } of listOperations(stream.decode())) console.log(offset, operator);
 */
export function* listOperations(content: Uint8Array): Generator<Operation> {
  const diagnostics = new Diagnostics();
  const lexer = new ContentLexer(content, diagnostics);
  let depth = 0;
  for (let code = nextCode(lexer, diagnostics); code >= 0; code = nextCode(lexer, diagnostics)) {
    const isKnown = OPERATORS[code] !== '?';
    const operator = isKnown ? OPERATORS[code] : lexer.word;
    const { operandsOffset: start, operatorOffset: offset, position: end } = lexer;
    if (CLOSERS.has(operator) && depth > 0) depth--;
    yield { operator, isKnown, operands: lexer.operands(), start, offset, end, depth };
    if (OPENERS.has(operator)) depth++;
  }
  const [start, end] = [lexer.operandsOffset, content.length];
  if (start < end) yield { operator: '', isKnown: false, operands: lexer.operands(), start, offset: end, end, depth };
}

const paints = ({ dict }: Stream) =>
  dict.name('Subtype') === 'Form' || (dict.has('BBox') && !dict.has('Width') && !dict.has('ShadingType'));

/** The content streams of a page, a form, a tiling pattern or a Type 3 font; none for anything else. */
export function contentStreamsOf(value: DirectValue): Stream[] {
  if (value instanceof Stream) return paints(value) ? [value] : [];
  if (!(value instanceof Dict)) return [];
  const glyphs = (asDict(value.raw('CharProcs')) ?? Dict.EMPTY).entries().map(([, glyph]) => glyph);
  return [...asList(value.raw('Contents')), ...glyphs].flatMap((item) => asStream(item) ?? []);
}

/** Whether a stream is content, judged by itself alone: nothing marks a page's stream but the page that refers to it. */
export function looksLikeContent(stream: Stream, decoded: Uint8Array): boolean {
  if (paints(stream)) return true;
  if (!stream.dict.keys().every((key) => PLAIN_STREAM_KEYS.has(key))) return false;
  let [known, all] = [0, 0];
  for (const { isKnown } of listOperations(decoded)) {
    known += Number(isKnown);
    if (++all === SAMPLED_OPERATIONS) break;
  }
  return known > 0 && known * 2 >= all;
}
