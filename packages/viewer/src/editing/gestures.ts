// Moving, resizing and choosing objects by dragging.
import { DesignObject, type PageObject, TypeId } from '@platen/objects';
import { Rect } from '@platen/raster';
import type { PageView, Point } from '../pages/page-view';
import type { Stage } from '../stage/stage';
import { h, place } from '../widgets/dom';
import { type Drag, previewEdit, snap } from './drag';
import type { Handle } from './handles';
import { mayDesign, pickableOn, wholeOf } from './objects';

function showOutlines(view: PageView, boxes: readonly Rect[], className = 'outline'): void {
  view.layer('gesture').replaceChildren(...boxes.map((box) => place(h('div', className), box)));
}

/** A drag that edits objects. Another maker's page content would be rewritten at every step, so it shows as outlines. */
function editingDrag(
  stage: Stage,
  view: PageView,
  objects: readonly PageObject[],
  planAt: (point: Point, event: PointerEvent) => { boxes: Rect[]; edit(): void },
): Drag {
  const isLive = objects.every((object) => object instanceof DesignObject || object.isAnnotation);
  let edit = () => {};
  return {
    move(point, event) {
      const plan = planAt(point, event);
      edit = plan.edit;
      showOutlines(view, plan.boxes);
      if (isLive) previewEdit(view, 'drag', edit);
    },
    drop: () => stage.edit(edit),
  };
}

/** The selected objects that a person may move; for a cell, its table. */
export function movableSelection(stage: Stage): PageObject[] {
  return [...new Set(stage.selection.map(wholeOf))].filter((object) => mayDesign(stage, object));
}

/** With Shift, it keeps to one direction. */
export function moveDrag(stage: Stage, view: PageView, from: Point): Drag {
  const objects = movableSelection(stage).filter(({ page }) => page?.index === view.index);
  const boxes = objects.map(({ bounds }) => bounds);
  const corner = boxes.reduce(Rect.union, Rect.EMPTY);
  return editingDrag(stage, view, objects, ({ x, y }, { shiftKey }) => {
    const isLevel = Math.abs(x - from.x) > Math.abs(y - from.y);
    const dx = shiftKey && !isLevel ? 0 : snap(corner.x0 + x - from.x, stage.gridStep) - corner.x0;
    const dy = shiftKey && isLevel ? 0 : snap(corner.y0 + y - from.y, stage.gridStep) - corner.y0;
    return {
      boxes: boxes.map(({ x0, y0, x1, y1 }) => Rect.of(x0 + dx, y0 + dy, x1 + dx, y1 + dy)),
      edit() {
        for (const object of objects) object.moveBy(dx, dy);
      },
    };
  });
}

/** A corner keeps the shape of a picture, and with Shift that of anything else. */
export function handleDrag(stage: Stage, view: PageView, { object, valuesAt }: Handle): Drag {
  return editingDrag(stage, view, [object], ({ x, y }, { shiftKey }) => {
    const point = { x: snap(x, stage.gridStep), y: snap(y, stage.gridStep) };
    const values = valuesAt(point, shiftKey !== (object.typeId === TypeId.Picture));
    const { left, top, right, bottom } = { ...object.edges, ...values };
    const boxes = 'left' in values || 'right' in values ? [Rect.fromCorners(left, top, right, bottom)] : [];
    return { boxes, edit: () => void object.setAll(values) };
  });
}

/** Selects what lies wholly inside a box, beside `kept`. */
export function marqueeDrag(stage: Stage, view: PageView, from: Point, kept: readonly PageObject[]): Drag {
  let box = Rect.EMPTY;
  return {
    move({ x, y }) {
      box = Rect.fromCorners(from.x, from.y, x, y);
      showOutlines(view, [box], 'marquee');
    },
    drop() {
      const inside = pickableOn(stage, stage.document.page(view.index)).filter(({ bounds }) =>
        Rect.contains(box, bounds),
      );
      stage.selection = [...new Set([...kept, ...inside])];
    },
    click() {
      stage.selection = kept;
    },
  };
}
