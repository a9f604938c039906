import { ContentContext } from '@platen/content';
import {
  type Dict,
  type DirectValue,
  memorySource,
  PdfDocument,
  PdfFile,
  ProgressiveLoader,
  parseValue,
  Ref,
  resolve,
  Stream,
  type Warning,
} from '@platen/pdf-parser';
import { isAboutMissingPart } from '../engine/part-warnings';
import type { Source, Update } from './protocol';

function openFile({ bytes, isPartial, ...options }: Source): PdfFile {
  if (!isPartial) return new PdfFile(memorySource(bytes), options);
  const loader = new ProgressiveLoader(options);
  loader.push(bytes);
  return loader.load() ?? loader.finish();
}

/**
 * The worker's copy of a document: the same file, under edits that arrive as differences. An object that has not
 * changed keeps its identity, so the fonts and images that drawing has made of it outlive an edit.
 */
export class Mirror extends PdfDocument {
  context = new ContentContext(this);
  private readonly edits = new Map<number, DirectValue>();
  private editedTrailer: Dict | undefined = undefined;
  private reportedWarnings = 0;

  constructor(source: Source) {
    super(openFile(source));
  }

  override fetch(objectNumber: number): DirectValue {
    const edit = this.edits.get(objectNumber);
    return edit === undefined ? super.fetch(objectNumber) : edit;
  }

  override objectNumbers(): number[] {
    const numbers = new Set([...super.objectNumbers(), ...this.edits.keys()]);
    return [...numbers].filter((num) => this.edits.get(num) !== null).sort((a, b) => a - b);
  }

  override get trailer(): Dict {
    return this.editedTrailer ?? super.trailer;
  }

  apply({ objects, trailer, reverted, forgetsDrawing }: Update): void {
    const parse = (syntax: Uint8Array) => parseValue(syntax, this).value;
    for (const num of reverted) this.edits.delete(num);
    for (const { num, syntax, data } of objects) {
      const value = data ? new Stream(parse(syntax) as Dict, data) : resolve(parse(syntax));
      const canLocate = typeof value === 'object' && value !== null && 'ref' in value;
      this.edits.set(num, canLocate ? value.at(new Ref(num, 0, this)) : value);
    }
    this.editedTrailer = super.trailer.with(Object.fromEntries(trailer.map(([key, syntax]) => [key, parse(syntax)])));
    this.forgetStructure();
    if (forgetsDrawing) this.forgetDrawing();
  }

  forgetDrawing(): void {
    this.context = new ContentContext(this);
  }

  /** The warnings since the last call. */
  takeWarnings(): Warning[] {
    const fresh = this.warnings.slice(this.reportedWarnings);
    this.reportedWarnings += fresh.length;
    return fresh.filter((warning) => !isAboutMissingPart(warning));
  }
}
