import { unpackFile } from '@platen/content/inspect';
import type { CommandDefinition, CommonOptions } from '../../command';
import { reportWritten, writeTo } from '../../output';
import { openForPlainCopy } from './open';

function run(input: string, output: string, options: CommonOptions & { readonly ascii?: boolean }): undefined {
  const document = openForPlainCopy(input, options);
  writeTo(output, unpackFile(document, { ascii: options.ascii }));
  return reportWritten([output], document.warnings, options);
}

export const command: CommandDefinition = {
  summary: 'Writes a copy to read and edit in a text editor: not compressed, and not encrypted',
  examples: [
    ['platen unpack report.pdf open.pdf', 'Then edit open.pdf, heeding no lengths or offsets'],
    ['platen rewrite open.pdf edited.pdf', 'Mends them afterwards'],
  ],
  declare: (command) =>
    command
      .argument('<in>')
      .argument('<out>')
      .option('--ascii', 'spell fonts and pictures in hexadecimal, for editors that would not keep their bytes'),
  run,
};
