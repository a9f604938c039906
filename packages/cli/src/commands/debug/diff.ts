import { encodePng } from '@platen/codecs/png';
import { type DiffOptions, type DiffReport, diffDocuments } from '@platen/content/inspect';
import { Option } from 'commander';
import { CliError, Exit } from '../../cli-error';
import { type CommandDefinition, type CommonOptions, positiveNumber, wholeNumber } from '../../command';
import { checkPngOutput, numbered, printBeside, printWarnings, writeTo } from '../../output';
import { clearProgress, showProgress } from '../../progress';
import { answer, counted, paint, safe, toJson } from '../../terminal';
import { openObjects } from './open';

interface Options extends CommonOptions {
  readonly only?: 'structure' | 'text' | 'pixels';
  readonly output?: string;
  readonly dpi: number;
  readonly tolerance?: number;
}

const PLACES_SHOWN = 50;

const removed = (text: string) => paint('red', `  - ${safe(text)}`);
const added = (text: string) => paint('green', `  + ${safe(text)}`);

function* linesOf({ same, pageCounts, structure, text, pixels }: DiffReport): Generator<string> {
  if (same) yield 'The files are the same.';
  if (pageCounts[0] !== pageCounts[1])
    yield `The first has ${counted(pageCounts[0], 'page')}, the second ${pageCounts[1]}.`;
  for (const { path, a, b } of structure.slice(0, PLACES_SHOWN)) {
    yield paint('bold', safe(path));
    if (a !== null) yield removed(a);
    if (b !== null) yield added(b);
  }
  if (structure.length > PLACES_SHOWN) yield `And ${structure.length - PLACES_SHOWN} more places, which --json lists.`;
  for (const difference of text) {
    yield paint('bold', `Text of page ${difference.page}`);
    yield* difference.removed.map(removed);
    yield* difference.added.map(added);
  }
  for (const { page, count, box } of pixels)
    yield `${paint('bold', `Pixels of page ${page}`)}: ${count} differ, within ${box.join(' ')}`;
}

/** Names pictures as `render` does. Whether there are several is known only at the second, so the first waits. */
function pictureWriter(output: string, files: string[]) {
  let first: { png: Uint8Array; page: number } | undefined;
  const write = (file: string, png: Uint8Array) => {
    writeTo(file, png);
    files.push(file);
  };
  const add: DiffOptions['onPicture'] = (picture, page) => {
    const png = encodePng(picture);
    if (first && files.length === 0) write(numbered(output, first.page), first.png);
    if (first) write(numbered(output, page), png);
    first ??= { png, page };
  };
  return { add, end: () => first && files.length === 0 && write(output, first.png) };
}

function run(first: string, second: string, options: Options): number {
  const { only, output, dpi, tolerance } = options;
  if (first === '-' && second === '-') throw new CliError('Only one of the files can be standard input');
  checkPngOutput([first, second], output);
  const [a, b] = [first, second].map((path) => openObjects(path, options));
  const files: string[] = [];
  const pictures = output === undefined ? undefined : pictureWriter(output, files);
  const onPage = (page: number, count: number) => showProgress(`Comparing page ${page} of ${count}`, options);
  const report = diffDocuments(a, b, { aspects: only && [only], dpi, tolerance, onPage, onPicture: pictures?.add });
  clearProgress();
  pictures?.end();
  const lines = options.json
    ? [toJson({ ...report, files })]
    : [...linesOf(report), ...files.map((file) => `Wrote ${safe(file)}`)];
  return answer(report.same ? Exit.Ok : Exit.Negative, () => {
    printBeside([output], lines.join('\n'));
    printWarnings([...a.warnings, ...b.warnings], options);
  });
}

export const command: CommandDefinition = {
  summary: 'Shows what differs in structure, text and pixels. Exits 0 if nothing does, else 1',
  examples: [
    ['platen diff before.pdf after.pdf', 'Numbering, compression and the spelling of numbers do not count'],
    [
      'platen diff before.pdf after.pdf --only pixels -o diff.png',
      'Red where the first is darker, blue where the second is',
    ],
  ],
  declare: (command) =>
    command
      .argument('<a>')
      .argument('<b>')
      .addOption(new Option('--only <aspect>', 'compare just that').choices(['structure', 'text', 'pixels']))
      .option('-o, --output <file>', 'a picture; if several pages differ, the page number goes before the extension')
      .option('--dpi <n>', 'for comparing pixels', positiveNumber, 72)
      .option('--tolerance <levels>', 'by how many of 255 levels a pixel may differ', wholeNumber),
  run,
};
