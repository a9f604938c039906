// Right-to-left text is painted as it looks, and read as it is spoken. This undoes the reordering of the Unicode
// bidirectional algorithm (UAX #9) for one line, taking the two levels of embedding that nearly all text has.

const RIGHT_TO_LEFT = /[\u0590-\u065f\u066a\u066d-\u06ef\u06fa-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
const DIGIT = /\p{Nd}/u;
const LETTER = /\p{L}/u;
const WITHIN_NUMBER = /^[-+.,:/\u066b\u066c]$/;
const AROUND_NUMBER = /^[%#°\p{Sc}]$/u;
const PAIRS = '()[]{}<>«»‹›';

type Direction = 'left' | 'right' | 'digit' | 'neutral';

function directionOf(text: string): Direction {
  if (RIGHT_TO_LEFT.test(text)) return 'right';
  return DIGIT.test(text) ? 'digit' : LETTER.test(text) ? 'left' : 'neutral';
}

export function hasRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(text);
}

/** Whether more of `texts` run from right to left than from left to right. */
export function isMostlyRightToLeft(texts: readonly string[]): boolean {
  if (!texts.some((text) => text.charCodeAt(0) >= 0x590 && RIGHT_TO_LEFT.test(text))) return false;
  const directions = texts.filter((text) => LETTER.test(text)).map(directionOf);
  const count = (wanted: Direction) => directions.filter((direction) => direction === wanted).length;
  return count('right') >= count('left');
}

/** A bracket is drawn as its partner in right-to-left text. */
export function mirrored(text: string): string {
  const at = text.length === 1 ? PAIRS.indexOf(text) : -1;
  return at < 0 ? text : PAIRS[at ^ 1];
}

function unmatchedBrackets(texts: readonly string[]): number {
  let [open, unopened] = [0, 0];
  for (const text of texts) {
    const at = text.length === 1 ? PAIRS.indexOf(text) : -1;
    if (at % 2 === 0) open++;
    else if (at > 0 && open > 0) open--;
    else if (at > 0) unopened++;
  }
  return open + unopened;
}

/** Some producers map a mirrored bracket to its shape, and others to its meaning. The reading that pairs more wins. */
export function needsMirroring(texts: readonly string[]): boolean {
  return unmatchedBrackets(texts.map(mirrored)) < unmatchedBrackets(texts);
}

/** Separators inside a number, and units beside one, go with it. */
function extendNumbers(directions: Direction[], texts: readonly string[]): void {
  const isDigit = directions.map((direction) => direction === 'digit');
  texts.forEach((text, i) => {
    const isWithin = isDigit[i - 1] && isDigit[i + 1] && WITHIN_NUMBER.test(text);
    if (isWithin || ((isDigit[i - 1] || isDigit[i + 1]) && AROUND_NUMBER.test(text))) directions[i] = 'digit';
  });
}

/** For each item, the nearest letter's direction on one side of it. */
function nearest(directions: readonly Direction[], step: 1 | -1): (Direction | undefined)[] {
  const found: (Direction | undefined)[] = new Array(directions.length);
  let last: Direction | undefined;
  for (let i = step > 0 ? 0 : directions.length - 1; i >= 0 && i < directions.length; i += step) {
    found[i] = last;
    if (directions[i] === 'left' || directions[i] === 'right') last = directions[i];
  }
  return found;
}

/** Embedding levels: odd ones run from right to left. */
function levelsOf(texts: readonly string[]): number[] {
  const isRightToLeft = isMostlyRightToLeft(texts);
  const directions = texts.map(directionOf);
  extendNumbers(directions, texts);
  const [before, after] = [nearest(directions, 1), nearest(directions, -1)];
  return directions.map((direction, i) => {
    if (direction === 'right') return 1;
    if (isRightToLeft) {
      const leadsToNumber = directions[i + 1] === 'digit' && before[i] === 'left';
      return direction !== 'neutral' || leadsToNumber || (before[i] === 'left' && after[i] === 'left') ? 2 : 1;
    }
    if (direction === 'left' || before[i] !== 'right' || after[i] !== 'right') return 0;
    return direction === 'digit' ? 2 : 1;
  });
}

/** Given a line's texts from left to right, their indices in the order of reading, each with its direction. */
export function logicalOrder(texts: readonly string[]): { index: number; isRightToLeft: boolean }[] {
  const items = levelsOf(texts).map((level, index) => ({ index, level, isRightToLeft: level === 1 }));
  for (const lowest of [2, 1]) {
    for (let start = 0; start < items.length; start++) {
      let end = start;
      while (end < items.length && items[end].level >= lowest) end++;
      for (let a = start, b = end - 1; a < b; a++, b--) [items[a], items[b]] = [items[b], items[a]];
      start = end;
    }
  }
  return items;
}
