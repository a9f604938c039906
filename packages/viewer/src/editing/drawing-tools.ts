// Making objects with the armed tool.
import { type FileValue, TypeId } from '@platen/objects';
import { Rect } from '@platen/raster';
import type { PageView, Point } from '../pages/page-view';
import type { Stage } from '../stage/stage';
import { TWIPS_PER_POINT } from '../units';
import { h, place, textSelection } from '../widgets/dom';
import { chooseFile, readFile } from '../widgets/files';
import { type Drag, previewEdit, snap } from './drag';

interface Tool {
  /** In points, for a click. */
  readonly size: readonly [width: number, height: number];
  /** What makes a new object easy to see. */
  readonly values?: Readonly<Record<string, unknown>>;
  /** The kinds of file to ask for, for an object that shows one. */
  readonly accepts?: string;
  /** Whether it is drawn as it is, with nothing to type afterwards. */
  readonly isWordless?: boolean;
}

const SHAPE: Tool = { size: [96, 64] };
const fileTool = (accepts: string): Tool => ({ size: [240, 160], accepts });
const TOOLS = new Map<number, Tool>([
  [TypeId.Line, { size: [120, 0] }],
  [TypeId.Text, { size: [200, 16] }],
  [TypeId.Field, { size: [160, 20], values: { borderWidth: 1, borderColor: 0x808080, textGap: 2 } }],
  [
    TypeId.Selection,
    { size: [160, 20], values: { borderWidth: 1, borderColor: 0x808080, textGap: 2, selectionType: 1 } },
  ],
  [TypeId.CheckBox, { size: [120, 16], values: { caption: 'Check box' } }],
  [TypeId.Table, { size: [300, 80], values: { borderWidth: 1 } }],
  [TypeId.StickyNote, { size: [150, 90], values: { backColor: 0xb3f5ff, titleBackColor: 0x66e0ff } }],
  [TypeId.Highlight, { size: [120, 14], isWordless: true }],
  [TypeId.Freehand, { size: [96, 64], isWordless: true }],
  [TypeId.Picture, fileTool('image/png,image/jpeg,image/bmp')],
  [TypeId.Excel, fileTool('.xlsx,.xls,.ods,.csv')],
  [TypeId.Word, fileTool('.docx,.rtf,.txt')],
  [TypeId.Graph, fileTool('.csv,.xlsx,.xls,.ods')],
  [TypeId.OLE, { size: [96, 64], accepts: '' }],
]);

const toolOf = ({ control }: Stage) => TOOLS.get(control.ActiveTool()) ?? SHAPE;
const twips = (points: number) => Math.round(points * TWIPS_PER_POINT);

/** Edges in twips. Only a line and an arrow have a direction. */
function edgesFor(typeId: number, from: Point, to: Point) {
  const { x0, y0, x1, y1 } = Rect.fromCorners(from.x, from.y, to.x, to.y);
  const edges =
    typeId === TypeId.Line
      ? [from.x, from.y, to.x, to.y]
      : typeId === TypeId.Arrow
        ? [from.x, y0, to.x, y1]
        : [x0, y0, x1, y1];
  const [left, top, right, bottom] = edges.map(twips);
  return { left, top, right, bottom };
}

/** The far corner of the largest box between two corners that has a picture's shape. */
async function cornerFitting(file: File, from: Point, to: Point): Promise<Point> {
  // If the browser cannot read it, the control says what is wrong with it.
  const bitmap = await createImageBitmap(file).catch(() => undefined);
  if (!bitmap) return to;
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const factor = Math.min(Math.abs(dx) / bitmap.width, Math.abs(dy) / bitmap.height);
  const corner = {
    x: from.x + Math.sign(dx) * bitmap.width * factor,
    y: from.y + Math.sign(dy) * bitmap.height * factor,
  };
  bitmap.close();
  return corner;
}

function create(stage: Stage, view: PageView, shapes: readonly object[]): Promise<unknown> {
  const { values, isWordless } = toolOf(stage);
  const { control, link } = stage;
  const typeId = control.ActiveTool();
  return stage.edit(() => {
    stage.viewport.setCurrent(view.index);
    for (const shape of shapes) {
      // Without LockLastSelectedTool, each object disarms the tool.
      control.InsertObject(typeId);
      link.draw(view.index + 1, { ...shape, ...values });
    }
    if (isWordless) control.ActivateObject('');
  });
}

