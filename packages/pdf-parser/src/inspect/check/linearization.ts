// Holds what a linearized file says of itself against where its objects are (ISO 32000-2, Annex F).
import { isLinearized } from '../../linearization/parameters';
import type { Page } from '../../pages/page';
import type { PdfDocument } from '../../pdf-document';
import type { PdfFile } from '../../pdf-file';
import { writtenObject } from '../../syntax/indirect-object';
import { Dict } from '../../values/dict';
import { Stream } from '../../values/stream';
import { XrefEntry } from '../../xref/section';
import { reachableObjects } from '../graph';
import { readGenericHints, readPageHints, readSharedHints } from './hint-tables';

/** Producers differ on whether the line end between two objects belongs to the first. */
const LINE_END = 2;

/** Where an object, or the object stream that holds it, starts, counted from the header; undefined if it is free. */
function offsetOf(file: PdfFile, objectNumber: number): number | undefined {
  const { kind, location } = file.locateStored(objectNumber);
  return kind === 'plain' ? location - file.origin : undefined;
}

/** Compressed objects have the highest numbers of each xref section (F.3.1). */
function checkNumbering({ sections, diagnostics }: PdfFile): void {
  const entry = new XrefEntry();
  for (const section of sections) {
    let isAmongCompressed = false;
    for (const objectNumber of section.objectNumbers()) {
      section.find(objectNumber, entry);
      isAmongCompressed ||= entry.kind === 'compressed';
      if (!isAmongCompressed || entry.kind !== 'plain') continue;
      const message = 'In a linearized file, an object that is not compressed is numbered after one that is';
      diagnostics.warn('linearization-order', message, objectNumber);
      return;
    }
  }
}

function checkParameters({ file, diagnostics }: PdfDocument, parameters: Dict, pages: readonly Page[]): void {
  const warn = (message: string) => diagnostics.warn('linearization-parameters', message, parameters.ref?.num);
  const [count, first, end = 0] = ['N', 'O', 'E'].map((key) => parameters.number(key));
  const page = pages[parameters.number('P') ?? 0] ?? pages[0];
  if (count !== pages.length) warn(`/N is ${count}, but there are ${pages.length} pages`);
  if (first !== page.ref?.num) warn(`/O is ${first}, but the first page is object ${page.ref?.num}`);
  const isForDrawing = ({ keys }: { keys: readonly string[] }) =>
    !keys.some((key) => /^(P|Parent|OC|Properties)$/.test(key));
  const needed = reachableObjects([page.dict.raw('Contents'), page.inherited('Resources')], isForDrawing);
  const late = [...needed.keys()].find((objectNumber) => (offsetOf(file, objectNumber) ?? 0) >= end);
  if (late !== undefined) warn(`/E is ${end}, but the first page needs object ${late}, at ${offsetOf(file, late)}`);
}

class HintCheck {
  private readonly data: Uint8Array;

  constructor(
    private readonly file: PdfFile,
    private readonly stream: Stream,
    /** The offset and length of the hint stream, which offsets in hint tables leave out (F.4.1). */
    private readonly extent: readonly number[],
  ) {
    this.data = stream.decode();
  }

  run(pages: readonly Page[]): void {
    const firstPageOffset = this.checkPages(pages);
    const [shared, outlines] = ['S', 'O'].map((key) => this.stream.dict.number(key));
    if (shared === undefined) this.warn('The hint stream has no table of shared objects');
    else this.checkShared(shared, pages[0].ref?.num ?? 0, firstPageOffset);
    if (outlines === undefined) return;
    const { firstObject, firstOffset } = readGenericHints(this.data, outlines);
    if (firstObject > 0) this.expect("the outline's first object", firstObject, firstOffset);
  }

  private warn(message: string): void {
    this.file.diagnostics.warn('linearization-hints', message, this.stream.ref?.num);
  }

  /** Says whether an object is where the hints put it, and warns if it is not. */
  private expect(what: string, objectNumber: number, hinted: number): boolean {
    const [start, length] = this.extent;
    const stated = hinted >= start ? hinted + length : hinted;
    const actual = offsetOf(this.file, objectNumber);
    if (actual !== undefined && Math.abs(actual - stated) <= LINE_END) return true;
    const truth = actual === undefined ? 'does not exist' : `is at ${actual}`;
    this.warn(`The hints put ${what} at ${stated}, but object ${objectNumber} ${truth}`);
    return false;
  }

  private checkPages(pages: readonly Page[]): number {
    const { firstOffset, lengths, objectCounts, sharedCounts } = readPageHints(this.data, pages.length);
    if (sharedCounts[0] > 0) this.warn(`The first page's count of shared objects is ${sharedCounts[0]}, not 0`);
    if (objectCounts.includes(0)) this.warn(`The hints give page ${objectCounts.indexOf(0) + 1} no objects`);
    let offset = firstOffset;
    for (const [index, { ref }] of pages.entries()) {
      if (!this.expect(`page ${index + 1}`, ref?.num ?? 0, offset)) break;
      offset += lengths[index];
    }
    return firstOffset;
  }

  /** The first page's groups start with its page object, and the others where the table says. */
  private checkShared(start: number, firstPageObject: number, firstPageOffset: number): void {
    const hints = readSharedHints(this.data, start, this.file.size);
    let [objectNumber, offset] = [firstPageObject, firstPageOffset];
    for (const [index, length] of hints.lengths.entries()) {
      if (index === hints.firstPageGroups) [objectNumber, offset] = [hints.firstObject, hints.firstOffset];
      if (!this.expect(`shared group ${index}`, objectNumber, offset)) return;
      objectNumber += hints.objectCounts[index];
      offset += length;
    }
  }
}

/** A file that has been updated since it was linearized makes no claim, and is passed over. */
export function checkLinearization(document: PdfDocument): void {
  const { file, diagnostics } = document;
  const parameters =
    isLinearized(file) && !file.isRepaired ? writtenObject(file.source, file.headerOffset)?.value : null;
  if (!(parameters instanceof Dict)) return;
  const pages = [...document.pages];
  if (pages.length === 0) return;
  checkNumbering(file);
  checkParameters(document, parameters, pages);
  const extent = parameters.numbers('H') ?? [];
  const written = extent.length >= 2 && extent[0] > 0 ? writtenObject(file.source, file.origin + extent[0]) : undefined;
  const stream = written && document.fetch(written.ref.num);
  if (!(stream instanceof Stream)) {
    diagnostics.warn('linearization-parameters', '/H does not lead to a hint stream', parameters.ref?.num);
    return;
  }
  try {
    new HintCheck(file, stream, extent).run(pages);
  } catch (error) {
    diagnostics.recover(error, 'linearization-hints', stream.ref?.num);
  }
}
