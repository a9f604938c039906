// A linearized file (ISO 32000-2, Annex F).
//
// The front of the file gives offsets of what follows it, so every object is encoded and measured before anything is
// written. The numbers at the front are padded to a fixed width, and hint tables count as if the hint stream were not
// there, so no length depends on itself and one pass of measuring is enough.
import { Dict, fromLatin1, PdfError } from '@platen/pdf-parser';
import type { ChangeSet } from '../changes/change-set';
import { MemoryOutput, type Output } from '../output/output';
import { rebuildTree } from '../pages/sound-tree';
import { cipherFor } from '../save/encryption';
import { outputReference } from '../save/file-writer';
import { type Layout, layoutFor } from '../save/layout';
import { afterAnyRepair, checkHasPages, mended } from '../save/mend';
import { type EncodedObject, encodedLength, ObjectEncoder, writeEncoded } from '../save/object-encoder';
import { ObjectStreamBuilder } from '../save/object-stream-builder';
import type { SaveOptions } from '../save/options';
import { documentEntries, fileIdentifiers, footer, header, permanentId, writeTable } from '../save/trailer';
import { type Subsection, XrefBuilder } from '../save/xref-builder';
import { RawValue } from '../syntax/raw-value';
import { Arrangement, type Unit } from './arrangement';
import { hintStream, lengthOf } from './hint-stream';
import { ObjectGraph } from './object-graph';
import { type Parts, sortIntoParts } from './parts';

/** Hint tables have 32 bits for an offset. */
const OFFSET_BYTES = 4;
const LARGEST_FILE = 2 ** 32 - 1;
/** Encoded objects are kept from measuring to writing up to this many bytes; the others are encoded twice. */
const KEPT_BYTES = 32 << 20;

/** What the front of the file says about the rest. */
interface Offsets {
  readonly hints: number;
  readonly hintsLength: number;
  readonly firstPageEnd: number;
  readonly mainXref: number;
  readonly firstEntry: number;
  readonly fileLength: number;
}

const UNKNOWN: Offsets = { hints: 0, hintsLength: 0, firstPageEnd: 0, mainXref: 0, firstEntry: 0, fileLength: 0 };
const padded = (value: number) => new RawValue(fromLatin1(String(value).padEnd(String(LARGEST_FILE).length)));
const detached = (encoded: EncodedObject): EncodedObject => ({ ...encoded, head: encoded.head.slice() });

class LinearizedFile {
  private readonly xref: XrefBuilder;
  private readonly kept = new Map<Unit, EncodedObject>();
  private keptBytes = 0;
  private firstXrefOffset = 0;

  constructor(
    private readonly graph: ObjectGraph,
    private readonly parts: Parts,
    private readonly arrangement: Arrangement,
    private readonly encoder: ObjectEncoder,
    private readonly layout: Layout,
  ) {
    this.xref = new XrefBuilder(arrangement.size);
  }

  write(output: Output): void {
    const { arrangement, encoder } = this;
    const { opening, pages, remainder } = arrangement;
    const units = [opening, pages[0], remainder].flat();
    for (const unit of units) this.measure(unit);
    const trailer = this.trailer(lengthOf(units));
    let offset = this.front(trailer, UNKNOWN).length;
    for (const unit of units) {
      unit.offset = offset;
      offset += unit.length;
    }
    const hints = detached(encoder.object(arrangement.hints, hintStream(arrangement, this.parts.pages)));
    const [hintsOffset, hintsLength] = [pages[0][0].offset, encodedLength(hints)];
    this.xref.plain(arrangement.hints, hintsOffset);
    for (const unit of units) this.list(unit, unit.offset < hintsOffset ? 0 : hintsLength);
    const mainXref = offset + hintsLength;
    const back = this.back(mainXref);
    const fileLength = mainXref + back.length;
    if (fileLength > LARGEST_FILE) throw new PdfError('limit', 'A linearized file cannot be larger than 4 GiB');
    const firstEntry = mainXref + (arrangement.mainXref ? 0 : `xref\n0 ${arrangement.parameters}`.length);
    const firstPageEnd = hintsOffset + hintsLength + lengthOf(pages[0]);
    output.write(
      this.front(trailer, { hints: hintsOffset, hintsLength, firstPageEnd, mainXref, firstEntry, fileLength }),
    );
    for (const unit of units) {
      if (unit === pages[0][0]) writeEncoded(output, hints);
      writeEncoded(output, this.kept.get(unit) ?? this.encode(unit));
    }
    output.write(back);
  }

  private encode({ objects, isContainer, number }: Unit): EncodedObject {
    const { graph, encoder, arrangement } = this;
    if (!isContainer) return encoder.object(number, graph.value(objects[0]));
    const builder = new ObjectStreamBuilder();
    for (const num of objects) builder.add(arrangement.numbers[num], encoder.value(graph.value(num)).head);
    return encoder.object(number, builder.take());
  }

