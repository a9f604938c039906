import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { request } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { onePage, scratchFile } from '@platen/test-corpus';
import t from 'tap';
import { PLATEN, platen } from './platen';

t.test('view serves the app and one file, to its own address alone', async (t) => {
  const bytes = onePage('0 0 50 50 re f');
  const server = spawn(process.execPath, [PLATEN, 'view', scratchFile(bytes, '100% & more.pdf'), '--quiet']);
  t.teardown(() => void server.kill());
  const url = new URL(String((await once(server.stdout, 'data'))[0]).trim());
  const get = async (path: string, options = {}) => {
    const [response] = await once(request({ host: url.hostname, port: url.port, path, ...options }).end(), 'response');
    return { status: response.statusCode, headers: response.headers, body: await buffer(response) };
  };
  const file = new URL(url.searchParams.get('file') ?? '', url).pathname;
  const page = await get(`/${url.search}`);
  t.equal(url.hostname, '127.0.0.1');
  t.match(String(page.body), '<title>Platen</title>');
  t.match(page.headers['content-security-policy'], "frame-ancestors 'none'");
  t.match((await get('/worker.js')).headers['content-type'], 'text/javascript');
  t.same((await get(file)).body, bytes);
  t.equal((await get(file, { headers: { host: `example.com:${url.port}` } })).status, 403);
  t.equal((await get(file, { method: 'PUT' })).status, 405);
  for (const path of ['/../package.json', '/%2e%2e/LICENSE', file.slice(file.lastIndexOf('/'))]) {
    t.equal((await get(path)).status, 404, path);
  }
  t.match(platen(['view', '--port', url.port]), { status: 2, err: /in use/ });
});

t.test('view says when the file is not there', async (t) => {
  t.match(platen(['view', 'absent.pdf']), { status: 2, err: /absent\.pdf/ });
});
