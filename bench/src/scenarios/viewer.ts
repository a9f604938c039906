import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { launchChromium, serveFolder } from '@platen/test-corpus/chromium';
import type { Browser, Page } from 'playwright-core';
import { type BenchFile, median } from '../protocol';
import { type Case, type CaseResult, fileNamed, type Scenario } from '../scenario';

const RUNS = 11;
/** A new profile keeps the browser busy for a moment, which is no work of the page's. */
const SETTLING_MILLISECONDS = 1000;
const folderOf = (name: string) => dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));
const staticFiles = () => join(folderOf('@platen/viewer'), 'dist/static');

/** Each page draws page 1 at 125% and sets `drawn` to the time since its navigation began. */
const pageWith = (script: string) => `<!doctype html><body style="margin: 0"><script type="module">
  window.drawn = (async () => { ${script}; return performance.now(); })();</script>`;

const PLATEN = pageWith(`
  await import('./platen.js');
  const viewer = document.body.appendChild(document.createElement('platen-viewer'));
  viewer.style.height = '100vh';
  viewer.control.ZoomFactor = 125;
  await viewer.open('input.pdf');
  await new Promise((resolve) => {
    const look = () => viewer.shadowRoot.querySelector('.page canvas') && resolve();
    new MutationObserver(look).observe(viewer.shadowRoot, { childList: true, subtree: true });
  })`);

/** The library alone, without the viewer that comes with it. Reading a pixel makes the canvas do its drawing. */
const PDFJS = pageWith(`
  const pdfjs = await import('./pdf.min.mjs');
  pdfjs.GlobalWorkerOptions.workerSrc = './pdf.worker.min.mjs';
  const page = await (await pdfjs.getDocument('input.pdf').promise).getPage(1);
  const viewport = page.getViewport({ scale: (1.25 * 96) / 72 });
  const canvas = document.body.appendChild(document.createElement('canvas'));
  Object.assign(canvas, { width: Math.ceil(viewport.width), height: Math.ceil(viewport.height) });
  await page.render({ canvas, viewport }).promise;
  canvas.getContext('2d').getImageData(0, 0, 1, 1)`);

/** Goes down the document two windows at a time, waiting for each to be drawn, and gives the longest task. */
const SCROLL = `(async () => {
  const viewer = document.querySelector('platen-viewer');
  const pages = viewer.shadowRoot.querySelector('.scroller');
  let longest = 0;
  pages.scrollTop = 0;
  // A timer that is always due measures every task, also those too short for the browser to report.
  let last = performance.now();
  const timer = setInterval(() => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  });
  while (pages.scrollTop + pages.clientHeight < pages.scrollHeight - 1) {
    pages.scrollTop += 2 * pages.clientHeight;
    await new Promise(requestAnimationFrame);
    await viewer.settled();
  }
  clearInterval(timer);
  return longest;
})()`;

/** The most memory that one of the browser's page processes has had, workers included. Linux alone tells. */
async function peakOfPages(browser: Browser): Promise<number> {
  if (process.platform !== 'linux') return Number.NaN;
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const peakOf = (id: number) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))?.[1]) / 1024;
  return Math.max(...processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => peakOf(id)));
}

/** Gives the median of what `measure` finds in `runs` fresh browser profiles. */
async function inBrowser(
  folder: string,
  html: string,
  file: BenchFile,
  runs: number,
  measure: (page: Page) => Promise<number>,
): Promise<CaseResult> {
  const server = await serveFolder(folder);
  const browser = await launchChromium();
  server.routes.set('/bench.html', html).set('/input.pdf', readFileSync(file.path));
  const figures: number[] = [];
  let peakMegabytes = 0;
  try {
    while (figures.length < runs) {
      const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
      await page.waitForTimeout(SETTLING_MILLISECONDS);
      await page.goto(`${server.origin}/bench.html`);
      figures.push(await measure(page));
      peakMegabytes = Math.max(peakMegabytes, await peakOfPages(browser));
      await page.close();
    }
  } finally {
    await browser.close();
    server.close();
  }
  return { milliseconds: median(figures) ?? Number.NaN, peakMegabytes };
}

const untilDrawn = (page: Page) => page.evaluate<number>('window.drawn');

const longestTask = (passes: number) => async (page: Page) => {
  await untilDrawn(page);
  let longest = 0;
  for (let pass = 0; pass < passes; pass++) longest = Math.max(longest, await page.evaluate<number>(SCROLL));
  return longest;
};

/** The page and its worker share their files, so each counts once. */
async function kilobytesOfCode(page: Page): Promise<number> {
  const drawn = await untilDrawn(page);
  const fetched = `performance.getEntriesByType('resource').filter(({ startTime }) => startTime < ${drawn}).map(({ name }) => name)`;
  const urls = await Promise.all([
    page.evaluate<string[]>(fetched),
    ...page.workers().map((worker) => worker.evaluate<string[]>(fetched)),
  ]);
  const names = new Set(['/worker.js', ...urls.flat().map((url) => new URL(url).pathname)]);
  const code = [...names].filter((name) => name.endsWith('.js') && !/^\/part-(face|cmap)-/.test(name));
  return code.reduce((sum, name) => sum + gzipSync(readFileSync(join(staticFiles(), name))).length, 0) / 1000;
}

const ours =
  (file: string, runs: number, measure: (page: Page) => Promise<number>): Case =>
  (files) =>
  () =>
    inBrowser(staticFiles(), PLATEN, fileNamed(files, file), runs, measure);

export const scenario: Scenario = {
  title: 'in Chromium, with nothing cached; the memory is that of the page with its worker',
  cases: {
    'first page of tracemonkey': ours('tracemonkey', RUNS, untilDrawn),
    'first page of tracemonkey, pdf.js': (files) => () =>
      inBrowser(join(folderOf('pdfjs-dist'), 'build'), PDFJS, fileNamed(files, 'tracemonkey'), RUNS, untilDrawn),
    'longest task, scrolling through freeculture': ours('freeculture', 1, longestTask(1)),
    'longest task, scrolling through it three times': ours('freeculture', 1, longestTask(3)),
    'code for a first page, gzipped': (files) => async () => {
      const { milliseconds: kilobytes } = await inBrowser(
        staticFiles(),
        PLATEN,
        fileNamed(files, 'tracemonkey'),
        1,
        kilobytesOfCode,
      );
      return { milliseconds: Number.NaN, peakMegabytes: Number.NaN, remark: `${Math.round(kilobytes)} KB` };
    },
  },
};
