import type { SearchOptions } from '@platen/content';
import { editing, Mode } from '@platen/objects';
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
  private readonly replacement = h('input', {
    type: 'text',
    ariaLabel: 'Replace with',
    placeholder: 'Replace with',
    size: 8,
  });
  private readonly matchCase = h('input', { type: 'checkbox' });
  private readonly wholeWords = h('input', { type: 'checkbox' });
  private readonly count = h('output');
  private readonly replaceRow = h(
    'div',
    {},
    this.replacement,
    button('Replace', () => void this.replaceCurrent()),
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
      else if (event.key === 'Enter' && event.target === this.replacement) void this.replaceCurrent();
    };
    stage.frame.append(element);
  }

  open(canReplace: boolean): void {
    const { element, query } = this;
    const selected = textSelection(element)?.toString().trim() ?? '';
    if (element.hidden && selected && selected.length <= LONGEST_SELECTED_QUERY) query.value = selected;
    element.hidden = false;
    this.replaceRow.hidden = !canReplace;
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

  private get options(): SearchOptions {
    return { matchCase: this.matchCase.checked, wholeWords: this.wholeWords.checked };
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

  /** Ends the search that is under way, and gives one that has not begun; none if there is nothing to look for. */
  private restart(): Search | undefined {
    const { stage } = this;
    const input = { query: this.query.value, ...this.options };
    const search = this.element.hidden || input.query.trim() === '' ? undefined : new Search(stage, input);
    clearTimeout(this.timer);
    this.timer = undefined;
    this.search?.stop();
    this.search = search;
    this.current = undefined;
    this.show();
    return search;
  }

  private start(goesToFirst: boolean): void {
    const search = this.restart();
    void search?.run(this.stage.control.CurrentPage - 1, () =>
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

  /** How many matches it replaced: all, or the one given. Undefined if that was refused. */
  private async replace(match?: Match): Promise<number | undefined> {
    const { stage, query, replacement } = this;
    if (query.value === '') return undefined;
    if (stage.document.mode !== Mode.Design) {
      stage.say('Text can be replaced in Design mode.');
      return undefined;
    }
    const at = match && { pageIndex: match.pageIndex, box: boundsOf(match) };
    return stage.edit(() =>
      editing().replaceText(stage.document, query.value, replacement.value, { ...this.options, at }),
    );
  }

  private async replaceAll(): Promise<void> {
    const count = await this.replace();
    if (count !== undefined) this.stage.say(count === 1 ? 'Replaced 1 match.' : `Replaced ${count} matches.`);
  }

  /** Replaces the current match, and goes to the next one that is not inside what it has put there. */
  private async replaceCurrent(): Promise<void> {
    const { stage, search, current } = this;
    if (!search || !current) return this.step(1);
    const ordinal = search.found[current.pageIndex].indexOf(current);
    const totalBefore = search.found[current.pageIndex].length;
    this.current = undefined;
    const count = await this.replace(current);
    if (count === undefined) return this.goTo(current);
    if (count === 0) stage.say('That match cannot be changed.');
    await stage.settled(false);
    const again = this.restart();
    await again?.run(current.pageIndex, () => {
      if (this.current) return this.show();
      const onPage = again.found[current.pageIndex] ?? [];
      const next = onPage[onPage.length - (totalBefore - ordinal - 1)];
      const later = again.matches.find(({ pageIndex }) => pageIndex > current.pageIndex);
      this.goTo(next ?? later ?? (again.isDone ? again.matches[0] : undefined));
    });
  }
}
