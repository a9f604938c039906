import { nearestName } from '@platen/objects';
import type { acObject } from './ac-object';
import { invalidArgument } from './errors';

/** An event that its handler can steer. */
interface Steerable {
  /** It starts at 1. For a page event 0 skips the page and -1 stops; for any other, 0, -1 and false prevent. */
  Continue: number | boolean;
}

interface PageEvent extends Steerable {
  readonly PageNumber: number;
}

interface ObjectEvent {
  readonly Object: acObject;
}

interface MouseEvent {
  readonly Object: acObject | null;
  /** In twips, on the page. */
  readonly X: number;
  readonly Y: number;
}

/** Each event, with what its handler gets. */
export interface EventMap {
  /** A page is about to be taken into the document that is being opened. After a skip, its number comes again. */
  LoadPage: PageEvent;
  /** A page is about to be saved. */
  SavePage: PageEvent;
  /** A page is about to be printed. The handler may change the tray and duplex. */
  PrintPage: PageEvent;
  /** The selection is about to be deleted. Objects that the handler deselects survive. */
  BeforeDelete: Steerable;
  /** A person has clicked an object with the right button, in Design or Annotate. */
  ContextSensitiveMenu: Steerable;
  /** A person is about to start editing an object. */
  ActivateObject: ObjectEvent & Steerable;
  /** An object has been created, drawn or pasted. Preventing takes it back. */
  NewObject: ObjectEvent & Steerable;
  /** A person has clicked a hyperlink, in Run. Preventing says that the host has dealt with it. */
  ClickHyperlink: { readonly Object: string; readonly Hyperlink: string } & Steerable;
  /** A button has gone down over a page. */
  MouseDown: MouseEvent & Steerable;
  /** The pointer has moved over a page. */
  MouseMove: MouseEvent;
  /** A button has come up over a page. */
  MouseUp: MouseEvent;
  /** An object's Text has been changed. */
  ObjectTextChange: ObjectEvent;
  /** Other objects are selected. */
  SelectedObjectChange: object;
  /** The contents or the state have changed, or a document has been opened. */
  Refresh: object;
}

export type EventName = keyof EventMap;
export type EventHandler<Name extends EventName> = (event: EventMap[Name]) => void;
export type EventParameters<Name extends EventName> = Omit<EventMap[Name], 'Continue'>;

export const EVENT_NAMES: readonly EventName[] = [
  'LoadPage',
  'SavePage',
  'PrintPage',
  'BeforeDelete',
  'ContextSensitiveMenu',
  'ActivateObject',
  'NewObject',
  'ClickHyperlink',
  'MouseDown',
  'MouseMove',
  'MouseUp',
  'ObjectTextChange',
  'SelectedObjectChange',
  'Refresh',
];

function eventNamed(name: string): EventName {
  const known = EVENT_NAMES.find((candidate) => candidate.toLowerCase() === String(name).toLowerCase());
  if (known) return known;
  throw invalidArgument(`There is no event "${name}"; the nearest is ${nearestName(String(name), EVENT_NAMES)}`);
}

/** A control's event handlers. What a handler does never raises the event that it is handling again. */
export class Events {
  private readonly handlers = new Map<EventName, readonly ((event: never) => void)[]>();
  private running: readonly EventName[] = [];

  add(name: string, handler: (event: never) => void): void {
    const event = eventNamed(name);
    if (typeof handler !== 'function') throw invalidArgument(`The handler of ${event} must be a function`);
    this.handlers.set(event, [...(this.handlers.get(event) ?? []), handler]);
  }

  /** Without a handler, removes all of the event's. */
  remove(name: string, handler?: (event: never) => void): void {
    const event = eventNamed(name);
    this.handlers.set(event, this.handlers.get(event)?.filter((other) => handler && other !== handler) ?? []);
  }

  isHandled(name: EventName): boolean {
    return (this.handlers.get(name)?.length ?? 0) > 0 && !this.running.includes(name);
  }

  /** Calls the handlers, and returns what they left in `Continue`, as 1, 0 or -1. */
  fire<Name extends EventName>(name: Name, parameters: EventParameters<Name>): number {
    if (!this.isHandled(name)) return 1;
    const event = { ...parameters, Continue: 1 };
    const { running } = this;
    this.running = [...running, name];
    try {
      for (const handler of this.handlers.get(name) ?? []) handler(event as never);
    } finally {
      this.running = running;
    }
    return Math.sign(Number(event.Continue)) || 0;
  }

  /** Like `fire`; false if a handler prevents. */
  permits<Name extends EventName>(name: Name, parameters: EventParameters<Name>): boolean {
    return this.fire(name, parameters) > 0;
  }

  /** Raises a page event for each of `count` pages, and returns the indices of those skipped or past a stop. */
  skippedPages(name: 'LoadPage' | 'SavePage', count: number): number[] {
    const skipped: number[] = [];
    let isStopped = false;
    for (let index = 0; index < count; index++) {
      const PageNumber = index + 1 - (name === 'LoadPage' ? skipped.length : 0);
      const answer: number = isStopped ? -1 : this.fire(name, { PageNumber });
      if (answer <= 0) skipped.push(index);
      isStopped = answer < 0;
    }
    return skipped;
  }
}
