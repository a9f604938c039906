// The app's menus. They are made when they are opened, so they always show the state that the control is in.
import { acFileSaveView, acScaleBoth, acScaleHorizontal } from '@platen/facade';
import { Mode } from '@platen/objects';
import { BookmarkPlus, Download, FileOutput, FilePlus, FileStack, FolderOpen, Keyboard, Layers } from 'lucide';
import { CELL_COMMANDS, type CommandName, MODE_NAMES, menuItemFor, statusOf } from '../commands';
import { labelled, showDialog } from '../widgets/dialog';
import { h } from '../widgets/dom';
import type { MenuGroup, MenuItem } from '../widgets/menu';
import type { App } from './app';

export const TOOL_GROUPS: readonly (readonly CommandName[])[] = [
  ['Label', 'Highlight', 'StickyNote', 'Picture', 'Table'],
  ['Line', 'Arrow', 'Frame', 'RoundFrame', 'Ellipse', 'Polygon', 'Freehand'],
  ['Field', 'CheckBox', 'Selection'],
];

const KEYS = {
  'N, P, Home, End': 'Next, previous, first and last page',
  'Ctrl +, Ctrl −, Ctrl 0': 'Zoom in, out, and to the true size',
  Enter: "Place the tool's object; select the first object; type in it",
  'Tab, ], [': 'Select the next or the previous object',
  Escape: 'End typing; put the tool down; select nothing',
  Arrows: 'Move the selection; farther with Shift',
  'Ctrl + arrows': 'Resize the selection',
  'Shift F10': 'The menu of the selection',
};

const commands = (app: App, ...groups: (readonly CommandName[])[]) =>
  groups.map((names) => names.map((name) => menuItemFor(app, name)));

function switchItem(label: string, isChecked: boolean, set: (isOn: boolean) => unknown): MenuItem {
  return { label, isChecked, run: () => set(!isChecked) };
}

function showKeys({ root }: App): void {
  const rows = Object.entries(KEYS).flatMap(([keys, meaning]) => [h('dt', {}, keys), h('dd', {}, meaning)]);
  void showDialog(root, { title: 'Keyboard', body: [h('dl', 'keys', ...rows)], action: 'Close', isNotice: true });
}

function addBookmark({ root, control }: App): void {
  const title = h('input', { type: 'text', required: true });
  const accept = () => control.RootBookmark.InsertChild(control.RootBookmark.Count, title.value, '');
  void showDialog(root, { title: 'Add a bookmark', body: [labelled('Title', title)], action: 'Add', accept });
}

function fileMenu(app: App): MenuGroup[] {
  const { files } = app;
  const opening = [
    { label: 'New', icon: FilePlus, run: () => files.create() },
    { label: 'Open…', icon: FolderOpen, shortcut: 'Ctrl+O', run: () => files.choose() },
  ];
  const saving = [
    { label: 'Save', icon: Download, shortcut: 'Ctrl+S', run: () => files.save() },
    { label: 'Save a plain PDF', run: () => files.save(acFileSaveView) },
    {
      label: 'Export…',
      icon: FileOutput,
      run: async () => (await import('./export/export-dialog')).showExportDialog(app),
    },
  ];
  return files.name ? [opening, saving, ...commands(app, ['Print', 'DocumentProperties'])] : [opening];
}

function viewMenu(app: App): MenuGroup[] {
  const { control, viewer } = app;
  const { style } = document.documentElement;
  const isDark = style.colorScheme ? style.colorScheme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  const fit = (label: string, scale: number) =>
    switchItem(label, control.ScaleToWindow === scale, (isOn) => (control.ScaleToWindow = isOn ? scale : 0));
  const flag = (label: string, key: 'ShowMargins' | 'StatusBar' | 'VerticalNaviguationBar' | 'TemplateVisible') =>
    switchItem(label, control[key], (isOn) => (control[key] = isOn));
  return [
    [Mode.Run, Mode.Annotate, Mode.Design, Mode.PrintPreview].map((mode) =>
      switchItem(MODE_NAMES[mode], control.ReportState === mode, () => app.setMode(mode)),
    ),
    [
      ...commands(app, ['ZoomIn', 'ZoomOut'])[0],
      fit('Fit the width', acScaleHorizontal),
      fit('Fit the page', acScaleBoth),
    ],
    [
      switchItem('Sidebar', viewer.hasAttribute('sidebar'), () => app.togglePanel('sidebar')),
      switchItem('Inspector', viewer.hasAttribute('inspector'), () => app.togglePanel('inspector')),
      switchItem('Rulers', control.RulerSize > 0, (isOn) => app.showRulers(isOn)),
      flag('Margins', 'ShowMargins'),
      switchItem('Guide lines', statusOf(control, 'ViewGrids').isPressed, () => app.command('ViewGrids')),
      flag('Template', 'TemplateVisible'),
      flag('Navigation bar', 'VerticalNaviguationBar'),
      flag('Status bar', 'StatusBar'),
    ],
    [
      switchItem('Dark colours', isDark, (isOn) => style.setProperty('color-scheme', isOn ? 'dark' : 'light')),
      { label: 'Keyboard…', icon: Keyboard, run: () => showKeys(app) },
    ],
  ];
}

function pageMenu(app: App): MenuGroup[] {
  const { isEnabled } = statusOf(app.control, 'AppendPage');
  return [
    ...commands(
      app,
      ['InsertPage', 'AppendPage', 'DuplicatePage', 'DeletePage'],
      ['RotateLeft', 'RotateRight', 'PageProperties'],
    ),
    [
      { label: 'Add the pages of a PDF…', icon: FileStack, isEnabled, run: () => app.files.append() },
      { label: 'Lay a template beneath…', icon: Layers, isEnabled, run: () => app.files.chooseTemplate() },
      { label: 'Add a bookmark…', icon: BookmarkPlus, isEnabled, run: () => addBookmark(app) },
    ],
  ];
}

/** By their names. */
export const MENUS: Readonly<Record<string, (app: App) => MenuGroup[]>> = {
  File: fileMenu,
  Edit: (app) =>
    commands(app, ['Undo', 'Redo'], ['Cut', 'Copy', 'Paste', 'Delete'], ['Search', 'Replace'], ['RunDocument']),
  View: viewMenu,
  Insert: (app) => commands(app, ...TOOL_GROUPS, ['Excel', 'Word', 'Graph', 'OLE']),
  Format: (app) =>
    commands(
      app,
      ['Font', 'Bold', 'Italic', 'Underline'],
      ['AlignLeft', 'AlignCenter', 'AlignRight', 'AlignJustify'],
      ['Activate', 'Properties'],
    ),
  Arrange: (app) =>
    commands(
      app,
      ['BringForward', 'BringBackward'],
      [
        'AlignLeftEdges',
        'AlignHorizontalCenters',
        'AlignRightEdges',
        'AlignTopEdges',
        'AlignVerticalCenters',
        'AlignBottomEdges',
      ],
      ['MakeSameWidths', 'MakeSameHeights', 'GridSpacing'],
    ),
  Table: (app) => commands(app, CELL_COMMANDS, ['ConvToTable']),
  Page: pageMenu,
};
