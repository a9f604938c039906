// Comparing the names that users give.

/** What all spellings of a name have in common: case, and the spaces around it, do not count. */
export const nameKey = (name: string): string => name.trim().toLowerCase();

/** Longer input is no slip of the pen, and would only cost time. */
const LONGEST_COMPARED = 64;

/** Levenshtein's distance, a row of the table at a time. */
function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(a[i] !== b[j])));
    row = next;
  }
  return row[b.length];
}

/** The candidate that is spelled most like `name`, whatever their case; undefined if there is none. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  const comparable = (text: string) => text.slice(0, LONGEST_COMPARED).toLowerCase();
  const wanted = comparable(name);
  let nearest: string | undefined;
  let least = Infinity;
  for (const candidate of candidates) {
    const distance = editDistance(wanted, comparable(candidate));
    if (distance < least) [nearest, least] = [candidate, distance];
  }
  return nearest;
}
