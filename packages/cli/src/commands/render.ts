import { type CommandDefinition, positiveNumber } from '../command';
import { openDocument } from '../input';
import { numbered, reportWritten, writeTo } from '../output';
import { type JobsOption, jobsOption, runPageJob } from '../page-jobs';
import { PAGES_HELP, parsePages } from '../page-ranges';

interface Options extends JobsOption {
  readonly output: string;
  readonly pages?: string;
  readonly dpi: number;
  readonly transparent?: boolean;
  readonly annotations: boolean;
}

async function run(path: string, options: Options): Promise<undefined> {
  const { output, dpi, transparent, annotations } = options;
  const document = openDocument(path, options);
  const pages = parsePages(options.pages, document.pages.count);
  const files: string[] = [];
  const settings = { dpi, transparent, annotations };
  for await (const [page, png] of runPageJob({ path, document, product: 'png', pages, settings }, options)) {
    const file = pages.length === 1 ? output : numbered(output, page);
    writeTo(file, png);
    files.push(file);
  }
  return reportWritten(files, document.warnings, options);
}

export const command: CommandDefinition = {
  summary: 'Draws pages as PNG',
  examples: [
    ['platen render report.pdf --pages 1 -o cover.png', 'One page, to that file'],
    ['platen render report.pdf --pages 1-3,7 --dpi 300 -o page.png', 'page1.png, page2.png, page3.png and page7.png'],
  ],
  declare: (command) =>
    command
      .argument('<file>')
      .requiredOption('-o, --output <file>', 'with several pages, the page number goes before the extension')
      .option('--pages <list>', PAGES_HELP)
      .option('--dpi <n>', 'pixels to the inch', positiveNumber, 150)
      .option('--transparent', 'leave out the white paper')
      .option('--no-annotations', 'leave out annotations and form fields')
      .addOption(jobsOption()),
  run,
};
