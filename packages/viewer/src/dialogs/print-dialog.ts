import { Refusal } from '../messages';
import type { Stage } from '../stage/stage';
import { dropDown, labelled, showDialog } from '../widgets/dialog';
import { h } from '../widgets/dom';

/** The page numbers in a list such as `1-3, 7`. @throws Refusal */
export function parsePages(text: string, count: number): number[] {
  return text.split(',').flatMap((part) => {
    const [, from, to = from] = /^\s*(\d+)\s*(?:[-–]\s*(\d+)\s*)?$/.exec(part) ?? [];
    const [first, last] = [Number(from), Number(to)];
    if (!(first >= 1 && first <= last && last <= count))
      throw new Refusal(`Give pages from 1 to ${count}, such as 1-3, 7.`);
    return Array.from({ length: last - first + 1 }, (_, index) => first + index);
  });
}

/** Hands the browser one page at a time, so that the window stays alive. Closing the dialog ends the job. */
async function print({ control }: Stage, pages: readonly number[], progress: HTMLProgressElement): Promise<void> {
  Object.assign(progress, { hidden: false, max: pages.length, value: 0 });
  await control.Preload('convert/print');
  for (const page of pages) {
    await control.Preload(page);
    progress.value += 0.2;
  }
  if (!progress.isConnected) return;
  control.StartPrint('', false);
  try {
    for (const page of pages) {
      await new Promise((resolve) => setTimeout(resolve));
      if (!progress.isConnected) break;
      control.PrintPage(page);
      progress.value += 0.8;
    }
  } finally {
    control.EndPrint();
  }
}

/** Asks which pages to print. The printer, the copies and the paper are chosen in the browser's own dialog. */
export function showPrintDialog(stage: Stage): void {
  const { PageCount, CurrentPage } = stage.control;
  const all = PageCount > 1 ? `1-${PageCount}` : '1';
  const range = h('input', { type: 'text', value: all });
  const which = dropDown([
    [all, 'All pages'],
    [CurrentPage, 'The current page'],
    ['', 'Some pages'],
  ]);
  const progress = h('progress', { hidden: true, ariaLabel: 'Preparing pages' });
  which.oninput = () => {
    range.value = which.value;
    if (which.value === '') range.focus();
  };
  range.oninput = () => {
    which.value = '';
  };
  void showDialog(stage.frame, {
    title: 'Print',
    body: [
      h('fieldset', {}, labelled('Print', which), labelled('Pages', range)),
      h('p', 'faint', 'The browser asks next for the printer, the paper and the number of copies.'),
      progress,
    ],
    action: 'Print',
    accept: () => print(stage, parsePages(range.value, PageCount), progress),
  });
}
