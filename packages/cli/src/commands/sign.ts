import { readPfx } from '@platen/crypto/cms';
import { ChangeSet } from '@platen/pdf-writer';
import { type SignatureOptions, signToBytes } from '@platen/pdf-writer/signature';
import { Option } from 'commander';
import type { CommandDefinition, CommonOptions } from '../command';
import { demand, openAs, readInput } from '../input';
import { reportWritten, writeTo } from '../output';
import { secret } from '../secrets';

interface Options extends CommonOptions {
  readonly output: string;
  readonly pfx: string;
  readonly pfxPassword?: string;
  readonly pfxPasswordFile?: string;
  readonly reason?: string;
  readonly location?: string;
  readonly format?: SignatureOptions['subFilter'];
}

function run(path: string, options: Options): undefined {
  const { output, reason, location, format: subFilter } = options;
  const document = openAs(ChangeSet.open, path, options);
  demand(document, 'fill', path);
  const identity = readPfx(
    readInput(options.pfx),
    secret(options.pfxPassword, options.pfxPasswordFile, 'PLATEN_PFX_PASSWORD') ?? '',
  );
  writeTo(output, signToBytes(document, { identity, reason, location, subFilter }));
  return reportWritten([output], document.warnings, options);
}

export const command: CommandDefinition = {
  summary: 'Adds an invisible signature, keeping those that the file has',
  examples: [
    ['platen sign in.pdf --pfx me.pfx --pfx-password-file key.txt --reason Approved -o out.pdf', 'PAdES, with SHA-256'],
  ],
  declare: (command) =>
    command
      .argument('<file>')
      .requiredOption('-o, --output <file>')
      .requiredOption('--pfx <file>', 'the certificate with its private key (.pfx, .p12)')
      .option('--pfx-password <password>', 'or set PLATEN_PFX_PASSWORD')
      .option('--pfx-password-file <file>')
      .option('--reason <text>')
      .option('--location <text>')
      .addOption(new Option('--format <name>').choices(['ETSI.CAdES.detached', 'adbe.pkcs7.sha1'])),
  run,
};
