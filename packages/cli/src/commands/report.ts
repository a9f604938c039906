import { DataError } from '@platen/data';
import { type EditableDocument, editing, Mode, ModelError, recordFeedOf, TypeId } from '@platen/objects';
import type { Sink } from '@platen/pdf-writer';
import { Option } from 'commander';
import { CliError } from '../cli-error';
import type { CommandDefinition, CommonOptions } from '../command';
import { nameOf, openAs } from '../input';
import { openModel } from '../model';
import { refuseToReplace, reportWritten, writeTo } from '../output';
import { clearProgress, showProgress } from '../progress';

interface Options extends CommonOptions {
  readonly output: string;
  readonly data: string;
  readonly table?: string;
  readonly decimal?: string;
  readonly dateOrder?: string;
  readonly encoding?: string;
}

const FLAGS = { decimal: '--decimal', dateOrder: '--date-order', encoding: '--encoding' };

function openDesign(path: string, options: Options): EditableDocument {
  const document = openAs(openModel, path, options);
  if (!document.hasStoredDesign) {
    throw new CliError(`${nameOf(path)} has no design data: save the design with acFileSaveAll or acFileSaveDesign`);
  }
  const { data: dataSource, table: dataTableOrView, decimal: dataDecimal, dateOrder: dataDateOrder } = options;
  const settings = { dataSource, dataTableOrView, dataDecimal, dataDateOrder, dataEncoding: options.encoding };
  document.properties.setAll(Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined)));
  return document;
}

/** A report takes all records at once. Any other design takes one, and is written again for each. */
function writePages(document: EditableDocument, sink: Sink, options: Options): void {
  const feed = recordFeedOf(document);
  const isReport = document.objects.findOwn('Detail')?.typeId === TypeId.Section;
  showProgress('Reading records', options);
  if (!isReport && feed.isAtEnd) throw new CliError('The data has no records, so there is nothing to write');
  const stream = new (editing().PageStream)(document, sink, { flattens: true });
  do {
    document.setMode(Mode.Run);
    for (let index = 0; index < document.pageCount; index++) {
      showProgress(
        isReport ? `Writing page ${index + 1} of ${document.pageCount}` : `Writing record ${feed.fetched}`,
        options,
      );
      stream.addPage(index);
    }
  } while (!feed.isAtEnd);
  stream.end();
  clearProgress();
}

function run(path: string, options: Options): undefined {
  if (options.data === '' || options.data === '-') throw new CliError('--data must name a file or an ODBC source');
  refuseToReplace([path, options.data], options.output);
  const document = openDesign(path, options);
  try {
    writeTo(options.output, (sink) => writePages(document, sink, options));
  } catch (error) {
    const cause = error instanceof ModelError ? error.cause : undefined;
    throw cause instanceof DataError && cause.setting ? new CliError(cause.messageNaming(FLAGS[cause.setting])) : error;
  }
  return reportWritten([options.output], document.warnings, options);
}

export const command: CommandDefinition = {
  summary: 'Fills a design from a database, CSV or JSON: a report, or its pages once for each record',
  examples: [
    ['platen report sales.pdf --data shop.sqlite --table Orders -o out.pdf', 'A report of one table'],
    ['platen report letter.pdf --data people.csv --date-order DMY -o letters.pdf', 'A mail merge'],
  ],
  declare: (command) =>
    command
      .argument('<design>', 'a PDF that was saved with its design data')
      .requiredOption('--data <source>', 'an Access, SQLite, CSV or JSON file, or an ODBC name or connection string')
      .option('--table <name>', "a table or view; the design's unless given")
      .addOption(new Option('--decimal <separator>', 'what 1.234 means').choices(['point', 'comma']))
      .addOption(new Option('--date-order <order>', 'what 01/02/2024 means').choices(['DMY', 'MDY']))
      .option('--encoding <label>', 'of a text file that is not Unicode or Windows-1252')
      .requiredOption('-o, --output <file>'),
  run,
};
