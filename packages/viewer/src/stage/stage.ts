import {
  attachViewer,
  type DialogName,
  type PDFCreactiveX,
  type ViewChange,
  type Viewer,
  type ViewerLink,
} from '@platen/facade';
import { withParts } from '@platen/fonts';
import { type EditableDocument, Mode, PageObject } from '@platen/objects';
import { Rect } from '@platen/raster';
import { type CommandName, idOf } from '../commands';
import type { Engine, PageOrder } from '../engine/engine';
import { messageOf } from '../messages';
import { linkElement } from '../pages/link-layer';
import { type ColumnHost, PageColumn } from '../pages/page-column';
import type { PageView } from '../pages/page-view';
import { TWIPS_PER_POINT } from '../units';
import { h } from '../widgets/dom';
import type { Link } from '../worker/links';
import type { Feature, News } from './feature';
import { Viewport } from './viewport';

const NOTICE_MILLISECONDS = 6000;

/**
 * One control on show: its pages, and what the viewer's features share. The control may announce thousands of changes
 * in one go, and from inside an edit, so they are gathered and dealt with once the running script has ended.
 */
export class Stage implements Viewer, ColumnHost {
  readonly link: ViewerLink;
  readonly column: PageColumn = new PageColumn(this);
  readonly viewport: Viewport;
  readonly frame: HTMLElement;
  /** The grid that a person's drawing and dragging snap to, in points; 0 for none. */
  gridStep = 0;
  /** Whether other programs' text is picked by the paragraph, and not by the piece. */
  picksParagraphs = false;
  private readonly notice = h('div', { className: 'notice', role: 'status' });
  private noticeTimer: ReturnType<typeof setTimeout> | undefined = undefined;
  private readonly features = new Map<unknown, Feature>();
  private readonly resizes = new ResizeObserver(() => this.update({ kind: 'view' }));
  private readonly unfinished = new Set<Promise<unknown>>();
  private changes: ViewChange[] = [];
  private shown: EditableDocument | undefined = undefined;
  private isDetached = false;

  constructor(
    readonly control: PDFCreactiveX,
    readonly engine: Engine,
  ) {
    this.link = attachViewer(control, this);
    this.viewport = new Viewport(control, this.column, () => {
      this.viewport.arrange(true);
      this.update({ kind: 'view' });
    });
    this.frame = h('div', 'frame', this.column.element, this.notice);
    this.resizes.observe(this.column.element);
    this.update({ kind: 'document' });
  }

  get document(): EditableDocument {
    return this.link.document;
  }

  get selection(): PageObject[] {
    return this.link.selection
      .map((object) => this.link.modelOf(object))
      .filter((model) => model instanceof PageObject);
  }

  set selection(objects: readonly PageObject[]) {
    this.link.selection = objects.map((object) => this.link.wrap(object));
  }

  /** This stage's instance of a feature, which is made and brought up to date on first use. */
  use<T extends object>(Kind: new (stage: Stage) => T & Feature): T {
    const known = this.features.get(Kind);
    if (known) return known as T;
    const feature = new Kind(this);
    this.features.set(Kind, feature);
    if (this.shown) feature.refresh?.({ isNewDocument: true, pages: 'all' });
    for (const view of this.column.views.values()) if (view.index < this.document.pageCount) feature.decorate?.(view);
    return feature;
  }

  has(Kind: new (stage: Stage) => Feature): boolean {
    return this.features.has(Kind);
  }

  /** Calls `refresh` as it does a feature's. */
  watch(refresh: (news: News) => void): void {
    this.features.set(refresh, { refresh });
  }

  update(change: ViewChange): void {
    if (this.changes.push(change) === 1) void this.track(Promise.resolve().then(() => this.catchUp()));
  }

  showDialog(name: DialogName): void {
    const shown = import('../dialogs').then(({ showNamedDialog }) => showNamedDialog(this, name));
    void this.track(shown.catch((error) => this.say(messageOf(error))));
  }

  /** Tells a person something for a moment. */
  say(message: string): void {
    this.notice.textContent = message;
    clearTimeout(this.noticeTimer);
    this.noticeTimer = setTimeout(() => this.notice.replaceChildren(), NOTICE_MILLISECONDS);
  }

