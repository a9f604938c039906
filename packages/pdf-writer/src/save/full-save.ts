// A full rewrite. Objects keep their numbers, so an unchanged one is copied as bytes, encrypted or not, and an object
// stream whose members are all unchanged is copied still compressed. Every object gets generation 0.
import { fromLatin1, type PdfFile, type Ref, XrefEntry } from '@platen/pdf-parser';
import type { ChangeSet } from '../changes/change-set';
import type { Output } from '../output/output';
import { type Cipher, cipherFor, keepsEncryption } from './encryption';
import { FileWriter, numbersFrom } from './file-writer';
import { type CopyRules, Fate, Inventory } from './inventory';
import { type Layout, layoutFor } from './layout';
import { afterAnyRepair, mended } from './mend';
import { ObjectEncoder } from './object-encoder';
import type { SaveOptions } from './options';
import { documentEntries, fileIdentifiers, header, permanentId } from './trailer';

const COPY_NOTHING: CopyRules = { streams: false, others: false, members: false };
const OBJECT_TAIL = fromLatin1('\nendobj\n');
/** Unused numbers cost an xref entry each. Up to this many are always accepted for the sake of copying. */
const TOLERATED_GAPS = 256;

function copyRules(file: PdfFile, layout: Layout, cipher: Cipher | undefined, options: SaveOptions): CopyRules {
  if (options.normalize) return COPY_NOTHING;
  const streams = keepsEncryption(file, options);
  // Strings inside an object stream are not encrypted by themselves (7.5.7); outside one they must be.
  return { streams, others: streams && layout.packing !== 'all', members: layout.packing !== 'none' || !cipher };
}

/** New numbers without gaps, where most of the old ones have fallen out of use. */
function compactNumbers(inventory: Inventory): Int32Array | undefined {
  if (inventory.size <= 2 * inventory.count + TOLERATED_GAPS) return undefined;
  const numbers = new Int32Array(inventory.size);
  for (let num = 1, next = 1; num < inventory.size; num++) if (inventory.has(num)) numbers[num] = next++;
  return numbers;
}

class Rewrite {
  private readonly entry = new XrefEntry();
  private readonly catalogNumber: number | undefined;

  constructor(
    private readonly changes: ChangeSet,
    private readonly inventory: Inventory,
    private readonly compact: Int32Array | undefined,
    private readonly layout: Layout,
    private readonly writer: FileWriter,
  ) {
    this.catalogNumber = changes.catalog.ref?.num;
  }

  run(): void {
    const { changes, inventory, layout, writer } = this;
    const { output, encoder } = writer;
    output.write(header(changes.version, layout.version, encoder.cipher?.version));
    for (let num = 1; num < inventory.size; num++) {
      const fate = inventory.fates[num];
      if (fate <= Fate.Missing) continue;
      if (this.compact || fate === Fate.Spelled) this.spell(num);
      else if (fate === Fate.Copied) this.copy(num);
      else this.copyMember(num);
    }
    const Encrypt = writer.writeEncryptDict();
    const ID = fileIdentifiers(changes, encoder, output.position);
    writer.end({ form: layout.xref, trailer: documentEntries(changes).with({ Encrypt, ID }) });
  }

  private spell(num: number): void {
    const { changes, layout, writer } = this;
    const value = this.inventory.value(num);
    const isPacked =
      layout.packing === 'keep' ? changes.file.locate(num, this.entry).kind !== 'plain' : layout.packing === 'all';
    // Readers look into the catalog before they have set up decryption, and then cannot open an object stream.
    const isNeededFirst = writer.encoder.cipher !== undefined && num === this.catalogNumber;
    if (isPacked && !isNeededFirst) writer.writePacked(this.compact?.[num] ?? num, value);
    else writer.write(this.compact?.[num] ?? num, value);
  }

  private copy(num: number): void {
    const { starts, ends } = this.inventory;
    this.writer.begin(num);
    this.writer.output.copy(this.changes.file.source, starts[num], ends[num] - starts[num]);
  }

  private copyMember(num: number): void {
    const { inventory, writer } = this;
    const { file } = this.changes;
    const { location, detail } = file.locate(num, this.entry);
    if (inventory.fates[location] === Fate.Copied) {
      writer.xref.compressed(num, location, detail);
      return;
    }
    const syntax = file.objectStream(location)?.data.subarray(inventory.starts[num], inventory.ends[num]);
    if (!syntax || num === this.catalogNumber) {
      this.spell(num);
    } else if (this.layout.packing !== 'none') {
      writer.packSyntax(num, syntax);
    } else {
      writer.begin(num);
      for (const part of [fromLatin1(`${num} 0 obj\n`), syntax, OBJECT_TAIL]) writer.output.write(part);
    }
  }
}

/** Writes all that can be reached from the trailer, and nothing else. */
export function writeFull(document: ChangeSet, output: Output, options: SaveOptions): void {
  const { file } = document;
  const layout = layoutFor(file, options);
  const cipher = cipherFor(file, options, permanentId(document));
  const rules = copyRules(file, layout, cipher, options);
  const { changes, inventory } = afterAnyRepair(document, (current) => {
    const changes = mended(current, options);
    return { changes, inventory: new Inventory(changes, rules, documentEntries(changes)) };
  });
  const compact = compactNumbers(inventory);
  if (!compact && rules.streams && layout.packing !== 'none') inventory.keepWholeContainers();
  const numberOf = ({ num }: Ref) => (inventory.has(num) ? (compact?.[num] ?? num) : 0);
  const encoder = new ObjectEncoder({ numberOf, generationOf: () => 0 }, cipher, options.compress);
  const writer = new FileWriter(output, encoder, numbersFrom(compact ? inventory.count + 1 : inventory.size));
  new Rewrite(changes, inventory, compact, layout, writer).run();
}
