import { ChangeSet, deletePages, duplicatePage, movePages, rotatePage, saveToSink } from '@platen/pdf-writer';
import { Option } from 'commander';
import { CliError } from '../cli-error';
import { type CommandDefinition, type CommonOptions, positiveInteger, repeated } from '../command';
import { showingDesign } from '../design-input';
import { demand, openAs } from '../input';
import { numbered, reportWritten, writeTo } from '../output';
import { PAGES_HELP, parsePages } from '../page-ranges';
import { withProgress } from '../progress';
import { warnOfLostSignatures } from '../signed-input';

interface Options extends CommonOptions {
  readonly output: string;
  readonly pages?: string;
  readonly rotate?: readonly string[];
  readonly split?: number;
}

function rotate(document: ChangeSet, request: string): void {
  const [degrees, list] = request.split(':');
  if (!/^[+-]?(0|90|180|270)$/.test(degrees))
    throw new CliError(`--rotate takes 90, 180, 270 or -90, not "${degrees}"`);
  for (const page of new Set(parsePages(list, document.pages.count))) rotatePage(document, page - 1, Number(degrees));
}

/** The document with just these pages, in this order. All else that it has, such as encryption, stays. */
function selection(document: ChangeSet, pages: readonly number[]): ChangeSet {
  const result = document.fork();
  const ordered = [...new Set(pages)].sort((a, b) => a - b);
  // After the pages before it have gone, each run of unwanted pages starts at the count of those kept.
  [...ordered, document.pages.count + 1].forEach((page, kept) => {
    const unwanted = page - (ordered[kept - 1] ?? 0) - 1;
    if (unwanted > 0) deletePages(result, kept, unwanted);
  });
  const refOf = new Map(ordered.map((page, index) => [page, result.pages.get(index).ref]));
  pages.forEach((page, place) => {
    const ref = refOf.get(page);
    const index = ref ? result.pages.indexOf(ref) : place;
    if (index < place) duplicatePage(result, index, place);
    else movePages(result, index, 1, place);
  });
  return result;
}

function run(path: string, options: Options): undefined {
  const { output, split } = options;
  const document = openAs(showingDesign(ChangeSet.open), path, options);
  demand(document, 'assemble', path);
  warnOfLostSignatures(document);
  const pages = parsePages(options.pages, document.pages.count);
  for (const request of options.rotate ?? []) rotate(document, request);
  if (split && output === '-') throw new CliError('--split writes several files, so -o must name one');
  const size = split ?? pages.length;
  const parts = Array.from({ length: Math.ceil(pages.length / size) }, (_, part) => ({
    file: split ? numbered(output, part + 1) : output,
    pages: pages.slice(part * size, (part + 1) * size),
  }));
  for (const part of withProgress(parts, 'Writing file', options)) {
    writeTo(part.file, (sink) => saveToSink(selection(document, part.pages), sink));
  }
  return reportWritten(
    parts.map((part) => part.file),
    document.warnings,
    options,
  );
}

export const command: CommandDefinition = {
  summary: 'Selects, reorders, rotates and splits pages',
  examples: [
    ['platen pages in.pdf --pages 3,1-2 -o out.pdf', 'Page 3, then pages 1 and 2'],
    ['platen pages in.pdf --rotate 90:2-4 -o out.pdf', 'Turn pages 2 to 4 clockwise'],
    ['platen pages in.pdf --split 10 -o part.pdf', 'part1.pdf, part2.pdf and so on, of ten pages each'],
  ],
  declare: (command) =>
    command
      .argument('<file>')
      .requiredOption('-o, --output <file>')
      .option('--pages <list>', `the pages to keep, in order: ${PAGES_HELP}`)
      .option('--rotate <degrees[:pages]>', "clockwise, by the input's page numbers; may be repeated", repeated)
      .addOption(new Option('--split [pages]', 'a file for each so many pages').argParser(positiveInteger).preset('1')),
  run,
};
