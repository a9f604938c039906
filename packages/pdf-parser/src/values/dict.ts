import { PdfString } from './pdf-string';
import { Stream } from './stream';
import {
  asArray,
  asBox,
  asName,
  asNumber,
  asNumbers,
  type Box,
  type DirectValue,
  type PdfArray,
  type PdfValue,
  Ref,
  resolve,
} from './value';

/** Up to this many slots, walking the keys is faster than building an index. */
const SMALL = 48;

/** Entries to set. A key whose value is undefined or null is removed. */
export type DictChanges = Readonly<Record<string, PdfValue | undefined>>;

/**
 * An immutable dictionary. `get` and the typed getters follow references; a typed getter gives undefined for an entry
 * that is missing or of another type.
 */
export class Dict {
  static readonly EMPTY = new Dict([]);

  /** Set when this dictionary is an indirect object of its own. */
  readonly ref: Ref | undefined;
  private index: Map<string, number> | undefined = undefined;

  /** `slots` alternates keys and values. Of two equal keys the later one counts. */
  constructor(
    private readonly slots: readonly PdfValue[],
    ref?: Ref,
  ) {
    this.ref = ref;
  }

  /** @example Dict.of({ Type: 'Page', Rotate: 90 }) */
  static of(entries: DictChanges): Dict {
    const slots: PdfValue[] = [];
    for (const key of Object.keys(entries)) {
      const value = entries[key];
      if (value !== undefined && value !== null) slots.push(key, value);
    }
    return new Dict(slots);
  }

  /** For keys that come from a file or a user. */
  static fromEntries(entries: Iterable<readonly [string, PdfValue]>): Dict {
    const slots: PdfValue[] = [];
    for (const [key, value] of entries) slots.push(key, value);
    return new Dict(slots);
  }

  private slotOf(key: string): number {
    const { slots } = this;
    if (slots.length <= SMALL) {
      for (let i = slots.length - 2; i >= 0; i -= 2) if (slots[i] === key) return i;
      return -1;
    }
    if (!this.index) {
      this.index = new Map();
      for (let i = 0; i < slots.length; i += 2) this.index.set(slots[i] as string, i);
    }
    return this.index.get(key) ?? -1;
  }

  /** The entry as written: a reference stays a reference. */
  raw(key: string): PdfValue {
    const slot = this.slotOf(key);
    return slot < 0 ? null : this.slots[slot + 1];
  }

  get(key: string): DirectValue {
    return resolve(this.raw(key));
  }

  has(key: string): boolean {
    return this.raw(key) !== null;
  }

  number(key: string): number | undefined {
    return asNumber(this.raw(key));
  }

  name(key: string): string | undefined {
    return asName(this.raw(key));
  }

  boolean(key: string): boolean | undefined {
    const value = this.get(key);
    return typeof value === 'boolean' ? value : undefined;
  }

  string(key: string): PdfString | undefined {
    const value = this.get(key);
    return value instanceof PdfString ? value : undefined;
  }

  /** A text string, decoded. */
  text(key: string): string | undefined {
    return this.string(key)?.text;
  }

  array(key: string): PdfArray | undefined {
    return asArray(this.raw(key));
  }

  numbers(key: string): number[] | undefined {
    return asNumbers(this.raw(key));
  }

  box(key: string): Box | undefined {
    return asBox(this.raw(key));
  }

  /** A dictionary, or a stream's dictionary. */
  dict(key: string): Dict | undefined {
    return asDict(this.raw(key));
  }

  stream(key: string): Stream | undefined {
    return asStream(this.raw(key));
  }

  reference(key: string): Ref | undefined {
    const value = this.raw(key);
    return value instanceof Ref ? value : undefined;
  }

  /** Calls `visit` for each entry as written, in order. */
  forEach(visit: (value: PdfValue, key: string) => void): void {
    const { slots } = this;
    for (let i = 0; i < slots.length; i += 2) {
      const key = slots[i] as string;
      if (slots[i + 1] !== null && this.slotOf(key) === i) visit(slots[i + 1], key);
    }
  }

  entries(): [string, PdfValue][] {
    const entries: [string, PdfValue][] = [];
    this.forEach((value, key) => {
      entries.push([key, value]);
    });
    return entries;
  }

  keys(): string[] {
    return this.entries().map(([key]) => key);
  }

  /** @internal The first key that is written more than once, which 7.3.7 forbids. */
  repeatedKey(): string | undefined {
    return this.slots.find((key, i): key is string => i % 2 === 0 && this.slotOf(key as string) !== i);
  }

  /** A copy with entries set or removed. Keys keep their place. */
  with(changes: DictChanges): Dict {
    const slots = this.slots.slice();
    for (const key of Object.keys(changes)) {
      const slot = this.slotOf(key);
      const value = changes[key] ?? null;
      if (slot >= 0) slots[slot + 1] = value;
      else if (value !== null) slots.push(key, value);
    }
    return new Dict(slots);
  }

  /** A copy with every value passed through `change`. */
  map(change: (value: PdfValue, key: string) => PdfValue): Dict {
    const slots: PdfValue[] = [];
    this.forEach((value, key) => {
      slots.push(key, change(value, key));
    });
    return new Dict(slots);
  }

  /** The same entries as the indirect object `ref`. */
  at(ref: Ref | undefined): Dict {
    return new Dict(this.slots, ref);
  }
}

/** A dictionary, or a stream's dictionary. */
export function asDict(value: PdfValue | undefined): Dict | undefined {
  const direct = resolve(value);
  return direct instanceof Dict ? direct : direct instanceof Stream ? direct.dict : undefined;
}

/** The stream that the value is or refers to. */
export function asStream(value: PdfValue | undefined): Stream | undefined {
  const direct = resolve(value);
  return direct instanceof Stream ? direct : undefined;
}

/** The string that the value is or refers to. */
export function asString(value: PdfValue | undefined): PdfString | undefined {
  const direct = resolve(value);
  return direct instanceof PdfString ? direct : undefined;
}
