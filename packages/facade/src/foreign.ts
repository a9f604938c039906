// Finding and replacing text, and what is made from it.
import { editing, type PageObject } from '@platen/objects';
import { type Bool, booleanArgument, choiceArgument, integerArgument, numberArgument, textArgument } from './arguments';
import { ReachTextOptionConstants as Reach } from './constants';
import type { Control } from './control';
import { scrollIntoView } from './view/navigation';

/** How `ReplaceText` matches. */
export interface ReplaceOptions {
  readonly matchCase?: Bool;
  readonly wholeWords?: Bool;
}

interface FontArguments {
  readonly fontName?: string;
  readonly fontSize?: number;
  readonly bold?: Bool;
  readonly italic?: Bool;
}

const REACH_OPTIONS = Object.fromEntries(Object.entries(Reach).map(([name, value]) => [value, name]));

/** The items of a list that is joined by semicolons. */
const itemsOf = (name: string, list: unknown) =>
  textArgument(name, list)
    .split(';')
    .map((item) => item.trim())
    .filter(Boolean);

/** From the current place, the search starts after the selected object, or else at the top of the current page. */
export function reachText(
  control: Control,
  option: number,
  text: string,
  given: FontArguments,
): PageObject | undefined {
  const choice = choiceArgument('option', option, REACH_OPTIONS);
  const isFromStart = choice === Reach.acReachTextOptionStart || choice === Reach.acReachTextOptionStartNoCase;
  const { document, pageIndex, selection } = control;
  const found = editing().findText(document, textArgument('text', text), {
    matchCase: choice === Reach.acReachTextOptionStart || choice === Reach.acReachTextOptionCurrent,
    fromPage: isFromStart ? 0 : pageIndex,
    after: isFromStart ? undefined : selection.objects.findLast(({ page }) => page?.index === pageIndex),
    font: {
      name: textArgument('fontName', given.fontName).trim(),
      size: numberArgument('fontSize', given.fontSize ?? 0, 0),
      bold: booleanArgument('bold', given.bold ?? false),
      italic: booleanArgument('italic', given.italic ?? false),
    },
  });
  if (!found) return undefined;
  selection.replace([found]);
  scrollIntoView(control, found);
  return found;
}

export function replaceText(
  { document }: Control,
  find: string,
  replacement: string,
  options?: ReplaceOptions,
): number {
  return editing().replaceText(document, textArgument('find', find), textArgument('replacement', replacement), {
    matchCase: booleanArgument('matchCase', options?.matchCase ?? false),
    wholeWords: booleanArgument('wholeWords', options?.wholeWords ?? false),
  });
}

export function autoBookmarks({ document }: Control, levels: number, fonts: string, startPage: number): void {
  editing().addHeadingBookmarks(document, {
    levels: integerArgument('levels', levels, 1),
    fonts: itemsOf('fonts', fonts),
    fromPage: document.page(integerArgument('startPage', startPage) - 1).index,
  });
}

export function autoHyperlinks({ document }: Control, prefixes: string): void {
  const items = itemsOf('prefixes', prefixes);
  editing().addAddressLinks(document, items.length > 0 ? items : undefined);
}
