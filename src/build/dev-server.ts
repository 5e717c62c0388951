import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { sep } from 'node:path';
import { userCache } from '../catalog/cache.ts';
import { causeOf, printable, printFault } from '../model/diagnostic.ts';
import { loadSite, refusalsIn, reloadSite, type SiteOptions, watchedPaths } from '../site/load-site.ts';
import { openSite } from '../site/site.ts';
import { withPool } from '../threads/pool.ts';
import type { Progress } from '../threads/progress.ts';
import { checkGuides, withGuides } from './guides.ts';
import { fileFinder, watchFiles } from './live-site.ts';
import { headersFor, listen, pathBelowBase, redirectsToFolder } from './static-server.ts';

/** Where and how to serve a site that is being worked on. */
export interface ServeOptions extends Pick<SiteOptions, 'title' | 'sourceUrl'> {
  base: string;
  host: string;
  port?: number;
  guides?: string[];
  cache: boolean;
}

const CHANGES = '/~changes';

/** Serves a site as a build would write it, but each file when it is asked for. Gives where it listens. */
export async function serveSite(sources: string[], options: ServeOptions, progress: Progress): Promise<AddressInfo> {
  const { base, guides = [] } = options;
  checkGuides(guides);
  const cache = options.cache ? userCache() : undefined;
  let saved = await withPool((pool) => loadSite({ ...options, sources }, { base }, cache, pool), progress);
  refusalsIn(saved).forEach(printFault);
  saved = await withGuides(saved, guides, progress);
  let find = fileFinder(openSite(saved), 'site', cache);
  let revision = Date.now();
  const listeners = new Set<ServerResponse>();

  async function takeIn(files: string[]): Promise<void> {
    if (files.some((file) => guides.some((folder) => file.startsWith(folder + sep))))
      saved = await withGuides(saved, guides);
    saved = await reloadSite(saved, files, cache);
    find = fileFinder(openSite(saved), 'site', cache);
    revision = Date.now();
    for (const listener of listeners) listener.write(`data: ${revision}\n\n`);
  }

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (request.url === CHANGES) {
      listeners.add(response.on('close', () => listeners.delete(response)));
      return void response.writeHead(200, { 'Content-Type': 'text/event-stream' }).write(`data: ${revision}\n\n`);
    }
    const script = reloadScript(revision);
    const path = pathBelowBase(request, base);
    const found = path === undefined || path === 'not-found' ? undefined : await find(path);
    if (redirectsToFolder(request, response, base, found?.[0].endsWith('index.html') && found[0] !== path)) return;
    const [file = '', content = ''] = found ?? (await find('not-found')) ?? [];
    response.writeHead(found ? 200 : 404, headersFor(file)).end(file.endsWith('.html') ? content + script : content);
  }

  await watchFiles([...watchedPaths(saved), ...guides], takeIn, (message) =>
    console.error(`bindery: error: ${printable(message)}`),
  );
  const server = createServer((request, response) =>
    answer(request, response).catch((error) => response.writeHead(500, headersFor('.txt')).end(causeOf(error))),
  );
  return listen(server, options.host, options.port);
}

/** A browser allows one server few connections, so only a page that is in view listens for changes. */
function reloadScript(revision: number): string {
  return `<script>{let s;const f=()=>{s?.close();if(!document.hidden)(s=new EventSource('${CHANGES}')).onmessage=e=>e.data!=${revision}&&location.reload()};f();document.addEventListener('visibilitychange',f)}</script>`;
}
