import { sameBytes } from '@platen/codecs';
import { checkFile } from '../check/check-file';
import type { Draft, Edits, Style } from './draft';

/** Whether a file shows the fault. */
export type FaultTest = (candidate: Uint8Array) => boolean | Promise<boolean>;

/** Doing without an embedded font is worth these. */
const HARMLESS = ['font-substituted', 'font-glyph-missing', 'linearization-parameters'];

/** A fault by what is wrong, whatever object has it and wherever that lies. */
export function faultKey({ code, message }: { code: string; message: string }): string {
  return code.startsWith('content-') ? `${code} ${message}` : `${code} ${message.replace(/\d+/g, '')}`;
}

function faultsOf(bytes: Uint8Array): string[] {
  return checkFile(bytes)
    .findings.filter(({ code }) => !HARMLESS.includes(code))
    .map(faultKey);
}

/** Two hashes of 32 bits and the length. A collision would only cost one chance to get smaller. */
function fingerprint(bytes: Uint8Array): string {
  let [first, second] = [0x811c9dc5, 0];
  for (const byte of bytes) {
    first = Math.imul(first ^ byte, 0x01000193);
    second = (Math.imul(second, 131) + byte) | 0;
  }
  return `${bytes.length} ${first} ${second}`;
}

/** Tries changes to a draft, and keeps those after which it still shows the fault. */
export class Search {
  tries = 0;
  /** The draft as last accepted. */
  best: Uint8Array;
  /** Called after each try. */
  onTry: () => void = () => {};
  private readonly refused = new Set<string>();
  private ownFaults: Set<string> | undefined = undefined;

  constructor(
    readonly draft: Draft,
    private readonly test: FaultTest,
    public mostTries: number,
  ) {
    this.best = new Uint8Array(0);
  }

  get isSpent(): boolean {
    return this.tries >= this.mostTries;
  }

  /**
   * From now on a change is refused untried if it gives the file a fault that it does not have yet. Otherwise a test
   * that asks only for some complaint would be led from the fault that matters to one that cutting has made.
   */
  refuseNewFaults(): void {
    this.ownFaults = new Set(faultsOf(this.best));
  }

  allowNewFaults(): void {
    this.ownFaults = undefined;
  }

  async attempt(edits: Edits, style?: Partial<Style>): Promise<boolean> {
    if (this.isSpent) return false;
    const undo = this.draft.apply(edits, style);
    const candidate = this.draft.toBytes();
    const key = fingerprint(candidate);
    const isAccepted = !this.refused.has(key) && (await this.judge(candidate));
    if (!isAccepted) {
      this.refused.add(key);
      undo();
    }
    return isAccepted;
  }

  /**
   * Takes out as many of `items` as can go: all, then each half, each quarter and so on down to single ones. A stretch
   * that can go is not split, so a few needed items among n cost about 2 log n tries each. `without` gives the edits
   * for a set that holds all those taken out so far, or undefined if they cannot go.
   */
  async shrink<T>(items: readonly T[], without: (dropped: ReadonlySet<T>) => Edits | undefined): Promise<void> {
    let dropped = new Set<T>();
    const stretches = items.length > 0 ? [items] : [];
    for (const stretch of stretches) {
      if (this.isSpent) return;
      const more = new Set([...dropped, ...stretch]);
      const edits = without(more);
      const half = stretch.length >> 1;
      if (edits && (await this.attempt(edits))) dropped = more;
      // The later half first: what comes later tends to need what came before.
      else if (half > 0) stretches.push(stretch.slice(half), stretch.slice(0, half));
    }
  }

  private async judge(candidate: Uint8Array): Promise<boolean> {
    const { best, ownFaults } = this;
    if (sameBytes(candidate, best)) return true;
    if (ownFaults && !faultsOf(candidate).every((fault) => ownFaults.has(fault))) return false;
    this.tries++;
    const isShown = await this.test(candidate);
    if (isShown) this.best = candidate;
    this.onTry();
    return isShown;
  }
}
