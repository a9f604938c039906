import { PdfDocument } from '../pdf-document';
import { isRecoverable } from '../pdf-error';
import { HEADER_REACH, type OpenOptions, type PdfFile } from '../pdf-file';
import { type ByteSource, memorySource } from '../source/byte-source';
import { findForward } from '../source/search';
import { toLatin1 } from '../values/text-encoding';
import { FirstPartFile } from './first-part-file';
import { type Linearization, readLinearization } from './parameters';

/** How far from its end a whole file has its `%%EOF`. */
const END_REACH = 1024;

/**
 * Opens a file while it arrives. A linearized file shows its first page from its first part (ISO 32000-2, Annex G),
 * and any file shows all its pages once it is whole.
 *
 * @example
 * const loader = new ProgressiveLoader();
 * for await (const chunk of response.body) {
 *   loader.push(chunk);
 *   const file = loader.load();
 *   if (file) show(new PdfDocument(file));
 * }
 * show(new PdfDocument(loader.finish()));
 */
export class ProgressiveLoader {
  /** How many bytes have arrived. */
  length = 0;
  /** Whether `load` last gave a whole file. More may still follow it: an incremental update. */
  isComplete = false;

  private buffer = new Uint8Array(0);
  private file: PdfFile | undefined = undefined;
  private triedLength = 0;

  constructor(private readonly options: OpenOptions = {}) {}

  /** What the file says about itself, if it is linearized and its start has arrived. */
  get linearization(): Linearization | undefined {
    return readLinearization(this.source, this.headerOffset);
  }

  /** Takes a copy of the next bytes of the file. */
  push(chunk: Uint8Array): void {
    const length = this.length + chunk.length;
    if (length > this.buffer.length) {
      const larger = new Uint8Array(Math.max(length, this.buffer.length * 2));
      larger.set(this.buffer);
      this.buffer = larger;
    }
    this.buffer.set(chunk, this.length);
    this.length = length;
  }

  /**
   * The most that can be shown: nothing yet, a file of just the first page, or the whole file. It is the same object
   * for as long as there is nothing new to show.
   * @throws PdfError `password` or `unsupported`
   */
  load(): PdfFile | undefined {
    if (this.length === this.triedLength) return this.file;
    const { linearization } = this;
    // Some producers say that the first page ends after the file does.
    const firstPageEnd = linearization ? Math.min(linearization.firstPageEnd, linearization.fileLength) : 0;
    const isPastFirstPage = this.length >= firstPageEnd;
    const whole = isPastFirstPage ? this.attempt(() => this.wholeFile(linearization)) : undefined;
    if (whole) this.isComplete = true;
    this.file = whole ?? this.file;
    if (!this.file && linearization && isPastFirstPage) this.file = this.attempt(() => this.firstPart());
    this.triedLength = this.length;
    return this.file;
  }

  /** The file, once nothing more will come; repaired if it is cut off or damaged. @throws PdfError */
  finish(): PdfFile {
    if (this.file && this.isComplete && this.file.source.length === this.length) return this.file;
    this.file = PdfDocument.open(this.source, this.options).file;
    this.isComplete = true;
    return this.file;
  }

  private get source(): ByteSource {
    return memorySource(this.buffer.subarray(0, this.length));
  }

  private get headerOffset(): number {
    return findForward(this.source, '%PDF-', 0, Math.min(this.length, HEADER_REACH));
  }

  private firstPart(): PdfFile | undefined {
    const file = new FirstPartFile(this.source, this.options);
    return file.findFirstPage() ? file : undefined;
  }

  private wholeFile(linearization: Linearization | undefined): PdfFile | undefined {
    const tail = toLatin1(this.buffer, Math.max(0, this.length - END_REACH), this.length);
    const isAtEnd = /%%EOF[\s\0]*$/.test(tail);
    const isLongEnough = linearization ? this.length >= linearization.fileLength : isAtEnd;
    // The first xref section of a linearized file has an end mark of its own, with an offset of 0.
    if (!isLongEnough && !/startxref\s+0*[1-9]\d*\s+%%EOF/.test(tail)) return undefined;
    if (this.isComplete && !tail.includes('%%EOF')) return undefined;
    const { file } = PdfDocument.open(this.source, this.options);
    // Repair makes something of any part of a file, so it counts only where the file has plainly ended.
    return !file.isRepaired || isLongEnough ? file : undefined;
  }

  /** A part of a file may look like no PDF, or like a damaged one. */
  private attempt(open: () => PdfFile | undefined): PdfFile | undefined {
    try {
      return open();
    } catch (error) {
      if (!isRecoverable(error) || error.code === 'password' || error.code === 'unsupported') throw error;
      return undefined;
    }
  }
}
