import { decodeText } from '@platen/data';
import { type FontSpec, ModelError, type PaperSize } from '@platen/objects';
import { type Limits, limitError } from '@platen/pdf-parser';
import { decodingOr } from './decoding';
import { type Block, type Flow, MOST_BLOCKS_ON_PAGE, NO_RUNNING_TEXT, PLAIN_FORMAT, plainStyle } from './flow';

interface TextSetting {
  readonly font: FontSpec;
  readonly paper: PaperSize;
  readonly encoding: string | undefined;
}

const TAB_COLUMNS = 8;
const MARGIN = 54;
/** The control characters that text does not hold. It may hold a bell, a backspace or Ctrl-Z. */
const BINARY = /[^\P{Cc}\t-\r\x85\cG\b\cZ]/gu;
/** Logs keep the escape sequences that coloured them. */
const TERMINAL_COLORS = /[^\P{Cc}\0-\cZ]\[[\d;]*[mK]/gu;
const LARGEST_BINARY_SHARE = 0.01;
const OTHER_FORMATS = /^(?:%(PDF)-\d|\{\\(rtf)1)/;

function checkIsText(text: string): void {
  const [, pdf, rtf] = OTHER_FORMATS.exec(text) ?? [];
  if (pdf || rtf) {
    throw new ModelError(
      'failed',
      `The file is ${pdf ? 'a PDF: open or append it' : 'RTF: import it as RTF'}, not as text`,
    );
  }
  const strays = text.length - text.replace(BINARY, '').length;
  if (!text.includes('\0') && strays <= text.length * LARGEST_BINARY_SHARE) return;
  const at = text.search(BINARY);
  const code = text.charCodeAt(at).toString(16).toUpperCase().padStart(2, '0');
  throw new ModelError(
    'failed',
    `The file is binary, not text: character ${at + 1} is the control code 0x${code}. Save it as text in UTF-8`,
  );
}

/** Tabs stop at every eighth column, as in the terminals and editors that such files are aligned for. */
function expandTabs(line: string): string {
  return line
    .split('\t')
    .reduce((done, part) => done + ' '.repeat(TAB_COLUMNS - (done.length % TAB_COLUMNS)) + part)
    .trimEnd();
}

/**
 * Reads UTF-8, UTF-16 or else Windows-1252, with any line ends. A form feed starts a page.
 * @throws ModelError `failed` for a binary file
 */
export function readText(bytes: Uint8Array, limits: Limits, { font, paper, encoding }: TextSetting): Flow {
  const warnings: string[] = [];
  const onDoubt = (line: number) =>
    warnings.push(`Line ${line} is neither UTF-8 nor Western: if it looks wrong, name the encoding`);
  const whole = decodingOr(`There is no encoding "${encoding}": name one such as windows-1251`, () =>
    decodeText(bytes, encoding, onDoubt),
  );
  // Some systems pad a file with zeros, and DOS ends one with Ctrl-Z.
  let end = whole.length;
  while (end > 1 && (whole[end - 1] === '\0' || whole[end - 1] === '\x1a')) end--;
  const uncolored = whole.slice(0, end).replace(TERMINAL_COLORS, '');
  checkIsText(uncolored);
  const text = uncolored
    .replace(/[\v\x85\u2028\u2029]/g, '\n')
    .replace(/[^\P{Cc}\t\n\f]|\ufeff/gu, '')
    .normalize()
    .trimEnd();
  const mostLines = limits.importPages * MOST_BLOCKS_ON_PAGE;
  const style = plainStyle(font);
  const blocks: Block[] = [];
  for (const [, line, ending] of text.matchAll(/([^\n\f]*)(\n?\f\n?|\n|$)/g)) {
    if (line || ending)
      blocks.push({ kind: 'paragraph', format: PLAIN_FORMAT, runs: [{ text: expandTabs(line), style }] });
    if (ending.includes('\f')) blocks.push({ kind: 'page-break' });
    if (blocks.length > mostLines) throw limitError(limits, 'importPages', 'The length of the text');
  }
  const margin = Math.min(MARGIN, paper.width / 8, paper.height / 8);
  const page = { ...paper, left: margin, top: margin, right: margin, bottom: margin };
  if (text === '') warnings.push('The file holds no text, and gave a blank page');
  return { sections: [{ page, running: NO_RUNNING_TEXT, blocks }], warnings };
}
