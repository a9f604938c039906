import { describeRevisions, type RevisionReport } from '@platen/content/inspect';
import { CliError } from '../../cli-error';
import { type CommandDefinition, type CommonOptions, positiveInteger } from '../../command';
import { printWarnings, refuseToReplace, reportWritten, writeTo } from '../../output';
import { paint, print, safe, toJson } from '../../terminal';
import { ranges } from './layout';
import { openObjects } from './open';

interface Options extends CommonOptions {
  readonly extract?: number;
  readonly output?: string;
}

const CHUNK = 2 ** 22;

function printRevision({ revision, start, end, form, added, changed, deleted, signatures }: RevisionReport): void {
  print(`${paint('bold', `Revision ${revision}`)}: bytes ${start} to ${end}, xref ${form}`);
  for (const [label, objects] of Object.entries({ added, changed, deleted })) {
    if (objects.length > 0) print(`  ${label.padEnd(8)}${ranges(objects)}`);
  }
  for (const { field, signer, intact } of signatures) {
    print(
      `  signed  ${safe(field)}${signer && ` by ${safe(signer)}`}: ${intact ? paint('green', 'intact') : paint('red', 'not intact')}`,
    );
  }
}

function run(path: string, options: Options): undefined {
  const { extract, output } = options;
  if ((extract === undefined) !== (output === undefined)) throw new CliError('--extract and -o go together');
  refuseToReplace([path], output);
  const document = openObjects(path, options);
  const revisions = describeRevisions(document);
  if (extract !== undefined && output !== undefined) {
    if (extract > revisions.length)
      throw new CliError(`There is no revision ${extract}: the file has ${revisions.length}`);
    const { end } = revisions[extract - 1];
    writeTo(output, (sink) => {
      for (let at = 0; at < end; at += CHUNK) sink.write(document.file.source.read(at, Math.min(CHUNK, end - at)));
    });
    return reportWritten([output], document.warnings, options);
  }
  if (options.json) print(toJson(revisions));
  else revisions.forEach(printRevision);
  printWarnings(document.warnings, options);
}

export const command: CommandDefinition = {
  summary: 'Lists incremental updates, with what each changed and the signatures that cover it',
  examples: [
    ['platen revisions contract.pdf', 'What was changed after signing'],
    ['platen revisions contract.pdf --extract 1 -o first.pdf', 'The file as it was first written'],
  ],
  declare: (command) =>
    command
      .argument('<file>')
      .option('--extract <revision>', 'write the file as it was then', positiveInteger)
      .option('-o, --output <file>', 'where to extract it'),
  run,
};
