import { Mode, type PageObject } from '@platen/objects';
import { Rect } from '@platen/raster';
import { idOf, statusOf } from '../commands';
import type { Stage } from '../stage/stage';
import { chordOf, clamp } from '../widgets/dom';
import { createAt } from './drawing-tools';
import { movableSelection } from './gestures';
import { cellBeside, cellsOn, isPicking, mayType, pickableOn } from './objects';
import { Pointer } from './pointer';

const ARROWS = new Map([
  ['ArrowLeft', [-1, 0]],
  ['ArrowRight', [1, 0]],
  ['ArrowUp', [0, -1]],
  ['ArrowDown', [0, 1]],
]);
/** In points. */
const LARGE_STEP = 10;

/** Editing by the keyboard, while the pages themselves have the focus. */
export class Keys {
  constructor(private readonly stage: Stage) {
    const { element } = stage.column;
    element.addEventListener('keydown', (event) => {
      if (event.target === element && this.handle(event)) event.preventDefault();
    });
  }

  /** Says whether the key was used. */
  private handle(event: KeyboardEvent): boolean {
    const { stage } = this;
    const chord = chordOf(event);
    const arrow = ARROWS.get(event.key);
    if (chord === 'Enter') return this.enter();
    if (chord === 'Escape') return this.escape();
    if (chord === 'Ctrl+A') return this.selectAll();
    if (!isPicking(stage)) return false;
    if (arrow) return this.nudge(arrow, event);
    if (chord === 'Tab' || chord === 'Shift+Tab') return stage.control.WantTabs && this.step(event.shiftKey ? -1 : 1);
    if (chord === ']' || chord === '[') return this.step(chord === '[' ? -1 : 1);
    if (chord === 'ContextMenu' || chord === 'Shift+F10') return this.openMenu();
    return chord === 'Ctrl+V' && this.paste();
  }

  private get objects(): PageObject[] {
    const { stage } = this;
    const page = stage.document.page(stage.control.CurrentPage - 1);
    if (isPicking(stage)) return pickableOn(stage, page);
    return stage.document.mode === Mode.Run ? cellsOn(page).filter((cell) => mayType(stage, cell)) : [];
  }

  private select(object: PageObject | undefined): boolean {
    if (!object) return false;
    this.stage.selection = [object];
    this.stage.link.wrap(object).ScrollIntoView();
    return true;
  }

  /** The page's objects where they can be picked, and otherwise the document's text. */
  private selectAll(): boolean {
    if (isPicking(this.stage)) this.stage.selection = this.objects;
    else this.stage.column.selectAll();
    return true;
  }

  /** Places the armed tool's object, or goes one level in: to the first object, to its first cell, to typing. */
  private enter(): boolean {
    const { stage } = this;
    const [selected] = stage.selection;
    const view = stage.column.views.get(stage.control.CurrentPage - 1);
    if (view && isPicking(stage) && stage.control.ActiveTool() !== 0) {
      const { left, top, width, height } = stage.column.element.getBoundingClientRect();
      void createAt(stage, view, view.pointOf({ clientX: left + width / 3, clientY: top + height / 3 }));
      return true;
    }
    if (!selected) return this.select(this.objects[0]);
    if (this.select(selected.child('cells', [1, 1]))) return true;
    if (mayType(stage, selected)) void stage.command('Activate');
    return true;
  }

  /** Goes one level out. With nothing selected, Tab leaves the pages. */
  private escape(): boolean {
    const { stage } = this;
    const [selected] = stage.selection;
    if (stage.control.ActiveTool() !== 0) void stage.command('Select');
    else if (selected) stage.selection = selected.parent && isPicking(stage) ? [selected.parent] : [];
    else return false;
    return true;
  }

  private step(by: 1 | -1): boolean {
    const [selected] = this.stage.selection;
    if (!selected) return false;
    const { objects } = this;
    return this.select(
      selected.parent ? cellBeside(selected, by) : objects.at((objects.indexOf(selected) + by) % objects.length),
    );
  }

  /** Moves the selection, or with Ctrl or Alt resizes it. */
  private nudge([across, down]: readonly number[], { shiftKey, ctrlKey, altKey }: KeyboardEvent): boolean {
    const { stage } = this;
    const objects = movableSelection(stage);
    const step = shiftKey ? LARGE_STEP : stage.gridStep || 1;
    const [dx, dy] = [across * step, down * step];
    if (objects.length === 0) return false;
    void stage.edit(() => {
      for (const object of objects) {
        const { edges } = object;
        if (ctrlKey || altKey) object.setEdges({ ...edges, right: edges.right + dx, bottom: edges.bottom + dy });
        else object.moveBy(dx, dy);
      }
    });
    return true;
  }

  /** Copies that would hide their originals are moved aside. */
  private paste(): boolean {
    const { stage } = this;
    if (!statusOf(stage.control, 'Paste').isEnabled) return false;
    void stage.edit(() => {
      const boxes = this.objects.map(({ bounds }) => Rect.expand(bounds, 1));
      stage.control.DoCommandTool(idOf('Paste'));
      const copies = stage.selection;
      const hides = ({ bounds }: PageObject) =>
        boxes.some((box) => Rect.contains(box, bounds) && Rect.contains(Rect.expand(bounds, 2), box));
      while (copies.length > 0 && hides(copies[0])) for (const copy of copies) copy.moveBy(LARGE_STEP, LARGE_STEP);
    });
    return true;
  }

  private openMenu(): boolean {
    const { element } = this.stage.column;
    const window = element.getBoundingClientRect();
    const { left, top } = (element.querySelector('.selection .outline') ?? element).getBoundingClientRect();
    this.stage
      .use(Pointer)
      .showMenuAt(clamp(left, window.left, window.right) + 8, clamp(top, window.top, window.bottom) + 8);
    return true;
  }
}
