import { measureFile } from '@platen/pdf-parser/inspect';
import { type CommandDefinition, type CommonOptions, positiveInteger } from '../../command';
import { printWarnings } from '../../output';
import { print, toJson } from '../../terminal';
import { printTable } from './layout';
import { openObjects } from './open';

function run(path: string, options: CommonOptions & { readonly top: number }): undefined {
  const document = openObjects(path, options);
  const report = measureFile(document);
  const largest = report.objects.slice(0, options.top);
  const share = (bytes: number) => `${((100 * bytes) / report.bytes).toFixed(1)}%`;
  if (options.json) {
    print(toJson({ ...report, objects: largest }));
  } else {
    const rows = report.categories.map(({ category, bytes, objects }) => [category, bytes, share(bytes), objects]);
    printTable(
      ['category', 'bytes', 'share', 'objects'],
      [...rows, ['all', report.bytes, share(report.bytes), report.objects.length]],
    );
    print('');
    printTable(
      ['object', 'bytes', 'share', 'category', 'kind'],
      largest.map(({ object, bytes, category, kind }) => [object, bytes, share(bytes), category, kind]),
    );
  }
  printWarnings(document.warnings, options);
}

export const command: CommandDefinition = {
  summary: "Shows where a file's bytes go",
  examples: [['platen size report.pdf --top 3', 'Fonts, images, content and the rest, then the three largest objects']],
  declare: (command) =>
    command.argument('<file>').option('--top <n>', 'how many of the largest objects to list', positiveInteger, 10),
  run,
};
