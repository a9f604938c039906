// All that the viewer shows is built here from nodes. Nothing is ever parsed as markup.
import type { Rect } from '@platen/raster';
import { createElement, type IconNode } from 'lucide';

export type Child = Node | string | false | undefined;

/** An element with properties and children. A string in place of the properties is its class. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: string | Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  Object.assign(element, typeof properties === 'string' ? { className: properties } : properties);
  for (const child of children) if (child) element.append(child);
  return element;
}

export function icon(shape: IconNode): SVGElement {
  return createElement(shape, { class: 'icon', 'aria-hidden': 'true' });
}

export function iconButton(shape: IconNode, label: string, onclick: () => void): HTMLButtonElement {
  return h(
    'button',
    { type: 'button', className: 'icon-button', title: label, ariaLabel: label, onclick },
    icon(shape),
  );
}

export function button(label: string, onclick: () => void, className = ''): HTMLButtonElement {
  return h('button', { type: 'button', className: `button ${className}`, onclick }, label);
}

/** A length in points as CSS that follows the zoom. */
export const scaled = (points: number): string => `calc(var(--scale) * ${points}px)`;

/** Lays an element over a box of its page. */
export function place<T extends HTMLElement>(element: T, { x0, y0, x1, y1 }: Rect): T {
  Object.assign(element.style, { left: scaled(x0), top: scaled(y0), width: scaled(x1 - x0), height: scaled(y1 - y0) });
  return element;
}

const sheets = new Map<string, CSSStyleSheet>();

/** Styles in a way that a content security policy allows. */
export function addStyles(root: Document | ShadowRoot, ...texts: string[]): void {
  for (const text of texts) {
    const sheet = sheets.get(text) ?? new CSSStyleSheet();
    if (!sheets.has(text)) sheet.replaceSync(text);
    sheets.set(text, sheet);
    if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  }
}

/** The text selection as it is seen from inside a shadow tree. Only Chromium hides it from the document's. */
export function textSelection(inside: Node): Selection | null {
  const root = inside.getRootNode() as Partial<Pick<Document, 'getSelection'>>;
  return root.getSelection?.() ?? getSelection();
}

/** Whether keys that are pressed in an event's target type something. */
export function isTyping(event: Event): boolean {
  const [target] = event.composedPath();
  return target instanceof Element && target.matches('input, textarea, select');
}

/** A key with its modifiers, such as `Ctrl+Shift+Z`. The Command key counts as Ctrl. */
export function chordOf({ key, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  const isSymbol = /^[^\p{L} ]$/u.test(key);
  const modifiers = [(ctrlKey || metaKey) && 'Ctrl', altKey && 'Alt', shiftKey && !isSymbol && 'Shift'];
  return [...modifiers.filter(Boolean), key.length === 1 ? key.toUpperCase() : key].join('+');
}

/** Moves the focus along `items` for an arrow, Home or End key, and says whether it was one. */
export function moveFocus(event: KeyboardEvent, items: readonly HTMLElement[], axis: 'across' | 'down'): boolean {
  const [back, forth] = axis === 'across' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown'];
  const at = items.indexOf(event.target as HTMLElement);
  const targets = [Math.max(at, 0) - 1, (at + 1) % items.length, 0, -1];
  const target = targets[[back, forth, 'Home', 'End'].indexOf(event.key)];
  if (target === undefined) return false;
  event.preventDefault();
  items.at(target)?.focus();
  return true;
}

/** Calls `show` in place of the browser's own menu. */
export function onMenuRequest(event: MouseEvent, show: () => void): void {
  event.preventDefault();
  // Some systems ask for the menu as the button goes down, and letting it go would then close the menu.
  if (event.buttons === 0) show();
  else addEventListener('pointerup', () => setTimeout(show), { once: true });
}

export const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));
