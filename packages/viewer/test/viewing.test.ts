import { readFileSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { acFileSaveView, PDFCreactiveX } from '@platen/facade';
import { needs, onePage } from '@platen/test-corpus';
import { photoPdf, prosePdf } from '@platen/test-corpus/workloads';
import t from 'tap';
import { at, click, colorAt, drag, press, STATIC_FILES, settled, startBrowser } from './browser';
import { samplePdf } from './sample';

const BLUE = '31,95,214';
const WHITE = '255,255,255';
const HELVETICA = '/Font << /F << /Type /Font /Subtype /Type1 /BaseFont /Helvetica >> >>';

function rewritten(bytes: Uint8Array, change: (control: PDFCreactiveX) => void): Uint8Array {
  const control = new PDFCreactiveX();
  control.Open(bytes);
  change(control);
  return control.SaveToBytes(acFileSaveView);
}

t.test('the element, in Chromium', needs('chromium'), async (t) => {
  const browser = await startBrowser();
  const sample = samplePdf(acFileSaveView);
  t.teardown(() => browser.close());

  await t.test('it draws sharply, in tiles when zoomed far in, and only what is near', async (t) => {
    const page = await browser.element(sample, { deviceScaleFactor: 2 });
    const canvases = () =>
      page
        .locator('.page[data-page="1"] canvas')
        .evaluateAll((all: HTMLCanvasElement[]) => all.map(({ width }) => width));
    await page.evaluate(() => Object.assign(pdf, { ZoomFactor: 100 }) && viewer.settled());
    t.same(await canvases(), [816 * 2]);
    t.equal(await colorAt(page, 20, 20), BLUE);
    await page.evaluate(
      () => Object.assign(pdf, { ZoomFactor: 1000 }) && pdf.GetObjectByName('Pages[1]')?.ScrollIntoView(),
    );
    await settled(page);
    const tiles = (await canvases()).slice(1);
    t.ok(tiles.length >= 2 && tiles.length <= 12 && tiles.every((width) => width <= 1024), `tiles of ${tiles}`);

    await page.evaluate(
      (bytes) => Object.assign(pdf, { ZoomFactor: 50 }).Open(new Uint8Array(bytes)),
      [...prosePdf(200, 1)],
    );
    await settled(page);
    await page.locator('.scroller').evaluate((pages) => pages.scrollTo(0, pages.scrollHeight / 2));
    await settled(page);
    t.equal(await page.evaluate(() => pdf.CurrentPage), 101);
    t.ok((await page.locator('.page').count()) <= 5);
    await page.evaluate(() => viewer.focus());
    await press(page, 'End', 'p');
    t.match(await page.locator('.status-bar').textContent(), 'Page 199 of 200');
    await page.evaluate((bytes) => pdf.Open(new Uint8Array(bytes)), [...photoPdf(32, 32)]);
    await settled(page);
    t.not(await colorAt(page, 300, 400), WHITE, 'the worker fetches a codec when a page needs it');
  });

  await t.test('text is selected where it is seen, and found', async (t) => {
    const page = await browser.element(sample);
    await drag(page, 57, 48, 212, 48);
    t.equal(await page.evaluate(() => String(getSelection()).trim()), 'Letterpress');
    await press(page, 'Control+f');
    await page.getByRole('textbox', { name: 'Find' }).fill('older than');
    await page.getByText('1 of 25', { exact: true }).waitFor();
    await press(page, 'Shift+Enter');
    t.equal(await page.evaluate(() => pdf.CurrentPage), 4);
    t.equal(await page.locator('.page[data-page="4"] .matches .current').first().isVisible(), true);
    await press(page, 'Escape');
    t.equal(await page.locator('.matches div').count(), 0);
  });

  await t.test('links, thumbnails and bookmarks lead to their pages', async (t) => {
    const page = await browser.element(samplePdf());
    const current = () => page.evaluate(() => pdf.CurrentPage);
    await page.evaluate(() => {
      viewer.toggleAttribute('sidebar');
      pdf.on('ClickHyperlink', (event) => {
        document.title = `${event.Object} ${event.Hyperlink}`;
        event.Continue = 0;
      });
    });
    await page.getByRole('link', { name: 'Go to page 4' }).click();
    t.same([await page.title(), await current()], ['toTerms #Pages[4]', 1], 'a handler prevents it');
    await page.evaluate(() => void pdf.off('ClickHyperlink'));
    await page.getByRole('link', { name: 'Go to page 4' }).click();
    t.equal(await current(), 4);
    await page.getByRole('option', { name: '3' }).click();
    t.equal(await current(), 3);
    await page.getByRole('tab', { name: 'Bookmarks' }).click();
    await page.getByRole('treeitem', { name: 'Paper' }).click();
    await settled(page);
    t.equal(await page.getByText('Paper', { exact: true }).last().isVisible(), true);
    t.equal(await current(), 2);
  });

  await t.test('every view property has its effect, and what a program changes shows', async (t) => {
    const page = await browser.element(sample);
    const set = (values: object) =>
      page.evaluate((given) => void Object.assign(pdf, given), values).then(() => settled(page));
    const box = async (selector: string) =>
      (await page.locator(selector).first().boundingBox()) ?? { x: 0, y: 0, width: 0, height: 0 };
    const style = (selector: string, name: string) =>
      page
        .locator(selector)
        .first()
        .evaluate((element, key) => getComputedStyle(element).getPropertyValue(key), name);
    t.same([(await box('.ruler.across')).height, (await box('.page')).y], [24, 24 + 30]);
    await set({
      FitToParent: true,
      RulerSize: 30,
      RulerBackColor: 0xff,
      MinimumGap: 10,
      HorzScrollBar: true,
      VertScrollBar: true,
      ShowMargins: true,
    });
    t.same([(await box('platen-viewer')).height, (await box('.ruler.across')).height], [700, 30]);
    t.same(
      [await style('.ruler', 'background-color'), await style('.scroller', 'overflow')],
      ['rgb(255, 0, 0)', 'scroll'],
    );
    t.ok(await page.locator('.margins').first().isVisible());
    await set({
      StatusBar: false,
      VerticalNaviguationBar: false,
      RulerSize: 0,
      HorzScrollBar: false,
      ScaleToWindow: 3,
    });
    t.same(
      [await box('.status-bar'), await box('.navigation-bar')].map(({ width }) => width),
      [0, 0],
    );
    t.ok(Math.abs((await box('.page')).height - 675) <= 5, 'the page fits');

    await set({ AutoRefresh: false });
    await page.evaluate(() => {
      const frame = pdf.CreateObject(2, 'box');
      for (const [key, value] of Object.entries({
        Left: 2000,
        Top: 10000,
        Right: 4000,
        Bottom: 12000,
        FillStyle: 1,
        BackColor: 0xff,
      }))
        frame.Attribute(key, value);
    });
    await settled(page);
    t.equal(await colorAt(page, 150, 550), WHITE);
    await page.evaluate(() => pdf.Refresh());
    await set({ AutoRefresh: true });
    t.equal(await colorAt(page, 150, 550), '255,0,0');
    await page.evaluate(
      (bytes) => {
        Object.assign(pdf, { TemplateMode: true }).Open(new Uint8Array(bytes));
        pdf.TemplateMode = false;
      },
      [...onePage('0 1 0 rg 0 0 612 100 re f', { size: [612, 792] })],
    );
    await settled(page);
    t.equal(await colorAt(page, 300, 750), '0,255,0');
    await set({ TemplatePrint: false, ReportState: 3 });
    t.equal(await colorAt(page, 300, 750), WHITE, 'print preview shows what is printed');

    await page.evaluate(() => {
      const table = pdf.CreateObject(16, 'grid');
      for (const [key, value] of Object.entries({ Left: 6000, Top: 10000, Right: 9000, Bottom: 12000 }))
        table.Attribute(key, value);
    });
    const guides = () =>
      Promise.all(['.guide.vertical', '.guide.horizontal'].map((selector) => page.locator(selector).count()));
    await set({ ReportState: 0, GridView: 2 });
    t.same(await guides(), [12, 0]);
    await set({ GridView: 0 });
    t.same(await guides(), [0, 0]);
  });

  await t.test('it asks for a password, and says why a file cannot be opened', async (t) => {
    browser.routes.set(
      '/locked.pdf',
      rewritten(sample, (control) => control.Encrypt256('owner', 'user')),
    );
    browser.routes.set('/broken.pdf', 'This is not a PDF');
    const page = await browser.visit('/plain.html');
    t.equal(await page.evaluate(() => viewer.open('missing.pdf')), false);
    t.match(await page.locator('.cover').textContent(), /cannot be opened.*404/);
    t.equal(await page.evaluate(() => viewer.open('broken.pdf')), false);
    t.match(await page.locator('.cover').textContent(), /not a PDF/);
    const opening = page.evaluate(() => viewer.open('locked.pdf'));
    await page.getByLabel('Password', { exact: true }).fill('wrong');
    await page.keyboard.press('Enter');
    await page.getByText('That is not the password.').waitFor();
    await page.getByLabel('Password', { exact: true }).fill('user');
    await page.keyboard.press('Enter');
    t.equal(await opening, true);
    await settled(page);
    t.same([await colorAt(page, 20, 20), await page.locator('.cover').isVisible()], [BLUE, false]);
  });

  await t.test('a linearized file shows its first page while the rest arrives', async (t) => {
    const bytes = rewritten(prosePdf(30), (control) => Object.assign(control, { Linearized: true }));
    const half = bytes.length >> 1;
    let rest: ServerResponse | undefined;
    browser.routes.set('/slow.pdf', (_, response) => {
      rest = response;
      response.write(bytes.subarray(0, half));
    });
    const page = await browser.visit('/plain.html');
    const opening = page.evaluate(() => viewer.open('slow.pdf'));
    await page.locator('.page .line').first().waitFor();
    t.match(await page.locator('.status-bar').textContent(), 'Page 1 of 1Loading');
    rest?.end(bytes.subarray(half));
    t.equal(await opening, true);
    t.match(await page.locator('.status-bar').textContent(), 'Page 1 of 30');
  });

  await t.test('text from a file is never markup, and a script link is never followed', async (t) => {
    const markup = '<img src=x onerror=alert>';
    const link = (box: string, uri: string) => `<< /Subtype /Link /Rect [${box}] /A << /S /URI /URI (${uri}) >> >>`;
    const page = await browser.element(
      onePage(`BT /F 8 Tf 0 80 Td (${markup}) Tj ET`, {
        resources: HELVETICA,
        page: `/Annots [${link('0 0 50 50', ' JavaScript:document.title=1')} ${link('50 0 100 50', 'https://example.com/a')}]`,
        catalog: '/Outlines 5 0 R',
        objects: ['<< /First 6 0 R /Last 6 0 R >>', `<< /Title (${markup}) /Parent 5 0 R >>`],
      }),
    );
    await page.evaluate(() => viewer.toggleAttribute('sidebar'));
    await page.getByRole('tab', { name: 'Bookmarks' }).click();
    t.same(
      [await page.getByRole('treeitem').textContent(), await page.locator('.line').textContent()],
      [markup, markup],
    );
    t.equal(await page.locator('img').count(), 0);
    t.same(await page.evaluate(() => pdf.Warnings), [], 'fetching a font leaves no warning behind');
    t.same(await page.getByRole('link').evaluateAll((links) => links.map((one) => one.getAttribute('href'))), [
      null,
      'https://example.com/a',
    ]);
    await settled(page);
    await click(page, 25, 75);
    t.same([await page.title(), page.context().pages().length], ['Test', 1]);
    t.match(await page.locator('.notice').textContent(), 'not followed');
    await page.keyboard.down('Control');
    await page.mouse.move(...(await at(page, 50, 20)));
    await page.mouse.wheel(0, -100);
    await page.waitForFunction(() => pdf.ZoomFactor > 140);
  });

  t.same(browser.faults, [], 'no uncaught error, and nothing that a content security policy blocks');
});

t.test('the code that the app needs for a first page is under 400 KB gzipped', async (t) => {
  const read = (name: string) => readFileSync(join(STATIC_FILES, name));
  const names = new Set(['app.js', 'worker.js']);
  for (const name of names) {
    for (const [, imported] of read(name)
      .toString()
      .matchAll(/(?:from|import)"\.\/([^"]+)"/g))
      names.add(imported);
  }
  const size = [...names].reduce((sum, name) => sum + gzipSync(read(name)).length, 0);
  t.ok(names.size > 2 && size < 400_000, `${size} bytes in ${names.size} files`);
});
