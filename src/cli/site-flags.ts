import { resolve } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import { isPlainPath } from '../catalog/addresses.ts';

/** The flag of every command that reads bindings. */
export interface CacheFlags {
  cache: boolean;
}

/** The flags that `build` and `dev` share. */
export interface SiteFlags extends CacheFlags {
  base: string;
  title?: string;
  sourceUrl?: string;
  guides?: string[];
}

/** The flags that `dev` and `preview` share. */
export interface ServerFlags {
  port?: number;
  host?: string | true;
}

/** Adds `--no-cache`. */
export function withCacheFlag(command: Command): Command {
  return command.option('--no-cache', 'read everything again, and keep nothing');
}

/** Adds the SOURCE arguments and the flags that say what a site holds. */
export function withSiteFlags(command: Command): Command {
  return withCacheFlag(command)
    .argument('[source...]', 'a tree, folder, file, REPO@REF or NAME=SOURCE (default: the starter collection)')
    .option('--base <path>', 'the path that the site is served under', basePath, '/')
    .option('--title <text>', "the site's name")
    .option('--source-url <template>', 'where sources are on the web, with {path}, {line} and {commit}')
    .option(
      '--guides <dir>',
      'a folder of Markdown or MDX pages to add (may be repeated)',
      (dir, earlier: string[] = []) => [...earlier, resolve(dir)],
    );
}

/** Adds the flags that say where a server listens. */
export function withServerFlags(command: Command): Command {
  return command
    .option('--port <number>', 'the port to listen on (default: 4321, or the next free one)', portNumber)
    .option('--host [address]', 'listen on this address, or on all, in place of loopback');
}

/** The address that `--host` asks a server to listen on. */
export function listenAddress({ host }: ServerFlags): string {
  return host === true ? '0.0.0.0' : (host ?? '127.0.0.1');
}

/** A base path with a slash at each end. */
export function basePath(value: string): string {
  const segments = value.split('/').filter(Boolean);
  if (!isPlainPath(value)) {
    throw new InvalidArgumentError('It must be a path such as /docs/, of letters, digits and . , _ @ + ~ -');
  }
  return segments.length > 0 ? `/${segments.join('/')}/` : '/';
}

function portNumber(value: string): number {
  if (!/^\d+$/.test(value) || Number(value) > 65_535)
    throw new InvalidArgumentError('It must be a number from 0 to 65535.');
  return Number(value);
}
