// Real Chromium, on the built static files, from a server on the loopback interface.
import { join } from 'node:path';
import { launchChromium, serveFolder } from '@platen/test-corpus/chromium';
import type { BrowserContextOptions, Page } from 'playwright-core';
import type { PlatenViewer } from '../src';

declare global {
  /** The page's viewer, and its control. */
  const viewer: PlatenViewer;
  const pdf: PlatenViewer['control'];
}

export const STATIC_FILES = join(__dirname, '../dist/static');
/** A page with nothing but the element. */
const PLAIN_PAGE = `<!doctype html><html lang="en"><title>Test</title><script type="module" src="platen.js"></script>
  <body style="margin: 0"><main style="height: 700px"><platen-viewer></platen-viewer></main></body></html>`;
/** tsx wraps named functions in a call of `__name`, also those that are sent to the page. */
const GLOBALS = `globalThis.__name = (named) => named;
  Object.defineProperty(globalThis, 'viewer', { get: () => document.querySelector('platen-viewer') });
  Object.defineProperty(globalThis, 'pdf', { get: () => viewer.control });`;

export async function startBrowser() {
  const { routes, origin, ...server } = await serveFolder(STATIC_FILES);
  const browser = await launchChromium();
  routes.set('/plain.html', PLAIN_PAGE);
  /** Uncaught errors, and whatever a content security policy has blocked. */
  const faults: string[] = [];
  let page: Page | undefined;

  /** Opens an address in a fresh window, in place of the last. */
  async function visit(path: string, options: BrowserContextOptions = {}): Promise<Page> {
    await page?.context().close();
    page = await browser.newPage({ viewport: { width: 1200, height: 800 }, ...options });
    page.on('pageerror', (error) => faults.push(error.stack ?? error.message));
    page.on('console', (message) => /Content Security|Uncaught/.test(message.text()) && faults.push(message.text()));
    await page.addInitScript(GLOBALS);
    await page.goto(new URL(path, origin).href);
    return page;
  }

  return {
    routes,
    faults,
    visit,
    /** The app, with a document open and drawn. */
    async app(bytes: Uint8Array, options?: BrowserContextOptions): Promise<Page> {
      routes.set('/input.pdf', bytes);
      const opened = await visit('/index.html?file=input.pdf', options);
      await opened.getByRole('heading', { name: 'input.pdf' }).waitFor();
      await settled(opened);
      return opened;
    },
    /** The element alone, with a document open and drawn. */
    async element(bytes: Uint8Array, options?: BrowserContextOptions): Promise<Page> {
      routes.set('/input.pdf', bytes);
      const opened = await visit('/plain.html', options);
      await opened.evaluate(() => viewer.open('input.pdf').then(() => viewer.settled()));
      return opened;
    },
    async close(): Promise<void> {
      await browser.close();
      server.close();
    },
  };
}

/** Waits for scrolling and resizing to be noticed, and for the pages to be drawn. */
export function settled(page: Page): Promise<void> {
  return page.evaluate(async () => {
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    await viewer.settled();
  });
}

/** Where in the window a point of a page is. The point is in points. */
export async function at(page: Page, x: number, y: number, number = 1): Promise<[x: number, y: number]> {
  const box = await page.locator(`.page[data-page="${number}"]`).boundingBox();
  const scale = ((await page.evaluate(() => pdf.ZoomFactor)) / 100) * (96 / 72);
  return [(box?.x ?? 0) + x * scale, (box?.y ?? 0) + y * scale];
}

export async function click(
  page: Page,
  x: number,
  y: number,
  options?: Parameters<Page['mouse']['click']>[2],
): Promise<void> {
  await page.mouse.click(...(await at(page, x, y)), options);
  await settled(page);
}

export async function drag(page: Page, x0: number, y0: number, x1: number, y1: number): Promise<void> {
  await page.mouse.move(...(await at(page, x0, y0)));
  await page.mouse.down();
  await page.mouse.move(...(await at(page, x1, y1)), { steps: 3 });
  await page.mouse.up();
  await settled(page);
}

export async function press(page: Page, ...keys: string[]): Promise<void> {
  for (const key of keys) {
    await page.keyboard.press(key);
    await page.evaluate(() => viewer.settled());
  }
}

/** Presses the button of that name. */
export async function use(page: Page, name: string): Promise<void> {
  await page.getByRole('button', { name, exact: true }).last().click();
  await settled(page);
}

/** Chooses an item of one of the app's menus. */
export async function choose(page: Page, menu: string, item: string): Promise<void> {
  await page.getByRole('toolbar', { name: 'Menus' }).getByRole('button', { name: menu, exact: true }).click();
  await page.getByRole('menu').getByText(item, { exact: true }).click();
  await settled(page);
}

/** The colour that the screen shows at a point of the first page, as `r,g,b`. */
export async function colorAt(page: Page, x: number, y: number): Promise<string> {
  const point = await at(page, x, y);
  return page.evaluate(([left, top]) => {
    const context = new OffscreenCanvas(1, 1).getContext('2d');
    for (const canvas of viewer.shadowRoot?.querySelectorAll<HTMLCanvasElement>('.page canvas') ?? []) {
      const box = canvas.getBoundingClientRect();
      context?.drawImage(canvas, box.left - left, box.top - top, box.width, box.height);
    }
    return String(context?.getImageData(0, 0, 1, 1).data.slice(0, 3));
  }, point);
}
