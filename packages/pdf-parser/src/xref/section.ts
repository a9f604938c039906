import type { Dict } from '../values/dict';

/** The location of an object that is listed as in use at offset 0, as some producers list what they left out. It is free. */
export const NOWHERE = -1;

/** Where an object is. */
export class XrefEntry {
  kind: 'free' | 'plain' | 'compressed' = 'free';
  /** A plain object's offset in the file; a compressed object's object stream. */
  location = 0;
  /** A plain object's generation; a compressed object's index in its object stream. */
  detail = 0;

  set(kind: XrefEntry['kind'], location: number, detail: number): true {
    this.kind = kind;
    this.location = location;
    this.detail = detail;
    return true;
  }
}

/** One cross-reference section (ISO 32000-2, 7.5.4 and 7.5.8). An entry is decoded only when it is looked up. */
export interface XrefSection {
  /** `scan` is the section that repair makes. */
  readonly form: 'table' | 'stream' | 'hybrid' | 'scan';
  /** Where it starts in the file. */
  readonly offset: number;
  readonly trailer: Dict;
  /** One more than the highest number that it lists. */
  readonly size: number;
  /** Fills `entry`, or returns false if the section does not list the object. */
  find(objectNumber: number, entry: XrefEntry): boolean;
  /** The numbers that it lists, free ones too. */
  objectNumbers(): Iterable<number>;
}

/** Runs that are out of order are searched one by one. */
const MOST_UNSORTED_RUNS = 1024;

/** Runs of consecutive object numbers, each with the place of its first entry among entries of one width. */
export class Subsections {
  size = 0;
  /** First number, count and place of each run. */
  private readonly runs: number[] = [];
  private isSorted = true;

  constructor(private readonly width: number) {}

  add(first: number, count: number, place: number): void {
    if (count <= 0) return;
    this.isSorted &&= first >= this.size;
    this.size = Math.max(this.size, first + count);
    this.runs.push(first, count, place);
  }

  /** Whether looking up each object stays cheap. If not, the entries have to be read in another way. */
  get isSearchable(): boolean {
    return this.isSorted || this.runs.length <= 3 * MOST_UNSORTED_RUNS;
  }

  /** The place of an object's entry, or -1. */
  placeOf(objectNumber: number): number {
    const { runs } = this;
    let high = runs.length / 3 - 1;
    if (!this.isSorted) {
      while (high >= 0 && (objectNumber < runs[high * 3] || objectNumber >= runs[high * 3] + runs[high * 3 + 1]))
        high--;
    } else {
      for (let low = 0; low <= high; ) {
        const middle = (low + high) >> 1;
        if (runs[middle * 3] <= objectNumber) low = middle + 1;
        else high = middle - 1;
      }
    }
    if (high < 0) return -1;
    const index = objectNumber - runs[high * 3];
    return index < runs[high * 3 + 1] ? runs[high * 3 + 2] + index * this.width : -1;
  }

  *objectNumbers(): Iterable<number> {
    const { runs } = this;
    for (let run = 0; run < runs.length; run += 3) for (let i = 0; i < runs[run + 1]; i++) yield runs[run] + i;
  }
}

const KINDS = ['free', 'plain', 'compressed'] as const;

/** Entries that had to be read one by one: those of a ragged table, or of a scan. */
export class ListedSection implements XrefSection {
  size = 0;
  private readonly places = new Map<number, number>();
  private readonly fields: number[] = [];

  constructor(
    readonly form: 'table' | 'scan',
    readonly offset: number,
    public trailer: Dict,
  ) {}

  add(objectNumber: number, kind: XrefEntry['kind'], location: number, detail: number): void {
    this.places.set(objectNumber, this.fields.length);
    this.fields.push(KINDS.indexOf(kind), location, detail);
    this.size = Math.max(this.size, objectNumber + 1);
  }

  find(objectNumber: number, entry: XrefEntry): boolean {
    const place = this.places.get(objectNumber);
    const { fields } = this;
    return place !== undefined && entry.set(KINDS[fields[place]], fields[place + 1], fields[place + 2]);
  }

  objectNumbers(): Iterable<number> {
    return this.places.keys();
  }
}
