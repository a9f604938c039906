// The controls through which a person fills in each kind of field, and reads comments.
import { type PageObject, TypeId } from '@platen/objects';
import { openHyperlink } from '../pages/link-layer';
import type { PageView } from '../pages/page-view';
import type { Stage } from '../stage/stage';
import { suggestions } from '../widgets/dialog';
import { h, scaled } from '../widgets/dom';
import { previewEdit } from './drag';
import { fontOf, mayType, styleLike, valueOr } from './objects';

export interface FormControl {
  readonly element: HTMLElement;
  /** Takes the object's value. */
  show(): void;
}

type Kind = 'text' | 'password' | 'lines' | 'checkbox' | 'radio' | 'push' | 'choice' | 'comment';

const BUTTON_KINDS = ['checkbox', 'push', 'radio'] as const;

/** Undefined for an object that takes no input and has nothing to show. */
export function kindOf(stage: Stage, object: PageObject): Kind | undefined {
  const { typeId } = object;
  const button = typeId === TypeId.CheckBox ? BUTTON_KINDS[valueOr<number>(object, 'buttonType', 0)] : undefined;
  if (typeId === TypeId.StickyNote || (typeId === TypeId.Highlight && object.get('text'))) return 'comment';
  if (button === 'push' || !mayType(stage, object)) return button === 'push' ? button : undefined;
  if (typeId === TypeId.Selection) return valueOr(object, 'editBox', false) ? 'text' : 'choice';
  if (typeId !== TypeId.Field) return button;
  return valueOr(object, 'password', false) ? 'password' : valueOr(object, 'multiLine', false) ? 'lines' : 'text';
}

const linesOf = (object: PageObject, key: string) => valueOr(object, key, '').split(/\r\n?|\n/);

function write(stage: Stage, object: PageObject, key: string, value: unknown): Promise<unknown> {
  return stage.edit(() => stage.link.wrap(object).Attribute(key, value));
}

/** Raises ActivateObject, unless the object is active already, and says whether to go on. */
function mayStart({ link }: Stage, object: PageObject): boolean {
  return link.activeObject === link.wrap(object) || link.activate(link.wrap(object));
}

function textControl(stage: Stage, object: PageObject, kind: Kind): FormControl {
  const input = kind === 'lines' ? h('textarea') : h('input', { type: kind, autocomplete: 'off' });
  let shown = '';
  const show = () => {
    const value = valueOr(object, 'value', valueOr(object, 'text', ''));
    // What is being typed stays, unless a program has changed the value meanwhile.
    if (value !== shown || !input.matches(':focus')) input.value = value;
    shown = value;
    styleLike(input, object);
    input.style.fontSize = scaled(Math.min(fontOf(object).size, object.bounds.y1 - object.bounds.y0));
  };
  const most = valueOr(object, 'maxLength', 0);
  if (most > 0) input.maxLength = most;
  Object.assign(input, { ariaLabel: object.name, dir: 'auto' });
  input.onfocus = () => {
    if (!mayStart(stage, object)) input.blur();
    else if (input instanceof HTMLInputElement && object.has('values')) {
      stage.frame.querySelector('#choices')?.remove();
      stage.frame.append(suggestions(input, 'choices', linesOf(object, 'values')));
    }
  };
  input.onchange = async () => {
    await write(stage, object, 'text', input.value);
    if (object.exists) show();
  };
  input.onblur = () => stage.link.activeObject === stage.link.wrap(object) && stage.control.ActivateObject('');
  return { element: input, show };
}

function toggleControl(stage: Stage, object: PageObject, type: Kind): FormControl {
  const input = h('input', { type, ariaLabel: valueOr(object, 'caption', '') || object.name });
  const show = () => {
    input.checked = valueOr(object, 'value', false);
  };
  if (type === 'radio') input.name = valueOr(object, 'group', '');
  input.onchange = async () => {
    const { link } = stage;
    if (link.fire('ActivateObject', { Object: link.wrap(object) }))
      await write(stage, object, 'text', input.checked ? '1' : '0');
    show();
  };
  return { element: input, show };
}

function choiceControl(stage: Stage, object: PageObject): FormControl {
  const select = h('select', { ariaLabel: object.name });
  const show = () => {
    const values = linesOf(object, object.has('exportValues') ? 'exportValues' : 'values');
    select.replaceChildren(...linesOf(object, 'values').map((label, at) => h('option', { value: values[at] }, label)));
    select.value = valueOr(object, 'text', '');
  };
  select.onchange = async () => {
    const { link } = stage;
    if (link.fire('ActivateObject', { Object: link.wrap(object) })) await write(stage, object, 'text', select.value);
    show();
  };
  return { element: select, show };
}

function pushControl(stage: Stage, view: PageView, object: PageObject): FormControl {
  const button = h('button', { type: 'button' });
  const showCaption = (key: string) => () => {
    const caption = valueOr(object, key, '');
    if (caption) previewEdit(view, 'button', () => object.set('caption', caption));
    else view.endPreview('button');
  };
  button.onpointerenter = showCaption('textOver');
  button.onpointerdown = showCaption('textDown');
  button.onpointerup = showCaption('textOver');
  button.onpointerleave = () => view.endPreview('button');
  button.onclick = () => {
    const Hyperlink = valueOr(object, 'hyperlink', '');
    if (Hyperlink && stage.link.fire('ClickHyperlink', { Object: object.name, Hyperlink }))
      openHyperlink(stage, Hyperlink);
  };
  return {
    element: button,
    show: () => button.setAttribute('aria-label', valueOr(object, 'caption', '') || object.name),
  };
}

function commentControl(stage: Stage, object: PageObject): FormControl {
  const button = h('button', { type: 'button', className: 'comment' });
  button.onclick = () => (mayType(stage, object) ? mayStart(stage, object) : stage.say(button.title));
  const show = () => {
    button.title =
      [valueOr(object, 'author', ''), valueOr(object, 'text', '')].filter(Boolean).join(': ') || 'An empty note';
  };
  return { element: button, show };
}

export function controlFor(kind: Kind, stage: Stage, view: PageView, object: PageObject): FormControl {
  if (kind === 'checkbox' || kind === 'radio') return toggleControl(stage, object, kind);
  if (kind === 'choice') return choiceControl(stage, object);
  if (kind === 'push') return pushControl(stage, view, object);
  return kind === 'comment' ? commentControl(stage, object) : textControl(stage, object, kind);
}
