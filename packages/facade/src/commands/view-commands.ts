import {
  acGridViewBoth,
  acGridViewNone,
  acReportViewPage,
  acReportViewTable,
  acScaleNone,
  CommandToolConstants as Id,
} from '../constants';
import type { Control } from '../control';
import { personMayDraw } from '../view/person';
import { armTool, requireViewer } from '../view/tools';
import { VIEW_PROPERTIES } from '../view/view-state';
import type { DialogName } from '../view/viewer';
import type { Command, CommandGroup } from './command';
import { hasFont } from './text-commands';

const ZOOM_STEP = 10;

function zooming(step: number): Command {
  const { min = 0, max = Infinity } = VIEW_PROPERTIES.zoomFactor;
  const next = ({ view }: Control) => Math.min(max, Math.max(min, view.values.zoomFactor + step));
  return {
    applies: (control) => next(control) !== control.view.values.zoomFactor,
    run(control) {
      control.view.set('scaleToWindow', acScaleNone);
      control.view.set('zoomFactor', next(control));
    },
  };
}

/** `target` gives the page to go to, from the current and the last. */
function paging(target: (index: number, last: number) => number): Command {
  const next = ({ pageIndex, document }: Control) => target(pageIndex, document.pageCount - 1);
  return {
    applies: (control) => next(control) !== control.pageIndex,
    run: (control) => control.goToPage(next(control)),
  };
}

function reportView(value: number): Command {
  return {
    isPressed: ({ view }) => view.values.reportView === value,
    run: ({ view }) => view.set('reportView', value),
  };
}

/** A command that has the viewer show a dialog, where `fits`. */
export function dialogCommand(name: DialogName, fits: (control: Control) => boolean = () => true): Command {
  return {
    applies: (control) => !control.viewer || fits(control),
    isAllowed: ({ viewer }) => viewer !== undefined,
    run: (control) => requireViewer(control, `The ${name} dialog`).showDialog(name),
  };
}

/** The tool whose id is that of Select plus the id of its type. */
export function toolCommand(typeId: number): Command {
  return {
    isAllowed: ({ viewer, document }) => viewer !== undefined && (typeId === 0 || personMayDraw(document, typeId)),
    isPressed: ({ viewer, view }) => viewer !== undefined && view.tool === typeId,
    run: (control) => armTool(control, typeId),
  };
}

export const VIEW_COMMANDS: CommandGroup = {
  [Id.acCommandToolPageView]: reportView(acReportViewPage),
  [Id.acCommandToolNormalView]: reportView(acReportViewTable),
  [Id.acCommandToolViewGrids]: {
    isPressed: ({ view }) => view.values.gridView !== acGridViewNone,
    run: ({ view }) => view.set('gridView', view.values.gridView === acGridViewNone ? acGridViewBoth : acGridViewNone),
  },
  [Id.acCommandToolZoomIn]: zooming(ZOOM_STEP),
  [Id.acCommandToolZoomOut]: zooming(-ZOOM_STEP),
  [Id.acCommandToolPageUp]: paging((index) => Math.max(0, index - 1)),
  [Id.acCommandToolPageDown]: paging((index, last) => Math.min(last, index + 1)),
  [Id.acCommandToolPageHome]: paging(() => 0),
  [Id.acCommandToolPageEnd]: paging((_, last) => last),
  [Id.acCommandToolGridSpacing]: dialogCommand('GridSpacing'),
  [Id.acCommandToolSearch]: dialogCommand('Search'),
  [Id.acCommandToolReplace]: dialogCommand('Replace', ({ document }) => document.allows('modify')),
  [Id.acCommandToolProperties]: dialogCommand('Properties', ({ selection }) => selection.count > 0),
  [Id.acCommandToolFont]: dialogCommand('Font', ({ selection }) => selection.objects.some(hasFont)),
  [Id.acCommandToolPageProperties]: dialogCommand('PageProperties'),
  [Id.acCommandToolDocumentProperties]: dialogCommand('DocumentProperties'),
};
