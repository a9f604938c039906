import type * as convert from '@platen/convert';
import type { Sink } from '@platen/pdf-writer';
import {
  type Bool,
  booleanArgument,
  choiceArgument,
  integerArgument,
  numberArgument,
  pathArgument,
} from '../arguments';
import {
  acExcelExportDecimalSeparator_Comma,
  acExcelExportOptionMultipleSheets,
  acRtfExportOptionText,
} from '../constants';
import type { Control } from '../control';
import { invalidArgument } from '../errors';
import { sinkArgument } from '../files/save';
import { converter } from './converters';

/** What every export can also be told. */
export interface ExportOptions {
  /** Page numbers, in the order wanted. All pages unless given. */
  readonly pages?: readonly number[];
  /** Called after each page. */
  readonly onProgress?: (done: number, total: number) => void;
  /** In place of the disk: a map that gets each file's bytes under its name, or a function that gives a sink for each. */
  readonly into?: Map<string, Uint8Array> | ((name: string) => Sink);
}

/** For each level. */
const JPEG_QUALITIES = [15, 25, 35, 50, 60, 70, 80, 90, 95];
const TIFF_FORMATS = { 0: 'rgb', 1: 'gray', 2: 'bilevel' } as const;
const HTML_LAYOUTS = { 1: 'positioned', 2: 'flowing', 3: 'pages' } as const;
const RTF_LAYOUTS = { 0: 'frames', 1: 'flowing', 2: 'text' } as const;

function chosen<Label extends string>(name: string, value: unknown, choices: Readonly<Record<number, Label>>): Label {
  return choices[choiceArgument(name, value, choices)];
}

function optionsOf(options: ExportOptions | undefined): convert.ExportOptions {
  const { pages, onProgress, into } = options ?? {};
  if (pages !== undefined && !Array.isArray(pages)) throw invalidArgument('pages must be an array of page numbers');
  const common = { pages: pages?.map((page) => integerArgument('The page', page) - 1), onProgress };
  if (typeof into === 'function') return { ...common, writeFile: (name, content) => content(sinkArgument(into(name))) };
  if (into === undefined || into instanceof Map) return { ...common, files: into };
  throw invalidArgument('into must be a Map, or a function that gives a sink for a name');
}

const nameOf = (file: unknown) => pathArgument('The file', file);
const dpiOf = (dpi: unknown) => numberArgument('dpi', dpi, 1, 10_000);

export function toJpeg({ document }: Control, file: string, dpi: number, level: number, options?: ExportOptions) {
  const quality = JPEG_QUALITIES[integerArgument('The level', integerArgument('The level', level) & 0xffff, 1, 9) - 1];
  return converter('images').exportJpeg(document, nameOf(file), { ...optionsOf(options), dpi: dpiOf(dpi), quality });
}

export function toTiff({ document }: Control, file: string, dpi: number, format: number, options?: ExportOptions) {
  const own = { dpi: dpiOf(dpi), format: chosen('The format', format, TIFF_FORMATS) };
  return converter('images').exportTiff(document, nameOf(file), { ...optionsOf(options), ...own });
}

export function toHtml({ document }: Control, file: string, option: number, options?: ExportOptions) {
  const layout = chosen('The option', option, HTML_LAYOUTS);
  return converter('html').exportHtml(document, nameOf(file), { ...optionsOf(options), layout });
}

export function toRtf({ document }: Control, file: string, option: number, useTabs: Bool, options?: ExportOptions) {
  const layout = chosen('The option', option, { ...RTF_LAYOUTS, [acRtfExportOptionText]: 'plain' } as const);
  const common = { ...optionsOf(options), useTabs: booleanArgument('useTabs', useTabs) };
  if (layout === 'plain') return converter('rtf').exportText(document, nameOf(file), common);
  return converter('rtf').exportRtf(document, nameOf(file), { ...common, layout });
}

export function toExcel({ document }: Control, file: string, flags: number, options?: ExportOptions) {
  const bits = integerArgument('The flags', flags, 0, 3);
  return converter('excel').exportExcel(document, nameOf(file), {
    ...optionsOf(options),
    sheetPerPage: (bits & acExcelExportOptionMultipleSheets) !== 0,
    decimalComma: (bits & acExcelExportDecimalSeparator_Comma) !== 0,
  });
}
