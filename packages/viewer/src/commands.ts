// The control's commands as a person meets them: in the toolbar, in menus and on the keyboard.
import {
  acCommandToolStatusEnabled,
  acCommandToolStatusPressed,
  CommandToolConstants,
  type PDFCreactiveX,
} from '@platen/facade';
import { Mode } from '@platen/objects';
import * as icons from 'lucide';
import type { MenuItem } from './widgets/menu';

type NameOf<Constant> = Constant extends `acCommandTool${infer Name}` ? Name : never;

/** An `acCommandTool…` constant without that prefix. */
export type CommandName = NameOf<keyof typeof CommandToolConstants>;

type Look = readonly [label: string, icon?: icons.IconNode, ...keys: string[]];

const LOOKS: Readonly<Record<CommandName, Look>> = {
  Select: ['Select', icons.MousePointer2],
  Line: ['Line', icons.Slash],
  Frame: ['Rectangle', icons.Square],
  RoundFrame: ['Rounded rectangle', icons.Squircle],
  Ellipse: ['Ellipse', icons.Circle],
  Label: ['Text', icons.Type],
  Field: ['Text field', icons.TextCursorInput],
  Picture: ['Picture', icons.Image],
  Polygon: ['Polygon', icons.Pentagon],
  Freehand: ['Freehand', icons.LineSquiggle],
  Arrow: ['Arrow', icons.ArrowBigRight],
  Table: ['Table', icons.Table],
  Excel: ['Workbook', icons.FileSpreadsheet],
  Word: ['Text document', icons.FileText],
  Graph: ['Chart', icons.ChartColumn],
  OLE: ['Attached file', icons.Paperclip],
  CheckBox: ['Check box', icons.SquareCheck],
  StickyNote: ['Note', icons.StickyNote],
  Highlight: ['Highlight', icons.Highlighter],
  Selection: ['List of choices', icons.ListChecks],
  Print: ['Print…', icons.Printer, 'Ctrl+P'],
  Cut: ['Cut', icons.Scissors, 'Ctrl+X'],
  Copy: ['Copy', icons.Copy, 'Ctrl+C'],
  Paste: ['Paste', icons.ClipboardPaste, 'Ctrl+V'],
  Undo: ['Undo', icons.Undo2, 'Ctrl+Z'],
  Redo: ['Redo', icons.Redo2, 'Ctrl+Y', 'Ctrl+Shift+Z'],
  Delete: ['Delete', icons.Trash2, 'Delete', 'Backspace'],
  Activate: ['Edit text', icons.Pencil, 'F2'],
  Search: ['Find…', icons.Search, 'Ctrl+F'],
  Replace: ['Replace…', icons.Replace, 'Ctrl+H'],
  PageView: ['Page view'],
  NormalView: ['Normal view'],
  ViewGrids: ['Guide lines'],
  ZoomIn: ['Zoom in', icons.Plus, 'Ctrl++', 'Ctrl+='],
  ZoomOut: ['Zoom out', icons.Minus, 'Ctrl+-'],
  PageUp: ['Previous page', icons.ChevronUp, 'P'],
  PageDown: ['Next page', icons.ChevronDown, 'N'],
  PageHome: ['First page', icons.ChevronsUp, 'Home'],
  PageEnd: ['Last page', icons.ChevronsDown, 'End'],
  GridSpacing: ['Snap to a grid…', icons.Grid3x3],
  InsertPage: ['Insert a page before', icons.FileUp],
  AppendPage: ['Insert a page after', icons.FileDown],
  DuplicatePage: ['Duplicate page', icons.Files],
  DeletePage: ['Delete page', icons.FileX],
  RotateLeft: ['Rotate left', icons.RotateCcw],
  RotateRight: ['Rotate right', icons.RotateCw],
  Bold: ['Bold', icons.Bold, 'Ctrl+B'],
  Italic: ['Italic', icons.Italic, 'Ctrl+I'],
  Underline: ['Underline', icons.Underline, 'Ctrl+U'],
  AlignLeft: ['Align text left', icons.TextAlignStart],
  AlignCenter: ['Centre text', icons.TextAlignCenter],
  AlignRight: ['Align text right', icons.TextAlignEnd],
  AlignJustify: ['Justify text', icons.TextAlignJustify],
  Properties: ['Properties…', icons.SlidersHorizontal, 'Alt+Enter'],
  Font: ['Font…', icons.ALargeSmall],
  PageProperties: ['Page setup…', icons.FileCog],
  DocumentProperties: ['Document properties…', icons.Info],
  RunDocument: ['Recalculate', icons.Play],
  DesignMode: ['Design', icons.PencilRuler],
  BringForward: ['Bring to front', icons.BringToFront],
  BringBackward: ['Send to back', icons.SendToBack],
  AlignLeftEdges: ['Align left edges', icons.AlignStartVertical],
  AlignRightEdges: ['Align right edges', icons.AlignEndVertical],
  AlignTopEdges: ['Align top edges', icons.AlignStartHorizontal],
  AlignBottomEdges: ['Align bottom edges', icons.AlignEndHorizontal],
  AlignHorizontalCenters: ['Centre across', icons.AlignCenterVertical],
  AlignVerticalCenters: ['Centre up and down', icons.AlignCenterHorizontal],
  MakeSameWidths: ['Same width', icons.MoveHorizontal],
  MakeSameHeights: ['Same height', icons.MoveVertical],
  ConvToTable: ['Convert to a table', icons.Table],
  MergeCells: ['Merge cells', icons.TableCellsMerge],
  SplitCells: ['Split cells', icons.TableCellsSplit],
  InsertColumn: ['Insert column', icons.BetweenVerticalStart],
  RemoveColumn: ['Remove column', icons.Columns3],
  InsertRow: ['Insert row', icons.BetweenHorizontalStart],
  RemoveRow: ['Remove row', icons.Rows3],
};

