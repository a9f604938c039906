import { PDFCreactiveX } from '@platen/facade';
import { FileWarning } from 'lucide';
import { Bars } from './bars/bars';
import type { CommandName } from './commands';
import { Engine } from './engine/engine';
import { messageOf } from './messages';
import { Sidebar } from './sidebar/sidebar';
import { type DocumentSource, openSource } from './stage/opening';
import { runShortcut } from './stage/shortcuts';
import { Stage } from './stage/stage';
import frameStyles from './styles/frame.css';
import pageStyles from './styles/pages.css';
import themeStyles from './styles/theme.css';
import { addStyles, h, icon } from './widgets/dom';

/** A document that opens sooner gets no word about it. */
const QUICK_MILLISECONDS = 400;

/** A server that renders pages has no HTMLElement, and must still be able to import this module. */
const Base = globalThis.HTMLElement ?? (Object as unknown as typeof HTMLElement);

/**
 * `<platen-viewer>`: shows a `PDFCreactiveX`, and lets a person do what its mode allows. Its attributes are `src`, an
 * address to open; `sidebar` and `inspector`, which show those panels; and `paragraphs`, with which a person picks and
 * types in other programs' text by the paragraph.
 *
 * @example
 * const viewer = document.querySelector('platen-viewer');
 * await viewer.open('report.pdf');
 * viewer.control.ReportState = acReportStateAnnotate;
 */
export class PlatenViewer extends Base {
  static readonly observedAttributes = ['src', 'sidebar', 'inspector', 'paragraphs'];

  readonly #root = this.attachShadow({ mode: 'open' });
  readonly #states = this.attachInternals().states;
  readonly #engine = new Engine();
  readonly #cover = h('div', { className: 'cover', role: 'status', hidden: true });
  #control: PDFCreactiveX | undefined;
  #stage: Stage | undefined;
  #opening: AbortController | undefined;
  #lastTurn: Promise<unknown> | undefined;

