import { X } from 'lucide';
import { messageOf } from '../messages';
import { button, type Child, h, iconButton } from './dom';

export interface DialogOptions {
  readonly title: string;
  readonly body: readonly Child[];
  /** The label of the main button; OK unless given. */
  readonly action?: string;
  /** Whether the main button is the only one. */
  readonly isNotice?: boolean;
  /** Whether the main button loses something, so that Enter must not press it unasked. */
  readonly isDestructive?: boolean;
  /** What the main button does. If it throws, the dialog stays and shows why. */
  accept?(): unknown;
}

/** Shows a modal dialog. Resolves to whether it was accepted. */
export function showDialog(parent: ParentNode, options: DialogOptions) {
  const { title, body, action = 'OK', isNotice, isDestructive, accept } = options;
  const dialog = h('dialog', { ariaLabel: title });
  const cancel = () => dialog.close();
  const problem = h('p', { className: 'problem', role: 'alert' });
  const submit = h('button', { className: 'button primary' }, action);
  const cancelButton = button('Cancel', cancel);
  const form = h(
    'form',
    {},
    h('div', 'dialog-title', h('h2', {}, title), iconButton(X, 'Close', cancel)),
    h('div', 'dialog-body', ...body),
    problem,
    h('div', 'dialog-buttons', !isNotice && cancelButton, submit),
  );
  form.onsubmit = async (event) => {
    event.preventDefault();
    if (form.ariaBusy) return;
    form.ariaBusy = 'true';
    try {
      await accept?.();
      dialog.close('accepted');
    } catch (error) {
      problem.textContent = messageOf(error);
    } finally {
      form.ariaBusy = null;
    }
  };
  dialog.onkeydown = (event) => event.stopPropagation();
  dialog.append(form);
  parent.append(dialog);
  dialog.showModal();
  const firstInput = form.querySelector<HTMLElement>(':is(input, select, textarea):enabled:not([readonly])');
  (firstInput ?? (isDestructive ? cancelButton : submit)).focus();
  return new Promise<boolean>((resolve) => {
    dialog.onclose = () => {
      dialog.remove();
      resolve(dialog.returnValue === 'accepted');
    };
  });
}

/** A control under its label. */
export function labelled(label: string, control: HTMLElement, hint = ''): HTMLElement {
  const isCheckBox = control instanceof HTMLInputElement && control.type === 'checkbox';
  return h('label', { className: isCheckBox ? 'check' : 'field', title: hint }, h('span', {}, label), control);
}

/** A drop-down list of values with their labels. */
export function dropDown(options: Iterable<readonly [value: string | number, label: string]>, value?: string | number) {
  const select = h('select', {}, ...Array.from(options, ([key, label]) => h('option', { value: String(key) }, label)));
  if (value !== undefined) select.value = String(value);
  return select;
}

/** Makes a list suggest values for an input. The list must be put beside it. */
export function suggestions(input: HTMLInputElement, id: string, values: readonly string[]): HTMLElement {
  input.setAttribute('list', id);
  return h('datalist', { id }, ...values.map((value) => h('option', { value })));
}
