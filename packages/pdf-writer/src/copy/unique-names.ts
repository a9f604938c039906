const UTF_16_MARK = '\xfe\xff';

/** Hands out names that are not taken yet. */
export class UniqueNames {
  private readonly taken: Set<string>;
  private readonly lastSuffix = new Map<string, number>();

  constructor(taken: Iterable<string>) {
    this.taken = new Set(taken);
  }

  /** `wanted`, or else the first that is free of `wanted_2`, `wanted_3` and so on. */
  claim(wanted: string): string {
    let name = wanted;
    for (let suffix = this.lastSuffix.get(wanted) ?? 1; this.taken.has(name); ) {
      const tail = `_${++suffix}`;
      name = wanted + (wanted.startsWith(UTF_16_MARK) ? tail.replace(/./g, '\0$&') : tail);
      this.lastSuffix.set(wanted, suffix);
    }
    this.taken.add(name);
    return name;
  }
}
