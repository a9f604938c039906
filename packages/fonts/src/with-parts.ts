import { registry } from './registry';

/** What {@link withParts} does around each attempt. */
export interface PartHooks {
  /** Called after parts have been fetched and before the next attempt, to forget what was made without them. */
  onFetch?(): void;
  /** For work that changes something: runs `attempt`, and takes its changes back if it throws. */
  transaction?<T>(attempt: () => T): T;
}

/** Ends an attempt whose outcome does not count. */
class MissedParts extends Error {
  constructor(readonly names: readonly string[]) {
    super(`${names.join(', ')} must be fetched first`);
  }
}

/** The outcome of `work`, be it a value or an error, unless it missed a part that has not been `tried` yet. */
function attempt<T>(work: () => T, tried: ReadonlySet<string>): T {
  let outcome: () => T = work;
  const missed = registry.missedBy(() => {
    try {
      const value = work();
      outcome = () => value;
    } catch (error) {
      outcome = () => {
        throw error;
      };
    }
  });
  if (missed.some((name) => !tried.has(name))) throw new MissedParts(missed);
  return outcome();
}

/**
 * Calls `work` at once and, for as long as it asks for parts of the registry that are not loaded, fetches them and
 * calls it again. Under Node, where parts load synchronously, it is called once.
 * @example const pixels = await withParts(() => renderPage(context, page), { onFetch: forgetCaches });
 */
export async function withParts<T>(work: () => T, { onFetch, transaction }: PartHooks = {}): Promise<T> {
  const tried = new Set<string>();
  for (;;) {
    try {
      return transaction ? transaction(() => attempt(work, tried)) : attempt(work, tried);
    } catch (error) {
      if (!(error instanceof MissedParts)) throw error;
      for (const name of error.names) tried.add(name);
      await Promise.all(error.names.map((name) => registry.preload(name)));
      onFetch?.();
    }
  }
}
