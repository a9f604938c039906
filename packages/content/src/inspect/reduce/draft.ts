import { Dict, type DirectValue, mapRefs, PdfDocument, type PdfFile, Ref, Stream } from '@platen/pdf-parser';
import { linksIn, reachableObjects, storedRange } from '@platen/pdf-parser/inspect';
import { type WrittenObject, writeObject, writePlainFile } from '../plain-file';
import { documentTrailer } from '../streams';

/** New values by object number, where null takes an object away. Their references belong to the draft. */
export type Edits = ReadonlyMap<number, DirectValue>;

/** No object has this number, so in `Edits` it stands for the trailer. */
export const TRAILER = 0;

/** How a draft is written. */
export interface Style {
  /** An object that has not been edited keeps its bytes, and with them any fault in its syntax. */
  readonly keepsBytes: boolean;
  /** Objects are numbered from 1 without gaps, which rules out keeping their bytes. */
  readonly renumbers: boolean;
  readonly hasXref: boolean;
}

/** A file on its way to being smaller: the original with edits laid over it. Nothing in it is mended. */
export class Draft extends PdfDocument {
  style: Style = { keepsBytes: true, renumbers: false, hasXref: true };
  private edits: Edits = new Map();
  private readonly ranges = new Map<number, ReturnType<typeof storedRange>>();
  private nextNumber: number;

  constructor(file: PdfFile) {
    super(file);
    // Reading everything once lets the file repair itself before any place in it is noted.
    this.pages.isSound();
    const reached = reachableObjects(this.trailer);
    const referred = [...reached.values()].flatMap(({ ref }) => linksIn(ref.resolve()));
    this.nextNumber = referred.reduce((next, { ref }) => Math.max(next, ref.num + 1), file.size);
    this.edits = new Map([[TRAILER, documentTrailer(this)]]);
  }

  override fetch(objectNumber: number): DirectValue {
    const edited = objectNumber === TRAILER ? null : this.edits.get(objectNumber);
    return edited === undefined ? super.fetch(objectNumber) : edited;
  }

  override get trailer(): Dict {
    const edited = this.edits.get(TRAILER);
    return edited instanceof Dict ? edited : super.trailer;
  }

  /** A number that nothing has or refers to. */
  reserve(): Ref {
    return new Ref(this.nextNumber++, 0, this);
  }

  /** The trailer and the objects that it leads to, the nearest first. */
  objects(): [number, DirectValue][] {
    return [
      [TRAILER, this.trailer],
      ...this.references().map((ref): [number, DirectValue] => [ref.num, ref.resolve()]),
    ];
  }

  /** Makes changes, and returns the function that takes them back. */
  apply(edits: Edits, style: Partial<Style> = {}): () => void {
    const before = [this.edits, this.style] as const;
    const located = [...edits].map(([num, value]) => {
      const isMarked = value instanceof Dict || value instanceof Stream;
      return [num, isMarked ? value.at(new Ref(num, 0, this)) : value] as const;
    });
    this.become(new Map([...this.edits, ...located]), { ...this.style, ...style });
    return () => this.become(...before);
  }

  toBytes(): Uint8Array {
    const { renumbers, hasXref } = this.style;
    const references = this.references();
    if (!renumbers)
      return writePlainFile(
        this.file.version,
        references.map((ref) => this.write(ref)),
        this.trailer,
        hasXref,
      );
    const numbers = new Map(references.map(({ num }, index) => [num, new Ref(index + 1, 0, this)]));
    const renumbered = (value: DirectValue) => mapRefs(value, ({ num }) => numbers.get(num) ?? null) as DirectValue;
    const objects = references.map((ref, index) =>
      writeObject(index + 1, 0, renumbered(ref.resolve()), { oneLine: true }),
    );
    return writePlainFile(this.file.version, objects, renumbered(this.trailer) as Dict, hasXref);
  }

  private become(edits: Edits, style: Style): void {
    this.edits = edits;
    this.style = style;
    this.forgetStructure();
  }

  /** A stream that is written anew states its length itself. */
  private references(): Ref[] {
    const { renumbers } = this.style;
    return [...reachableObjects(this.trailer, ({ keys }) => !renumbers || keys.join() !== 'Length').values()].map(
      ({ ref }) => ref,
    );
  }

  private write(ref: Ref): WrittenObject {
    const { num, gen } = ref;
    const { file } = this;
    const isKept = this.style.keepsBytes && !file.security && !this.edits.has(num);
    if (isKept && !this.ranges.has(num)) this.ranges.set(num, storedRange(file, num));
    const range = isKept ? this.ranges.get(num) : undefined;
    if (!range) return writeObject(num, gen, ref.resolve(), { oneLine: true });
    return { num, gen: file.locate(num).detail, parts: [file.source.read(range.start, range.end - range.start)] };
  }
}
