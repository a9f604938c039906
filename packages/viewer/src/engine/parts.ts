// In a browser, fonts, CMaps and rare codecs are fetched only once some work has turned out to need them.
import { registry } from '@platen/fonts';
import type { Warning } from '@platen/pdf-parser';

/** Work that has asked in vain for some parts. */
export class MissingParts extends Error {
  constructor(readonly names: readonly string[]) {
    super(`${names.join(', ')} could not be loaded`);
  }
}

/** Whether a warning only says that a part had not been fetched yet. */
export const isAboutMissingPart = ({ message }: Warning): boolean => /preload/i.test(message);

/** The result of `work`, if it had all that it asked for. @throws MissingParts */
export function demandParts<T>(work: () => T): T {
  let outcome = undefined as { value: T } | { error: unknown } | undefined;
  const missed = registry.missedBy(() => {
    try {
      outcome = { value: work() };
    } catch (error) {
      outcome = { error };
    }
  });
  if (missed.length > 0 || !outcome) throw new MissingParts(missed);
  if ('error' in outcome) throw outcome.error;
  return outcome.value;
}

/** Runs `attempt` at once, and again after fetching whatever parts it found to be missing. */
export async function retryWithParts<T>(attempt: () => T, onFetch?: () => void): Promise<T> {
  const fetched = new Set<string>();
  for (;;) {
    try {
      return attempt();
    } catch (error) {
      if (!(error instanceof MissingParts) || error.names.every((name) => fetched.has(name))) throw error;
      for (const name of error.names) fetched.add(name);
      await Promise.all(error.names.map((name) => registry.preload(name)));
      onFetch?.();
    }
  }
}

/** The result of `work`, which must be harmless to repeat, with all the parts that it needs. */
export function withParts<T>(work: () => T, onFetch?: () => void): Promise<T> {
  return retryWithParts(() => demandParts(work), onFetch);
}
