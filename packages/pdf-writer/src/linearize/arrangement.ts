// The order and numbering of a linearized file's objects (ISO 32000-2, F.3).
import { runsOf } from '../runs';
import { MOST_MEMBERS } from '../save/object-stream-builder';
import type { ObjectGraph } from './object-graph';
import type { Parts } from './parts';

/** Fewer objects take more room in an object stream than outside. */
const FEWEST_PACKED = 4;

/** One object of the file: an object of the document, or an object stream that holds several. */
export interface Unit {
  /** By their numbers in the document. */
  readonly objects: readonly number[];
  readonly isContainer: boolean;
  number: number;
  /** Counted, as hint tables do, as if the hint stream were not there. */
  offset: number;
  length: number;
}

const unit = (objects: readonly number[], isContainer = false): Unit => ({
  objects,
  isContainer,
  number: 0,
  offset: 0,
  length: 0,
});
const plain = (numbers: readonly number[]) => numbers.map((num) => unit([num]));

/** Where each object goes. The objects of the first page's half of the file have the higher numbers. */
export class Arrangement {
  /** The catalog, and what else comes before the hint stream. */
  readonly opening: Unit[];
  /** For each page, its page object and what is stored with it. */
  readonly pages: Unit[][];
  readonly shared: Unit[];
  readonly outlines: Unit[];
  /** What follows the first page. */
  readonly remainder: Unit[];
  /** From the document's numbers to the file's; 0 for an object that is not in it. */
  readonly numbers: Int32Array;
  readonly unitOf = new Map<number, Unit>();

  /** The numbers of the objects that the file adds; 0 for one that it does not have. */
  readonly mainXref: number;
  readonly parameters: number;
  readonly firstXref: number;
  readonly encrypt: number;
  readonly hints: number;
  /** One more than the highest number. */
  size = 1;

  constructor(
    private readonly graph: ObjectGraph,
    parts: Parts,
    private readonly form: { readonly packs: boolean; readonly hasXrefStreams: boolean; readonly isEncrypted: boolean },
  ) {
    const { changes } = graph;
    this.opening = [unit([parts.catalog]), ...this.units(parts.opening)];
    this.pages = parts.pages.map(({ page, own }) => [unit([page]), ...this.units(own)]);
    this.shared = this.units(parts.shared);
    this.outlines = this.units(parts.outlines);
    const showsOutlines = changes.catalog.name('PageMode') === 'UseOutlines';
    if (showsOutlines) this.pages[0] = this.pages[0].concat(this.outlines);
    const last = [this.shared, showsOutlines ? [] : this.outlines, plain(parts.borrowed), this.units(parts.rest)];
    this.remainder = [...this.pages.slice(1), ...last].flat();

    // Within each xref section, objects in object streams are numbered after all others (F.3.1).
    this.numbers = new Int32Array(changes.size);
    this.numberUnits(this.remainder);
    this.mainXref = form.hasXrefStreams ? this.size++ : 0;
    this.numberMembers(this.remainder);
    this.parameters = this.size++;
    this.firstXref = form.hasXrefStreams ? this.size++ : 0;
    this.encrypt = form.isEncrypted ? this.size++ : 0;
    const front = this.opening.concat(this.pages[0]);
    this.numberUnits(front);
    this.hints = this.size++;
    this.numberMembers(front);
  }

  /** Object streams come first, so that the first of `numbers` is in the first unit. */
  private units(numbers: readonly number[]): Unit[] {
    const isPacked = (num: number) => this.form.packs && this.graph.nodes.get(num)?.isPackable;
    const packed = numbers.filter(isPacked);
    if (packed.length < FEWEST_PACKED) return plain(numbers);
    return [
      ...runsOf(packed, MOST_MEMBERS).map((run) => unit(run, true)),
      ...plain(numbers.filter((num) => !isPacked(num))),
    ];
  }

  private numberUnits(units: readonly Unit[]): void {
    for (const each of units) {
      each.number = this.size++;
      if (!each.isContainer) this.numbers[each.objects[0]] = each.number;
      for (const num of each.objects) this.unitOf.set(num, each);
    }
  }

  private numberMembers(units: readonly Unit[]): void {
    for (const { isContainer, objects } of units)
      if (isContainer) for (const num of objects) this.numbers[num] = this.size++;
  }
}
