import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { CliError } from './cli-error';

/** The one document that is served. */
export interface ServedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

interface Resource {
  readonly type: string;
  read(): Uint8Array;
}

const LOOPBACK = '127.0.0.1';
const TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.svg', 'image/svg+xml'],
]);
/** The page states its own policy. This one adds what only a header can: a bar on frames, and rules for the worker. */
const HEADERS = {
  'Content-Security-Policy':
    "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src 'self' blob:; object-src 'none'; frame-ancestors 'none'",
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
};

/** A request's path is only ever looked up here, so none can lead to another file. */
function appResources(folder: string): Map<string, Resource> {
  if (!existsSync(join(folder, 'index.html')))
    throw new CliError(`The viewer has not been built: ${folder} has no index.html`);
  const resources = new Map<string, Resource>();
  for (const name of readdirSync(folder)) {
    const type = TYPES.get(extname(name));
    if (type)
      resources.set(name === 'index.html' ? '/' : `/${name}`, { type, read: () => readFileSync(join(folder, name)) });
  }
  return resources;
}

function respond(resources: Map<string, Resource>, request: IncomingMessage, response: ServerResponse): void {
  const refuse = (status: number, reason: string) =>
    void response.writeHead(status, { ...HEADERS, 'Content-Type': 'text/plain' }).end(reason);
  // A site whose name has been pointed at this computer still sends its own name.
  const hosts = [LOOPBACK, 'localhost'].map((name) => new URL(`http://${name}:${request.socket.localPort}`).host);
  const resource = resources.get(request.url?.split('?')[0] ?? '');
  if (!hosts.includes(request.headers.host ?? '')) refuse(403, 'This server answers only to its own address.');
  else if (request.method !== 'GET' && request.method !== 'HEAD') refuse(405, 'Files can only be read.');
  else if (!resource) refuse(404, 'There is no such file.');
  else {
    const body = resource.read();
    const caching = resource.type === 'application/pdf' ? 'no-store' : 'no-cache';
    response.writeHead(200, {
      ...HEADERS,
      'Content-Type': resource.type,
      'Content-Length': body.length,
      'Cache-Control': caching,
    });
    response.end(body);
  }
}

/** Serves the app in `folder`, and at most one document, on the loopback interface. Resolves to the address to open. */
export async function serveViewer(folder: string, file: ServedFile | undefined, port = 0): Promise<string> {
  const resources = appResources(folder);
  // Other users of this computer can reach the port, but cannot guess the path.
  const path = file && `${randomBytes(12).toString('base64url')}/${encodeURIComponent(file.name)}`;
  if (file) resources.set(`/${path}`, { type: 'application/pdf', read: () => file.bytes });
  const server = createServer((request, response) => respond(resources, request, response)).listen(port, LOOPBACK);
  await once(server, 'listening');
  const query = path ? `?file=${path.replaceAll('%', '%25')}` : '';
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/${query}`;
}
