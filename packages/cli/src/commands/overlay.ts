import { ChangeSet, mergePages, saveToSink } from '@platen/pdf-writer';
import type { CommandDefinition, CommonOptions } from '../command';
import { showingDesign } from '../design-input';
import { demand, openAs, openPages } from '../input';
import { reportWritten, writeTo } from '../output';
import { warnOfLostSignatures } from '../signed-input';

interface Options extends CommonOptions {
  readonly output: string;
  readonly under?: boolean;
  readonly repeat?: boolean;
}

function run(path: string, overlayPath: string, options: Options): undefined {
  const document = openAs(showingDesign(ChangeSet.open), path, options);
  const overlay = openPages(overlayPath, options);
  demand(document, 'modify', path);
  demand(overlay, 'copy', overlayPath);
  warnOfLostSignatures(document);
  mergePages(document, overlay, { under: options.under, repeat: options.repeat ? 'source' : undefined });
  writeTo(options.output, (sink) => saveToSink(document, sink));
  return reportWritten([options.output], [...document.warnings, ...overlay.warnings], options);
}

export const command: CommandDefinition = {
  summary: "Lays one file's pages over or under another's",
  examples: [
    ['platen overlay letter.pdf letterhead.pdf --under --repeat -o out.pdf', 'A letterhead beneath every page'],
  ],
  declare: (command) =>
    command
      .argument('<file>')
      .argument('<overlay>')
      .requiredOption('-o, --output <file>')
      .option('--under', "beneath the file's pages")
      .option('--repeat', 'start the overlay again when its pages run out'),
  run,
};
