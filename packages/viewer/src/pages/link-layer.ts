import { Rect } from '@platen/raster';
import type { Stage } from '../stage/stage';
import { h, place } from '../widgets/dom';
import type { Link } from '../worker/links';
import type { PageView } from './page-view';

/** An address that a browser may open. Anything that could run, or read this computer's files, is left out. */
function safeAddress(uri: string): string | undefined {
  const whole = uri.replace(/^www\./i, 'https://$&');
  const url = URL.canParse(whole) ? new URL(whole) : undefined;
  return url && /^(https?|mailto|tel):$/.test(url.protocol) ? url.href : undefined;
}

/** Goes where a Hyperlink attribute leads: to an address, or to # and a reference. */
export function openHyperlink(stage: Stage, hyperlink: string): void {
  const address = safeAddress(hyperlink);
  const target = hyperlink.startsWith('#') ? stage.control.GetObjectByName(hyperlink.slice(1)) : null;
  if (target) target.ScrollIntoView();
  else if (address) open(address, '_blank', 'noopener,noreferrer');
  else stage.say('This link was not followed: it does not lead to a web or mail address.');
}

/** Raises ClickHyperlink, with the object that the link belongs to, and says whether to go on. */
function isPermitted(stage: Stage, view: PageView, { box, uri, place }: Link): boolean {
  if (!stage.link.isHandled('ClickHyperlink')) return true;
  const page = stage.document.page(view.index);
  const [x, y] = [(box.x0 + box.x1) / 2, (box.y0 + box.y1) / 2];
  const owner = [...page.objects.map((object) => object.hitTest(x, y)), page.objectAt(x, y)].findLast((object) =>
    object?.read('hyperlink'),
  );
  const Hyperlink = String(owner?.read('hyperlink') ?? uri ?? `#Pages[${(place?.pageIndex ?? 0) + 1}]`);
  return stage.link.fire('ClickHyperlink', { Object: owner?.name ?? page.name, Hyperlink });
}

export function linkElement(stage: Stage, view: PageView, link: Link): HTMLElement {
  const { uri = '', place: target } = link;
  const label = target ? `Go to page ${target.pageIndex + 1}` : uri;
  const href = safeAddress(uri);
  const anchor = h('a', { title: label, ariaLabel: label, draggable: false });
  Object.assign(anchor, href ? { href, target: '_blank', rel: 'noopener noreferrer' } : { role: 'link', tabIndex: 0 });
  anchor.onkeydown = (event) => {
    if (event.key === 'Enter' && !href) anchor.click();
  };
  anchor.onclick = (event) => {
    if (!isPermitted(stage, view, link)) event.preventDefault();
    else if (target) {
      stage.column.element.focus();
      stage.viewport.reveal(target.pageIndex, Rect.of(target.x, target.y, target.x, target.y));
    } else if (!href) openHyperlink(stage, uri);
  };
  return place(anchor, link.box);
}
