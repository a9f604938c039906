import { acScaleHorizontal, acScaleNone, type PDFCreactiveX } from '@platen/facade';
import { withParts } from '@platen/fonts';
import { Mode } from '@platen/objects';
import type { CommandName } from '../commands';
import { messageOf } from '../messages';
import { showDialog } from '../widgets/dialog';
import { button, chordOf, h } from '../widgets/dom';
import { Files } from './files';
import { Header } from './header';

/** A window up to this wide is laid out for a phone. The style sheets have the same figure. */
const isNarrow = (): boolean => matchMedia('(max-width: 720px)').matches;

const RULER_SIZE = 20;
const READING_ZOOM = 125;

/** The application: a viewer with menus, toolbars and files. */
export class App {
  readonly viewer = h('platen-viewer');
  readonly control: PDFCreactiveX = this.viewer.control;
  readonly files = new Files(this);
  private readonly header = new Header(this);
  private readonly welcome: HTMLElement;
  private shownMode: number | undefined = undefined;
  private isUpdateDue = false;

  constructor(readonly root: HTMLElement) {
    const { control, files, viewer } = this;
    Object.assign(control, {
      FitToParent: true,
      WantTabs: true,
      VerticalNaviguationBar: false,
      StatusBar: !isNarrow(),
      MinimumGap: isNarrow() ? 6 : 16,
    });
    this.welcome = h(
      'div',
      'welcome',
      h('img', { src: 'icon.svg', alt: '' }),
      h('h2', {}, 'View, edit and inspect PDFs'),
      h('p', 'faint', 'Open a file, or drop one here. It never leaves this browser.'),
      h(
        'div',
        {},
        button('Open a PDF', () => files.choose(), 'primary'),
        button('New document', () => files.create()),
      ),
    );
    viewer.toggleAttribute('paragraphs');
    root.append(this.header.element, h('main', {}, viewer, this.welcome));
    control.on('Refresh', () => this.updateSoon()).on('SelectedObjectChange', () => this.updateSoon());
    addEventListener('keydown', (event) => this.onKey(event));
    this.fitPage();
    this.update();
  }

  async command(name: CommandName): Promise<void> {
    // The keyboard goes on where the command takes effect, unless a person is working along the toolbar with it.
    if (!document.activeElement?.matches('.toolbar :focus-visible')) this.viewer.focus();
    await this.viewer.command(name);
  }

  /** Does something that a person has asked for, after all that they asked for earlier, and shows why if it is refused. */
  async attempt(title: string, work: () => unknown): Promise<void> {
    try {
      await this.viewer.inTurn(work);
    } catch (error) {
      void showDialog(this.root, { title, body: [h('p', {}, messageOf(error))], isNotice: true });
    }
    this.updateSoon();
  }

  setMode(mode: Mode): Promise<void> {
    return this.attempt('The mode cannot be changed', async () => {
      const { control } = this;
      control.InsertObject(0);
      control.SelectedObject = null;
      await withParts(() => (control.ReportState = mode));
    });
  }

  showRulers(isOn: boolean): void {
    this.control.RulerSize = isOn ? RULER_SIZE : 0;
  }

  togglePanel(name: 'sidebar' | 'inspector'): void {
    this.viewer.toggleAttribute(name);
    this.updateSoon();
  }

  /** Fits the page's width to the window, unless that would make it larger than is pleasant to read. */
  fitPage(): void {
    const { control, viewer } = this;
    const width = (control.PageWidth / 1440) * 96 * (READING_ZOOM / 100);
    control.ScaleToWindow = width + 280 > viewer.clientWidth ? acScaleHorizontal : acScaleNone;
    control.ZoomFactor = READING_ZOOM;
  }

  updateSoon(): void {
    if (this.isUpdateDue) return;
    this.isUpdateDue = true;
    queueMicrotask(() => this.update());
  }

  private update(): void {
    const { control, files } = this;
    this.isUpdateDue = false;
    if (control.ReportState !== this.shownMode) this.showRulers(control.ReportState === Mode.Design && !isNarrow());
    this.shownMode = control.ReportState;
    this.welcome.hidden = files.isStarted;
    this.viewer.inert = !files.isStarted;
    document.title = files.name ? `${control.Modified ? '• ' : ''}${files.name} – Platen` : 'Platen';
    this.header.update();
  }

  private onKey(event: KeyboardEvent): void {
    const chord = chordOf(event);
    if (chord === 'Ctrl+O') void this.files.choose();
    else if (chord === 'Ctrl+S' && this.files.name) void this.files.save();
    else if (!(chord.startsWith('Ctrl+') && this.files.name && this.viewer.handleKey(event))) return;
    event.preventDefault();
  }
}
