import { composeDocument, editing, SaveOption } from '@platen/objects';
import { saveToSink } from '@platen/pdf-writer';
import { CliError } from '../cli-error';
import type { CommandDefinition, CommonOptions } from '../command';
import { demand, nameOf, openAs } from '../input';
import { openModel } from '../model';
import { printBeside, printWarnings, writeTo } from '../output';
import { warnOfLostSignatures } from '../signed-input';
import { counted, safe, toJson } from '../terminal';

interface Options extends CommonOptions {
  readonly output: string;
  readonly matchCase?: boolean;
  readonly wholeWords?: boolean;
}

function run(path: string, find: string, replacement: string, options: Options): undefined {
  if (find === '') throw new CliError('The text to find is empty');
  const document = openAs(openModel, path, options);
  demand(document.changes, 'modify', path);
  warnOfLostSignatures(document.changes);
  const count = editing().replaceText(document, find, replacement, options);
  const option = document.hasStoredDesign ? SaveOption.All : SaveOption.View;
  writeTo(options.output, (sink) => saveToSink(composeDocument(document, option), sink));
  const { warnings } = document;
  const files = [options.output];
  if (options.json) return void printBeside(files, toJson({ files, replaced: count, warnings }));
  printWarnings(warnings, options);
  if (!options.quiet) printBeside(files, `${safe(nameOf(path))}: ${counted(count, 'replacement')}`);
}

export const command: CommandDefinition = {
  summary: 'Replaces text on every page, in its own font and colour',
  examples: [
    ['platen replace offer.pdf 2025 2026 -o out.pdf', 'Another year throughout'],
    ['platen replace offer.pdf Draft "" --match-case --whole-words -o out.pdf', 'Take a word out'],
  ],
  declare: (command) =>
    command
      .argument('<file>')
      .argument('<find>')
      .argument('<replacement>')
      .requiredOption('-o, --output <file>')
      .option('--match-case', 'tell capitals from small letters')
      .option('--whole-words', 'leave the text alone inside a longer word'),
  run,
};
