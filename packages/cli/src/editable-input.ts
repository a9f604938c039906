import { extname } from 'node:path';
import { importRtf, importText } from '@platen/convert/import';
import { EditableDocument, editing, ModelError, type PaperSize } from '@platen/objects';
import { type Command, Option } from 'commander';
import { CliError } from './cli-error';
import type { CommonOptions } from './command';
import { nameOf, openAs, readInput } from './input';
import { openModel } from './model';

type InputFormat = 'pdf' | 'rtf' | 'txt';

/** The options of commands that also take RTF and text. */
export interface ImportOptions extends CommonOptions {
  readonly from?: InputFormat;
  readonly font?: string;
  readonly encoding?: string;
  readonly paper?: PaperSize;
}

const TEXT_EXTENSIONS = ['.txt', '.text', '.log', '.md', '.csv'];

export const declareImportOptions = (command: Command) =>
  command
    .addOption(new Option('--from <format>', "in place of the input's extension").choices(['pdf', 'rtf', 'txt']))
    .option('--font <font>', 'from text: such as "Arial,11" (default: "Courier New,10")')
    .option('--encoding <label>', 'from text: such as windows-1251, if it is neither Unicode nor Windows-1252');

export function inputFormatOf(path: string, { from }: ImportOptions): InputFormat {
  const extension = extname(path).toLowerCase();
  return from ?? (extension === '.rtf' ? 'rtf' : TEXT_EXTENSIONS.includes(extension) ? 'txt' : 'pdf');
}

/** Opens a PDF, or flows an RTF or text file into a new document. */
export function openEditable(path: string, options: ImportOptions): EditableDocument {
  const format = inputFormatOf(path, options);
  if (format !== 'txt' && (options.font ?? options.encoding) !== undefined) {
    throw new CliError('--font and --encoding apply only to an input of plain text');
  }
  if (format === 'pdf') return openAs(openModel, path, options);
  const document = EditableDocument.blank(undefined, options.paper);
  try {
    (format === 'rtf' ? importRtf : importText)(document, readInput(path), options);
  } catch (cause) {
    const isFaultOfFile = cause instanceof ModelError && cause.code === 'failed';
    throw isFaultOfFile ? new CliError(`${nameOf(path)}: ${cause.message}`, { cause }) : cause;
  }
  editing().deletePage(document, 0);
  return document;
}
