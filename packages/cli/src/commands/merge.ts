import type { Warning } from '@platen/pdf-parser';
import { StreamingWriter } from '@platen/pdf-writer';
import type { CommandDefinition, CommonOptions } from '../command';
import { demand, openPages } from '../input';
import { reportWritten, writeTo } from '../output';
import { withProgress } from '../progress';
import { warnOfLostSignatures } from '../signed-input';

interface Options extends CommonOptions {
  readonly output: string;
}

/** One input is open at a time, so memory does not grow with their number or size. */
function run(paths: readonly string[], options: Options): undefined {
  const warnings: Warning[] = [];
  writeTo(options.output, (sink) => {
    const first = openPages(paths[0], options);
    const writer = new StreamingWriter(sink, { basedOn: first });
    for (const [index, path] of withProgress([...paths.entries()], 'Adding file', options)) {
      const document = index === 0 ? first : openPages(path, options);
      demand(document, index === 0 ? 'assemble' : 'copy', path);
      warnOfLostSignatures(document);
      writer.addDocument(document);
      warnings.push(...document.warnings.map((warning) => ({ ...warning, message: `${path}: ${warning.message}` })));
      if (index > 0) document.close();
    }
    writer.end();
    warnings.push(...writer.document.warnings);
  });
  return reportWritten([options.output], warnings, options);
}

export const command: CommandDefinition = {
  summary: 'Joins files end to end, with their links, bookmarks, fields and attachments',
  examples: [
    ['platen merge cover.pdf body.pdf -o book.pdf', "The result has the first file's metadata and encryption"],
  ],
  declare: (command) => command.argument('<files...>').requiredOption('-o, --output <file>'),
  run,
};