  /** Makes `work` one step to undo. If it finds that it needs a font or a codec, it is taken back and done again. */
  change<T>(work: () => T): Promise<T> {
    const { document } = this;
    return this.track(withParts(work, { transaction: (attempt) => document.edit(undefined, attempt) }));
  }

  /** Like `change`. If it is refused, a person is told why. */
  async edit<T>(work: () => T): Promise<T | undefined> {
    try {
      return await this.change(work);
    } catch (error) {
      this.say(messageOf(error));
      return undefined;
    }
  }

  async command(name: CommandName): Promise<void> {
    const run = () => this.control.DoCommandTool(idOf(name));
    if (name === 'Undo' || name === 'Redo' || this.control.ReadOnly) run();
    else await this.edit(run);
  }

  /** Notes work that `settled` waits for. */
  track<T>(work: Promise<T>): Promise<T> {
    this.unfinished.add(work);
    return work.finally(() => this.unfinished.delete(work));
  }

  /** Resolves once edits have been made and shown; with `isDrawn`, also drawn. */
  async settled(isDrawn: boolean): Promise<void> {
    while (this.unfinished.size > 0 || (isDrawn && this.engine.idle)) {
      await Promise.allSettled([...this.unfinished, isDrawn && this.engine.idle]);
    }
  }

  detach(): void {
    this.isDetached = true;
    this.link.detach();
    this.resizes.disconnect();
    this.viewport.sizes.stop();
    this.column.clear();
    this.frame.remove();
  }

  orderFor(pageIndex: number): PageOrder {
    const { document } = this;
    return { document, pageIndex, isForPaper: document.mode === Mode.PrintPreview };
  }

  goToPage(pageIndex: number): void {
    this.viewport.reveal(pageIndex, Rect.of(0, 0, 0, 0));
  }

  linkElement(view: PageView, link: Link): HTMLElement {
    return linkElement(this, view, link);
  }

  onPageAdded(view: PageView): void {
    if (view.index < this.document.pageCount) for (const feature of this.features.values()) feature.decorate?.(view);
  }

  onScroll(): void {
    for (const feature of this.features.values()) feature.onScroll?.();
  }

  private catchUp(): void {
    const { changes, document, column, viewport } = this;
    this.changes = [];
    if (this.isDetached) return;
    const news = this.newsOf(changes);
    // The rest of a linearized file takes the place of its first part without a blink.
    if (news.isNewDocument && !this.shown?.changes.file.isPartial) column.clear();
    if (news.isNewDocument) this.engine.keepOnly(document);
    this.shown = document;
    if (news.pages === 'all') viewport.measure(document);
    for (const feature of this.features.values()) feature.refresh?.(news);
    const earlier = [...column.views.values()];
    viewport.arrange();
    for (const view of earlier) {
      if (column.views.get(view.index) !== view || (news.pages !== 'all' && !news.pages.has(view.index))) continue;
      view.outdate();
      this.onPageAdded(view);
    }
    this.scroll(changes);
  }

  private newsOf(changes: readonly ViewChange[]): News {
    const isNewDocument = this.document !== this.shown;
    const isAll = changes.some((change) => change.kind === 'document' || (change.kind === 'content' && !change.pages));
    const numbers = changes.flatMap((change) => (change.kind === 'content' && change.pages) || []);
    return { isNewDocument, pages: isAll || isNewDocument ? 'all' : new Set(numbers.map((page) => page - 1)) };
  }

  private scroll(changes: readonly ViewChange[]): void {
    const reveal = changes.findLast((change) => change.kind === 'reveal');
    if (reveal?.page === this.control.CurrentPage) {
      const { left, top, right, bottom } = reveal.area;
      const [x0, y0, x1, y1] = [left, top, right, bottom].map((edge) => edge / TWIPS_PER_POINT);
      this.viewport.reveal(reveal.page - 1, Rect.fromCorners(x0, y0, x1, y1));
    }
    this.viewport.showCurrentPage();
    for (const change of changes) if (change.kind === 'scroll') this.column.element.scrollBy(change.dx, change.dy);
  }
}
