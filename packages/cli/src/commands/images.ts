import { join } from 'node:path';
import { ContentContext, extractImage, type PaintState, type PdfImage, runPage } from '@platen/content';
import { filtersOf, type Page, type Stream } from '@platen/pdf-parser';
import type { CommandDefinition, CommonOptions } from '../command';
import { demand, openPages } from '../input';
import { makeFolder, printWarnings, writeTo } from '../output';
import { PAGES_HELP, parsePages } from '../page-ranges';
import { withProgress } from '../progress';
import { print, safe, toJson } from '../terminal';

interface Options extends CommonOptions {
  readonly output?: string;
  readonly pages?: string;
}

/** The images that a page draws, each once, with the resolution of its first use. */
function imagesOn(context: ContentContext, page: Page): { image: PdfImage; dpi: number }[] {
  const found = new Map<Stream, { image: PdfImage; dpi: number }>();
  const drawImage = (image: PdfImage, { ctm }: PaintState) => {
    const dpi = Math.round((image.width * 72) / Math.hypot(ctm.a, ctm.b));
    if (!found.has(image.stream)) found.set(image.stream, { image, dpi });
  };
  runPage(context, page, { drawImage });
  return [...found.values()];
}

/** Writes each image object once, however many pages use it. */
function extractorInto(folder: string): (image: PdfImage, name: string) => string | undefined {
  makeFolder(folder);
  const written = new Map<number | undefined, string>();
  return (image, name) => {
    const object = image.stream.ref?.num;
    if (object !== undefined && written.has(object)) return written.get(object);
    const extracted = extractImage(image);
    if (!extracted) return undefined;
    const file = join(folder, `${name}.${extracted.extension}`);
    writeTo(file, extracted.data);
    written.set(object, file);
    return file;
  };
}

function run(path: string, options: Options): undefined {
  const document = openPages(path, options);
  if (options.output !== undefined) demand(document, 'copy', path);
  const context = new ContentContext(document);
  const pages = parsePages(options.pages, document.pages.count);
  const extract = options.output === undefined ? undefined : extractorInto(options.output);
  const rows = [];
  for (const page of withProgress(pages, 'Reading page', options)) {
    for (const [index, { image, dpi }] of imagesOn(context, document.pages.get(page - 1)).entries()) {
      const { width, height, stream } = image;
      const filter = filtersOf(stream.dict).at(-1)?.name;
      rows.push({
        page,
        object: stream.ref?.num,
        width,
        height,
        dpi,
        filter,
        file: extract?.(image, `page${page}-${index + 1}`),
      });
    }
  }
  if (options.json) print(toJson(rows));
  for (const { page, object, width, height, dpi, filter = 'no filter', file = '' } of options.json ? [] : rows) {
    const where = object === undefined ? 'inline' : `object ${object}`;
    print(safe(`page ${page}  ${where}  ${width} x ${height}  ${dpi} dpi  ${filter}  ${file}`.trimEnd()));
  }
  printWarnings(document.warnings, options);
}

export const command: CommandDefinition = {
  summary: 'Lists the images that pages draw, and extracts them',
  examples: [['platen images report.pdf -o pictures', 'JPEG and JPEG 2000 as they are stored, and all else as PNG']],
  declare: (command) =>
    command
      .argument('<file>')
      .option('-o, --output <folder>', 'where to extract them')
      .option('--pages <list>', PAGES_HELP),
  run,
};
