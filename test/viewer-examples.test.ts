import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { needs, scratchFolder } from '@platen/test-corpus';
import { launchChromium, serveFolder } from '@platen/test-corpus/chromium';
import { prosePdf } from '@platen/test-corpus/workloads';
import t from 'tap';

const ROOT = join(__dirname, '..');

t.test('the examples of the viewer, in Chromium', needs('chromium'), async (t) => {
  const browser = await launchChromium();
  t.teardown(() => browser.close());

  /** Opens a file of three pages in an example, and waits for the first to be drawn. */
  async function open(folder: string, path: string) {
    const server = await serveFolder(folder);
    t.teardown(server.close);
    const page = await browser.newPage();
    await page.goto(server.origin + path);
    await page
      .getByLabel('Open a PDF')
      .setInputFiles({ name: 'a.pdf', mimeType: 'application/pdf', buffer: prosePdf(3, 2) });
    await page.locator('.page[data-page="1"] .line').first().waitFor();
    return page;
  }

  await t.test('a plain page', async (t) => {
    const page = await open(ROOT, '/examples/viewer-page/index.html');
    await page.getByRole('button', { name: 'Stamp this page' }).click();
    t.equal(await page.locator('.line', { hasText: 'APPROVED' }).textContent(), 'APPROVED');
  });

  await t.test("the sample in the package's README", async (t) => {
    const [, sample] =
      /^```javascript\n(.*?)^```$/ms.exec(readFileSync(join(ROOT, 'packages/viewer/README.md'), 'utf8')) ?? [];
    const server = await serveFolder(join(ROOT, 'packages/viewer/dist/static'));
    t.teardown(server.close);
    const imports = { '@platen/viewer': '/platen.js', '@platen/facade': '/platen.js' };
    const body = `<!DOCTYPE html><style>platen-viewer{height:90vh}</style><body>
      <script type="importmap">${JSON.stringify({ imports })}</script>
      <script type="module">${sample}document.title = 'ran';</script>`;
    const page = await browser.newPage();
    await page.route('**/sample.html', (route) => route.fulfill({ contentType: 'text/html', body }));
    await page.route('**/report.pdf', (route) => route.fulfill({ body: prosePdf(3, 2) }));
    await page.goto(`${server.origin}/sample.html`);
    await page.waitForFunction("document.title === 'ran'");
    t.equal(await page.evaluate("document.querySelector('platen-viewer').control.PageCount"), 3);
  });

  await t.test('React, built by Vite', async (t) => {
    const { build } = await import('vite');
    const outDir = scratchFolder();
    await build({
      root: join(ROOT, 'examples/viewer-react'),
      logLevel: 'error',
      build: { outDir, minify: false, reportCompressedSize: false },
    });
    const page = await open(outDir, '/index.html');
    await page.getByText('Next page').click();
    t.equal(await page.getByText('2 / 3').textContent(), '2 / 3');
  });
});
