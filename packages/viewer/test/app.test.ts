import { readFileSync } from 'node:fs';
import { acFileSaveView } from '@platen/facade';
import { needs, onePage } from '@platen/test-corpus';
import axe from 'axe-core';
import type { Page } from 'playwright-core';
import t from 'tap';
import { choose, click, colorAt, press, settled, startBrowser } from './browser';
import { samplePdf } from './sample';

/** The serious and critical findings of axe-core. */
async function barriers(page: Page): Promise<string[]> {
  if (!(await page.evaluate('"axe" in window'))) await page.evaluate(axe.source);
  // The text layer is transparent on purpose, and measuring the contrast of each of its words is slow.
  const run =
    "axe.run({ exclude: [{ fromShadowDom: ['platen-viewer', '.layer.text'] }] }, { resultTypes: ['violations'] })";
  const { violations } = await page.evaluate<axe.AxeResults>(run);
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 120)}`));
}

t.test('the app, in Chromium', needs('chromium'), async (t) => {
  const browser = await startBrowser();
  t.teardown(() => browser.close());

  await t.test('the inspector shows objects, operators, steps and warnings', async (t) => {
    const page = await browser.app(onePage('1 0 0 rg 0 50 100 50 re f 0 0 1 rg 0 0 100 50 re f /Absent Do'));
    await page.getByRole('button', { name: 'Inspector' }).click();
    await page.getByRole('treeitem', { name: /^Contents/ }).click();
    await page.getByText('0 50 100 50 re f').waitFor();
    await page.getByRole('tab', { name: 'Point' }).click();
    await click(page, 50, 75);
    t.match(await page.locator('.card').textContent(), /^f.*object 4 at offset 49.*#0000ff/);
    await page.getByRole('tab', { name: 'Steps' }).click();
    await page.getByText('Step 7 of 7').waitFor();
    await page.getByRole('slider').fill('3');
    await settled(page);
    t.same([await colorAt(page, 50, 25), await colorAt(page, 50, 75)], ['255,0,0', '255,255,255']);
    t.same(await barriers(page), []);
    await page.getByRole('tab', { name: 'Warnings' }).click();
    await settled(page);
    t.match(await page.locator('.card').textContent(), 'Absent');
    t.equal(await colorAt(page, 50, 75), '0,0,255');
  });

  await t.test('a dropped file opens, and is exported and printed', async (t) => {
    const page = await browser.visit('/index.html');
    t.same(await barriers(page), []);
    await page.evaluate(
      (bytes) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([new Uint8Array(bytes)], 'order.pdf'));
        dispatchEvent(new DragEvent('drop', { dataTransfer }));
      },
      [...samplePdf(acFileSaveView)],
    );
    await page.getByRole('heading', { name: 'order.pdf' }).waitFor();
    const starts = {
      txt: /Letterpress order/,
      rtf: /^\{\\rtf/,
      html: /^<!doctype html/i,
      xlsx: /^PK/,
      zip: /^PK.*order1\.jpg/s,
      tif: /^(II|MM)/,
    };
    for (const [index, [extension, start]] of Object.entries(starts).entries()) {
      await choose(page, 'File', 'Export…');
      await page.getByLabel('Format').selectOption({ index });
      await page.getByRole('textbox', { name: 'Pages' }).fill('1-2');
      const [download] = await Promise.all([page.waitForEvent('download'), page.keyboard.press('Enter')]);
      t.equal(download.suggestedFilename(), `order.${extension}`);
      t.match(readFileSync(await download.path(), 'latin1').slice(0, 200), start);
    }
    await choose(page, 'File', 'Print…');
    await page.getByRole('textbox', { name: 'Pages' }).fill('2, 4');
    await page.evaluate(() => {
      new MutationObserver(() => {
        const frame = document.querySelector('iframe')?.contentWindow;
        if (frame)
          frame.print = () =>
            Object.assign(document.body.dataset, {
              printed: [...frame.document.images].map((image) => image.naturalWidth > 0),
            });
      }).observe(document.body, { childList: true });
    });
    await page.keyboard.press('Enter');
    t.equal(await page.locator('body[data-printed]').getAttribute('data-printed'), 'true,true');
  });

  for (const colorScheme of ['light', 'dark'] as const) {
    await t.test(`axe-core finds nothing serious, in ${colorScheme} colours`, async (t) => {
      const page = await browser.app(samplePdf(), { colorScheme });
      await page.getByRole('button', { name: 'Sidebar' }).click();
      await press(page, 'Control+h');
      t.same(await barriers(page), [], 'viewing');
      await page.getByRole('tab', { name: 'Bookmarks' }).click();
      await page.getByRole('button', { name: 'Design mode' }).click();
      await settled(page);
      await click(page, 250, 160, { button: 'right' });
      await page.getByRole('menu').waitFor();
      t.same(await barriers(page), [], 'designing');
      await page.getByRole('menuitem', { name: 'Properties…' }).click();
      await page.getByRole('dialog').waitFor();
      t.same(await barriers(page), [], 'a dialog');
    });
  }

  t.same(browser.faults, [], 'no uncaught error, and nothing that a content security policy blocks');
});
