import { fromLatin1 } from '@platen/pdf-parser';

/** The most entries that one block of a CMap may hold, and the most UTF-16 units that one may map to. */
const BLOCK_SIZE = 100;
const MAX_UNITS = 256;

/** At least four hexadecimal digits. */
export const hex = (value: number): string => value.toString(16).toUpperCase().padStart(4, '0');

function unitsOf(text: string): string {
  return Array.from({ length: Math.min(text.length, MAX_UNITS) }, (_, index) => hex(text.charCodeAt(index))).join('');
}

/** A ToUnicode CMap for two-byte codes, given the text of each from 0 (ISO 32000 9.10.3). */
export function buildToUnicode(texts: readonly string[]): Uint8Array {
  const entries = texts.flatMap((text, code) => (text ? `<${hex(code)}> <${unitsOf(text)}>` : []));
  const lines = [
    '/CIDInit /ProcSet findresource begin',
    '12 dict begin',
    'begincmap',
    '/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def',
    '/CMapName /Adobe-Identity-UCS def',
    '/CMapType 2 def',
    '1 begincodespacerange',
    '<0000> <FFFF>',
    'endcodespacerange',
  ];
  for (let start = 0; start < entries.length; start += BLOCK_SIZE) {
    const block = entries.slice(start, start + BLOCK_SIZE);
    lines.push(`${block.length} beginbfchar`, ...block, 'endbfchar');
  }
  lines.push('endcmap', 'CMapName currentdict /CMap defineresource pop', 'end', 'end', '');
  return fromLatin1(lines.join('\n'));
}
