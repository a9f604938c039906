import { ContentContext } from '@platen/content';
import { isPoster, writePagePng } from '@platen/content/pool';
import { type CommandDefinition, positiveNumber } from '../command';
import { openPages } from '../input';
import { checkPngOutput, numbered, reportWritten, writeTo } from '../output';
import { type JobsOption, jobsOption, runPageJob } from '../page-jobs';
import { PAGES_HELP, parsePages } from '../page-ranges';
import { withProgress } from '../progress';

interface Options extends JobsOption {
  readonly output: string;
  readonly pages?: string;
  readonly dpi: number;
  readonly transparent?: boolean;
  readonly annotations: boolean;
}

async function run(path: string, options: Options): Promise<undefined> {
  const { output, dpi, transparent, annotations } = options;
  checkPngOutput([path], output);
  const document = openPages(path, options);
  const pages = parsePages(options.pages, document.pages.count);
  const settings = { dpi, transparent, annotations };
  const fileOf = (page: number) => (pages.length === 1 ? output : numbered(output, page));
  const context = new ContentContext(document);
  const pageAt = (page: number) => document.pages.get(page - 1);
  if (pages.length === 1 || pages.some((page) => isPoster(context, pageAt(page), settings))) {
    // Each file is written as it is drawn, since a poster's may not fit in memory.
    for (const page of withProgress(pages, 'Page', options)) {
      writeTo(fileOf(page), (sink) => writePagePng(context, pageAt(page), (bytes) => sink.write(bytes), settings));
    }
  } else {
    const job = { path, document, product: 'png', pages, settings } as const;
    for await (const [page, png] of runPageJob(job, options)) writeTo(fileOf(page), png);
  }
  return reportWritten(pages.map(fileOf), document.warnings, options);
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
