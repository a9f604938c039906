import { ChangeSet, type EncryptionOptions, Permission, type SaveOptions, saveToSink } from '@platen/pdf-writer';
import { Option } from 'commander';
import { CliError } from '../cli-error';
import type { CommandDefinition, CommonOptions } from '../command';
import { demand, openAs } from '../input';
import { reportWritten, writeTo } from '../output';
import { secret } from '../secrets';
import { warnOfLostSignatures } from '../signed-input';

interface Options extends CommonOptions {
  readonly linearize?: boolean;
  readonly incremental?: boolean;
  readonly objectStreams?: SaveOptions['objectStreams'];
  readonly decrypt?: boolean;
  readonly encrypt?: EncryptionOptions['cipher'];
  readonly ownerPassword?: string;
  readonly ownerPasswordFile?: string;
  readonly userPassword?: string;
  readonly userPasswordFile?: string;
  readonly allow?: string;
}

const RIGHTS = new Map(Object.entries(Permission).map(([name, bit]) => [name.toLowerCase(), bit]));
const RIGHT_NAMES = [...RIGHTS.keys()].join(', ');

function permissionsOf(list: string): number {
  const names = list
    .toLowerCase()
    .split(/[,\s]+/)
    .filter((name) => name !== '' && name !== 'none');
  return names.reduce((bits, name) => {
    const bit = RIGHTS.get(name);
    if (bit === undefined) throw new CliError(`There is no right "${name}"; there are ${RIGHT_NAMES}`);
    return bits | bit;
  }, 0);
}

function encryptionOf(options: Options): SaveOptions['encryption'] {
  const { encrypt: cipher, allow } = options;
  if (!cipher) {
    const stray =
      options.ownerPassword ?? options.ownerPasswordFile ?? options.userPassword ?? options.userPasswordFile ?? allow;
    if (stray !== undefined) throw new CliError('New passwords and --allow need --encrypt');
    return options.decrypt ? 'none' : 'keep';
  }
  const ownerPassword = secret(options.ownerPassword, options.ownerPasswordFile, 'PLATEN_OWNER_PASSWORD');
  if (!ownerPassword)
    throw new CliError('--encrypt needs --owner-password, --owner-password-file or PLATEN_OWNER_PASSWORD');
  const userPassword = secret(options.userPassword, options.userPasswordFile, 'PLATEN_USER_PASSWORD');
  return { cipher, ownerPassword, userPassword, permissions: allow === undefined ? undefined : permissionsOf(allow) };
}

function run(input: string, output: string, options: Options): undefined {
  const encryption = encryptionOf(options);
  const document = openAs(ChangeSet.open, input, options);
  if (encryption !== 'keep') demand(document, 'own', input);
  const mode = options.incremental ? 'incremental' : options.linearize ? 'linearized' : 'full';
  if (mode !== 'incremental') warnOfLostSignatures(document);
  writeTo(output, (sink) => saveToSink(document, sink, { mode, encryption, objectStreams: options.objectStreams }));
  return reportWritten([output], document.warnings, options);
}

export const command: CommandDefinition = {
  summary: 'Saves a clean copy: repaired, and without what is unreachable',
  examples: [
    ['platen rewrite broken.pdf mended.pdf', 'Repair a file'],
    ['platen rewrite in.pdf out.pdf --linearize', 'Let page 1 show while the rest downloads'],
    [
      'platen rewrite in.pdf out.pdf --encrypt --owner-password-file key.txt --allow print',
      'AES-256; users may only print',
    ],
  ],
  declare: (command) =>
    command
      .argument('<in>')
      .argument('<out>', 'may be the same file')
      .option('--linearize', 'order it for the web')
      .addOption(
        new Option('--incremental', "keep the file's own bytes").conflicts(['linearize', 'encrypt', 'decrypt']),
      )
      .addOption(new Option('--object-streams <which>', 'objects to pack').choices(['keep', 'all', 'none']))
      .addOption(
        new Option('--encrypt [cipher]', 'encrypt it')
          .choices(['aes-256', 'aes-128', 'rc4-128', 'rc4-40'])
          .preset('aes-256'),
      )
      .option('--owner-password <password>', 'gives every right; or set PLATEN_OWNER_PASSWORD')
      .option('--owner-password-file <file>')
      .option('--user-password <password>', 'is needed to open it; or set PLATEN_USER_PASSWORD')
      .option('--user-password-file <file>')
      .option('--allow <rights>', `what users may do, of ${RIGHT_NAMES}, or none; all unless given`)
      .addOption(new Option('--decrypt', 'remove the encryption; needs the owner password').conflicts('encrypt')),
  run,
};
