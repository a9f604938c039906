import { Rect } from '@platen/raster';
import { Urgency } from '../engine/engine';
import { messageOf } from '../messages';
import type { PageView } from '../pages/page-view';
import type { Stage } from '../stage/stage';
import { h, place } from '../widgets/dom';
import type { InputOf, JobName, ResultOf } from '../worker/protocol';

/** Asks the worker about a page. Gives undefined, and tells a person why, if it cannot answer. */
export async function ask<Name extends JobName>(
  stage: Stage,
  job: Name,
  pageIndex: number,
  input: InputOf<Name>,
  isWanted = () => true,
): Promise<ResultOf<Name> | undefined> {
  try {
    const urgency = () => (isWanted() ? Urgency.Asked : undefined);
    return await stage.engine.run({ job, urgency, order: () => ({ ...stage.orderFor(pageIndex), input }) });
  } catch (error) {
    stage.say(messageOf(error));
    return undefined;
  }
}

/** Marks a box on a page, given by its four edges; without one, takes the mark away. */
export function markBox(view: PageView | undefined, edges?: readonly number[] | null): void {
  const [x0, y0, x1, y1] = edges ?? [];
  view?.layer('inspected').replaceChildren(edges ? place(h('div'), Rect.of(x0, y0, x1, y1)) : '');
}

/** An operator with its operands. */
export function operation({ operands, operator }: { operands: string; operator: string }): HTMLElement {
  const longest = 160;
  return h(
    'code',
    {},
    operands.length > longest ? `${operands.slice(0, longest)}… ` : operands && `${operands} `,
    h('b', {}, operator),
  );
}

/** Names with their values. Those without a value are left out. */
export function facts(rows: Readonly<Record<string, Node | string | false | null | undefined>>): HTMLElement {
  return h(
    'dl',
    {},
    ...Object.entries(rows).flatMap(([name, value]) => (value ? [h('dt', {}, name), h('dd', {}, value)] : [])),
  );
}

export function objectLink(object: number, showObject: (object: number) => void): HTMLElement {
  return h(
    'button',
    { type: 'button', className: 'object-link', onclick: () => showObject(object) },
    `object ${object}`,
  );
}
