import { AtomicFile } from '@platen/pdf-writer';
import type { CommandDefinition } from '../command';
import { openPages } from '../input';
import { printWarnings, refuseToReplace } from '../output';
import { type JobsOption, jobsOption, runPageJob } from '../page-jobs';
import { PAGES_HELP, parsePages } from '../page-ranges';
import { clearProgress } from '../progress';
import { safeLines, writeOutput } from '../terminal';

interface Options extends JobsOption {
  readonly output: string;
  readonly pages?: string;
  readonly layout?: boolean;
  readonly annotations?: boolean;
}

/** A hundredth of a point is finer than any use of a box. */
const rounding = (_key: string, value: unknown) => (typeof value === 'number' ? Math.round(value * 100) / 100 : value);

async function run(path: string, options: Options): Promise<undefined> {
  const { json, layout, annotations, output } = options;
  refuseToReplace([path], output);
  const document = openPages(path, options);
  const pages = parsePages(options.pages, document.pages.count);
  const product = json ? 'structure' : layout ? 'layout' : 'text';
  const file = output === '-' ? undefined : new AtomicFile(output);
  const write = (text: string) => {
    if (file) return file.write(Buffer.from(text));
    clearProgress();
    writeOutput(text.split('\f').map(safeLines).join('\f'));
  };
  try {
    let separator = json ? '[\n' : '';
    for await (const [page, read] of runPageJob(
      { path, document, product, pages, settings: { annotations } },
      options,
    )) {
      write(separator + (typeof read === 'string' ? read : JSON.stringify({ page, ...read }, rounding)));
      separator = json ? ',\n' : '\f';
    }
    if (json) write('\n]\n');
    file?.commit();
  } catch (error) {
    file?.abort();
    throw error;
  }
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
      .option('--annotations', 'read annotations and form fields too')
      .addOption(jobsOption()),
  run,
};
