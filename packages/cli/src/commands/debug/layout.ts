// How the debugging commands lay out what they print.
import { paint, print, safe, safeLines } from '../../terminal';

type Cell = string | number | null | undefined;

const LONGEST_OPERANDS = 120;
const NUMBER = /^[\d.]+%?$/;
const TOKEN = /(\((?:\\.|[^\\)])*\)|<[\dA-F]+>)|(\/[^\s/[\]<>()]*)|(\b\d+ \d+ R\b)|(%.*)/g;

/** Columns under a heading. One that holds only numbers is set to the right. */
export function printTable(heading: readonly string[], rows: readonly (readonly Cell[])[]): void {
  const texts = [heading, ...rows].map((row) => row.map((cell) => safe(String(cell ?? '-'))));
  const columns = heading.map((_, column) => ({
    width: texts.reduce((widest, row) => Math.max(widest, row[column].length), 0),
    isNumeric:
      texts.some((row) => NUMBER.test(row[column])) && rows.every((row) => NUMBER.test(String(row[column] ?? 0))),
  }));
  const [first, ...rest] = texts.map((row) =>
    columns
      .map(({ width, isNumeric }, column) => (isNumeric ? row[column].padStart(width) : row[column].padEnd(width)))
      .join('  ')
      .trimEnd(),
  );
  print([paint('bold', first), ...rest].join('\n'));
}

/** PDF syntax, with strings, names, references and comments in colours of their own. */
export function highlighted(syntax: string): string {
  return safeLines(syntax).replace(TOKEN, (token, string, name, reference) =>
    paint(string ? 'green' : name ? 'cyan' : reference ? 'magenta' : 'dim', token),
  );
}

/** An operator after its operands, which are cut short unless `isWhole`. */
export function operation(operands: string, operator: string, isWhole = false): string {
  const shown = isWhole || operands.length <= LONGEST_OPERANDS ? operands : `${operands.slice(0, LONGEST_OPERANDS)}...`;
  return `${highlighted(shown)} ${paint('bold', safe(operator))}`.trim();
}

/** Rising numbers, with runs joined: `1-3, 7`. */
export function ranges(numbers: readonly number[]): string {
  const starts = numbers.filter((number, at) => numbers[at - 1] !== number - 1);
  const ends = numbers.filter((number, at) => numbers[at + 1] !== number + 1);
  return starts.map((start, at) => (start === ends[at] ? start : `${start}-${ends[at]}`)).join(', ');
}
