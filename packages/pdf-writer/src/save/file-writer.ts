import { type Dict, type DirectValue, fromLatin1, Stream } from '@platen/pdf-parser';
import type { Output } from '../output/output';
import { RawValue } from '../syntax/raw-value';
import { type ObjectEncoder, writeEncoded } from './object-encoder';
import { ObjectStreamBuilder } from './object-stream-builder';
import { footer, writeTable } from './trailer';
import { byteWidth, LARGEST_TABLE_OFFSET, type Subsection, XrefBuilder } from './xref-builder';

/** A reference by its number in the output, which no renumbering touches. */
export function outputReference(objectNumber: number): RawValue {
  return new RawValue(fromLatin1(`${objectNumber} 0 R`));
}

/** How a file, or an increment, ends. */
export interface Ending {
  readonly form: 'table' | 'stream';
  /** All but /Size. */
  readonly trailer: Dict;
  /** The objects to list, given the xref stream's own number if there is one; all of them unless given. */
  readonly listed?: (own: number | undefined) => Subsection[];
}

/** The numbers that a file may use. */
export interface NumberPool {
  /** One more than the highest number taken. */
  readonly size: number;
  take(): number;
}

/** Hands out numbers from `size` on. */
export function numbersFrom(size: number): NumberPool {
  const pool = { size, take: () => pool.size++ };
  return pool;
}

/** Writes objects one after another, and then the xref that finds them (ISO 32000-2, 7.5). */
export class FileWriter {
  readonly xref: XrefBuilder;
  private readonly pack = new ObjectStreamBuilder();
  private packNumber = 0;

  /** Offsets count from `origin` in the output. */
  constructor(
    readonly output: Output,
    readonly encoder: ObjectEncoder,
    private readonly numbers: NumberPool,
    private readonly origin = 0,
  ) {
    this.xref = new XrefBuilder(numbers.size + 8);
  }

  /** Records that the object `num` starts at the next byte written. */
  begin(num: number, generation = 0): void {
    this.xref.plain(num, this.output.position - this.origin, generation);
  }

  write(num: number, value: DirectValue, generation = 0): void {
    this.begin(num, generation);
    writeEncoded(this.output, this.encoder.object(num, value, generation));
  }

  /** Like `write`, but into an object stream if the value may go there. */
  writePacked(num: number, value: DirectValue): void {
    const encoded = value instanceof Stream ? undefined : this.encoder.value(value);
    if (encoded && !encoded.rawValues) this.packSyntax(num, encoded.head);
    else this.write(num, value);
  }

  /** Puts an object that is spelled already into an object stream. */
  packSyntax(num: number, syntax: Uint8Array): void {
    if (this.pack.count === 0) this.packNumber = this.numbers.take();
    this.xref.compressed(num, this.packNumber, this.pack.add(num, syntax));
    if (this.pack.isFull) this.flushPack();
  }

  /** Writes the encryption dictionary, if the file has one, and returns the trailer's entry for it. */
  writeEncryptDict(): RawValue | undefined {
    const { cipher } = this.encoder;
    if (!cipher) return undefined;
    const num = this.numbers.take();
    this.begin(num);
    writeEncoded(this.output, this.encoder.clearObject(num, cipher.dict));
    return outputReference(num);
  }

  end({ form, trailer, listed }: Ending): void {
    const { output, encoder, xref, numbers } = this;
    this.flushPack();
    const offset = output.position - this.origin;
    const own = form === 'stream' || offset > LARGEST_TABLE_OFFSET ? numbers.take() : undefined;
    if (own !== undefined) this.begin(own);
    const subsections = listed?.(own) ?? [[0, numbers.size]];
    const dict = trailer.with({ Size: numbers.size });
    xref.linkFreeEntries(subsections);
    if (own === undefined) {
      writeTable(output, xref.table(subsections), encoder.value(dict).head);
    } else {
      const width = byteWidth(Math.max(offset, numbers.size));
      writeEncoded(output, encoder.clearObject(own, xref.stream(subsections, dict, width)));
    }
    output.write(footer(offset));
  }

  private flushPack(): void {
    if (this.pack.count > 0) this.write(this.packNumber, this.pack.take());
  }
}
