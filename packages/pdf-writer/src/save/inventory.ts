import { type DirectValue, type ObjectStream, type PdfValue, XrefEntry } from '@platen/pdf-parser';
import type { ChangeSet } from '../changes/change-set';
import { ObjectScanner } from '../syntax/object-scanner';
import { forEachReference } from '../syntax/references';
import { savedValue } from './saved-value';
import { StoredObject } from './stored-object';

/** How an object gets into the output. */
export const Fate = {
  Unreachable: 0,
  /** Referred to, but not there. */
  Missing: 1,
  /** Written from its value. */
  Spelled: 2,
  /** Copied from the file. */
  Copied: 3,
  /** Copied from its object stream. */
  Member: 4,
} as const;

/** Which objects may be copied as bytes, if they are unchanged and regular. */
export interface CopyRules {
  readonly streams: boolean;
  /** Objects that are neither streams nor in object streams. */
  readonly others: boolean;
  readonly members: boolean;
}

/** An object stream, and how many of its members are wanted just as they are. */
export interface Container {
  readonly memberCount: number;
  kept: number;
}

/** An xref stream is written with two bytes for a member's index. */
const MOST_MEMBERS_COPIED = 1 << 16;

/**
 * One walk from the trailer: what can be reached, and where the bytes of each unchanged object lie.
 *
 * Objects that overlap could make scanning and copying quadratic. The parser guards against that, so copying stops once
 * more has been copied than the file holds, or the parser has found out.
 */
export class Inventory {
  readonly fates: Uint8Array;
  /** The extent of a copied object in the file, or of a member in its object stream. */
  readonly starts: Float64Array;
  readonly ends: Float64Array;
  readonly containers = new Map<number, Container>();
  /** How many objects were found, and one more than the highest number that any of them refers to. */
  count = 0;
  size = 1;

  private readonly firstNewNumber: number;
  private bytesLeft: number;
  private readonly pending: number[] = [];
  private readonly entry = new XrefEntry();
  private readonly scanner = new ObjectScanner();
  private readonly stored: StoredObject;

  constructor(
    private readonly changes: ChangeSet,
    private readonly rules: CopyRules,
    root: PdfValue,
  ) {
    const { size } = changes;
    this.firstNewNumber = changes.firstNewNumber;
    this.bytesLeft = changes.file.source.length;
    this.fates = new Uint8Array(size);
    this.starts = new Float64Array(size);
    this.ends = new Float64Array(size);
    this.stored = new StoredObject(changes, this.scanner);
    this.reachAll(root);
    for (let num = this.pending.pop(); num !== undefined; num = this.pending.pop()) {
      const fate = this.copy(num) ?? this.spell(num);
      this.fates[num] = fate;
      if (fate !== Fate.Missing) this.count++;
      if (num >= this.size) this.size = num + 1;
    }
  }

  /** Whether the object is in the output. */
  has(num: number): boolean {
    return num < this.size && this.fates[num] > Fate.Missing;
  }

  value(num: number): DirectValue {
    return savedValue(this.changes, num, this.firstNewNumber);
  }

  /** Marks as copied each object stream whose members are all wanted as they are. It then need not be packed again. */
  keepWholeContainers(): void {
    const { changes, stored, entry } = this;
    for (const [num, { memberCount, kept }] of this.containers) {
      const isWhole =
        kept === memberCount && kept <= MOST_MEMBERS_COPIED && num < this.firstNewNumber && !changes.edits.has(num);
      if (!isWhole || changes.file.locate(num, entry).kind !== 'plain') continue;
      if (!stored.scan(num, entry.location) || this.scanner.referenceCount > 0) continue;
      this.fates[num] = this.note(num, stored.start, stored.end, Fate.Copied);
      this.size = Math.max(this.size, num + 1);
    }
  }

  private reach(num: number): void {
    if (num === 0 || num >= this.fates.length || this.fates[num] !== Fate.Unreachable) return;
    this.fates[num] = Fate.Missing;
    this.pending.push(num);
  }

  private reachAll(value: PdfValue): void {
    forEachReference(value, (ref) => this.reach(ref.num));
  }

  private spell(num: number): number {
    const value = this.value(num);
    this.reachAll(value);
    return value === null ? Fate.Missing : Fate.Spelled;
  }

  /** The object's fate, if it can be copied. */
  private copy(num: number): number | undefined {
    const { changes, rules, stored } = this;
    if (num >= this.firstNewNumber || changes.edits.has(num)) return undefined;
    const { kind, location, detail } = changes.file.locate(num, this.entry);
    if (kind === 'compressed') return rules.members ? this.copyMember(num, location, detail) : undefined;
    if (kind === 'free' || !rules.streams || this.bytesLeft < 0 || changes.file.isOverlapping) return undefined;
    if (!stored.scan(num, location)) return undefined;
    this.bytesLeft -= stored.end - stored.start;
    if (stored.isStructural) return undefined;
    if (!(stored.isStream || rules.others) || !this.reachScanned()) return undefined;
    return this.note(num, stored.start, stored.end, Fate.Copied);
  }

  private copyMember(num: number, containerNumber: number, expected: number): number | undefined {
    const stream = this.changes.file.objectStream(containerNumber);
    const index = stream?.indexOf(num, expected) ?? -1;
    if (!stream || index < 0) return undefined;
    const end = this.scanner.value(stream.bytesFor(index), stream.starts[index]);
    if (end < 0 || end > stream.endOf(index) || !this.reachScanned()) return undefined;
    if (index === expected) this.containerOf(containerNumber, stream).kept++;
    return this.note(num, stream.starts[index], end, Fate.Member);
  }

  private containerOf(num: number, stream: ObjectStream): Container {
    let container = this.containers.get(num);
    if (!container) {
      container = { memberCount: stream.numbers.length, kept: 0 };
      this.containers.set(num, container);
    }
    return container;
  }

  /** Follows the references that the scanner found, unless one of them has to become null. */
  private reachScanned(): boolean {
    const { references, referenceCount } = this.scanner;
    for (let i = 0; i < referenceCount; i++) if (references[i] >= this.firstNewNumber) return false;
    for (let i = 0; i < referenceCount; i++) this.reach(references[i]);
    return true;
  }

  private note(num: number, start: number, end: number, fate: number): number {
    this.starts[num] = start;
    this.ends[num] = end;
    return fate;
  }
}
