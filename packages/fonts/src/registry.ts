import { once } from './once';

/** How to get one heavy part. Node supplies `load`, a lazy `require`; browsers supply `fetch`, a dynamic `import`. */
export interface PartSource<T> {
  load?(): T;
  fetch?(): Promise<T>;
}

/** A heavy part (font data, a CMap, a profile, a rare codec, shaping) that is loaded only when it is needed. */
export class Part<T> {
  private value: T | undefined;

  /** @internal */
  constructor(
    readonly name: string,
    private readonly source: PartSource<T>,
    private readonly onMiss: (name: string) => void,
    private readonly onFetch: () => void,
  ) {}

  /** @internal */
  get isLoaded(): boolean {
    return this.value !== undefined;
  }

  /** The part, or undefined where it cannot be loaded synchronously and has not been preloaded. */
  get(): T | undefined {
    this.value ??= this.source.load?.();
    if (this.value === undefined) this.onMiss(this.name);
    return this.value;
  }

  async preload(): Promise<void> {
    this.value ??= this.source.load?.();
    if (this.isLoaded) return;
    const fetched = await this.source.fetch?.();
    this.value ??= fetched;
    this.onFetch();
  }
}

/** The one synchronous gate to heavy parts. They are immutable, so all documents share them. */
class Registry {
  /** How many parts have arrived asynchronously. When it changes, whatever was made without a part is stale. */
  fetchCount = 0;
  private readonly parts = new Map<string, Part<unknown>>();
  private readonly deferred: (() => unknown)[] = [];
  private misses: Set<string> | undefined;

  /** Names are `kind/detail`, such as `font/Arimo-Bold` or `codec/jpx`. */
  define<T>(name: string, source: PartSource<T>): Part<T> {
    const part = new Part(
      name,
      source,
      (missed) => this.misses?.add(missed),
      () => this.fetchCount++,
    );
    this.parts.set(name, part);
    return part;
  }

  /** The kinds of part that are defined, such as `font`. */
  kinds(): string[] {
    this.defineDeferred();
    return [...new Set([...this.parts.keys()].map((name) => name.split('/')[0]))];
  }

  /** @internal Puts off `define`, which defines many parts, until the function given back is called or all parts are asked about. */
  defer<T>(define: () => T): () => T {
    const defined = once(define);
    this.deferred.push(defined);
    return defined;
  }

  /** The names of the parts that are in memory. */
  loaded(): string[] {
    return [...this.parts.values()].filter((part) => part.isLoaded).map((part) => part.name);
  }

  /** Loads the part of that name, or every part of that kind. Resolves to false if there is none. */
  async preload(nameOrKind: string): Promise<boolean> {
    this.defineDeferred();
    const parts = [...this.parts.values()].filter(({ name }) => `${name}/`.startsWith(`${nameOrKind}/`));
    await Promise.all(parts.map((part) => part.preload()));
    return parts.length > 0;
  }

  /** Runs `work` and returns the names of the parts that it asked for in vain. */
  missedBy(work: () => void): string[] {
    const outer = this.misses;
    const misses = new Set<string>();
    this.misses = misses;
    try {
      work();
    } finally {
      this.misses = outer;
    }
    return [...misses];
  }

  private defineDeferred(): void {
    for (const define of this.deferred) define();
  }
}

export const registry = new Registry();
