// A page's content as a whole (ISO 32000-2, 7.8.2), for adding to it or laying it over another.
import { joinBytes } from '@platen/codecs';
import { ContentLexer, Diagnostics, limitError, OPERATORS, type Page, WorkSpentError } from '@platen/pdf-parser';

const SAVE = OPERATORS.indexOf('q');
const RESTORE = OPERATORS.indexOf('Q');
const LINE_END = Uint8Array.of(0x0a);

const diagnosticsOf = (page: Page) => page.contents()[0]?.ref?.store.diagnostics ?? new Diagnostics();

/** What `read` gives within one page's work; undefined, with a warning, where the content is past a limit. */
export function readWithinLimits<T>(
  diagnostics: Diagnostics,
  object: number | undefined,
  read: () => T,
): T | undefined {
  try {
    return diagnostics.work.bound(read);
  } catch (error) {
    if (error instanceof WorkSpentError) diagnostics.warn('limit', error.message, object);
    else diagnostics.recover(error, 'content-unreadable', object);
    return undefined;
  }
}

/** The page's content streams, decoded and joined. @throws PdfError `limit` */
export function joinedContent(page: Page): Uint8Array {
  const { limits, work } = diagnosticsOf(page);
  const streams = page.contents();
  return work.bound(() => {
    if (streams.length === 1) return streams[0].decode();
    const parts: Uint8Array[] = [];
    let length = 0;
    for (const stream of streams) {
      const bytes = stream.decode();
      length += bytes.length;
      if (length > limits.decodedBytes) throw limitError(limits, 'decodedBytes', "The size of a page's contents");
      parts.push(bytes, LINE_END);
    }
    return joinBytes(parts);
  });
}

/**
 * How many `q` must come before the page's content, and how many `Q` after, to leave the graphics state as it was.
 * What lies past a limit is taken to be balanced, so that the page can still be added to.
 */
export function bracketsFor(page: Page): { saves: number; restores: number } {
  const diagnostics = diagnosticsOf(page);
  let depth = 0;
  let lowest = 0;
  readWithinLimits(diagnostics, page.ref?.num, () => {
    const lexer = new ContentLexer(joinedContent(page), diagnostics);
    for (let code = lexer.next(); code >= 0; code = lexer.next()) {
      diagnostics.work.spend(1 + lexer.count);
      if (code === SAVE) depth++;
      else if (code === RESTORE) lowest = Math.min(lowest, --depth);
    }
  });
  return { saves: 1 - lowest, restores: 1 - lowest + depth };
}
