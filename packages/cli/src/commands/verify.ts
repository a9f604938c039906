import { type SignatureReport, verifySignatures } from '@platen/pdf-writer/signature';
import { Exit } from '../cli-error';
import { type CommandDefinition, type CommonOptions, repeated } from '../command';
import { openDocument, readInput } from '../input';
import { answer, paint, print, safe, toJson } from '../terminal';

interface Options extends CommonOptions {
  readonly root?: readonly string[];
}

function describe(report: SignatureReport, hasRoots: boolean): string {
  const verdicts = [
    report.intact ? paint('green', 'intact') : paint('red', `not intact: ${safe(report.problem?.message ?? '')}`),
    report.coversWholeFile ? 'covers the whole file' : paint('yellow', 'the file was added to afterwards'),
    report.trusted
      ? paint('green', 'trusted')
      : paint('yellow', hasRoots ? 'not trusted' : 'trust not checked (see --root)'),
  ];
  const when = report.time ? ` at ${report.time.toISOString()}` : '';
  return [`${safe(report.fieldName)}: signed by ${safe(report.signer)}${when}`, ...verdicts].join('\n  ');
}

function run(path: string, options: Options): number {
  const roots = (options.root ?? []).map(readInput);
  const reports = verifySignatures(openDocument(path, options), { roots });
  const holds = (report: SignatureReport) => report.intact && (report.trusted || roots.length === 0);
  const text = options.json
    ? toJson(reports.map(({ certificate: _, ...report }) => report))
    : reports.map((report) => describe(report, roots.length > 0)).join('\n') || 'The file has no signatures.';
  return answer(reports.length > 0 && reports.every(holds) ? Exit.Ok : Exit.Negative, () => print(text));
}

export const command: CommandDefinition = {
  summary: 'Checks signatures; exits 1 if there are none, or one is broken or does not lead to a --root',
  examples: [
    ['platen verify signed.pdf --root company-ca.pem', 'Are they intact, and from our own certificate authority?'],
  ],
  declare: (command) =>
    command.argument('<file>').option('--root <file>', 'a certificate to trust, PEM or DER; may be repeated', repeated),
  run,
};
