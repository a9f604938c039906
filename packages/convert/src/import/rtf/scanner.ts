// RTF's syntax (Rich Text Format specification 1.9.1, "Basic Entities").
import { decodeText } from '@platen/data';
import { ModelError } from '@platen/objects';
import { type Limits, limitError, toLatin1 } from '@platen/pdf-parser';

/** Takes the tokens of a file. Groups always balance. */
export interface TokenHandler {
  open(): void;
  close(): void;
  /** A control word, or a control symbol such as `*` or `~`. */
  control(word: string, parameter: number | undefined): void;
  /** Characters whose codes are bytes in the current font's code page. */
  bytes(text: string): void;
  /** Characters that need no decoding. */
  text(text: string): void;
  /** What follows `\bin`, a byte to each character. */
  binary(data: string): void;
}

const TOKEN = /([^\\{}\r\n]+)|\\([a-zA-Z]{1,32})(-?\d{1,10})? ?|\\'([\da-fA-F]{2})|\\([^'])|[{}]|[\r\n]+/y;
const START = /^\s*(?=\{\s*\\rtf)/;

const isUtf8 = (bytes: Uint8Array) => !decodeText(bytes, 'utf-8').includes('\ufffd');

/** RTF is ASCII, but a text editor may have saved it again in Unicode. */
function sourceOf(bytes: Uint8Array): { source: string; isUnicode: boolean } {
  const raw = toLatin1(bytes);
  const isWide = raw.slice(0, 4).includes('\0');
  const isUnicode = isWide || (/[\x80-\xff]/.test(raw) && !/\\bin\d/.test(raw) && isUtf8(bytes));
  return { source: isUnicode ? decodeText(bytes) : raw.replace(/^\xef\xbb\xbf/, ''), isUnicode };
}

function broken(source: string, at: number, fault: string): ModelError {
  const line = source.slice(0, at).split(/\r\n?|\n/).length;
  return new ModelError(
    'failed',
    `The RTF is broken at line ${line}: ${fault}. Save it again from the program that made it`,
  );
}

/** Passes a file's tokens to `handler`. @throws ModelError `failed` if it is not RTF, or is broken */
export function scan(bytes: Uint8Array, limits: Limits, handler: TokenHandler): void {
  const { source, isUnicode } = sourceOf(bytes);
  let at = START.exec(source)?.[0].length;
  if (at === undefined) throw new ModelError('failed', 'The file is not RTF: it does not start with "{\\rtf"');
  const pattern = new RegExp(TOKEN);
  let depth = 0;
  do {
    pattern.lastIndex = at;
    const [token, text, word, digits, hex, symbol] = pattern.exec(source) ?? [];
    if (token === undefined) {
      const isCutOff = at + 4 > source.length;
      throw broken(
        source,
        at,
        isCutOff ? 'it ends before its last "}"' : "\\' is not followed by two hexadecimal digits",
      );
    }
    at += token.length;
    if (token === '{') {
      if (++depth > limits.nestingDepth) throw limitError(limits, 'nestingDepth', "The nesting of the RTF's groups");
      handler.open();
    } else if (token === '}') {
      depth--;
      handler.close();
    } else if (word === 'bin') {
      const length = Number(digits ?? 0);
      if (length < 0 || at + length > source.length) throw broken(source, at, `${length} bytes of data are not there`);
      handler.binary(source.slice(at, at + length));
      at += length;
    } else if (word) handler.control(word, digits === undefined ? undefined : Number(digits));
    else if (hex) handler.bytes(String.fromCharCode(Number.parseInt(hex, 16)));
    else if (symbol && '\\{}'.includes(symbol)) handler.bytes(symbol);
    else if (symbol) handler.control(/[\r\n]/.test(symbol) ? 'par' : symbol, undefined);
    else if (text && isUnicode && /[\x80-\uffff]/.test(text)) handler.text(text);
    else if (text) handler.bytes(text);
  } while (depth > 0);
  if (/\\[a-z]/.test(source.slice(at))) throw broken(source, at, 'a "}" too many ends it before its text does');
}
