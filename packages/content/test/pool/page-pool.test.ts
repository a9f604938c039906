import { PdfDocument } from '@platen/pdf-parser';
import { ChangeSet, rotatePage, takeSnapshot } from '@platen/pdf-writer';
import { Matrix } from '@platen/raster';
import { onePage, scratchFile } from '@platen/test-corpus';
import { prosePdf } from '@platen/test-corpus/workloads';
import t from 'tap';
import { ContentContext } from '../../src/context';
import { makeProduct, PagePool, pagesOf } from '../../src/pool';

const file = prosePdf(12, 3);
const context = new ContentContext(PdfDocument.open(file));
const pool = new PagePool({ size: 2 });

async function all(results) {
  const list = [];
  for await (const result of results) list.push(result);
  return list;
}

/** A worker that serves as usual, but runs `mischief` on being asked for page 2. */
function misbehaving(mischief: string): string {
  return scratchFile(
    `const fs = require('node:fs');
     require('node:worker_threads').parentPort.on('message', ({ index }) => { if (index === 1) { ${mischief} } });
     require(${JSON.stringify(require.resolve('@platen/content/pool-worker'))});`,
    'worker.cjs',
  );
}

t.test('results keep their order across files, equal those of one thread, and report progress', async (t) => {
  const indices = [11, 0, 5, 3, 3, 7, 1, 2, 9, 10];
  const pages = [...pagesOf({ file }, indices), ...pagesOf({ file: scratchFile(file) }, indices)];
  const progress = [];
  const results = await all(
    pool.run('text', pages, { onProgress: (done, total) => progress.push(`${done}/${total}`) }),
  );
  t.same(
    results.map(({ value }) => value),
    [...indices, ...indices].map((index) => makeProduct(context, index, 'text')),
  );
  t.same([progress.length, progress.at(-1)], [20, '20/20']);
  const [drawn] = await all(pool.run('pixels', pagesOf({ file }, [4]), { dpi: 30 }));
  t.equal(Buffer.compare(drawn.value.data, makeProduct(context, 4, 'pixels', { dpi: 30 }).data), 0);
});

t.test('workers see edits that are not saved', async (t) => {
  const changes = ChangeSet.open(file);
  rotatePage(changes, 0, 90);
  const [{ value }] = await all(pool.run('structure', pagesOf({ file, snapshot: takeSnapshot(changes) }, [0])));
  t.match(value, { width: 792, height: 612 });
});

t.test('drawing options come from the job, or else from the document', async (t) => {
  const square = '/Rect [0 0 612 792] /IC [1 0 0] /Subtype /Square';
  const file = onePage('0 0 1 rg 0 0 9 9 re f', { page: `/Annots [<< ${square} >>]` });
  const pages = pagesOf({ file, options: { annotations: 'fields' } }, [0]);
  const centre = async (options) => {
    const [{ value }] = await all(pool.run('pixels', pages, { matrix: Matrix.scaling(0.5), ...options }));
    return [...value.data.subarray((20 * value.width + 20) * 4).subarray(0, 3)];
  };
  t.same(await centre({}), [255, 255, 255]);
  t.same(await centre({ annotations: true }), [255, 0, 0]);
});

t.test('a bad file or page fails alone', async (t) => {
  const pages = [...pagesOf({ file: Buffer.from('junk') }, [0]), ...pagesOf({ file }, [99, 0])];
  t.same(
    (await all(pool.run('text', pages))).map(({ error }) => error?.code),
    ['not-pdf', 'argument', undefined],
  );
});

t.test('a job is cancelled by its signal, and the pool goes on', async (t) => {
  const controller = new AbortController();
  let done = 0;
  const onProgress = () => ++done === 2 && controller.abort();
  await t.rejects(
    all(pool.run('text', pagesOf({ file }, new Array(500).fill(0)), { signal: controller.signal, onProgress })),
    { name: 'AbortError' },
  );
  t.equal(done, 2);
  t.ok((await all(pool.run('text', pagesOf({ file }, [0]))))[0].value);
});

t.test('a worker that dies is replaced, and its page is tried once more', async (t) => {
  const flag = JSON.stringify(scratchFile('', 'alive'));
  const codes = async (mischief) => {
    const results = await all(
      new PagePool({ size: 1, script: misbehaving(mischief) }).run('text', pagesOf({ file }, [1, 2, 3])),
    );
    return results.map(({ error }) => error?.message);
  };
  t.same(await codes(`if (fs.existsSync(${flag})) { fs.rmSync(${flag}); process.exit(3); }`), [
    undefined,
    undefined,
    undefined,
  ]);
  t.same(await codes('process.exit(3)'), [
    'A worker died on the page twice: it ended with status 3',
    undefined,
    undefined,
  ]);
});

t.test('a page that runs too long fails, and the next is served', async (t) => {
  const script = misbehaving('Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)');
  const [late, next] = await all(
    new PagePool({ size: 1, timeout: 5000, script }).run('text', pagesOf({ file }, [1, 2])),
  );
  t.match(late.error, { code: 'limit', message: /timeout/ });
  t.equal(next.value, makeProduct(context, 2, 'text'));
});
