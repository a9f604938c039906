import { acFileSaveView, acObjectTypeText, PDFCreactiveX } from '@platen/facade';
import { needs, onePage, runTool, scratchFile } from '@platen/test-corpus';
import { makeCertificate, makePfx } from '@platen/test-corpus/certificates';
import t from 'tap';
import { choose, drag, press, settled, startBrowser, use } from './browser';
import { samplePdf } from './sample';
import { downloaded, save, textOf } from './saved';

const TOOLS = needs('chromium', 'qpdf', 'pdftotext', 'pdfsig', 'openssl');

t.test('whole documents in the app, in Chromium', TOOLS, async (t) => {
  const browser = await startBrowser();
  t.teardown(() => browser.close());

  await t.test('bookmarks are added, renamed and deleted', async (t) => {
    const page = await browser.app(samplePdf(acFileSaveView));
    const menuOf = async (name: string, item: string) => {
      await page.getByRole('treeitem', { name }).click({ button: 'right' });
      await page.getByRole('menuitem', { name: item }).click();
    };
    await use(page, 'Design mode');
    await use(page, 'Sidebar');
    await page.getByRole('tab', { name: 'Bookmarks' }).click();
    await choose(page, 'Page', 'Add a bookmark…');
    await page.getByLabel('Title').fill('<b>Prices</b>');
    await use(page, 'Add');
    await menuOf('Paper', 'Rename…');
    await page.getByLabel('Title').fill('Stock');
    await use(page, 'OK');
    await menuOf('Type', 'Delete');
    await settled(page);
    const titles = ['Order form', 'Stock', 'Terms', '<b>Prices</b>'];
    t.same(await page.getByRole('treeitem').allTextContents(), titles);
    const { outlines } = JSON.parse(runTool('qpdf', ['--json', '--json-key=outlines', await save(page)]).text);
    t.same(
      outlines.map(({ title }: { title: string }) => title),
      titles,
    );
  });

  await t.test('Select All copies the pages that are far from the window too', async (t) => {
    const source = new PDFCreactiveX();
    const lines = Array.from({ length: 30 }, (_, index) => `Sheet ${index + 1}`);
    for (const [index, line] of lines.entries()) {
      if (index > 0) source.AddPage(index);
      source.CreateObject(acObjectTypeText).Attribute('Text', line);
    }
    const permissions = ['clipboard-read', 'clipboard-write'];
    const page = await browser.app(source.SaveToBytes(acFileSaveView), { permissions });
    const copied = async () => {
      await page.evaluate(() => navigator.clipboard.writeText(''));
      await press(page, 'Control+c');
      return page.evaluate(() => navigator.clipboard.readText());
    };
    await page.evaluate(() => viewer.focus());
    await press(page, 'Control+a');
    t.equal(await copied(), lines.join('\n\n'));
    await press(page, 'n', 'n', 'n', 'n', 'n');
    await settled(page);
    t.equal(await page.locator('.page[data-page="1"]').count(), 0, 'the selection keeps no page alive');
    t.equal(await copied(), lines.join('\n\n'));
    await page.evaluate(() => pdf.DeletePage(30));
    await settled(page);
    t.equal(await copied(), lines.slice(0, -1).join('\n\n'));
    await page.locator('.page[data-page="6"] .line').dblclick({ position: { x: 4, y: 4 } });
    t.equal((await copied()).trim(), 'Sheet');
  });

  await t.test('other documents are placed on a page', async (t) => {
    const page = await browser.visit('/index.html');
    await use(page, 'New document');
    const files = [
      ['Workbook', 'stock.csv', 'Paper,Sheets\nLinen,250\n'],
      ['Text document', 'terms.rtf', '{\\rtf1 Payable on delivery}'],
      ['Chart', 'sales.csv', 'Month,Sales\nMarch,3\nApril,5\n'],
      ['Attached file', 'proof.bin', 'anything'],
    ];
    for (const [index, [tool, name, content]] of files.entries()) {
      const [x, y] = [40 + (index % 2) * 270, 30 + (index >> 1) * 150];
      await choose(page, 'Insert', tool);
      const chooser = page.waitForEvent('filechooser');
      await drag(page, x, y, x + 240, y + 130);
      await (await chooser).setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
      await page.waitForFunction((count) => pdf.UndoLevels() > count, index);
      await settled(page);
    }
    const text = textOf(await save(page));
    for (const word of ['Linen', 'Payable on delivery', 'April', 'proof.bin']) t.match(text, word);
  });

  await t.test("another program's picture has its properties shown", async (t) => {
    const page = await browser.app(onePage('q 100 0 0 100 0 0 cm BI /W 1 /H 1 /BPC 8 /CS /G /F /AHx ID 80> EI Q'));
    await use(page, 'Design mode');
    await page.evaluate(() => viewer.focus());
    await press(page, 'Enter', 'Alt+Enter');
    t.match(await page.getByRole('dialog').textContent(), 'In the document');
  });

  await t.test('an encrypted document is exported with its unsaved edits', async (t) => {
    const source = new PDFCreactiveX();
    source.Open(samplePdf());
    source.Encrypt256('owner', 'user', -1);
    browser.routes.set('/locked.pdf', source.SaveToBytes());
    const page = await browser.visit('/index.html?file=locked.pdf');
    await page.getByLabel('Password', { exact: true }).fill('user');
    await page.keyboard.press('Enter');
    await page.getByRole('heading', { name: 'locked.pdf' }).waitFor();
    await page.evaluate(() => pdf.ObjectAttribute('title', 'Text', 'Rush order'));
    await choose(page, 'File', 'Export…');
    t.match(String(await downloaded(page, () => use(page, 'Export'))), 'Rush order');
    t.equal(await page.evaluate(() => pdf.Modified), true);
  });

  await t.test('a document is signed in the browser, and stays so when its form is filled in', async (t) => {
    const page = await browser.app(samplePdf(acFileSaveView));
    await page.evaluate(
      async (pfx) => {
        await pdf.Preload('signatures');
        const signer = pdf.AddCertificate(new Uint8Array(pfx), 'secret');
        pdf.DigitalSignature(signer, 'Approved', '', '', 1, 1200, 8400, 4000, 1200, 255);
      },
      [...makePfx(makeCertificate('Printer'), 'secret')],
    );
    const signed = await downloaded(page, () => page.keyboard.press('Control+s'));
    await settled(page);
    await page.getByLabel('customer').fill('The bindery');
    const filled = await save(page);
    t.match(runTool('pdfsig', [filled]).text, 'Signature is Valid');
    t.match(textOf(filled), 'The bindery');

    const damaged = await browser.app(
      Buffer.from(signed.toString('latin1').replace(/startxref/g, 'startxxxx'), 'latin1'),
    );
    await damaged.getByLabel('customer').fill('The foundry');
    await damaged.keyboard.press('Control+s');
    const question = damaged.getByRole('dialog', { name: 'Save without the signatures?' });
    const rewritten = await downloaded(damaged, () => question.getByRole('button', { name: 'Save' }).click());
    t.match(textOf(scratchFile(rewritten)), 'The foundry', 'one that cannot be appended to is rewritten, if asked');
  });

  t.same(browser.faults, [], 'no uncaught error, and nothing that a content security policy blocks');
});
