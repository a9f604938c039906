import { extname } from 'node:path';
import { EditableDocument, editing, type PaperSize } from '@platen/objects';
import type { CommonOptions } from './command';
import { openAs, readInput } from './input';

/** The options of commands that also take RTF and text. */
export interface ImportOptions extends CommonOptions {
  readonly font?: string;
  readonly encoding?: string;
}

const TEXT_EXTENSIONS = ['.txt', '.text', '.log', '.md', '.csv'];

/** Opens a PDF or, by its extension, flows an RTF or text file into a new document. */
export function openEditable(path: string, options: ImportOptions, paper?: PaperSize): EditableDocument {
  const extension = extname(path).toLowerCase();
  if (extension !== '.rtf' && !TEXT_EXTENSIONS.includes(extension)) {
    return openAs(
      (source, { password }) => EditableDocument.open(source, { password: password as string }),
      path,
      options,
    );
  }
  const { importRtf, importText } = require('@platen/convert/import') as typeof import('@platen/convert/import');
  const document = EditableDocument.blank(undefined, paper);
  (extension === '.rtf' ? importRtf : importText)(document, readInput(path), options);
  editing().deletePage(document, 0);
  return document;
}
