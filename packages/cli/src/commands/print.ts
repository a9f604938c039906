import { basename } from 'node:path';
import { type PageOptions, PrintJob, type PrintTarget } from '@platen/convert/print';
import { Option } from 'commander';
import { type CommandDefinition, positiveInteger } from '../command';
import { declareImportOptions, type ImportOptions, openEditable } from '../editable-input';
import { printWarnings, refuseToReplace, reportWritten, writeTo } from '../output';
import { PAGES_HELP, parsePages } from '../page-ranges';
import { paperName, sendPages } from '../printing';
import { print, safe, toJson } from '../terminal';

interface Options extends ImportOptions, PageOptions {
  readonly printer?: string;
  readonly output?: string;
  readonly pages?: string;
  readonly copies?: number;
  readonly fit?: PageOptions['scaling'];
}

function run(path: string, options: Options): undefined {
  const { printer = '', output, copies } = options;
  refuseToReplace([path], output);
  const document = openEditable(path, options);
  const pages = parsePages(options.pages, document.pageCount);
  const send = (target: PrintTarget) =>
    sendPages(new PrintJob(target, { copies, title: basename(path) }), document, pages, {
      ...options,
      scaling: options.fit,
    });
  if (output !== undefined) {
    writeTo(output, (sink) => send({ sink }));
    return reportWritten([output], document.warnings, options);
  }
  const job = send({ printer });
  if (options.json) return void print(toJson({ job, warnings: document.warnings }));
  if (job && !options.quiet) print(safe(job));
  printWarnings(document.warnings, options);
}

export const command: CommandDefinition = {
  summary: 'Prints a PDF, RTF or text file through CUPS, or to a PostScript file',
  examples: [
    ['platen print report.pdf -d office -n 2 --duplex long-edge', "Two copies on both sides; it prints the job's id"],
    ['platen print poster.pdf --paper A4 --fit both -o poster.ps', 'Fitted to A4, to a file'],
  ],
  declare: (command) =>
    declareImportOptions(command)
      .argument('<file>')
      .option('-d, --printer <name>', 'the default printer unless given')
      .addOption(new Option('-o, --output <file>', 'write PostScript, and print nothing').conflicts('printer'))
      .option('--pages <list>', PAGES_HELP)
      .option('-n, --copies <n>', 'collated copies', positiveInteger)
      .addOption(
        new Option('--duplex <edge>', 'the edge that sheets turn on').choices(['none', 'long-edge', 'short-edge']),
      )
      .option('--tray <code>', '1 upper, 2 lower, 3 middle, 4 manual, 257 tray 1, 258 tray 2…', positiveInteger)
      .option('--paper <name>', "such as A4 or Letter; each page's own size unless given", paperName)
      .addOption(new Option('--fit <side>', 'scale pages to the paper').choices(['width', 'height', 'both']))
      .option('--as-image', 'send every page as an image'),
  run,
};
