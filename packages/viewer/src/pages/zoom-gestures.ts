import type { Point } from './page-view';

/** A notch of a mouse wheel zooms by about a tenth; a trackpad sends many small steps. */
const LARGEST_WHEEL_STEP = 12;
const ZOOM_PER_STEP = 0.01;

/** Calls `zoomBy` for the wheel with Ctrl and for a pinch, with the point to keep still, from the element's top left. */
export function watchZoomGestures(element: HTMLElement, zoomBy: (factor: number, pivot: Point) => void): void {
  const zoomAt = (factor: number, x: number, y: number) => {
    const { left, top } = element.getBoundingClientRect();
    zoomBy(factor, { x: x - left, y: y - top });
  };
  const onWheel = (event: WheelEvent) => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const step = Math.sign(event.deltaY) * Math.min(Math.abs(event.deltaY), LARGEST_WHEEL_STEP);
    zoomAt(Math.exp(-step * ZOOM_PER_STEP), event.clientX, event.clientY);
  };
  let spread = 0;
  const onTouch = (event: TouchEvent) => {
    const [one, other] = event.touches;
    const before = spread;
    spread = other ? Math.hypot(one.clientX - other.clientX, one.clientY - other.clientY) : 0;
    if (event.type !== 'touchmove' || !before || !spread) return;
    if (event.cancelable) event.preventDefault();
    zoomAt(spread / before, (one.clientX + other.clientX) / 2, (one.clientY + other.clientY) / 2);
  };
  element.addEventListener('wheel', onWheel, { passive: false });
  element.addEventListener('touchstart', onTouch, { passive: true });
  element.addEventListener('touchmove', onTouch, { passive: false });
}
