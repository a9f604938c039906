import { encodePng } from '@platen/codecs/png';
import { ContentContext } from '@platen/content';
import {
  type Cost,
  type PaintSummary,
  type Profile,
  profilePage,
  renderUntil,
  type StateSummary,
  type TraceStep,
  tracePage,
} from '@platen/content/inspect';
import type { Page } from '@platen/pdf-parser';
import { Option } from 'commander';
import {
  type CommandDefinition,
  type CommonOptions,
  positiveInteger,
  positiveNumber,
  wholeNumber,
} from '../../command';
import { checkPngOutput, printWarnings, reportWritten, writeTo } from '../../output';
import { paint, print, safe, toJson, writeOutput } from '../../terminal';
import { operation, printTable } from './layout';
import { openPage } from './open';

interface Options extends CommonOptions {
  readonly page: number;
  readonly until?: number;
  readonly output?: string;
  readonly dpi: number;
  readonly calls?: boolean;
  readonly profile?: boolean;
  readonly top: number;
}

const spelled = (value: unknown) =>
  Array.isArray(value) ? `[${value.join(' ')}]` : typeof value === 'object' ? JSON.stringify(value) : String(value);
const paintName = ({ color, kind }: PaintSummary) => color ?? kind;

function wordsOf({ fill, stroke, font, ...plain }: StateSummary): string[] {
  const all = { ...plain, fill: paintName(fill), stroke: paintName(stroke), font: font && `${font.name},${font.size}` };
  return Object.entries(all).map(([name, value]) => `${name}=${spelled(value)}`);
}

/** Prints each step on a line. The state is given whole at first, and then where it differs from the line before. */
function stepPrinter({ calls: listsCalls }: Options): (step: TraceStep) => void {
  let before: string[] = [];
  return ({ step, object, offset, depth, operands, operator, state, calls }) => {
    if (listsCalls && calls.length === 0) return;
    const words = wordsOf(state);
    const changed = words.filter((word, at) => word !== before[at]);
    before = words;
    const margin = `${' '.repeat(21)}${'  '.repeat(depth)}`;
    if (changed.length > 0) print(paint('dim', `${margin}% ${safe(changed.join(' '))}`));
    const place = paint(
      'dim',
      `${String(step).padStart(6)} ${`${object ?? '-'}:${offset}`.padStart(12)}  ${'  '.repeat(depth)}`,
    );
    if (!listsCalls) print(place + operation(operands, operator));
    for (const { call, ...details } of listsCalls ? calls : []) {
      const fields = Object.entries(details).map(
        ([name, value]) => ` ${name}=${name === 'text' ? JSON.stringify(value) : spelled(value)}`,
      );
      print(`${place}${paint('bold', call)}${safe(fields.join(''))}`);
    }
  };
}

/** The JSON is written a step at a time, since a page may have millions. */
function printTrace(context: ContentContext, page: Page, options: Options): void {
  const { until, json, calls } = options;
  let separator = '';
  const printJson = (step: TraceStep) => {
    if (calls && step.calls.length === 0) return;
    writeOutput(`${separator}\n${safe(JSON.stringify(step))}`);
    separator = ',';
  };
  if (json) writeOutput('[');
  tracePage(context, page, json ? printJson : stepPrinter(options), { until });
  if (json) print('\n]');
}

function printProfile({ milliseconds: total, operators, fonts, images, places }: Profile, top: number): void {
  print(`Drawn in ${total.toFixed(1)} ms`);
  const lists: [string, readonly Cost[]][] = [
    ['operator', operators],
    ['font', fonts],
    ['image', images],
    ['place', places],
  ];
  for (const [title, costs] of lists.filter(([, costs]) => costs.length > 0)) {
    print('');
    const rows = costs.slice(0, top).map(({ name, object, offset, count, milliseconds }) => {
      const where =
        object === undefined ? '' : ` (object ${object}${offset === undefined ? '' : `, offset ${offset}`})`;
      return [milliseconds.toFixed(1), `${Math.round((100 * milliseconds) / total)}%`, count, name + where];
    });
    printTable(['ms', 'share', 'count', title], rows);
  }
}

function run(path: string, options: Options): undefined {
  const { until = Infinity, output, dpi } = options;
  checkPngOutput([path], output);
  const [document, page] = openPage(path, options);
  const context = new ContentContext(document);
  if (output !== undefined) {
    writeTo(output, encodePng({ ...renderUntil(context, page, until, { dpi }), density: { x: dpi, y: dpi } }));
    return reportWritten([output], document.warnings, options);
  }
  const profile = options.profile && profilePage(context, page, { dpi });
  if (!profile) printTrace(context, page, options);
  else if (options.json) print(toJson(profile));
  else printProfile(profile, options.top);
  printWarnings(document.warnings, options);
}

export const command: CommandDefinition = {
  summary: "Lists a page's operators or device calls with the graphics state, draws part of it, or times it",
  examples: [
    ['platen trace report.pdf --page 2', 'Each step, its stream and offset, its operator, and the changes of state'],
    ['platen trace report.pdf --page 2 --until 120 -o part.png', 'The page as it is after step 120'],
    ['platen trace report.pdf --page 2 --profile', 'Time by operator, font and image'],
  ],
  declare: (command) =>
    command
      .argument('<file>')
      .option('--page <n>', 'the page', positiveInteger, 1)
      .option('--calls', 'list device calls, not operators')
      .option('--until <step>', 'stop after that step', wholeNumber)
      .option('-o, --output <file>', 'draw the page up to there, as PNG')
      .addOption(
        new Option('--profile', 'draw the page, and say where the time went').conflicts(['until', 'output', 'calls']),
      )
      .option('--top <n>', 'how many lines each table of the profile has', positiveInteger, 5)
      .option('--dpi <n>', 'for -o and --profile', positiveNumber, 150),
  run,
};
