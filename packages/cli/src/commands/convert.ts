import { extname } from 'node:path';
import type { ExportOptions } from '@platen/convert';
import { exportExcel } from '@platen/convert/excel';
import { exportHtml, type HtmlOptions } from '@platen/convert/html';
import { exportJpeg, exportTiff } from '@platen/convert/images';
import { PrintJob } from '@platen/convert/print';
import { exportRtf, exportText, type RtfOptions } from '@platen/convert/rtf';
import { composeDocument, type EditableDocument, SaveOption } from '@platen/objects';
import { saveToSink } from '@platen/pdf-writer';
import { Option } from 'commander';
import { CliError } from '../cli-error';
import { type CommandDefinition, positiveInteger, positiveNumber } from '../command';
import { declareImportOptions, type ImportOptions, inputFormatOf, openEditable } from '../editable-input';
import { refuseToReplace, reportWritten, writeTo } from '../output';
import { PAGES_HELP, parsePages } from '../page-ranges';
import { paperName, sendPages } from '../printing';
import { clearProgress, showProgress } from '../progress';
import { warnOfLostSignatures } from '../signed-input';

interface Options extends ImportOptions {
  readonly to?: string;
  readonly pages?: string;
  /** The export checks it. */
  readonly layout?: string;
  readonly dpi?: number;
  readonly quality?: number;
  readonly color?: 'rgb' | 'gray' | 'bilevel';
  readonly sheetPerPage?: boolean;
  readonly decimalComma?: boolean;
  readonly tabs?: boolean;
}

type Settings = Omit<Options, 'pages'> & ExportOptions & { readonly pages: readonly number[] };
type Writer = (document: EditableDocument, path: string, settings: Settings) => string[];

interface Format {
  readonly write: Writer;
  /** The options that apply to it, of those that do not apply to all. */
  readonly takes: readonly (keyof Options)[];
}

const toPostScript: Writer = (document, path, settings) => {
  const numbers = settings.pages.map((index) => index + 1);
  writeTo(path, (sink) => sendPages(new PrintJob({ sink }), document, numbers, settings));
  return [path];
};

const toPdf: Writer = (document, path) => {
  warnOfLostSignatures(document.changes);
  writeTo(path, (sink) => saveToSink(composeDocument(document, SaveOption.All), sink));
  return [path];
};

const toHtml: Writer = (document, path, all) =>
  exportHtml(document, path, { ...all, layout: all.layout as HtmlOptions['layout'] });
const toRtf: Writer = (document, path, all) =>
  exportRtf(document, path, { ...all, layout: all.layout as RtfOptions['layout'] });
const toText: Writer = (document, path, all) => exportText(document, path, { ...all, useTabs: all.tabs });
const toJpeg: Writer = (document, path, all) => exportJpeg(document, path, all);
const toTiff: Writer = (document, path, all) => exportTiff(document, path, { ...all, format: all.color });

const workbook = (format: 'xls' | 'xlsx'): Format => ({
  write: (document, path, all) => exportExcel(document, path, { ...all, format }),
  takes: ['pages', 'sheetPerPage', 'decimalComma'],
});

const FORMATS = new Map<string, Format>([
  ['html', { write: toHtml, takes: ['pages', 'layout'] }],
  ['rtf', { write: toRtf, takes: ['pages', 'layout'] }],
  ['txt', { write: toText, takes: ['pages', 'tabs'] }],
  ['xlsx', workbook('xlsx')],
  ['xls', workbook('xls')],
  ['jpg', { write: toJpeg, takes: ['pages', 'dpi', 'quality'] }],
  ['tif', { write: toTiff, takes: ['pages', 'dpi', 'color'] }],
  ['ps', { write: toPostScript, takes: ['pages', 'paper'] }],
  ['pdf', { write: toPdf, takes: [] }],
]);
const OTHER_SPELLINGS = new Map(Object.entries({ htm: 'html', jpeg: 'jpg', tiff: 'tif' }));

/** The output's format, which every option that is given must suit. */
function writerFor(input: string, output: string, options: Options): Writer {
  const name = (options.to ?? extname(output).slice(1)).toLowerCase();
  const format = FORMATS.get(OTHER_SPELLINGS.get(name) ?? name);
  if (!format) {
    const fault = name ? `"${name}" is no format that can be written` : 'the name has no extension';
    throw new CliError(`${output}: ${fault}; end it in one of ${[...FORMATS.keys()].join(', ')}, or give --to`);
  }
  const from = inputFormatOf(input, options);
  const applies = (key: keyof Options) => format.takes.includes(key) || (key === 'paper' && from === 'txt');
  const stray = [...FORMATS.values()].flatMap(({ takes }) => takes).find((key) => key in options && !applies(key));
  if (stray) {
    const flag = stray.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    throw new CliError(`--${flag} does not apply to converting ${from} to ${name}`);
  }
  if (from !== 'pdf' || name !== 'pdf') refuseToReplace([input], output);
  return format.write;
}

function run(input: string, output: string, options: Options): undefined {
  const write = writerFor(input, output, options);
  const document = openEditable(input, options);
  const files = write(document, output, {
    ...options,
    pages: parsePages(options.pages, document.pageCount).map((number) => number - 1),
    onProgress: (done, total) => showProgress(`Converted page ${done} of ${total}`, options),
    writeFile: (name, content) => writeTo(output === '-' ? output : name, content),
  });
  clearProgress();
  return reportWritten(files, document.warnings, options);
}

export const command: CommandDefinition = {
  summary: 'Converts PDF, RTF or text to HTML, RTF, text, Excel, JPEG, TIFF, PostScript or PDF, by the extensions',
  examples: [
    ['platen convert report.pdf report.xlsx', 'Tables as cells, numbers as numbers'],
    ['platen convert report.pdf report.html --layout flowing', 'Headings, paragraphs, tables and pictures'],
    ['platen convert report.pdf fax.tif --dpi 200 --color bilevel', 'One file of all pages, in Group 4'],
    ['platen convert letter.rtf letter.pdf', 'Pages that stay editable'],
  ],
  declare: (command) =>
    declareImportOptions(command)
      .argument('<input>')
      .argument('<output>')
      .option('--to <format>', "in place of the output's extension")
      .option('--pages <list>', PAGES_HELP)
      .option(
        '--layout <layout>',
        'HTML: positioned (default), flowing or pages. RTF: flowing (default), frames or text',
      )
      .option('--dpi <n>', 'JPEG, TIFF: pixels to the inch (default: 150)', positiveNumber)
      .option('--quality <n>', 'JPEG: from 1 to 100 (default: 80)', positiveInteger)
      .addOption(new Option('--color <kind>', 'TIFF: the kind of pixels').choices(['rgb', 'gray', 'bilevel']))
      .option('--sheet-per-page', 'Excel: a sheet for each page')
      .option('--decimal-comma', 'Excel: the document writes numbers like 1.234,5')
      .option('--tabs', 'to text: part columns by tabs')
      .option('--paper <name>', 'from text, or to PostScript: such as A4', paperName),
  run,
};
