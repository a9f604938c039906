import { ModelError } from '@platen/objects';
import type { PageView, Point } from '../pages/page-view';
import { clamp } from '../widgets/dom';

/** What a drag does. Points are on the page where it began. */
export interface Drag {
  move(point: Point, event: PointerEvent): void;
  /** The pointer was let go after moving. */
  drop(): unknown;
  /** The pointer was let go where it went down. */
  click?(): unknown;
}

/** How far the pointer must move before a click becomes a drag, in CSS pixels. */
const SLACK = 4;

/** Follows a pointer that has gone down on a page. Escape, or the browser taking it for scrolling, gives the drag up. */
export function follow(view: PageView, down: PointerEvent, drag: Drag): void {
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  let hasMoved = false;
  const end = async (finish?: () => unknown) => {
    listening.abort();
    view.layer('gesture').replaceChildren();
    view.element.classList.remove('dragging');
    await finish?.();
    if (hasMoved) view.endPreview('drag');
  };
  const onMove = (event: PointerEvent) => {
    if (event.pointerId !== down.pointerId) return;
    hasMoved ||= Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) > SLACK;
    if (!hasMoved) return;
    const { x, y } = view.pointOf(event);
    view.element.classList.add('dragging');
    drag.move({ x: clamp(x, 0, view.size.width), y: clamp(y, 0, view.size.height) }, event);
  };
  const onKey = (event: KeyboardEvent) => {
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    void end();
  };
  addEventListener('pointermove', onMove, options);
  addEventListener('pointerup', () => end(() => (hasMoved ? drag.drop() : drag.click?.())), options);
  addEventListener('pointercancel', () => end(), options);
  addEventListener('keydown', onKey, options);
}

/** Shows a page as it would be after an edit. One that would be refused shows nothing; making it says why. */
export function previewEdit(view: PageView, owner: string, edit: () => void): void {
  const preview = () => {
    try {
      edit();
    } catch (error) {
      if (!(error instanceof ModelError)) throw error;
    }
  };
  view.setPreview(owner, { preview });
}

/** The nearest multiple of a grid's step; with no grid, of a twentieth of a point. */
export const snap = (value: number, step: number): number => Math.round(value / (step || 0.05)) * (step || 0.05);
