import { once } from 'node:events';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { delimiter, extname, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

const TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript'],
  ['.mjs', 'text/javascript'],
  ['.svg', 'image/svg+xml'],
]);

/** Starts the chromium that is on the PATH, with no window. */
export function launchChromium(): Promise<Browser> {
  const executablePath = process.env.PATH?.split(delimiter)
    .map((folder) => join(folder, 'chromium'))
    .find(existsSync);
  return chromium.launch({
    executablePath,
    args: ['--disable-gpu', '--disable-quic'],
    ignoreDefaultArgs: ['--hide-scrollbars'],
  });
}

/** Serves a folder on the loopback interface. What is put in `routes`, by path, comes before its files. */
export async function serveFolder(folder: string) {
  const routes = new Map<string, Uint8Array | string | RequestListener>();
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? '', 'http://localhost');
    const file = join(folder, pathname);
    const route =
      routes.get(pathname) ?? (statSync(file, { throwIfNoEntry: false })?.isFile() ? readFileSync(file) : undefined);
    const headers = {
      'Content-Type': TYPES.get(extname(pathname)) ?? 'application/pdf',
      'Cache-Control': pathname.endsWith('js') ? 'max-age=600' : 'no-store',
    };
    if (typeof route === 'function') route(request, response);
    else response.writeHead(route ? 200 : 404, headers).end(route);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    routes,
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close(): void {
      server.closeAllConnections();
      server.close();
    },
  };
}