  private measure(unit: Unit): void {
    const encoded = this.encode(unit);
    unit.length = encodedLength(encoded);
    this.keptBytes += unit.length;
    if (this.keptBytes <= KEPT_BYTES) this.kept.set(unit, detached(encoded));
  }

  private list({ objects, isContainer, number, offset }: Unit, shift: number): void {
    this.xref.plain(number, offset + shift);
    if (!isContainer) return;
    for (const [index, num] of objects.entries()) this.xref.compressed(this.arrangement.numbers[num], number, index);
  }

  private trailer(bodyLength: number): Dict {
    const { size, encrypt } = this.arrangement;
    const { changes } = this.graph;
    const ID = fileIdentifiers(changes, this.encoder, bodyLength);
    return documentEntries(changes).with({ Size: size, Encrypt: encrypt ? outputReference(encrypt) : null, ID });
  }

  /** The header, the linearization dictionary, the first page's xref and the encryption dictionary. */
  private front(trailer: Dict, offsets: Offsets): Uint8Array {
    const { arrangement, encoder, xref } = this;
    const { parameters, firstXref, encrypt, size, pages } = arrangement;
    const output = new MemoryOutput();
    output.write(header(this.graph.changes.version, '1.2', this.layout.version, encoder.cipher?.version));
    xref.plain(parameters, output.position);
    const dict = Dict.of({
      Linearized: 1,
      L: padded(offsets.fileLength),
      H: [padded(offsets.hints), padded(offsets.hintsLength)],
      O: pages[0][0].number,
      E: padded(offsets.firstPageEnd),
      N: pages.length,
      T: padded(offsets.firstEntry),
    });
    writeEncoded(output, encoder.clearObject(parameters, dict));
    this.firstXrefOffset = output.position;
    if (firstXref) xref.plain(firstXref, output.position);
    this.writeXref(
      output,
      firstXref,
      [parameters, size - parameters],
      trailer.with({ Prev: padded(offsets.mainXref) }),
    );
    output.write(footer(0));
    if (encoder.cipher) {
      xref.plain(encrypt, output.position);
      writeEncoded(output, encoder.clearObject(encrypt, encoder.cipher.dict));
    }
    return output.toBytes();
  }

  /** The main xref. The file ends by pointing at the first. */
  private back(offset: number): Uint8Array {
    const { mainXref, parameters } = this.arrangement;
    const output = new MemoryOutput();
    if (mainXref) this.xref.plain(mainXref, offset);
    this.xref.linkFreeEntries([[0, 1]]);
    this.writeXref(output, mainXref, [0, parameters], Dict.of({ Size: parameters }));
    output.write(footer(this.firstXrefOffset));
    return output.toBytes();
  }

  /** A stream if it has a number, else a table. The first stream is not compressed, so that its length is fixed. */
  private writeXref(output: Output, num: number, subsection: Subsection, trailer: Dict): void {
    const { encoder, xref } = this;
    if (num === 0) writeTable(output, xref.table([subsection]), encoder.value(trailer).head);
    else
      writeEncoded(
        output,
        encoder.clearObject(num, xref.stream([subsection], trailer, OFFSET_BYTES, subsection[0] === 0)),
      );
  }
}

/** A fork in which pages inherit nothing (F.3.10), and the outline is an object that a hint table can point at. */
function flattened(changes: ChangeSet): ChangeSet {
  const fork = changes.fork();
  checkHasPages(fork);
  rebuildTree(fork);
  const outlines = fork.catalog.raw('Outlines');
  if (outlines instanceof Dict) fork.updateCatalog({ Outlines: fork.add(outlines) });
  return fork;
}

/** Writes all that can be reached from the trailer, with what the first page needs at the front. */
export function writeLinearized(document: ChangeSet, output: Output, options: SaveOptions): void {
  const layout = layoutFor(document.file, options);
  const cipher = cipherFor(document.file, options, permanentId(document));
  const graph = afterAnyRepair(document, (current) => {
    const changes = flattened(mended(current, options));
    return new ObjectGraph(changes, documentEntries(changes));
  });
  const parts = sortIntoParts(graph, documentEntries(graph.changes));
  const form = { packs: layout.packing !== 'none', hasXrefStreams: layout.xref === 'stream', isEncrypted: !!cipher };
  const arrangement = new Arrangement(graph, parts, form);
  const encoder = new ObjectEncoder(
    { numberOf: ({ num }) => arrangement.numbers[num] ?? 0, generationOf: () => 0 },
    cipher,
    options.compress,
  );
  new LinearizedFile(graph, parts, arrangement, encoder, layout).write(output);
}
