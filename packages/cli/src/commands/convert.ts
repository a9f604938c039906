import { extname } from 'node:path';
import type { ExportOptions } from '@platen/convert';
import { PrintJob } from '@platen/convert/print';
import { composeDocument, type EditableDocument, type PaperSize, SaveOption } from '@platen/objects';
import { saveToSink } from '@platen/pdf-writer';
import { Option } from 'commander';
import { CliError } from '../cli-error';
import { type CommandDefinition, positiveInteger, positiveNumber } from '../command';
import { type ImportOptions, openEditable } from '../editable-input';
import { reportWritten, writeTo } from '../output';
import { PAGES_HELP, parsePages } from '../page-ranges';
import { paperName, sendPages } from '../printing';
import { clearProgress, showProgress } from '../progress';

interface Options extends ImportOptions {
  readonly to?: string;
  readonly pages?: string;
  readonly layout?: string;
  readonly dpi?: number;
  readonly quality?: number;
  readonly color?: 'rgb' | 'gray' | 'bilevel';
  readonly sheetPerPage?: boolean;
  readonly decimalComma?: boolean;
  readonly tabs?: boolean;
  readonly paper?: PaperSize;
}

type Settings = Omit<Options, 'pages'> & ExportOptions & { readonly pages: readonly number[] };
type Writer = (document: EditableDocument, path: string, settings: Settings) => string[];

const excel = (): typeof import('@platen/convert/excel') => require('@platen/convert/excel');
const html = (): typeof import('@platen/convert/html') => require('@platen/convert/html');
const images = (): typeof import('@platen/convert/images') => require('@platen/convert/images');
const rtf = (): typeof import('@platen/convert/rtf') => require('@platen/convert/rtf');

function layoutOf<Layout extends string>({ layout }: Settings, ...layouts: Layout[]): Layout | undefined {
  if (layout === undefined || layouts.includes(layout as Layout)) return layout as Layout | undefined;
  throw new CliError(`--layout cannot be ${layout} for this format; it takes ${layouts.join(', ')}`);
}

const toPostScript: Writer = (document, path, settings) => {
  const numbers = settings.pages.map((index) => index + 1);
  writeTo(path, (sink) => sendPages(new PrintJob({ sink }), document, numbers, settings));
  return [path];
};

const toPdf: Writer = (document, path, { pages }) => {
  if (pages.length !== document.pageCount || pages.some((index, at) => index !== at)) {
    throw new CliError('--pages does not apply to a PDF that is written: choose its pages with "platen pages"');
  }
  writeTo(path, (sink) => saveToSink(composeDocument(document, SaveOption.All), sink));
  return [path];
};

const WRITERS = new Map<string, Writer>([
  [
    'html',
    (document, path, all) =>
      html().exportHtml(document, path, { ...all, layout: layoutOf(all, 'positioned', 'flowing', 'pages') }),
  ],
  [
    'rtf',
    (document, path, all) =>
      rtf().exportRtf(document, path, { ...all, layout: layoutOf(all, 'flowing', 'frames', 'text') }),
  ],
  ['txt', (document, path, all) => rtf().exportText(document, path, { ...all, useTabs: all.tabs })],
  ['xlsx', (document, path, all) => excel().exportExcel(document, path, { ...all, format: 'xlsx' })],
  ['xls', (document, path, all) => excel().exportExcel(document, path, { ...all, format: 'xls' })],
  ['jpg', (document, path, all) => images().exportJpeg(document, path, all)],
  ['tif', (document, path, all) => images().exportTiff(document, path, { ...all, format: all.color })],
  ['ps', toPostScript],
  ['pdf', toPdf],
]);
const OTHER_SPELLINGS = new Map(Object.entries({ htm: 'html', jpeg: 'jpg', tiff: 'tif' }));

function writerFor(output: string, { to = extname(output).slice(1) }: Options): Writer {
  const format = to.toLowerCase();
  const writer = WRITERS.get(OTHER_SPELLINGS.get(format) ?? format);
  if (writer) return writer;
  const formats = [...WRITERS.keys()].join(', ');
  throw new CliError(
    `${output}: "${to}" is no format that can be written; end the name in one of ${formats}, or give --to`,
  );
}

function run(input: string, output: string, options: Options): undefined {
  const write = writerFor(output, options);
  const document = openEditable(input, options, options.paper);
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
    command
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
      .option('--font <font>', 'from text: such as "Arial,11" (default: "Courier New,10")')
      .option('--encoding <label>', 'from text: such as windows-1251, if it is neither Unicode nor Windows-1252')
      .option('--paper <name>', 'from text, or to PostScript: such as A4', paperName),
  run,
};
