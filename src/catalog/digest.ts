import { hash } from 'node:crypto';

/** A name for some content, which can be a file's name too. */
export function digestOf(content: string | Uint8Array): string {
  return hash('sha256', content).slice(0, 32);
}
