import { type FileInput, fileArgument, textArgument } from '../arguments';
import type { Control } from '../control';
import { converter } from './converters';

/** How `ImportText` reads and sets a text. */
export interface ImportTextOptions {
  /** "Courier New,10" unless given. */
  readonly font?: string;
  /** For a file that is neither Unicode nor Windows-1252: a label such as "windows-1251" or "gbk". */
  readonly encoding?: string;
}

export function fromRtf({ document }: Control, file: FileInput): number {
  return converter('import').importRtf(document, fileArgument('The file', file).bytes);
}

export function fromText({ document }: Control, file: FileInput, options: ImportTextOptions | undefined): number {
  return converter('import').importText(document, fileArgument('The file', file).bytes, {
    font: textArgument('font', options?.font),
    encoding: textArgument('encoding', options?.encoding) || undefined,
  });
}
