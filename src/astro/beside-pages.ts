import { existsSync, mkdirSync, statSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { dirname, join } from 'node:path';
import { fileOf, type Product } from '../build/jobs.ts';
import type { FileFinder } from '../build/live-site.ts';
import { headersFor, pathBelowBase } from '../build/static-server.ts';
import { move, removeEmptyFolders } from '../files.ts';
import { routesOf } from '../site/routes.ts';
import type { Site } from '../site/site.ts';
import { routable } from './routable.ts';

/** Answers a request to a host's dev server, if it is for one of Bindery's files that is no page. */
export async function serveBesidePages(
  find: FileFinder,
  site: Site,
  request: IncomingMessage & { originalUrl?: string },
  response: ServerResponse,
): Promise<boolean> {
  const path = pathBelowBase({ url: request.originalUrl ?? request.url }, site.base);
  if (path === undefined) return false;
  const [file, content] = (await find(path)) ?? [];
  if (file) response.writeHead(200, headersFor(file)).end(content);
  else if (/^(v\/[^/]+\/)?(bindings|subsystem|compatible|property)\//.test(path) && routable(path) !== path) {
    request.url = request.url?.replace(/[^?]*/, (address) => routable(decodeURIComponent(address)));
  }
  return file !== undefined;
}

/** Moves Bindery's files in among the pages that Astro has built. Gives the paths where the host has its own, which stay. */
export function addToHost(
  root: string,
  ours: { folder: string; paths: readonly string[] },
  site: Site,
  product: Product,
): string[] {
  const taken: string[] = [];
  const place = (from: string, path: string): void => {
    if (!isFree(join(root, path))) return void taken.push(path);
    mkdirSync(dirname(join(root, path)), { recursive: true });
    move(from, join(root, path));
  };
  for (const route of site.editions.flatMap(routesOf)) {
    const path = fileOf(route, product);
    if (routable(path) === path || !existsSync(join(root, routable(path)))) continue;
    place(join(root, routable(path)), path);
    removeEmptyFolders(root, routable(path));
  }
  for (const path of ours.paths) place(join(ours.folder, path), path);
  return taken;
}

/** Nothing is there, and no file is where one of its folders would be. */
function isFree(path: string): boolean {
  try {
    return (
      !existsSync(path) && (statSync(dirname(path), { throwIfNoEntry: false })?.isDirectory() ?? isFree(dirname(path)))
    );
  } catch {
    return false;
  }
}
