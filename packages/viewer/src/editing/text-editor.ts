import { DesignObject, Mode, type PageObject, TRANSPARENT, TypeId } from '@platen/objects';
import { Rect } from '@platen/raster';
import { titleOf } from '../object-title';
import type { PageView } from '../pages/page-view';
import type { Feature } from '../stage/feature';
import type { Stage } from '../stage/stage';
import { chordOf, h, place, scaled } from '../widgets/dom';
import { previewEdit } from './drag';
import { cellBeside, isField, mayType, styleLike, valueOr } from './objects';

/** In points. */
const LEAST_WIDTH = 24;
const COMMENT_SIZE = [180, 72];

/** The attribute that typing in place changes; undefined for an object that has none. */
export function typedKeyOf(object: PageObject): string | undefined {
  const key = object.typeId === TypeId.CheckBox ? 'caption' : object.typeId === TypeId.Selection ? 'values' : 'text';
  return object.has(key) && !object.attributes[key].readOnly ? key : undefined;
}

/** Whether what is typed is not on the page where the object is, so that it gets a window beneath it. */
function hasWindow(object: PageObject): boolean {
  if (object.typeId === TypeId.StickyNote) return !(object instanceof DesignObject && valueOr(object, 'open', false));
  return object.typeId === TypeId.Highlight || object.typeId === TypeId.Selection;
}

function boxFor(object: PageObject): Rect {
  const { x0, y0, x1, y1 } = object.bounds;
  if (hasWindow(object)) return Rect.of(x0, y1, x0 + COMMENT_SIZE[0], y1 + COMMENT_SIZE[1]);
  const left = x0 + (object.typeId === TypeId.CheckBox ? Math.min(y1 - y0, 14) * 1.35 : 0);
  const top = y0 + (object.typeId === TypeId.StickyNote ? valueOr(object, 'titleHeight', 0) : 0);
  return Rect.of(left, top, Math.max(x1, left + LEAST_WIDTH), y1);
}

function textAreaFor(object: PageObject, key: string): HTMLTextAreaElement {
  const showsValue = key === 'text' && object.document.mode === Mode.Run && object.typeId === TypeId.Cell;
  const area = h('textarea', {
    value: String(object.get(showsValue ? 'value' : key)),
    ariaLabel: `Text of ${titleOf(object)}`,
    rows: 1,
    dir: 'auto',
  });
  const box = boxFor(object);
  const inset = valueOr(object, 'textGap', 0) + valueOr(object, 'borderWidth', 0);
  const isPadded = object.typeId === TypeId.Cell || object.typeId === TypeId.StickyNote;
  place(area, box).style.minHeight = scaled(Rect.height(box));
  area.style.padding = `${scaled(inset + (isPadded ? 1 : 0))} ${scaled(inset + (isPadded ? 2 : 0))}`;
  area.placeholder = key === 'values' ? 'One choice on each line' : hasWindow(object) ? 'Comment' : '';
  if (hasWindow(object)) area.className = 'window';
  else styleLike(area, object);
  // Hiding another maker's text would mean rewriting the page, so it is covered instead.
  if (!(object instanceof DesignObject) && !hasWindow(object)) area.className = 'covering';
  return area;
}

/** Makes a text area as high as its text. */
function fit(area: HTMLTextAreaElement): void {
  area.style.height = '0';
  area.style.height = `${area.scrollHeight}px`;
}

interface Editing {
  readonly object: PageObject;
  readonly key: string;
  readonly view: PageView;
  readonly area: HTMLTextAreaElement;
  readonly original: string;
}

/** Typing in place: a text area lies over the control's active object, and its text is set when typing ends. */
export class TextEditor implements Feature {
  private editing: Editing | undefined = undefined;

  constructor(private readonly stage: Stage) {}

  refresh(): void {
    const { link, column, document } = this.stage;
    const active = link.activeObject && (link.modelOf(link.activeObject) as PageObject);
    if (active === this.editing?.object) return;
    this.finish();
    const view = active?.page && column.views.get(active.page.index);
    const key = active && typedKeyOf(active);
    // In Run, fields have controls of their own.
    if (view && key && !(document.mode === Mode.Run && isField(active))) this.start(active, key, view);
  }

  decorate(): void {
    if (!this.editing) this.refresh();
  }

  private start(object: PageObject, key: string, view: PageView): void {
    const area = textAreaFor(object, key);
    this.editing = { object, key, view, area, original: area.value };
    area.oninput = () => fit(area);
    area.onkeydown = (event) => this.onKey(event, object);
    // Switching to another window is no end of typing.
    area.onblur = () => area.ownerDocument.hasFocus() && this.end();
    if (area.className === '') previewEdit(view, 'typing', () => object.set('textColor', TRANSPARENT));
    view.layer('editor').append(area);
    view.element.classList.add('typing');
    fit(area);
    area.focus({ preventScroll: true });
    if (object.typeId === TypeId.Cell || object.typeId === TypeId.CheckBox) area.select();
  }

  private onKey(event: KeyboardEvent, object: PageObject): void {
    const { stage } = this;
    const chord = chordOf(event);
    const isCell = object.typeId === TypeId.Cell;
    const isOneLine =
      isCell || object.typeId === TypeId.CheckBox || valueOr(object, 'singleline', !valueOr(object, 'multiLine', true));
    const isTab = isCell && (chord === 'Tab' || chord === 'Shift+Tab');
    if (
      event.isComposing ||
      !(isTab || chord === 'Escape' || chord === 'Ctrl+Enter' || (chord === 'Enter' && isOneLine))
    )
      return;
    event.preventDefault();
    this.end();
    stage.column.element.focus({ preventScroll: true });
    const step = event.shiftKey ? -1 : 1;
    let next = isTab ? cellBeside(object, step) : undefined;
    while (next && !mayType(stage, next)) next = cellBeside(next, step);
    if (next) stage.link.activate(stage.link.wrap(next));
  }

  private end(): void {
    if (!this.editing) return;
    this.stage.control.ActivateObject('');
    this.finish();
  }

  private finish(): void {
    const { editing, stage } = this;
    if (!editing) return;
    const { object, view, area } = editing;
    const height = area.offsetHeight / stage.column.scale;
    this.editing = undefined;
    area.onblur = null;
    area.remove();
    view.element.classList.remove('typing');
    const isThere = object.exists && object.document === stage.document;
    const done = isThere ? stage.edit(() => this.write(editing, height)) : Promise.resolve();
    void stage.track(done.then(() => view.endPreview('typing')));
  }

  /** A text box grows to hold its text, and one that has never had any goes again. */
  private write({ object, key, area, original }: Editing, height: number): void {
    const isTextBox = object.typeId === TypeId.Text && object instanceof DesignObject;
    if (isTextBox && area.value === '' && original === '' && this.stage.control.ActiveTool() === TypeId.Text)
      object.remove();
    if (area.value === original) return;
    this.stage.link.wrap(object).Attribute(key, area.value);
    const { top, bottom } = object.exists ? object.edges : { top: 0, bottom: 0 };
    if (isTextBox && bottom >= top && height > bottom - top + 2) object.set('bottom', top + height);
  }
}
