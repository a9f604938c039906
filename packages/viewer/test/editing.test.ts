import { encodePng } from '@platen/codecs/png';
import { acFileSaveView } from '@platen/facade';
import { needs, runTool } from '@platen/test-corpus';
import type { Page } from 'playwright-core';
import t from 'tap';
import { at, choose, click, colorAt, drag, press, settled, startBrowser, use } from './browser';
import { samplePdf } from './sample';
import { save, textOf } from './saved';

const WINDOW = { viewport: { width: 1100, height: 1200 } };

const read = (page: Page, name: string, key: string) =>
  page.evaluate(([object, attribute]) => pdf.ObjectAttribute(object, attribute), [name, key]);
/** The edges of the selected object, in whole points. */
const edges = (page: Page) =>
  page.evaluate(() => Object.values(pdf.SelectedObject?.Coordinates() ?? {}).map((twips) => Math.round(twips / 20)));
const near = (found: number[], wanted: number[]) =>
  found.length === wanted.length && found.every((edge, index) => Math.abs(edge - wanted[index]) <= 1);

t.test('editing in the app, in Chromium', needs('chromium', 'qpdf', 'pdftotext'), async (t) => {
  const browser = await startBrowser();
  const [designed, foreign] = [samplePdf(), samplePdf(acFileSaveView)];
  t.teardown(() => browser.close());

  for (const [kind, bytes] of Object.entries({ 'our own': designed, "another program's": foreign })) {
    await t.test(`${kind} form is filled in and saved`, async (t) => {
      const page = await browser.app(bytes, WINDOW);
      await page.getByLabel('paper', { exact: true }).selectOption('Linen');
      await page.locator('.fields [type="checkbox"]').check();
      await page.getByLabel('customer').click();
      await page.keyboard.type('Žofie Nováková');
      const path = await save(page);
      const { fields } = JSON.parse(runTool('qpdf', ['--json', '--json-key=acroform', path]).text).acroform;
      const values = Object.fromEntries(fields.map(({ fullname, value }: Record<string, string>) => [fullname, value]));
      t.same(values, { customer: 'u:Žofie Nováková', paper: 'u:Linen', proof: '/Yes' });
      t.match(textOf(path), 'Žofie Nováková');
    });
  }

  await t.test('every tool draws, and objects are moved, resized, copied and undone', async (t) => {
    const page = await browser.visit('/index.html', WINDOW);
    await use(page, 'New document');
    const tools = {
      Line: 1,
      Rectangle: 2,
      'Rounded rectangle': 2,
      Ellipse: 2,
      Arrow: 8,
      Polygon: 8,
      Freehand: 8,
      Table: 16,
      'Text field': 6,
      'Check box': 21,
      'List of choices': 24,
      Note: 22,
      Highlight: 23,
    };
    for (const [index, [name, type]] of Object.entries(tools).entries()) {
      const [x, y] = [40 + (index % 5) * 110, 200 + Math.floor(index / 5) * 140];
      await use(page, name);
      await drag(page, x, y, x + 90, y + 60);
      t.equal(await page.evaluate(() => pdf.SelectedObject?.Attribute('ObjectType')), type, name);
      t.ok(near(await edges(page), [x, y, x + 90, y + 60]), `${await edges(page)}`);
    }
    await use(page, 'Picture');
    const chooser = page.waitForEvent('filechooser');
    await drag(page, 300, 40, 500, 140);
    const red = encodePng({ width: 1, height: 1, data: new Uint8Array([255, 0, 0, 255]) });
    await (await chooser).setFiles({ name: 'red.png', mimeType: 'image/png', buffer: Buffer.from(red) });
    await page.waitForFunction(() => pdf.SelectedObject?.Name === 'acPicture1');
    await settled(page);
    t.equal(await colorAt(page, 350, 90), '255,0,0');
    await click(page, 560, 20, { button: 'right' });
    t.equal(await page.evaluate(() => pdf.ActiveTool()), 0, 'a right click puts the tool down');
    await drag(page, 350, 90, 150, 100);
    t.ok(near(await edges(page), [100, 50, 200, 150]), 'moved, with the shape of the picture');
    await drag(page, 200, 100, 260, 100);
    await press(page, 'Shift+ArrowRight', 'Control+Shift+ArrowDown');
    t.ok(near(await edges(page), [110, 50, 270, 160]), `resized: ${await edges(page)}`);
    await press(page, 'Control+c', 'Control+v');
    t.ok(near(await edges(page), [120, 60, 280, 170]), 'pasted beside the original');
    await drag(page, 60, 20, 400, 185);
    t.equal(await page.evaluate(() => pdf.SelectedObjectCount), 2);
    await press(page, 'Delete');
    t.equal(await colorAt(page, 150, 100), '255,255,255');
    await press(page, 'Control+z');
    t.equal(await colorAt(page, 150, 100), '255,0,0');

    await use(page, 'Text');
    await click(page, 320, 60);
    await page.keyboard.type('Typed in place');
    await press(page, 'Escape', 'Escape', 'Control+b');
    t.match(await page.evaluate(() => pdf.SelectedObject?.Attribute('TextFont')), /,700,/);
    await click(page, 270, 346, { clickCount: 2 });
    await page.keyboard.type('=6*7');
    await press(page, 'Tab');
    await page.keyboard.type('cell');
    await press(page, 'Enter');
    await page.route('**/*.js', (route) => setTimeout(() => route.continue(), 300));
    await page.getByRole('button', { name: 'View mode' }).click();
    t.match(textOf(await save(page)), /Typed in place.*42.*cell/, 'saving waits while the code for formulas arrives');
  });

  await t.test("another program's paragraph is retyped, and text is replaced", async (t) => {
    const page = await browser.app(foreign, WINDOW);
    await use(page, 'Design mode');
    await click(page, 250, 142, { clickCount: 2 });
    t.match(await page.locator('.editor textarea').inputValue(), /^A platen is.*order a run\.$/);
    await press(page, 'Control+End');
    await page.keyboard.type(' Quickly!');
    await press(page, 'Escape', 'Control+h');
    await page.getByRole('textbox', { name: 'Find' }).fill('Chapbooks');
    await page.getByRole('textbox', { name: 'Replace with' }).fill('Pamphlets');
    await use(page, 'Replace all');
    const text = textOf(await save(page));
    t.match(text, /order a run\. Quickly!/);
    t.same([text.includes('Pamphlets'), text.includes('Chapbooks')], [true, false]);
  });

  for (const [kind, bytes] of Object.entries({ 'our own': designed, "another program's": foreign })) {
    await t.test(`${kind} text is replaced one match at a time`, async (t) => {
      const page = await browser.app(bytes, WINDOW);
      const reached = (text: RegExp) => page.getByRole('search').getByText(text).waitFor();
      await use(page, 'Design mode');
      await press(page, 'Control+h');
      await page.getByLabel('Whole words').check();
      await page.getByRole('textbox', { name: 'Find' }).fill('and');
      await page.getByRole('textbox', { name: 'Replace with' }).fill('and so');
      await reached(/^1 of \d+$/);
      await use(page, 'Replace');
      await reached(/^2 of \d+$/);
      await use(page, 'Next match');
      await use(page, 'Replace');
      await reached(/^4 of \d+$/);
      const followers = [...textOf(await save(page)).matchAll(/\band (\w+)/g)].map(([, word]) => word);
      t.same(followers.slice(0, 4), ['so', 'prints', 'so', 'prints']);
    });
  }

  await t.test('Annotate adds comments, and leaves the page alone', async (t) => {
    const page = await browser.app(foreign, WINDOW);
    await use(page, 'Annotate mode');
    await click(page, 100, 48);
    t.equal(await page.evaluate(() => pdf.SelectedObjectCount), 0);
    t.equal(await page.getByRole('button', { name: 'Table', exact: true }).count(), 1, 'the menu, and no tool');
    await use(page, 'Highlight');
    await drag(page, 58, 142, 200, 157);
    await use(page, 'Note');
    await click(page, 300, 450);
    await page.keyboard.type('Ask about ink');
    const json = runTool('qpdf', ['--json', await save(page)]).text;
    t.equal(json.match(/"\/Subtype": "\/Highlight"/g)?.length, 3, 'one more for each line');
    t.match(json, '"/Contents": "u:Ask about ink"');
  });

  await t.test('events fire, and their vetoes work', async (t) => {
    const page = await browser.app(designed, WINDOW);
    await use(page, 'Design mode');
    const vetoed = async (name: string, action: () => Promise<unknown>) => {
      await page.evaluate((event) => {
        pdf.on(event as 'MouseDown', (parameters) => {
          document.body.dataset.heard = `${event} ${parameters.Object?.Name}`;
          parameters.Continue = 0;
        });
      }, name);
      await action();
      await page.evaluate((event) => void pdf.off(event as 'MouseDown'), name);
      return page.evaluate(() => document.body.dataset.heard);
    };
    t.equal(await vetoed('MouseDown', () => click(page, 100, 48)), 'MouseDown title');
    t.equal(await page.evaluate(() => pdf.SelectedObjectCount), 0);
    t.equal(await vetoed('MouseMove', async () => page.mouse.move(...(await at(page, 250, 160)))), 'MouseMove prose');
    t.equal(await vetoed('MouseUp', () => click(page, 590, 500)), 'MouseUp undefined');
    t.match(
      await vetoed('ContextSensitiveMenu', () => click(page, 100, 48, { button: 'right' })),
      'ContextSensitiveMenu',
    );
    t.equal(await page.getByRole('menu').count(), 0);
    t.equal(await vetoed('ActivateObject', () => press(page, 'Enter')), 'ActivateObject title');
    t.equal(await page.locator('.editor textarea').count(), 0);
    t.match(await vetoed('BeforeDelete', () => press(page, 'Delete')), 'BeforeDelete');
    t.equal(
      await vetoed('ObjectTextChange', () => press(page, 'Enter', 'End', 's', 'Escape')),
      'ObjectTextChange title',
    );
    t.equal(await read(page, 'title', 'Text'), 'Letterpress orders');
    await use(page, 'Line');
    t.equal(await vetoed('NewObject', () => drag(page, 100, 500, 200, 500)), 'NewObject acLine1');
    t.equal(await page.evaluate(() => pdf.GetObjectByName('acLine1')), null);
    await press(page, 'Escape');
    await click(page, 100, 48, { button: 'right' });
    await page.getByRole('menuitem', { name: 'Delete' }).click();
    await settled(page);
    t.equal(await page.evaluate(() => pdf.GetObjectByName('title')), null);
  });

  await t.test('dialogs set attributes, as one step, and show a refusal', async (t) => {
    const page = await browser.app(designed, WINDOW);
    const accept = () => use(page, 'OK');
    await use(page, 'Design mode');
    await page.evaluate(() => Object.assign(pdf, { SelectedObject: 'prices.Cells[2,2]' }) && undefined);
    await choose(page, 'Format', 'Properties…');
    await page.getByLabel('Border width').fill('9');
    await accept();
    t.match(await page.getByRole('alert').textContent(), /BorderWidth/);
    await page.getByLabel('Border width').fill('2');
    await use(page, 'Choose a mask…');
    await page.getByLabel('Kind').selectOption('Dollars');
    t.equal(await page.getByLabel('Sample').textContent(), '$1,234.50');
    await page.getByRole('dialog', { name: 'Format mask' }).getByRole('button', { name: 'OK' }).click();
    await page.getByRole('dialog', { name: 'Format mask' }).waitFor({ state: 'detached' });
    await accept();
    const cell = () => Promise.all(['BorderWidth', 'Format'].map((key) => read(page, 'prices.Cells[2,2]', key)));
    t.same(await cell(), [2, '$#,##0.00']);
    await choose(page, 'Edit', 'Undo');
    t.same(await cell(), [0, '']);
    await choose(page, 'Format', 'Font…');
    await page.getByLabel('Font size').fill('15');
    await accept();
    t.equal(await read(page, 'prices.Cells[2,2]', 'Font'), 'Arial,15,400,0,0');
    await choose(page, 'Page', 'Page setup…');
    await page.getByLabel('Paper size').selectOption('A4');
    await accept();
    t.equal(await page.evaluate(() => pdf.PageWidth), 11905);
    await choose(page, 'File', 'Document properties…');
    await page.getByLabel('Title', { exact: true }).fill('Order 7');
    await accept();
    t.equal(await read(page, 'Document', 'Title'), 'Order 7');
    await choose(page, 'File', 'New');
    await use(page, 'Cancel');
    t.equal(await page.evaluate(() => pdf.PageCount), 4, 'unsaved work is not lost unasked');
  });

  await t.test('a finger and the keyboard alone can edit', async (t) => {
    const page = await browser.app(designed, { viewport: { width: 390, height: 760 }, hasTouch: true, isMobile: true });
    await page.getByRole('button', { name: 'Design mode' }).tap();
    await settled(page);
    await page.touchscreen.tap(...(await at(page, 480, 160)));
    await settled(page);
    const session = await page.context().newCDPSession(page);
    for (const [type, top] of [
      ['touchStart', 150],
      ['touchMove', 300],
      ['touchMove', 450],
      ['touchEnd', 0],
    ] as const) {
      const [x, y] = await at(page, 488, top);
      await session.send('Input.dispatchTouchEvent', { type, touchPoints: top ? [{ x, y }] : [] });
    }
    await settled(page);
    t.ok(near(await edges(page), [420, 416, 556, 482]), `${await edges(page)}`);
    await press(page, 'Escape', 'Enter', 'Tab', 'ArrowDown');
    t.same([await page.evaluate(() => pdf.SelectedObject?.Name), await read(page, 'title', 'Top')], ['title', 33 * 20]);
  });

  t.same(browser.faults, [], 'no uncaught error, and nothing that a content security policy blocks');
});
