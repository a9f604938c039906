import { type ReduceOptions, type Reduction, reduceFile, warningTest } from '@platen/content/inspect';
import type { PdfDocument } from '@platen/pdf-parser';
import { ChangeSet, insertBlankPage, saveToBytes } from '@platen/pdf-writer';
import { InvalidArgumentError } from 'commander';
import { CliError } from '../../cli-error';
import { type CommandDefinition, type CommonOptions, positiveInteger, positiveNumber } from '../../command';
import { printBeside, refuseToReplace, writeTo } from '../../output';
import { clearProgress, showProgress } from '../../progress';
import { inputPassword } from '../../secrets';
import { counted, isErrorTerminal, printError, safe, toJson } from '../../terminal';
import { openForPlainCopy } from './open';
import { OutsideTest } from './outside-test';

interface Options extends CommonOptions {
  readonly output: string;
  readonly warning?: string;
  readonly match?: RegExp;
  readonly scrub?: boolean;
  readonly maxTries: number;
  readonly timeout: number;
}

function pattern(text: string): RegExp {
  try {
    return new RegExp(text, 'm');
  } catch (error) {
    throw new InvalidArgumentError(`${(error as SyntaxError).message}.`);
  }
}

function blankPage(): Uint8Array {
  const document = ChangeSet.blank();
  insertBlankPage(document, 0);
  return saveToBytes(document);
}

/** A terminal gets one line that changes, and a log a line for each stage. */
function settingsOf(options: Options): ReduceOptions {
  const { maxTries, scrub, quiet } = options;
  let logged = '';
  const onProgress: ReduceOptions['onProgress'] = ({ stage, tries, bytes }) => {
    const status = `Dropping ${stage}: ${bytes} bytes after ${tries} of at most ${maxTries} tries`;
    if (isErrorTerminal()) showProgress(status, options);
    else if (stage !== logged && !quiet) printError(status);
    logged = stage;
  };
  return { maxTries, scrub, onProgress };
}

async function reduceByCommand(document: PdfDocument, words: string[], options: Options): Promise<Reduction> {
  const { source } = document.file;
  const test = new OutsideTest(words, options);
  try {
    const wanted = await test.verdictOn(source.read(0, source.length));
    if (wanted.startsWith('does not')) throw new CliError(`The command ${wanted} for this file`);
    if (wanted === (await test.verdictOn(blankPage()))) {
      const doubt = `The command ${wanted} for a blank page too, so it does not tell of a fault in this file`;
      if (wanted !== 'exits with 0') throw new CliError(doubt);
      if (!options.quiet) printError(`warning: ${doubt}; see --match`);
    }
    if (!options.quiet) printError(`Keeping what is needed so that the command ${safe(wanted)}`);
    return await reduceFile(document, async (bytes) => (await test.verdictOn(bytes)) === wanted, settingsOf(options));
  } finally {
    test.close();
  }
}

async function run(path: string, words: string[], options: Options): Promise<undefined> {
  const { output, warning } = options;
  if ((warning === undefined) === (words.length === 0))
    throw new CliError('Give either a command after --, or --warning CODE');
  if (warning !== undefined && options.match) throw new CliError('--match needs a command');
  refuseToReplace([path], output);
  const document = openForPlainCopy(path, options);
  const { source } = document.file;
  const { bytes, pages, tries, isComplete } = await (warning === undefined
    ? reduceByCommand(document, words, options)
    : reduceFile(document, warningTest(source, warning, { password: inputPassword(options) }), settingsOf(options)));
  clearProgress();
  writeTo(output, bytes);
  const report = {
    files: [output],
    bytes: bytes.length,
    originalBytes: source.length,
    pages,
    tries,
    complete: isComplete,
  };
  const summary = `${source.length} bytes became ${bytes.length}, with ${counted(pages, 'page')}, in ${tries} tries`;
  printBeside([output], options.json ? toJson(report) : `${summary}${isComplete ? '.' : '; --max-tries allows more.'}`);
}

export const command: CommandDefinition = {
  summary: 'Finds the smallest PDF that still shows a fault',
  examples: [
    ['platen reduce big.pdf -o small.pdf --warning content-resource', 'Keeps the first such finding of check'],
    [
      'platen reduce big.pdf -o small.pdf -- mutool draw -o /dev/null {}',
      'Keeps how the command ends: its exit status, crash or timeout',
    ],
    [
      "platen reduce big.pdf -o small.pdf --match 'Unknown font' --scrub -- pdftotext {} -",
      'Keeps a message, and nothing private',
    ],
  ],
  declare: (command) =>
    command
      .argument('<file>')
      .argument('[command...]', 'after --; each file to try takes the place of {}, or else comes last')
      .requiredOption('-o, --output <file>')
      .option('--warning <code>', 'in place of a command: a code that check reports')
      .option('--match <pattern>', 'judge by whether the command prints this regular expression', pattern)
      .option('--scrub', 'replace text, pictures and metadata, so that the result can be shared')
      .option('--max-tries <n>', 'how many files may be tried', positiveInteger, 1000)
      .option('--timeout <seconds>', 'for each run of the command', positiveNumber, 60),
  run,
};
