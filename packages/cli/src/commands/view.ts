import { basename, dirname, join } from 'node:path';
import { InvalidArgumentError } from 'commander';
import { type CommandDefinition, type CommonOptions, positiveInteger } from '../command';
import { readInput } from '../input';
import { print, printError, toJson } from '../terminal';
import { serveViewer } from '../viewer-server';

interface Options extends CommonOptions {
  readonly port?: number;
}

const LAST_PORT = 65535;

function portNumber(text: string): number {
  const port = positiveInteger(text);
  if (port > LAST_PORT) throw new InvalidArgumentError(`It must be at most ${LAST_PORT}.`);
  return port;
}

async function run(path: string | undefined, { port, json, quiet }: Options): Promise<undefined> {
  const folder = join(dirname(require.resolve('@platen/viewer/package.json')), 'dist', 'static');
  const file =
    path === undefined ? undefined : { name: path === '-' ? 'document.pdf' : basename(path), bytes: readInput(path) };
  const url = await serveViewer(folder, file, port);
  print(json ? toJson({ url }) : url);
  if (!quiet && !json) printError('Open this address in a browser. Ctrl+C stops the server.');
}

export const command: CommandDefinition = {
  summary: 'Serves the viewer app to a browser on this computer',
  examples: [
    ['platen view report.pdf', 'Prints an address at which the file opens; the app asks for any password'],
    ['platen view --port 8080', 'The app alone, on that port'],
  ],
  declare: (command) => command.argument('[file]').option('--port <n>', 'a free one unless given', portNumber),
  run,
};
