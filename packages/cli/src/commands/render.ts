import { encodePng } from '@platen/codecs/png';
import { ContentContext, renderPage } from '@platen/content';
import { type CommandDefinition, type CommonOptions, positiveNumber } from '../command';
import { openDocument } from '../input';
import { numbered, reportWritten, writeTo } from '../output';
import { PAGES_HELP, parsePages } from '../page-ranges';
import { withProgress } from '../progress';

interface Options extends CommonOptions {
  readonly output: string;
  readonly pages?: string;
  readonly dpi: number;
  readonly transparent?: boolean;
  readonly annotations: boolean;
}

function run(path: string, options: Options): undefined {
  const { output, dpi, transparent, annotations } = options;
  const document = openDocument(path, options);
  const context = new ContentContext(document);
  const pages = parsePages(options.pages, document.pages.count);
  const files: string[] = [];
  for (const page of withProgress(pages, 'Drawing page', options)) {
    const pixels = renderPage(context, document.pages.get(page - 1), { dpi, transparent, annotations });
    const file = pages.length === 1 ? output : numbered(output, page);
    writeTo(file, encodePng({ ...pixels, density: { x: dpi, y: dpi } }));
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
      .option('--no-annotations', 'leave out annotations and form fields'),
  run,
};
