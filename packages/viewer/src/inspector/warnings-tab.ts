import type { Stage } from '../stage/stage';
import { h } from '../widgets/dom';
import { objectLink } from './asking';

/** The damage that has been worked around in the pages shown so far. */
export class WarningsTab {
  readonly label = 'Warnings';
  readonly element = h('div', { tabIndex: 0 });

  constructor(
    private readonly stage: Stage,
    private readonly showObject: (object: number) => void,
  ) {}

  async refresh(): Promise<void> {
    await this.stage.engine.idle;
    const cards = this.stage.control.Warnings.map(({ code, message, object, offset }) => {
      const place = [
        object !== undefined && objectLink(object, this.showObject),
        offset !== undefined && ` at offset ${offset}`,
      ];
      return h('div', 'card', h('code', {}, h('b', {}, code)), h('div', {}, message), h('div', 'faint', ...place));
    });
    const summary =
      cards.length > 0 ? 'Worked around in the pages shown so far:' : 'Nothing is wrong with the pages shown so far.';
    this.element.replaceChildren(h('p', 'hint', summary), ...cards);
  }
}
