#!/usr/bin/env node
import { existsSync } from 'node:fs';
import module from 'node:module';
import { ensureModernNode } from './modern-node.js';
import { tuneV8 } from './tune-v8.js';

if (await ensureModernNode()) {
  tuneV8(process.argv[2]);
  // Saves compiling at each start. Node checks the cache, and makes it again if it is damaged.
  const { directory } = module.enableCompileCache();
  // Threads find it there.
  if (directory) process.env.NODE_COMPILE_CACHE ??= directory;
  // Only a checkout has the scripts, and only there can the sources have changed.
  const compiler = new URL('../scripts/compile/stale.js', import.meta.url);
  if (existsSync(compiler)) (await import(compiler)).compileIfStale();
  await import('../lib/cli.js');
}
