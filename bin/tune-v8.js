import { setFlagsFromString } from 'node:v8';

/** V8 expects idle cores for its compilers and collectors, and a build leaves it none. */
export function tuneV8(command) {
  // With a warm cache these work on one core, and V8's own settings suit them better.
  if (['annotate', 'link', 'diff'].includes(command)) return;
  // Most of the code is warm and little is hot, so it is compiled later. Regular expressions are all used often.
  setFlagsFromString('--invocation-count-for-maglev=1500');
  setFlagsFromString('--invocation-count-for-turbofan=200000');
  setFlagsFromString('--no-regexp-tier-up');
  // The heap is collected when it is full and no sooner, and less than doubles in between, which bounds the peak.
  setFlagsFromString('--no-incremental-marking-task');
  setFlagsFromString('--heap-growing-percent=90');
  setFlagsFromString('--no-parallel-scavenge');
}
