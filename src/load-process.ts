// Runs `load` for a program whose own Node is too old.
import { loadBindings } from './catalog/load.ts';
import { UsageError } from './model/diagnostic.ts';

const [sources, cache] = JSON.parse(process.argv[2] ?? '');
const answer = await loadBindings(sources, cache).catch((error: unknown) => {
  if (error instanceof UsageError) return { message: error.message, hint: error.hint };
  throw error;
});
process.send?.(answer);