/** The commands that work on a table's cells. */
export const CELL_COMMANDS: readonly CommandName[] = [
  'InsertRow',
  'RemoveRow',
  'InsertColumn',
  'RemoveColumn',
  'MergeCells',
  'SplitCells',
];

export const idOf = (name: CommandName): number => CommandToolConstants[`acCommandTool${name}`];

export function lookOf(name: CommandName): Pick<MenuItem, 'label' | 'icon' | 'shortcut'> {
  const [label, icon, shortcut] = LOOKS[name];
  return { label, icon, shortcut };
}

export function statusOf(pdf: PDFCreactiveX, name: CommandName): { isEnabled: boolean; isPressed: boolean } {
  const status = pdf.UpdateCommandTool(idOf(name));
  return {
    isEnabled: (status & acCommandToolStatusEnabled) !== 0,
    isPressed: (status & acCommandToolStatusPressed) !== 0,
  };
}

/** The command that a chord such as `Ctrl+Z` stands for. */
export function commandFor(chord: string): CommandName | undefined {
  return (Object.keys(LOOKS) as CommandName[]).find((name) => LOOKS[name].includes(chord, 2));
}

/** Whatever runs commands for a person. */
export interface CommandRunner {
  readonly control: PDFCreactiveX;
  command(name: CommandName): unknown;
}

export function menuItemFor(runner: CommandRunner, name: CommandName): MenuItem {
  return { ...lookOf(name), isEnabled: statusOf(runner.control, name).isEnabled, run: () => runner.command(name) };
}

/** What a person calls each mode. */
export const MODE_NAMES: Readonly<Record<Mode, string>> = {
  [Mode.Run]: 'View',
  [Mode.Design]: 'Design',
  [Mode.Loading]: 'Loading',
  [Mode.PrintPreview]: 'Print preview',
  [Mode.Annotate]: 'Annotate',
};
