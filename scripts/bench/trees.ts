import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { filesBelow, writeFile } from '../../src/files.ts';

/** Copies a tree. */
export function copyTree(from: string, to: string): void {
  for (const path of filesBelow(from)) writeFile(join(to, path), readFileSync(join(from, path)));
}

/** The paths that only one of two folders has, or whose contents differ. */
export function differingFiles(a: string, b: string): string[] {
  const [inA, inB] = [new Set(filesBelow(a)), new Set(filesBelow(b))];
  const changed = [...inA.intersection(inB)].filter(
    (path) => !readFileSync(join(a, path)).equals(readFileSync(join(b, path))),
  );
  return [...inA.symmetricDifference(inB), ...changed];
}

/** A schema that the benchmark owns, so that it knows what to change and to look for in any tree. */
export const PROBE = { id: 'bench/acme,probe', compatible: 'acme,bench-probe', property: 'acme,rate' };

/** Writes that schema into a tree, with `words` in a description. */
export function writeProbe(tree: string, words: string): void {
  const schema = [
    'title: Benchmark probe',
    'properties:',
    `  compatible: {const: "${PROBE.compatible}"}`,
    `  ${PROBE.property}: {description: "${words}"}`,
  ];
  writeFile(join(tree, `${PROBE.id}.yaml`), `${schema.join('\n')}\n`);
}

/** Makes a tree a repository whose last commit changes one binding. */
export function commitTwice(tree: string): void {
  const git = (...args: string[]): unknown =>
    execFileSync('git', ['-c', 'user.name=Benchmark', '-c', 'user.email=bench@example.org', ...args], { cwd: tree });
  git('init', '-q');
  for (const words of ['Before', 'After']) {
    writeProbe(tree, words);
    git('add', '-A');
    git('commit', '-qm', words);
  }
  git('gc', '-q');
}

/** The board files that a key names, those with the most nodes first. */
export function boardsIn(key: string, kernel: string): string[] {
  const lines = gunzipSync(readFileSync(key)).toString().trim().split('\n');
  return lines
    .map((line): { board: string; nodes: string[] } => JSON.parse(line))
    .sort((a, b) => b.nodes.length - a.nodes.length)
    .map(({ board }) => join(kernel, board));
}
