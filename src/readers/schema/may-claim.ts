import { matchesPattern } from '../../model/match.ts';

const PATTERN = /pattern:\s{0,200}(?:[>|]-?\s{1,200})?(?:"([^"]{0,8192})"|'([^'\n]{0,8192})'|(\S+))/g;
const NAME_CHARACTER = /[\w-]/;

/** Whether a schema may name a compatible. Part of a longer word or of an example does not count. */
export function schemaMayName(text: string, name: string): boolean {
  let at = text.indexOf(name);
  while (at !== -1 && NAME_CHARACTER.test(text.charAt(at - 1) + text.charAt(at + name.length))) {
    at = text.indexOf(name, at + 1);
  }
  if (at === -1) return false;
  const examples = text.lastIndexOf('\nexamples:', at);
  return examples === -1 || /\n[a-z]/i.test(text.slice(examples + 1));
}

/** Whether one of its patterns may match a compatible. */
export function hasPatternFor(text: string, name: string): boolean {
  if (!text.includes('pattern:')) return false;
  return text.matchAll(PATTERN).some(([, escaped, quoted, plain]) => {
    const pattern = escaped?.replace(/\\(?:(\\)|\n\s*)/g, '$1') ?? quoted ?? plain ?? '';
    return name.startsWith(literalStartOf(pattern)) && matchesPattern(pattern, name);
  });
}

/** What every match starts with. Checking this spares compiling most patterns. */
function literalStartOf(pattern: string): string {
  return /^[^(]*\|/.test(pattern) ? '' : (/^\^([\w,-]*)[\w,-]/.exec(pattern)?.[1] ?? '');
}
