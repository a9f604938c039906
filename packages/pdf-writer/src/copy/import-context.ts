import { type Dict, type DirectValue, type PdfDocument, PdfString, type PdfValue, Ref } from '@platen/pdf-parser';
import { destinationName, explicitDestination, namedDestinations } from '../document/destinations';
import type { Assembly } from './assembly';
import { Copier, type CopyPolicy, isDocumentStructure } from './copier';
import { Counterparts } from './counterparts';
import { type Matrix, movedView } from './geometry';
import { layerNumbers } from './layers';
import { ResourceUse } from './resource-use';
import type { ObjectTarget } from './shared-objects';

/** What is worked out about a source, and holds until that is edited. */
class Reading {
  readonly copier: Copier;
  readonly resourceUse: ResourceUse;
  readonly layers: Set<number>;
  destinations: Map<string, PdfValue> | undefined = undefined;

  constructor(
    readonly source: PdfDocument,
    context: ImportContext,
  ) {
    this.copier = new Copier(context.target, context);
    this.resourceUse = new ResourceUse(source.diagnostics);
    this.layers = layerNumbers(source);
  }
}

/** How the objects of one source map to the target's. */
export class ImportContext implements CopyPolicy {
  readonly target: ObjectTarget;
  readonly counterparts: Counterparts;
  /** By their numbers in the source: the optional content groups copied, and how overlaid pages were moved. */
  readonly layers = new Map<number, Ref>();
  readonly placements = new Map<number, Matrix>();
  /** The numbers kept for objects that are copied last, by their numbers in the source. */
  readonly deferred = new Map<number, Ref>();
  /** Whether a link may lead to a page that has not been announced, because it may still come. */
  isOpenEnded = false;

  private reading: Reading;
  private readonly destinationNames = new Map<string, PdfString>();

  /** With `prunes`, resource dictionaries are cut down to what their content uses. */
  constructor(
    private readonly assembly: Assembly,
    source: PdfDocument,
    readonly prunes: boolean,
  ) {
    this.target = assembly.target;
    this.counterparts = new Counterparts(this.target);
    this.reading = new Reading(source, this);
  }

  get source(): PdfDocument {
    return this.reading.source;
  }

  get copier(): Copier {
    return this.reading.copier;
  }

  get resourceUse(): ResourceUse {
    return this.reading.resourceUse;
  }

  /** Within one document, a copy of a page shares all but its annotations and fields with the original. */
  get isDuplicating(): boolean {
    return this.source === this.assembly.changes;
  }

  /** Goes on with a later state of the same document. */
  reread(source: PdfDocument): void {
    this.reading = new Reading(source, this);
  }

  counterpart(ref: Ref): PdfValue | undefined {
    if (this.deferred.has(ref.num)) return this.deferred.get(ref.num);
    const known = this.counterparts.find(ref);
    // After an undo in the source, the number of an annotation may have passed to a resource.
    if (known && isDocumentStructure(ref.resolve())) return known;
    return this.isDuplicating ? ref : undefined;
  }

  resources(painter: DirectValue): Dict | undefined {
    return this.prunes ? this.resourceUse.of(painter) : undefined;
  }

  hasIdentity(ref: Ref): boolean {
    return this.reading.layers.has(ref.num);
  }

  copied(original: Ref, copy: Ref): void {
    if (this.hasIdentity(original)) this.layers.set(original.num, copy);
  }

  destination(destination: PdfValue): PdfValue {
    if (this.isDuplicating) return destination;
    const name = destinationName(destination);
    return name === undefined ? this.explicit(destination) : this.named(name);
  }

  /** Other files may link to a name, so even those that nothing here uses go with their pages. */
  copyNamedDestinations(): void {
    for (const [name, own] of this.destinationNames) {
      if (this.explicit(this.sourceDestinations.get(name)) !== null) continue;
      // A link used it while its page might still have come.
      this.assembly.destinations.remove(own.latin1);
      this.destinationNames.delete(name);
    }
    for (const name of this.sourceDestinations.keys()) this.named(name);
  }

  private get sourceDestinations(): Map<string, PdfValue> {
    this.reading.destinations ??= namedDestinations(this.source);
    return this.reading.destinations;
  }

  private named(name: string): PdfValue {
    const known = this.destinationNames.get(name);
    if (known) return known;
    const explicit = this.explicit(this.sourceDestinations.get(name));
    if (explicit === null) return null;
    const own = PdfString.fromLatin1(this.assembly.destinations.add(name, explicit));
    this.destinationNames.set(name, own);
    return own;
  }

  private explicit(destination: PdfValue | undefined): PdfValue {
    const [first, ...view] = explicitDestination(destination) ?? [];
    const { pages } = this.source;
    // A page number is meant for links to other files, but producers use it within one too.
    const isIndex = typeof first === 'number' && Number.isInteger(first) && first >= 0 && first < pages.count;
    const page = isIndex ? pages.get(first).ref : first;
    if (!(page instanceof Ref)) return null;
    if (this.isOpenEnded && pages.indexOf(page) >= 0) this.counterparts.expect(page);
    const copy = this.counterparts.find(page);
    return copy ? [copy, ...movedView(view, this.placements.get(page.num))] : null;
  }
}
