import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export const PACKAGE = fileURLToPath(new URL('../..', import.meta.url));
const BIN = join(PACKAGE, 'bin/bindery.js');

const cleanUps: (() => unknown)[] = [];
afterAll(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

/** A temporary folder that holds `files`, by path. It goes when the test file is done. */
export function folderWith(files: Record<string, string> = {}): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'bindery-test-')));
  cleanUps.push(() => rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, files);
  return folder;
}

export function writeFiles(folder: string, files: Record<string, string>): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** Starts Node on a script as a user's shell would, without the variables that Vitest sets for Vite. */
export function startNode(args: string[], cwd?: string, variables = {}) {
  const isVitests = (name: string) => /^(VITEST|NODE_ENV$|BASE_URL$|MODE$|DEV$|PROD$|SSR$|TEST$)/.test(name);
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isVitests(name)));
  const child = spawn(process.execPath, args, { cwd, env: { ...env, ASTRO_TELEMETRY_DISABLED: '1', ...variables } });
  const exited = once(child, 'exit');
  cleanUps.push(() => child.kill() && exited);
  return { child, exited };
}

export function start(args: string[], cwd?: string, variables = {}) {
  return startNode([BIN, ...args], cwd, variables);
}

/** Waits for a process to end. */
export async function outcomeOf({ child, exited }: ReturnType<typeof startNode>, input = '') {
  child.stdin.end(input);
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), exited]);
  return { stdout, stderr, status: status as number | null };
}

/** Runs `bindery` to its end. */
export function run(args: string[], { cwd, input, cache }: { cwd?: string; input?: string; cache?: string } = {}) {
  return outcomeOf(start(args, cwd, cache && { XDG_CACHE_HOME: cache }), input);
}

/** Builds a site into a new folder, and gives that folder. */
export async function build(args: string[], cwd?: string): Promise<string> {
  const out = join(folderWith(), 'site');
  const { status, stderr } = await run(['build', ...args, '--out', out], { cwd });
  if (status !== 0) throw new Error(`bindery build exited ${status}:\n${stderr}`);
  return out;
}

/** Starts `preview` or `dev` on a free port, and gives the address that it prints, base included. */
export function serve(args: string[], cwd?: string): Promise<string> {
  return addressPrintedBy(start([...args, '--port', '0'], cwd));
}

export async function addressPrintedBy({ child }: ReturnType<typeof startNode>): Promise<string> {
  const messages = text(child.stderr);
  for await (const line of createInterface(child.stdout)) {
    if (line.startsWith('http://')) {
      child.stdout.resume();
      return line;
    }
  }
  throw new Error(`the server printed no address:\n${await messages}`);
}

/** Builds a site and serves it. Its address ends in the base, with a slash. */
export async function buildAndServe(args: string[], cwd?: string): Promise<string> {
  return serve(['preview', await build(args, cwd)]);
}
