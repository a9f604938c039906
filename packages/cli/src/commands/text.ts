import { ContentContext, extractText, type PageText } from '@platen/content';
import type { Page } from '@platen/pdf-parser';
import type { Sink } from '@platen/pdf-writer';
import type { CommandDefinition, CommonOptions } from '../command';
import { openDocument } from '../input';
import { printWarnings, writeTo } from '../output';
import { PAGES_HELP, parsePages } from '../page-ranges';
import { clearProgress, withProgress } from '../progress';
import { safeLines, writeOutput } from '../terminal';

interface Options extends CommonOptions {
  readonly output: string;
  readonly pages?: string;
  readonly layout?: boolean;
  readonly annotations?: boolean;
}

/** A hundredth of a point is finer than any use of a box. */
const rounding = (_key: string, value: unknown) => (typeof value === 'number' ? Math.round(value * 100) / 100 : value);

function asJson(number: number, { width, height }: Page, { text, blocks }: PageText): string {
  return safeLines(JSON.stringify({ page: number, width, height, text, blocks }, rounding));
}

function run(path: string, options: Options): undefined {
  const { json, layout, annotations } = options;
  const document = openDocument(path, options);
  const context = new ContentContext(document);
  const pages = parsePages(options.pages, document.pages.count);
  const writePages = (write: (text: string) => void) => {
    let separator = json ? '[\n' : '';
    for (const number of withProgress(pages, 'Reading page', options)) {
      const page = document.pages.get(number - 1);
      const read = extractText(context, page, { annotations });
      write(separator + (json ? asJson(number, page, read) : safeLines(layout ? read.layout() : read.text)));
      separator = json ? ',\n' : '\f';
    }
    if (json) write('\n]\n');
  };
  const toTerminal = (text: string) => {
    clearProgress();
    writeOutput(text);
  };
  if (options.output === '-') writePages(toTerminal);
  else writeTo(options.output, (sink: Sink) => writePages((text) => sink.write(Buffer.from(text))));
  printWarnings(document.warnings, options);
}

export const command: CommandDefinition = {
  summary: 'Extracts text in reading order, with a form feed between pages',
  examples: [
    ['platen text report.pdf --pages 2 --layout', 'Page 2 with its columns and tables side by side'],
    ['platen text report.pdf --json', 'Blocks, lines, words and characters, with boxes, fonts and colours'],
  ],
  declare: (command) =>
    command
      .argument('<file>')
      .option('-o, --output <file>', 'where the text goes, in UTF-8', '-')
      .option('--pages <list>', PAGES_HELP)
      .option('--layout', 'keep the layout, by padding with spaces')
      .option('--annotations', 'read annotations and form fields too'),
  run,
};
