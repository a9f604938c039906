import { Mode, type PageObject, TypeId } from '@platen/objects';
import { Rect } from '@platen/raster';
import { CELL_COMMANDS, type CommandName, menuItemFor } from '../commands';
import type { PageView, Point } from '../pages/page-view';
import type { Feature } from '../stage/feature';
import type { Stage } from '../stage/stage';
import { TWIPS_PER_POINT } from '../units';
import { h, isTyping, onMenuRequest, place } from '../widgets/dom';
import { showMenu } from '../widgets/menu';
import { type Drag, follow } from './drag';
import { highlightSelectedText, toolDrag } from './drawing-tools';
import { handleDrag, marqueeDrag, moveDrag } from './gestures';
import { cellAt, isPicking, mayType, pickableOn, wholeOf } from './objects';
import { SelectionLayer } from './selection-layer';
import { typedKeyOf } from './text-editor';

const DOUBLE_CLICK_MILLISECONDS = 450;
/** In CSS pixels. */
const DOUBLE_CLICK_REACH = 12;
const PICKING_REACH = 4;

/** What the mouse, a finger or a pen does on the pages. */
export class Pointer implements Feature {
  private lastDown: PointerEvent | undefined = undefined;
  private isVetoed = false;
  private readonly hover = h('div', 'hover');

  constructor(private readonly stage: Stage) {
    const { element } = stage.column;
    element.addEventListener('pointerdown', (event) => this.onDown(event));
    element.addEventListener('pointermove', (event) => this.onMove(event));
    element.addEventListener('pointerup', (event) => this.onUp(event));
    element.addEventListener('contextmenu', (event) => this.onMenu(event));
    element.addEventListener('click', (event) => this.onClick(event), { capture: true });
    element.addEventListener('mousedown', (event) => {
      // The browser would move the focus, and so close an editor that this very press has opened.
      if (this.isVetoed || (isPicking(stage) && this.isOurs(event) && stage.column.viewOf(event)))
        event.preventDefault();
    });
  }

  refresh(): void {
    const { stage } = this;
    const tool = isPicking(stage) ? stage.control.ActiveTool() : 0;
    stage.frame.classList.toggle('picks', isPicking(stage));
    stage.frame.classList.toggle('draws', tool !== 0);
    stage.frame.classList.toggle('highlights', tool === TypeId.Highlight);
    this.hover.remove();
    if (tool === TypeId.Highlight && !this.isDown) highlightSelectedText(stage);
  }

  /** Opens the menu for the selection, or for the page if there is none. */
  showMenuAt(x: number, y: number): void {
    const { stage } = this;
    const { selection } = stage;
    if (selection.length > 0 && !stage.link.fire('ContextSensitiveMenu', {})) return;
    const forObjects: CommandName[][] = [
      ['Cut', 'Copy', 'Paste', 'Delete'],
      selection.some(({ parent }) => parent) ? [...CELL_COMMANDS] : ['BringForward', 'BringBackward'],
      ['Activate', 'Font', 'Properties'],
    ];
    const forPage: CommandName[][] = [
      ['Undo', 'Redo', 'Paste'],
      ['RotateLeft', 'RotateRight', 'PageProperties'],
    ];
    const groups = (selection.length > 0 ? forObjects : forPage).map((names) =>
      names.map((name) => menuItemFor(stage, name)),
    );
    showMenu(stage.frame, selection.length > 0 ? 'Object' : 'Page', groups, x, y);
  }

  private get isDown(): boolean {
    return this.stage.column.element.matches(':active');
  }

  /** Whether a press is for picking and drawing, and not for typing, selecting text or the inspector. */
  private isOurs(event: Event): boolean {
    return !isTyping(event) && !(event.target as Element).closest('.line, .aims');
  }

  /** Raises a mouse event, and says whether to go on. */
  private fire(name: 'MouseDown' | 'MouseMove' | 'MouseUp', event: PointerEvent): boolean {
    const { link, column, document } = this.stage;
    const view = column.viewOf(event);
    if (!view || view.index >= document.pageCount || !link.isHandled(name)) return true;
    const { x, y } = view.pointOf(event);
    const object = document.page(view.index).objectAt(x, y);
    const [X, Y] = [x, y].map((points) => Math.round(points * TWIPS_PER_POINT));
    return link.fire(name, { Object: object ? link.wrap(object) : null, X, Y });
  }

  /** What a person means by a point: the topmost object there, or a thin one that is very near. */
  private objectAt(view: PageView, { x, y }: Point): PageObject | undefined {
    const { stage } = this;
    if (view.index >= stage.document.pageCount) return undefined;
    const page = stage.document.page(view.index);
    const reach = PICKING_REACH / stage.column.scale;
    for (const object of pickableOn(stage, page).reverse()) {
      const { bounds } = object;
      const isThin = Math.min(Rect.width(bounds), Rect.height(bounds)) < 2 * reach;
      const hit =
        object.hitTest(x, y) ?? (isThin && Rect.contains(Rect.expand(bounds, reach), Rect.of(x, y, x, y)) && object);
      if (hit) return hit;
    }
    return stage.document.mode === Mode.Design ? cellAt(page, { x, y }) : undefined;
  }

