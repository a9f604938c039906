import { Command, CommanderError } from 'commander';
import { version } from '../package.json';
import { Exit } from './cli-error';
import type { CommandDefinition } from './command';
import { COMMANDS } from './commands';
import { clearProgress } from './progress';
import { ClosedPipe, printError, safe, safeLines, writeError, writeOutput } from './terminal';

function examplesOf({ examples }: CommandDefinition): string {
  return `\nExamples:\n${examples.map(([line, meaning]) => `  ${line}\n      ${meaning}`).join('\n')}`;
}

function add(program: Command, name: string, definition: CommandDefinition, finish: (status: number) => void): void {
  definition
    .declare(program.command(name).description(definition.summary))
    .option('--password <password>', 'for an encrypted file; or set PLATEN_PASSWORD')
    .option('--password-file <file>', 'a file whose first line is the password')
    .option('--json', 'report as JSON')
    .option('-q, --quiet', 'no warnings or progress')
    .addHelpText('after', examplesOf(definition))
    .action(async (...args) => finish((await definition.run(...(args as never[]))) ?? Exit.Ok));
}

/**
 * Runs the `platen` command, and resolves to its exit status. A failure is one line on standard error.
 * @example await run(['render', 'input.pdf', '--pages', '1', '-o', 'page.png'])
 */
export async function run(args: readonly string[]): Promise<number> {
  let status: number = Exit.Ok;
  const program = new Command('platen')
    .description(
      'Inspects, draws, converts, rewrites, signs and debugs PDFs. "-" as a file is standard input or output.',
    )
    .version(version)
    .configureOutput({ writeOut: writeOutput, writeErr: (text) => writeError(safeLines(text)) })
    .exitOverride();
  const wanted = COMMANDS.has(args[0]) ? args[0] : undefined;
  try {
    for (const [name, load] of COMMANDS) {
      if (wanted === undefined || name === wanted) add(program, name, load().command, (outcome) => (status = outcome));
    }
    await program.parseAsync(args, { from: 'user' });
    return status;
  } catch (error) {
    clearProgress();
    if (error instanceof CommanderError) return error.exitCode === 0 ? Exit.Ok : Exit.Failed;
    if (error instanceof ClosedPipe) return Exit.Ok;
    if (process.env.PLATEN_DEBUG) throw error;
    // JavaScript's own error types mean a fault in Platen, not in the file.
    const isBug = !(error instanceof Error) || /^(Type|Range|Reference|Runtime|Syntax|URI)Error$/.test(error.name);
    const message = isBug ? `internal error (PLATEN_DEBUG=1 shows where): ${error}` : error.message;
    printError(`platen: ${safe(message)}`);
    return Exit.Failed;
  }
}