async function createBetween(stage: Stage, view: PageView, from: Point, to: Point): Promise<void> {
  const typeId = stage.control.ActiveTool();
  const { accepts } = toolOf(stage);
  const file = accepts === undefined ? undefined : await chooseFile(accepts);
  if (accepts !== undefined && !file) return;
  const corner = file && typeId === TypeId.Picture ? await cornerFitting(file, from, to) : to;
  const content: { fileName?: FileValue } = file ? { fileName: await readFile(file) } : {};
  await create(stage, view, [{ ...edgesFor(typeId, from, corner), ...content }]);
}

/** Makes an object of the tool's usual size, with its top left at a point, as far as the page has room. */
export function createAt(stage: Stage, view: PageView, point: Point): Promise<void> {
  const [width, height] = toolOf(stage).size;
  const x = snap(Math.max(0, Math.min(point.x, view.size.width - width)), stage.gridStep);
  const y = snap(Math.max(0, Math.min(point.y, view.size.height - height)), stage.gridStep);
  return createBetween(stage, view, { x, y }, { x: x + width, y: y + height });
}

/** Draws the page with the object that the tool would make of `shape`. */
function previewShape(stage: Stage, view: PageView, shape: object): void {
  const typeId = stage.control.ActiveTool();
  const { values, accepts } = toolOf(stage);
  if (accepts !== undefined) return;
  previewEdit(view, 'drag', () => {
    const units = { length: TWIPS_PER_POINT, points: TWIPS_PER_POINT };
    stage.document.objects.create(typeId, view.index).setAll({ ...shape, ...values }, units);
  });
}

/** With Shift, a line keeps to a multiple of 45 degrees, and a box is square. */
function constrained(typeId: number, from: Point, { x, y }: Point): Point {
  const [dx, dy] = [x - from.x, y - from.y];
  const side = Math.max(Math.abs(dx), Math.abs(dy));
  const along = (delta: number) => (typeId === TypeId.Line ? Math.round(delta / side) : Math.sign(delta)) * side || 0;
  return { x: from.x + along(dx), y: from.y + along(dy) };
}

function freehandDrag(stage: Stage, view: PageView, from: Point): Drag {
  const vertices = [[twips(from.x), twips(from.y)]];
  return {
    move({ x, y }) {
      vertices.push([twips(x), twips(y)]);
      previewShape(stage, view, { vertices });
    },
    drop: () => create(stage, view, [{ vertices }]),
  };
}

export function toolDrag(stage: Stage, view: PageView, start: Point): Drag {
  const typeId = stage.control.ActiveTool();
  if (typeId === TypeId.Freehand) return freehandDrag(stage, view, start);
  const snapped = ({ x, y }: Point) => ({ x: snap(x, stage.gridStep), y: snap(y, stage.gridStep) });
  const from = snapped(start);
  let to = from;
  return {
    move(point, { shiftKey }) {
      to = shiftKey ? constrained(typeId, from, snapped(point)) : snapped(point);
      const outline = place(h('div', 'outline'), Rect.fromCorners(from.x, from.y, to.x, to.y));
      if (typeId !== TypeId.Line) view.layer('gesture').replaceChildren(outline);
      previewShape(stage, view, edgesFor(typeId, from, to));
    },
    drop: () => createBetween(stage, view, from, to),
    click: () => createAt(stage, view, start),
  };
}

/** The part of a line that is selected, on its page. */
function selectedPart(view: PageView, line: Element, selected: Range): Rect {
  const range = selected.cloneRange();
  if (!line.contains(range.startContainer)) range.setStart(line, 0);
  if (!line.contains(range.endContainer)) range.setEnd(line, line.childNodes.length);
  const { left, top, right, bottom } = range.getBoundingClientRect();
  const [near, far] = [
    view.pointOf({ clientX: left, clientY: top }),
    view.pointOf({ clientX: right, clientY: bottom }),
  ];
  return range.toString().trim() ? Rect.of(near.x, near.y, far.x, far.y) : Rect.EMPTY;
}

/** Highlights the selected text, line by line. */
export function highlightSelectedText(stage: Stage): void {
  const selection = textSelection(stage.frame);
  if (!selection || selection.rangeCount === 0 || selection.type !== 'Range') return;
  const range = selection.getRangeAt(0);
  for (const view of stage.column.views.values()) {
    const lines = [...view.layer('text').querySelectorAll('.line')].filter((line) => range.intersectsNode(line));
    const boxes = lines.map((line) => selectedPart(view, line, range)).filter((box) => !Rect.isEmpty(box));
    const shapes = boxes.map(({ x0, y0, x1, y1 }) => edgesFor(TypeId.Highlight, { x: x0, y: y0 }, { x: x1, y: y1 }));
    if (shapes.length > 0) void create(stage, view, shapes);
  }
  selection.removeAllRanges();
}
