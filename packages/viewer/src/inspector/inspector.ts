import type { Feature, News } from '../stage/feature';
import { hasContent } from '../stage/feature';
import type { Stage } from '../stage/stage';
import styles from '../styles/inspector.css';
import { addStyles, h } from '../widgets/dom';
import { Tabs } from '../widgets/tabs';
import { ObjectsTab } from './objects-tab';
import { PointTab } from './point-tab';
import { StepsTab } from './steps-tab';
import { WarningsTab } from './warnings-tab';

/** A panel for looking into the file: its objects, what painted a point, the drawing step by step, and warnings. */
export class Inspector implements Feature {
  private readonly element: HTMLElement;
  private readonly tabs: Tabs;
  private readonly objects: ObjectsTab;
  private readonly point: PointTab;
  private readonly steps: StepsTab;
  private shownPage = 0;

  constructor(private readonly stage: Stage) {
    const showObject = (object: number) => {
      this.tabs.show(this.objects);
      this.objects.select(String(object));
    };
    this.objects = new ObjectsTab(stage);
    this.point = new PointTab(stage, showObject);
    this.steps = new StepsTab(stage);
    this.tabs = new Tabs('Inspector', [this.objects, this.point, this.steps, new WarningsTab(stage, showObject)], () =>
      this.arm(),
    );
    this.element = h(
      'div',
      { className: 'inspector', role: 'region', ariaLabel: 'Inspector', hidden: true },
      this.tabs.element,
    );
    addStyles(stage.frame.getRootNode() as ShadowRoot, styles);
    stage.frame.append(this.element);
  }

  setOpen(isOpen: boolean): void {
    if (this.element.hidden === !isOpen) return;
    this.element.hidden = !isOpen;
    this.arm();
    if (isOpen) this.tabs.current.refresh?.();
  }

  refresh(news: News): void {
    const { CurrentPage } = this.stage.control;
    const isOtherPage = CurrentPage !== this.shownPage;
    this.shownPage = CurrentPage;
    if (hasContent(news) || isOtherPage) this.objects.forget();
    if (hasContent(news)) this.point.clear();
    if (!this.element.hidden && (hasContent(news) || isOtherPage)) this.tabs.current.refresh?.();
  }

  /** Only the tab in front has an effect on the pages. */
  private arm(): void {
    const front = this.element.hidden ? undefined : this.tabs.current;
    this.stage.frame.classList.toggle('aims', front === this.point);
    if (front !== this.point) this.point.unmark();
    if (front !== this.steps) this.steps.stop();
  }
}
