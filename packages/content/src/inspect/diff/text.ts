/** The lines of a page that only one document has there. A line that has moved is in both lists. */
export interface TextDifference {
  readonly page: number;
  readonly removed: readonly string[];
  readonly added: readonly string[];
}

/** Past this many pairs of lines, all between the common start and the common end counts as changed. */
const MOST_PAIRS = 4_000_000;

/** Keeps the longest subsequence of lines that the two have in common, and gives what is left of each. */
function withoutCommonLines(a: readonly string[], b: readonly string[]) {
  const width = b.length + 1;
  const longest = new Uint16Array((a.length + 1) * width);
  for (let i = a.length - 1; i >= 0; i--) {
    for (let j = b.length - 1, at = i * width + j; j >= 0; j--, at--) {
      longest[at] = a[i] === b[j] ? longest[at + width + 1] + 1 : Math.max(longest[at + width], longest[at + 1]);
    }
  }
  const [removed, added]: string[][] = [[], []];
  let [i, j] = [0, 0];
  while (i < a.length && j < b.length) {
    if (a[i] === b[j]) [i, j] = [i + 1, j + 1];
    else if (longest[(i + 1) * width + j] >= longest[i * width + j + 1]) removed.push(a[i++]);
    else added.push(b[j++]);
  }
  return { removed: [...removed, ...a.slice(i)], added: [...added, ...b.slice(j)] };
}

export function diffText(page: number, first: string, second: string): TextDifference | undefined {
  const [a, b] = [first, second].map((text) => text.split('\n').filter((line) => line !== ''));
  while (a.length > 0 && a.at(-1) === b.at(-1)) {
    a.pop();
    b.pop();
  }
  if (a.length === 0 && b.length === 0) return undefined;
  let start = 0;
  while (start < a.length && a[start] === b[start]) start++;
  const [removed, added] = [a.slice(start), b.slice(start)];
  return {
    page,
    ...(removed.length * added.length > MOST_PAIRS ? { removed, added } : withoutCommonLines(removed, added)),
  };
}