  constructor() {
    super();
    addStyles(this.#root, themeStyles, frameStyles, pageStyles);
  }

  /** The control that it shows. It makes one of its own if it is given none. A control has one viewer at a time. */
  get control(): PDFCreactiveX {
    this.#control ??= new PDFCreactiveX();
    return this.#control;
  }

  set control(control: PDFCreactiveX) {
    if (control === this.#control) return;
    this.#opening?.abort();
    this.#stage?.detach();
    this.#stage = undefined;
    this.#control = control;
    if (this.isConnected) this.#attach();
  }

  /** @internal The password that the document was opened with. */
  get password(): string {
    return String(this.#stage?.document.changes.file.password ?? '');
  }

  /**
   * Opens a document, and asks for its password if it needs one. A linearized file shows its first page while the rest
   * arrives. If it cannot be opened, the viewer says why and the promise gives false.
   * @example await viewer.open(input.files[0]);
   */
  async open(source: DocumentSource): Promise<boolean> {
    this.#opening?.abort();
    this.#opening = new AbortController();
    const { signal } = this.#opening;
    if (this.#isBlank) this.#showCover();
    const timer = setTimeout(
      () => signal.aborted || this.#cover.replaceChildren(h('p', {}, 'Opening…')),
      QUICK_MILLISECONDS,
    );
    try {
      await openSource(this.control, this.#root, source, signal);
    } catch (error) {
      if (!signal.aborted) this.#showFailure(messageOf(error));
      return false;
    } finally {
      clearTimeout(timer);
    }
    return !signal.aborted;
  }

  /**
   * Does a command as a person would: fonts that it needs are fetched, and a refusal is shown, not thrown.
   * @example button.onclick = () => viewer.command('Bold');
   */
  async command(name: CommandName): Promise<void> {
    await this.commit();
    await this.#stage?.command(name);
  }

  /**
   * Puts what a person is typing into the document. Call it before saving.
   * @example await viewer.commit();
   */
  async commit(): Promise<void> {
    if (this.#root.activeElement?.closest('.page')) this.focus();
    await this.#lastTurn;
    await this.#stage?.settled(false);
  }

  /**
   * Does `work` after `commit`, and has `commit` wait for it. Work that must first fetch a font or a codec is then not
   * overtaken by what is asked for next.
   * @internal
   */
  inTurn(work: () => unknown): Promise<unknown> {
    const turn = this.commit().then(work);
    this.#lastTurn = Promise.allSettled([turn]);
    return turn;
  }

  /**
   * Resolves when the pages in and near the window have been drawn as they now are.
   * @example await viewer.settled();
   */
  async settled(): Promise<void> {
    await this.#lastTurn;
    await this.#stage?.settled(true);
  }

  /**
   * Runs the viewer's command for a key that was pressed outside it, and says whether there was one.
   * @example addEventListener('keydown', (event) => viewer.handleKey(event));
   */
  handleKey(event: KeyboardEvent): boolean {
    return this.#stage !== undefined && runShortcut(this.#stage, event);
  }

  /** Gives the pages the keyboard. */
  override focus(): void {
    this.#stage?.column.element.focus({ preventScroll: true });
  }

  /** @internal */
  connectedCallback(): void {
    // A framework may have set the property before the element was defined.
    const early = Object.getOwnPropertyDescriptor(this, 'control');
    if (early && Reflect.deleteProperty(this, 'control')) this.#control = early.value;
    if (!this.#stage) this.#attach();
  }

  /** @internal */
  disconnectedCallback(): void {
    this.#stage?.detach();
    this.#stage = undefined;
    this.#engine.stop();
  }

  /** @internal */
  attributeChangedCallback(name: string, earlier: string | null, value: string | null): void {
    if (name !== 'src') this.#followAttributes();
    // A control that is set in the same script is the one to open it in.
    else if (value && value !== earlier) queueMicrotask(() => void this.open(value));
  }

  #attach(): void {
    const stage = new Stage(this.control, this.#engine);
    this.#stage = stage;
    this.#engine.start();
    this.#cover.hidden = true;
    stage.use(Bars);
    let shown = stage.document;
    stage.watch(() => {
      if (stage.document !== shown) this.#cover.hidden = true;
      shown = stage.document;
      this.#states[stage.control.FitToParent ? 'add' : 'delete']('fits-parent');
    });
    stage.frame.onkeydown = (event) => void runShortcut(stage, event);
    stage.frame.oncopy = (event) => {
      if (stage.document.allows('copy') || (event.target as Element).closest('input, textarea')) return;
      event.preventDefault();
      stage.say("The document's permissions forbid copying from it.");
    };
    stage.frame.append(this.#cover);
    this.#root.append(stage.frame);
    this.#followAttributes();
    // What a person does to the pages is not needed to show them, so its code comes after the first has been drawn.
    this.#engine.onProgress = () => {
      if (!this.#cover.hidden) return;
      this.#engine.onProgress = undefined;
      void stage.track(import('./editing').then(({ startEditing }) => stage === this.#stage && startEditing(stage)));
    };
  }

  #followAttributes(): void {
    const stage = this.#stage;
    if (!stage) return;
    stage.picksParagraphs = this.hasAttribute('paragraphs');
    if (this.hasAttribute('sidebar') || stage.has(Sidebar))
      stage.use(Sidebar).element.hidden = !this.hasAttribute('sidebar');
    if (!this.hasAttribute('inspector') && !stage.frame.querySelector('.inspector')) return;
    void stage.track(
      import('./inspector/inspector').then(({ Inspector }) =>
        stage.use(Inspector).setOpen(this.hasAttribute('inspector')),
      ),
    );
  }

  /** Whether the document has no content, so that a message may take its place. */
  get #isBlank(): boolean {
    const document = this.#stage?.document;
    return !document || (document.pageCount === 1 && document.page(0).isEmpty);
  }

  #showCover(...children: Node[]): void {
    this.#cover.replaceChildren(...children);
    this.#cover.hidden = false;
  }

  #showFailure(reason: string): void {
    const title = 'This file cannot be opened';
    const sentence = reason.replace(/\.?$/, '.');
    if (this.#isBlank) this.#showCover(icon(FileWarning), h('strong', {}, title), h('p', {}, sentence));
    else this.#stage?.say(`${title}. ${sentence}`);
  }
}
