import { once } from 'node:events';
import { createReadStream, readFileSync, realpathSync, statSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join, sep } from 'node:path';
import { lookup } from 'mrmime';
import { causeOf, UsageError } from '../model/diagnostic.ts';

const DEFAULT_PORT = 4321;
const MOST_PORTS_TRIED = 20;

/** The base path that a built site was made for, which its home page states. */
export function baseOf(folder: string): string {
  try {
    return /<html[^>]* data-root="([^"]+)"/.exec(readFileSync(join(folder, 'index.html'), 'utf8'))?.[1] ?? '/';
  } catch {
    throw new UsageError(
      `"${folder}" holds no built site`,
      'run "bindery build" first, or name the folder that --out gave',
    );
  }
}

/** Serves a folder as a static host would: `index.html` for a folder, `404.html` for a miss, and nothing outside it. */
export function staticServer(folder: string, base: string): Server {
  return createServer((request, response) => {
    const path = pathBelowBase(request, base);
    const found = path === undefined ? undefined : inside(folder, path);
    if (redirectsToFolder(request, response, base, found?.isFolder)) return;
    const file = found?.isFolder ? inside(folder, `${path}index.html`) : found;
    if (file && !file.isFolder) send(request, response, 200, file.path);
    else send(request, response, 404, inside(folder, '404.html')?.path);
  });
}

/** What a request asks for below `base`, decoded. */
export function pathBelowBase(request: Pick<IncomingMessage, 'url'>, base: string): string | undefined {
  const { pathname } = addressIn(request);
  try {
    return pathname.startsWith(base) ? decodeURIComponent(pathname.slice(base.length)) : undefined;
  } catch {
    return undefined;
  }
}

/** Sends a request on if it is for the top of the server, or for a folder without its last slash. */
export function redirectsToFolder(
  request: IncomingMessage,
  response: ServerResponse,
  base: string,
  isFolder = false,
): boolean {
  const { pathname, search } = addressIn(request);
  const isTop = pathname !== base && (pathname === '/' || `${pathname}/` === base);
  if (!isTop && (!isFolder || pathname.endsWith('/'))) return false;
  response.writeHead(302, { Location: (isTop ? base : `${pathname.replace(/^\/+/, '/')}/`) + search }).end();
  return true;
}

/** The headers of a file, by its name. */
export function headersFor(path: string): Record<string, string> {
  const type = lookup(path) ?? 'application/octet-stream';
  return { 'Content-Type': type.startsWith('text/') ? `${type}; charset=utf-8` : type, 'Cache-Control': 'no-cache' };
}

/** Starts listening: on `port`, or without one on the first free port from the default. */
export async function listen(server: Server, host: string, port?: number): Promise<AddressInfo> {
  for (let tried = 0; ; tried++) {
    try {
      await once(server.listen(port ?? DEFAULT_PORT + tried, host), 'listening');
      return server.address() as AddressInfo;
    } catch (error) {
      if (port === undefined && tried < MOST_PORTS_TRIED) continue;
      throw new UsageError(`cannot listen: ${causeOf(error)}`, 'choose another --port or --host');
    }
  }
}

/** What to open in a browser. */
export function addressOf({ address, family, port }: AddressInfo, base: string): string {
  const host = address === '0.0.0.0' || address === '::' ? 'localhost' : family === 'IPv6' ? `[${address}]` : address;
  return `http://${host}:${port}${base}`;
}

/** What an address leads to once links are followed, provided that it is still inside the folder. */
function inside(folder: string, below: string): { path: string; isFolder: boolean } | undefined {
  try {
    const top = realpathSync(folder);
    const path = realpathSync(join(top, below));
    return path === top || path.startsWith(top + sep) ? { path, isFolder: statSync(path).isDirectory() } : undefined;
  } catch {
    return undefined;
  }
}

function addressIn({ url }: Pick<IncomingMessage, 'url'>): Pick<URL, 'pathname' | 'search'> {
  return URL.parse(`http://site${url}`) ?? { pathname: '', search: '' };
}

function send(request: IncomingMessage, response: ServerResponse, status: number, path: string | undefined): void {
  response.writeHead(status, headersFor(path ?? '.txt'));
  if (path === undefined || request.method === 'HEAD') response.end();
  else
    createReadStream(path)
      .on('error', () => response.destroy())
      .pipe(response);
}
