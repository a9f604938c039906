import { join } from 'node:path';
import { ContentContext } from '@platen/content';
import { extractFont, type FontReport, listFonts } from '@platen/content/inspect';
import type { CommandDefinition, CommonOptions } from '../../command';
import { demand } from '../../input';
import { makeFolder, printWarnings, writeTo } from '../../output';
import { print, toJson } from '../../terminal';
import { printTable, ranges } from './layout';
import { openObjects } from './open';

interface Options extends CommonOptions {
  readonly output?: string;
}

const LONGEST_NAME = 80;

function extract(context: ContentContext, { dict, name }: FontReport, number: number, folder: string) {
  const program = extractFont(context, dict);
  if (!program) return undefined;
  // The name comes from the file, and must not choose the folder.
  const file = join(folder, `${number}-${name.replace(/[^\w+-]/g, '_').slice(0, LONGEST_NAME)}.${program.extension}`);
  writeTo(file, program.data);
  return file;
}

function run(path: string, options: Options): undefined {
  const { output } = options;
  const document = openObjects(path, options);
  const context = new ContentContext(document);
  if (output !== undefined) {
    demand(document, 'copy', path);
    makeFolder(output);
  }
  const fonts = listFonts(context).map((font, index) => ({
    ...font,
    dict: undefined,
    file: output === undefined ? undefined : extract(context, font, index + 1, output),
  }));
  if (options.json) {
    print(toJson(fonts));
  } else {
    printTable(
      [
        'object',
        'name',
        'type',
        'encoding',
        'embedded',
        'ToUnicode',
        'substitute',
        'pages',
        ...(output ? ['file'] : []),
      ],
      fonts.map(({ object, name, type, encoding, embedded, subset, toUnicode, substitute, pages, file }) => {
        const embedding = embedded ? (subset ? 'subset' : 'yes') : 'no';
        return [
          object,
          name || null,
          type,
          encoding,
          embedding,
          toUnicode ? 'yes' : 'no',
          substitute,
          ranges(pages) || null,
          file,
        ];
      }),
    );
  }
  printWarnings(document.warnings, options);
}

export const command: CommandDefinition = {
  summary: 'Lists fonts with their type, encoding, embedding and substitute, and extracts them',
  examples: [
    ['platen fonts report.pdf', 'Which fonts are missing, and what is drawn in their place'],
    ['platen fonts report.pdf -o fonts', 'The embedded programs, as they are stored'],
  ],
  declare: (command) => command.argument('<file>').option('-o, --output <folder>', 'where to extract them'),
  run,
};
