import { type CheckReport, checkFile, type Finding } from '@platen/content/inspect';
import { Exit } from '../../cli-error';
import type { CommandDefinition, CommonOptions } from '../../command';
import { sourceOf } from '../../input';
import { clearProgress, showProgress } from '../../progress';
import { inputPassword } from '../../secrets';
import { answer, counted, paint, print, safe, toJson } from '../../terminal';

const COLORS = { error: 'red', warning: 'yellow', note: 'blue' } as const;
const STATUSES = { sound: Exit.Ok, faulty: Exit.Faults, unreadable: Exit.Failed };

function printFinding({ severity, code, message, object, offset, page, clause }: Finding): void {
  const places = Object.entries({ page, object, offset }).flatMap(([label, value]) =>
    value === null ? [] : `${label} ${value}`,
  );
  print(`${paint(COLORS[severity], severity)} ${paint('bold', code)}: ${safe(message)}`);
  print(paint('dim', `  ${[...places, `ISO 32000-2, ${clause}`].join('; ')}`));
}

function printReport({ verdict, findings }: CheckReport): void {
  findings.forEach(printFinding);
  const faults = findings.filter(({ severity }) => severity !== 'note').length;
  const summaries = {
    sound: paint('green', 'The file is sound.'),
    faulty: `${counted(faults, 'fault')}, worked around.`,
    unreadable: paint('red', 'The file, or a page of it, cannot be read.'),
  };
  print(summaries[verdict]);
}

function run(path: string, options: CommonOptions): number {
  const onPage = (page: number, count: number) => showProgress(`Checking page ${page} of ${count}`, options);
  const report = checkFile(sourceOf(path), { password: inputPassword(options), onPage });
  clearProgress();
  return answer(STATUSES[report.verdict], () => (options.json ? print(toJson(report)) : printReport(report)));
}

export const command: CommandDefinition = {
  summary: 'Checks a file against ISO 32000. Exits 0 if it is sound, 3 for faults worked around, 2 if unreadable',
  examples: [
    ['platen check report.pdf', 'Structure, streams, fonts, images, content, hints, encryption and signatures'],
    ['platen check report.pdf --json', 'Each finding with its code, object, offset and clause'],
  ],
  declare: (command) => command.argument('<file>'),
  run,
};
