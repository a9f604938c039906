import type { Fragment } from './glyph-list';
import { byDirection, type Row, rowsOf } from './reading-order';

const WIDEST_COLUMN = 1000;
const MOST_BLANK_LINES = 3;

/** Splits a row where a gap is wider than a word space. */
function cellsOf(row: Row): Row[] {
  const cells: Row[] = [];
  let reach = -Infinity;
  for (const fragment of row) {
    if (fragment.u0 - reach > 0.6 * fragment.size) cells.push([]);
    cells[cells.length - 1].push(fragment);
    reach = Math.max(reach, fragment.u1);
  }
  return cells;
}

/** A character cell narrow enough for most fragments to end before whatever follows them. */
function cellWidthOf(fragments: readonly Fragment[]): number {
  const widths = fragments.map(({ start, end, u0, u1, size }) => Math.max((u1 - u0) / (end - start), size / 4));
  return widths.sort((a, b) => a - b)[Math.floor(widths.length / 5)];
}

function layOut(fragments: readonly Fragment[], textOf: (row: Row) => string): string {
  const cellWidth = cellWidthOf(fragments);
  const margin = fragments.reduce((least, { u0 }) => Math.min(least, u0), Infinity);
  let page = '';
  let above: Fragment | undefined;
  for (const row of rowsOf(fragments)) {
    const [first] = row;
    const skipped = above ? Math.round((first.v - above.v) / (1.3 * Math.max(first.size, above.size))) - 1 : 0;
    let line = '';
    for (const cell of cellsOf(row)) {
      const column = Math.min(Math.round((cell[0].u0 - margin) / cellWidth), WIDEST_COLUMN);
      line = (line && `${line} `).padEnd(column) + textOf(cell);
    }
    page += `${'\n'.repeat(Math.max(0, Math.min(skipped, MOST_BLANK_LINES)))}${line}\n`;
    above = first;
  }
  return page;
}

/** The page for a fixed-width font: columns and tables stay side by side, padded with spaces. */
export function fixedLayout(fragments: readonly Fragment[], textOf: (row: Row) => string): string {
  return byDirection(fragments)
    .map((group) => layOut(group, textOf))
    .join('\n');
}
