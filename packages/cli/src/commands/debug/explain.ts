import { ContentContext } from '@platen/content';
import { explainPoint, type Mark } from '@platen/content/inspect';
import { InvalidArgumentError } from 'commander';
import { type CommandDefinition, type CommonOptions, positiveInteger, positiveNumber } from '../../command';
import { printWarnings } from '../../output';
import { objectNote, paint, print, safe, toJson } from '../../terminal';
import { operation } from './layout';
import { openPage } from './open';

interface Options extends CommonOptions {
  readonly page: number;
  readonly at: readonly [number, number];
  readonly dpi: number;
  readonly hidden?: boolean;
}

function point(text: string): number[] {
  const numbers = text.split(',').map((part) => (part.trim() === '' ? Number.NaN : Number(part)));
  if (numbers.length !== 2 || !numbers.every(Number.isFinite))
    throw new InvalidArgumentError('Write it like 120,48.5.');
  return numbers;
}

function colorLine({ color, paint: given, alpha, blendMode, softMask, coverage }: Mark): string {
  const source =
    given?.kind === 'color'
      ? `${given.space} ${given.components?.join(' ')}`
      : given && `${given.kind} pattern${objectNote(given.object)}`;
  const notes = [
    source,
    alpha < 1 && `alpha ${alpha}`,
    blendMode !== 'Normal' && blendMode,
    softMask && 'through a soft mask',
  ];
  return [color, ...notes.filter(Boolean), coverage > 0 ? `covers ${Math.ceil(coverage * 100)}%` : 'hidden'].join(', ');
}

function fontLine({ name, object, size, embedded, substitute }: NonNullable<Mark['font']>): string {
  return `${name}${objectNote(object)}, size ${size}, ${embedded ? 'embedded' : 'not embedded'}${substitute ? `, drawn with ${substitute}` : ''}`;
}

function printMark(mark: Mark, index: number): void {
  const { operands, operator, kind, object, offset, font, glyph, image, annotation } = mark;
  const lines: [string, string | undefined][] = [
    ['place', object === null ? 'an appearance made for the annotation' : `object ${object}, offset ${offset}`],
    ['color', colorLine(mark)],
    ['font', font && fontLine(font)],
    ['glyph', glyph && `code ${glyph.code}, glyph ${glyph.id}, text ${JSON.stringify(glyph.text)}`],
    ['image', image && `${image.width} x ${image.height}${objectNote(image.object)}, ${image.filter ?? 'no filter'}`],
    ['in', annotation && `a ${annotation.subtype} annotation${objectNote(annotation.object)}`],
    ['forms', mark.forms.map((form) => `/${form.name}${objectNote(form.object)}`).join(' > ')],
    ...mark.clip.map((clip): [string, string] => [
      'clip',
      `${clip.box.join(' ')}, by ${clip.operator} at ${clip.object ?? '-'}:${clip.offset}`,
    ]),
  ];
  print(`${index + 1}. ${kind}: ${operation(operands, operator)}`);
  for (const [label, text] of lines) if (text) print(`   ${paint('dim', label.padEnd(6))} ${safe(text)}`);
}

function run(path: string, options: Options): undefined {
  const { at, dpi, hidden } = options;
  const [document, page] = openPage(path, options);
  const marks = explainPoint(new ContentContext(document), page, at[0], at[1], { dpi, hidden });
  if (options.json) print(toJson(marks));
  else if (marks.length === 0) print(`Nothing painted ${at.join(',')}.`);
  else marks.forEach(printMark);
  printWarnings(document.warnings, options);
}

export const command: CommandDefinition = {
  summary: 'Lists every mark that painted a point, in paint order, with the operator that made it',
  examples: [
    ['platen explain report.pdf --page 2 --at 120,48', 'Pixel (250, 100) of a drawing at 150 dpi is this point'],
    ['platen explain report.pdf --page 2 --at 120,48 --hidden', 'Why something is not there: what clipped it'],
  ],
  declare: (command) =>
    command
      .argument('<file>')
      .option('--page <n>', 'the page', positiveInteger, 1)
      .requiredOption('--at <x,y>', "in points from the displayed page's top left", point)
      .option('--hidden', 'also list marks that a clip takes away there')
      .option('--dpi <n>', 'the point is one pixel at this resolution', positiveNumber, 144),
  run,
};
