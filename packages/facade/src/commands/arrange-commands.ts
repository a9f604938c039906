import type { Edges, PageObject } from '@platen/objects';
import type { Rect } from '@platen/raster';
import { CommandToolConstants as Id } from '../constants';
import { type Command, type CommandGroup, isWhole, selectionCommand } from './command';
import { inPaintOrder } from './edit-commands';

/** A command that fits each other selected object to the one selected first. */
function matching(fit: (object: PageObject, model: Rect) => void): Command {
  return selectionCommand(
    ([first, ...others]) => {
      for (const object of others) fit(object, first.bounds);
    },
    isWhole,
    2,
  );
}

const alignX = (at: (box: Rect) => number) =>
  matching((object, model) => object.moveBy(at(model) - at(object.bounds), 0));
const alignY = (at: (box: Rect) => number) =>
  matching((object, model) => object.moveBy(0, at(model) - at(object.bounds)));

/** Gives an object the size of the model between two of its edges. The nearer edge stays. */
function sameSize(near: keyof Edges, far: keyof Edges, sizeOf: (box: Rect) => number): Command {
  return matching((object, model) => {
    const { edges } = object;
    const [fixed, moved] = edges[near] <= edges[far] ? [near, far] : [far, near];
    object.setEdges({ ...edges, [moved]: edges[fixed] + sizeOf(model) });
  });
}

/** The objects keep their order among themselves. */
function arranging(to: 'front' | 'back'): Command {
  return selectionCommand((objects) => {
    const ordered = inPaintOrder(objects);
    for (const object of to === 'front' ? ordered : ordered.reverse()) object.arrange(to);
  }, isWhole);
}

export const ARRANGE_COMMANDS: CommandGroup = {
  [Id.acCommandToolBringForward]: arranging('front'),
  [Id.acCommandToolBringBackward]: arranging('back'),
  [Id.acCommandToolAlignLeftEdges]: alignX((box) => box.x0),
  [Id.acCommandToolAlignRightEdges]: alignX((box) => box.x1),
  [Id.acCommandToolAlignTopEdges]: alignY((box) => box.y0),
  [Id.acCommandToolAlignBottomEdges]: alignY((box) => box.y1),
  [Id.acCommandToolAlignHorizontalCenters]: alignX((box) => (box.x0 + box.x1) / 2),
  [Id.acCommandToolAlignVerticalCenters]: alignY((box) => (box.y0 + box.y1) / 2),
  [Id.acCommandToolMakeSameWidths]: sameSize('left', 'right', (box) => box.x1 - box.x0),
  [Id.acCommandToolMakeSameHeights]: sameSize('top', 'bottom', (box) => box.y1 - box.y0),
};
