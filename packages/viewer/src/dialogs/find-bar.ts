import { Mode } from '@platen/objects';
import { ChevronDown, ChevronUp, X } from 'lucide';
import type { PageView } from '../pages/page-view';
import { type Feature, hasContent, type News } from '../stage/feature';
import type { Stage } from '../stage/stage';
import { labelled } from '../widgets/dialog';
import { button, h, iconButton, place, textSelection } from '../widgets/dom';
import { boundsOf, type Match, Search } from './search';

const TYPING_PAUSE_MILLISECONDS = 150;
const LONGEST_SELECTED_QUERY = 100;

/** Search and replace, in a panel over the pages' corner. Every match is marked. */
export class FindBar implements Feature {
  private readonly query = h('input', {
    type: 'text',
    ariaLabel: 'Find',
    placeholder: 'Find in document',
    enterKeyHint: 'search',
  });
  private readonly replacement = h('input', { type: 'text', ariaLabel: 'Replace with', placeholder: 'Replace with' });
  private readonly matchCase = h('input', { type: 'checkbox' });
  private readonly wholeWords = h('input', { type: 'checkbox' });
  private readonly count = h('output');
  private readonly replaceRow = h(
    'div',
    {},
    this.replacement,
    button('Replace all', () => void this.replaceAll()),
  );
  private readonly element = h('div', { className: 'find-bar', role: 'search', hidden: true });
  private search: Search | undefined = undefined;
  private current: Match | undefined = undefined;
  private timer: ReturnType<typeof setTimeout> | undefined = undefined;

  constructor(private readonly stage: Stage) {
    const { element, query, matchCase, wholeWords } = this;
    const buttons = [
      iconButton(ChevronUp, 'Previous match', () => this.step(-1)),
      iconButton(ChevronDown, 'Next match', () => this.step(1)),
      iconButton(X, 'Close the search', () => this.close()),
    ];
    const options = h(
      'div',
      {},
      labelled('Match case', matchCase),
      labelled('Whole words', wholeWords),
      h('span', 'spacer'),
      this.count,
    );
    element.append(h('div', {}, query, ...buttons), this.replaceRow, options);
    element.oninput = ({ target }) => target === this.replacement || this.startSoon(true);
    element.onkeydown = (event) => {
      if (event.key === 'Escape') this.close();
      else if (event.key === 'Enter' && event.target === query) this.step(event.shiftKey ? -1 : 1);
    };
    stage.frame.append(element);
  }

  open(canReplace: boolean): void {
    const { element, query, wholeWords } = this;
    const selected = textSelection(element)?.toString().trim() ?? '';
    if (element.hidden && selected && selected.length <= LONGEST_SELECTED_QUERY) query.value = selected;
    element.hidden = false;
    this.replaceRow.hidden = !canReplace;
    // Replacing takes every match, so the marks must too.
    Object.assign(wholeWords, { disabled: canReplace, checked: wholeWords.checked && !canReplace });
    query.focus();
    query.select();
    this.start(true);
  }

  refresh(news: News): void {
    if (!this.element.hidden && hasContent(news)) this.startSoon(false);
  }

  decorate(view: PageView): void {
    const marks = (this.search?.found[view.index] ?? []).flatMap((match) =>
      match.boxes.map((box) => place(h('div', match === this.current ? 'current' : ''), box)),
    );
    view.layer('matches').replaceChildren(...marks);
  }

  private close(): void {
    this.element.hidden = true;
    this.start(false);
    this.stage.column.element.focus({ preventScroll: true });
  }

  private startSoon(goesToFirst: boolean): void {
    this.search?.stop();
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.start(goesToFirst), TYPING_PAUSE_MILLISECONDS);
  }

  private start(goesToFirst: boolean): void {
    const { stage } = this;
    const input = { query: this.query.value, matchCase: this.matchCase.checked, wholeWords: this.wholeWords.checked };
    const search = this.element.hidden || input.query.trim() === '' ? undefined : new Search(stage, input);
    clearTimeout(this.timer);
    this.timer = undefined;
    this.search?.stop();
    this.search = search;
    this.current = undefined;
    this.show();
    void search?.run(stage.control.CurrentPage - 1, () =>
      goesToFirst && !this.current ? this.goTo(search.matches[0]) : this.show(),
    );
  }

  private step(by: 1 | -1): void {
    if (this.timer !== undefined) this.start(true);
    const matches = this.search?.matches ?? [];
    const fromHere = () =>
      matches.find(({ pageIndex }) => pageIndex >= this.stage.control.CurrentPage - 1) ?? matches[0];
    this.goTo(this.current ? matches.at((matches.indexOf(this.current) + by) % matches.length) : fromHere());
  }

  private goTo(match: Match | undefined): void {
    this.current = match;
    if (match) this.stage.viewport.reveal(match.pageIndex, boundsOf(match));
    this.show();
  }

  private show(): void {
    const { search, current } = this;
    const matches = search?.matches ?? [];
    const total = `${matches.length}${search?.isDone ? '' : '+'}`;
    const nothing = !search ? '' : search.isDone ? 'No matches' : 'Searching…';
    this.count.value = current
      ? `${matches.indexOf(current) + 1} of ${total}`
      : matches.length > 0
        ? `${total} found`
        : nothing;
    for (const view of this.stage.column.views.values()) this.decorate(view);
  }

  private async replaceAll(): Promise<void> {
    const { stage, query, replacement, matchCase } = this;
    if (query.value === '') return;
    if (stage.document.mode !== Mode.Design) {
      stage.say('Text can be replaced in Design mode.');
      return;
    }
    const count = await stage.edit(() =>
      stage.control.ReplaceText(query.value, replacement.value, { matchCase: matchCase.checked }),
    );
    if (count !== undefined) stage.say(count === 1 ? 'Replaced 1 match.' : `Replaced ${count} matches.`);
  }
}