  private isSecondPress(event: PointerEvent): boolean {
    const last = this.lastDown;
    const isSoon = last !== undefined && event.timeStamp - last.timeStamp < DOUBLE_CLICK_MILLISECONDS;
    const isSecond =
      isSoon && Math.hypot(event.clientX - last.clientX, event.clientY - last.clientY) < DOUBLE_CLICK_REACH;
    this.lastDown = isSecond ? undefined : event;
    return isSecond;
  }

  private onDown(event: PointerEvent): void {
    const { stage } = this;
    const view = stage.column.viewOf(event);
    this.isVetoed = !this.fire('MouseDown', event);
    if (this.isVetoed || !view || !event.isPrimary || event.button !== 0 || !isPicking(stage) || !this.isOurs(event))
      return;
    const wasTyping = stage.link.activeObject !== null;
    stage.column.element.focus({ preventScroll: true });
    stage.viewport.setCurrent(view.index);
    this.hover.remove();
    const point = view.pointOf(event);
    const handle = stage.use(SelectionLayer).handleOf(event);
    const isSecond = this.isSecondPress(event);
    if (handle && !isSecond) follow(view, event, handleDrag(stage, view, handle));
    else if (stage.control.ActiveTool() === 0) follow(view, event, this.pick(view, point, event, isSecond));
    // A click beside the text that is being typed only ends the typing.
    else follow(view, event, { ...toolDrag(stage, view, point), ...(wasTyping && { click: undefined }) });
  }

  /** A first click on a table selects all of it, and the next a cell. */
  private pick(view: PageView, point: Point, event: PointerEvent, isSecond: boolean): Drag {
    const { stage } = this;
    const { selection } = stage;
    const adds = event.shiftKey || event.ctrlKey || event.metaKey;
    const hit = this.objectAt(view, point);
    if (!hit) return marqueeDrag(stage, view, point, adds ? selection : []);
    const isKnown = selection.some((object) => wholeOf(object) === wholeOf(hit));
    const target = isKnown ? hit : wholeOf(hit);
    const others = selection.filter((object) => object !== target && object !== target.parent);
    const choose = () => {
      stage.selection = !adds ? [target] : selection.includes(target) ? others : [...others, target];
    };
    // A finger that lands on an object may be about to scroll.
    if (!isKnown && event.pointerType !== 'touch') choose();
    return { ...moveDrag(stage, view, point), click: isSecond && !adds ? () => this.open(hit) : choose };
  }

  private open(object: PageObject): void {
    const { stage } = this;
    stage.selection = [object];
    void stage.command(typedKeyOf(object) && mayType(stage, object) ? 'Activate' : 'Properties');
  }

  private onMove(event: PointerEvent): void {
    const { stage, hover } = this;
    this.fire('MouseMove', event);
    const view = stage.column.viewOf(event);
    const isIdle = event.buttons === 0 && isPicking(stage) && stage.control.ActiveTool() === 0 && this.isOurs(event);
    const object = view && isIdle ? this.objectAt(view, view.pointOf(event)) : undefined;
    if (view && object) view.layer('gesture').append(place(hover, object.bounds));
    else hover.remove();
  }

  private onUp(event: PointerEvent): void {
    this.fire('MouseUp', event);
    if (this.stage.frame.classList.contains('highlights')) highlightSelectedText(this.stage);
  }

  /** In Run, a click on an editable cell starts typing in it. */
  private onClick(event: MouseEvent): void {
    const { stage } = this;
    const view = stage.column.viewOf(event);
    if (this.isVetoed) {
      this.isVetoed = false;
      event.preventDefault();
      event.stopPropagation();
    } else if (
      view &&
      stage.document.mode === Mode.Run &&
      !(event.target as Element).closest('.links, .fields, .editor, .aims')
    ) {
      const cell = cellAt(stage.document.page(view.index), view.pointOf(event));
      if (cell && mayType(stage, cell)) stage.link.activate(stage.link.wrap(cell));
      else stage.selection = [];
    }
  }

  private onMenu(event: MouseEvent): void {
    const { stage } = this;
    const view = stage.column.viewOf(event);
    if (!isPicking(stage) || isTyping(event)) return;
    event.preventDefault();
    if (!view || this.isVetoed) return;
    if (stage.control.ActiveTool() !== 0) {
      void stage.command('Select');
      return;
    }
    const hit = this.objectAt(view, view.pointOf(event));
    stage.viewport.setCurrent(view.index);
    if (!hit || !stage.selection.some((object) => object === hit || object === hit.parent))
      stage.selection = hit ? [hit] : [];
    onMenuRequest(event, () => this.showMenuAt(event.clientX, event.clientY));
  }
}
