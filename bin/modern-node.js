import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { constants } from 'node:os';
import { dirname, join } from 'node:path';

/** Whether this Node can run Astro 7 and Bindery's readers. */
export function isModern() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  return major >= 24 || (major === 22 && minor >= 23);
}

/** The Node 24 that the `node` package fetches in its install script. */
export function bundledNode() {
  try {
    const folder = dirname(createRequire(import.meta.url).resolve('node/package.json'));
    return ['node', 'node.exe'].map((name) => join(folder, 'bin', name)).find((path) => existsSync(path));
  } catch {
    return undefined;
  }
}

/** Resolves true on a Node that is new enough. On an older one it runs this command under the bundled Node, and resolves false. */
export async function ensureModernNode() {
  if (isModern()) return true;
  const binary = bundledNode();
  if (!binary) {
    console.error(
      `bindery: error: Node ${process.versions.node} is too old, and the Node 24 that comes with Bindery is missing\n` +
        '  hint: an install script fetches it; run "npm rebuild node" with scripts allowed, or use Node 24',
    );
    process.exitCode = 2;
    return false;
  }
  const child = spawn(binary, process.argv.slice(1), { stdio: 'inherit' });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal));
  const [code, signal] = await new Promise((resolve) => child.on('exit', (...outcome) => resolve(outcome)));
  process.exitCode = code ?? 128 + constants.signals[signal];
  return false;
}
