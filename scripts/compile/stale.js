import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

const TOP = fileURLToPath(new URL('../..', import.meta.url));
const FOLDERS = ['src', 'bin', 'docs', 'content/core', 'content/guides', 'public', 'scripts/compile'];

/** Compiles the checkout if `lib` was made from other sources. That takes a process of its own, since Vite changes one. */
export function compileIfStale({ withTypes = false } = {}) {
  const digest = sourceDigest();
  const stamp = join(TOP, 'lib/digest');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest && (!withTypes || existsSync(join(TOP, 'lib/types'))))
    return;
  const args = [join(TOP, 'scripts/compile/build.ts'), digest, ...(withTypes ? ['--types'] : [])];
  execFileSync(process.execPath, args, {
    cwd: TOP,
    env: { ...process.env, NODE_ENV: 'production' },
    stdio: ['ignore', 2, 2],
  });
}

function sourceDigest() {
  const paths = FOLDERS.flatMap((folder) => readdirSync(join(TOP, folder), { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile() && !entry.name.includes('.test'))
    .map((entry) => relative(TOP, join(entry.parentPath, entry.name)));
  const hash = createHash('sha256');
  for (const path of [...paths.sort(), 'package.json']) hash.update(path).update(readFileSync(join(TOP, path)));
  return hash.digest('hex');
}
