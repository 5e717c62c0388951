import { setFlagsFromString } from 'node:v8';

/**
 * V8 expects idle cores for its compilers and collectors, and a build leaves it none. Most of the code is warm and
 * little is hot, so it is compiled later; regular expressions are all used often, so they are compiled at once.
 * The heap grows in smaller steps, which keeps the peak low, and is collected
 * when it is full and no sooner.
 */
export function tuneV8() {
  setFlagsFromString('--invocation-count-for-maglev=1500');
  setFlagsFromString('--invocation-count-for-turbofan=200000');
  setFlagsFromString('--no-regexp-tier-up');
  setFlagsFromString('--no-parallel-scavenge');
  setFlagsFromString('--heap-growing-percent=90');
  setFlagsFromString('--no-incremental-marking-task');
}
