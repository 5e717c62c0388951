import type { Example } from '../model/binding.ts';
import { remembered } from '../model/collections.ts';
import { parseDts } from './parse.ts';
import type { DtsTree } from './tree.ts';

export interface ParsedExample extends DtsTree {
  example: Example;
}

let latest = new Map<string, DtsTree>();

/** A binding's examples, parsed. Anchors, checks, skeletons and links ask in turn, so the latest binding's are kept. */
export function parseExamples(examples: readonly Example[]): readonly ParsedExample[] {
  if (examples.some(({ code }) => !latest.has(code))) latest = new Map();
  return examples.map((example) => ({ example, ...remembered(latest, example.code, () => parseDts(example.code)) }));
}
