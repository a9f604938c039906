// What all exports share: the pages to take, progress, and where the files go.
import { joinBytes } from '@platen/codecs';
import { type EditableDocument, ModelError } from '@platen/objects';
import { type Sink, writeFileAtomically } from '@platen/pdf-writer';

/** Makes the file `name` from what `content` writes. */
export type FileWriter = (name: string, content: (sink: Sink) => void) => void;

/** What every export can be told. */
export interface ExportOptions {
  /** Indices from 0, in the order wanted. All pages unless given. */
  readonly pages?: readonly number[];
  /** Called after each page. If it throws, the export ends and the file that was being written is dropped. */
  readonly onProgress?: (done: number, total: number) => void;
  /** Takes the files in place of the disk, where each is replaced all at once. */
  readonly writeFile?: FileWriter;
  /** In place of the disk too: it gets each file's bytes, under its name. */
  readonly files?: Map<string, Uint8Array>;
}

function intoMemory(files: Map<string, Uint8Array>): FileWriter {
  return (name, content) => {
    const parts: Uint8Array[] = [];
    content({ write: (bytes) => parts.push(bytes) });
    files.set(name, joinBytes(parts));
  };
}

/** Takes text, to write as UTF-8. */
export type TextWriter = (text: string) => void;

export function textWriterFor(sink: Sink): TextWriter {
  const encoder = new TextEncoder();
  return (text) => sink.write(encoder.encode(text));
}

/** One run of an export. Making it checks the permissions and the pages. */
export class Export {
  readonly pages: readonly number[];
  /** The names of the files written so far. */
  readonly files: string[] = [];

  constructor(
    readonly document: EditableDocument,
    private readonly options: ExportOptions,
  ) {
    document.require('copy');
    this.pages = options.pages ?? Array.from({ length: document.pageCount }, (_, index) => index);
    if (this.pages.length === 0) throw new ModelError('argument', 'There is no page to export');
    for (const index of options.pages ?? []) document.page(index);
  }

  /** Calls `visit` with each page's index and its place among the exported ones. */
  eachPage(visit: (index: number, position: number) => void): void {
    this.pages.forEach((index, position) => {
      visit(index, position);
      this.options.onProgress?.(position + 1, this.pages.length);
    });
  }

  write(name: string, content: (sink: Sink) => void): void {
    const { files, writeFile = files ? intoMemory(files) : writeFileAtomically } = this.options;
    writeFile(name, content);
    this.files.push(name);
  }

  writeText(name: string, content: (write: TextWriter) => void): void {
    this.write(name, (sink) => content(textWriterFor(sink)));
  }
}
