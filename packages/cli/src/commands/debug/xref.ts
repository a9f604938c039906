import type { PdfDocument } from '@platen/pdf-parser';
import { findReferrers, listXref, type ObjectPlace } from '@platen/pdf-parser/inspect';
import { type CommandDefinition, type CommonOptions, positiveInteger } from '../../command';
import { printWarnings } from '../../output';
import { objectNote, paint, print, safe, toJson } from '../../terminal';
import { printTable } from './layout';
import { openObjects } from './open';

interface Options extends CommonOptions {
  readonly refs?: number;
}

function printReferrers(document: PdfDocument, object: number, options: Options): undefined {
  const referrers = findReferrers(document, object);
  if (options.json) print(toJson(referrers));
  else print(referrers.map(({ path }) => safe(path)).join('\n') || `Nothing refers to object ${object}.`);
  printWarnings(document.warnings, options);
}

function kindAndRepair({ kind, statedOffset }: ObjectPlace): string {
  if (statedOffset === undefined) return kind;
  return `${kind} (the xref ${statedOffset === null ? 'gave no offset' : `said ${statedOffset}`})`;
}

function run(path: string, options: Options): undefined {
  const document = openObjects(path, options);
  if (options.refs !== undefined) return printReferrers(document, options.refs, options);
  const listing = listXref(document);
  if (options.json) return void print(toJson(listing));
  printTable(
    ['object', 'gen', 'offset', 'in stream', 'revision', 'bytes', 'kind'],
    listing.objects.map((place) => {
      const { object, generation, offset, container, revision, size } = place;
      return [object, generation, offset, container, revision, size, kindAndRepair(place)];
    }),
  );
  print('');
  for (const { form, offset } of listing.repaired ? [] : listing.sections) print(`xref ${form} at offset ${offset}`);
  for (const { message, object } of listing.warnings)
    print(`${paint('yellow', 'repaired:')} ${safe(message)}${objectNote(object)}`);
}

export const command: CommandDefinition = {
  summary: "Lists each object's place, revision, kind and size, and what was repaired",
  examples: [
    ['platen xref broken.pdf', 'Where the objects are, and where the xref said that they were'],
    ['platen xref report.pdf --refs 12', 'What refers to object 12, as paths for show'],
  ],
  declare: (command) =>
    command.argument('<file>').option('--refs <object>', 'list what refers to that object', positiveInteger),
  run,
};
