import type { CommonOptions } from './command';
import { isErrorTerminal, safe, writeError } from './terminal';

const ERASE_LINE = '\r\x1b[K';
const MILLISECONDS_BETWEEN = 100;

let shownAt: number | undefined;

/** Shows how far a job is on one line of a terminal. Elsewhere it shows nothing. */
export function showProgress(status: string, { quiet }: CommonOptions): void {
  if (quiet || !isErrorTerminal()) return;
  if (shownAt !== undefined && performance.now() - shownAt < MILLISECONDS_BETWEEN) return;
  shownAt = performance.now();
  writeError(ERASE_LINE + safe(status));
}

export function clearProgress(): void {
  if (shownAt !== undefined) writeError(ERASE_LINE);
  shownAt = undefined;
}

/** The items, with "`label` 3 of 20" shown as each is taken. */
export function* withProgress<T>(items: readonly T[], label: string, options: CommonOptions): Generator<T> {
  try {
    for (const [index, item] of items.entries()) {
      if (items.length > 1) showProgress(`${label} ${index + 1} of ${items.length}`, options);
      yield item;
    }
  } finally {
    clearProgress();
  }
}
