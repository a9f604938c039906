/** `items` in runs of about equal length, at most `width`. */
export function runsOf<T>(items: readonly T[], width: number): T[][] {
  const length = Math.ceil(items.length / width);
  const start = (run: number) => Math.ceil((run * items.length) / length);
  return Array.from({ length }, (_, run) => items.slice(start(run), start(run + 1)));
}
