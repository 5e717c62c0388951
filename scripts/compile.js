// Compiles `src` into `lib`, unless that is up to date. With --types it also writes the declarations.
import { ensureModernNode } from '../bin/modern-node.js';
import { compileIfStale } from './compile/stale.js';

if (await ensureModernNode()) compileIfStale({ withTypes: process.argv.includes('--types') });
