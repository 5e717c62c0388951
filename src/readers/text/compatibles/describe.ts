import type { Compatible } from '../../../model/binding.ts';
import { squeeze } from '../../../model/wording.ts';
import { countLines } from '../../../prose/lines.ts';
import type { Evidence } from '../evidence.ts';
import { withoutEnding } from '../sentences.ts';
import { withChains } from './fallbacks.ts';
import type { Mention } from './mentions.ts';

const REMARK_START = /^["']?[,;]? *(?:(?:[:=]|-+>?) *|(?=[(<]|for |on ))/;
const LONGEST_REMARK = 300;

/** Gives each string of a text its line, its fallbacks, and the words beside it. */
export function describe(
  text: string,
  mentions: readonly Mention[],
  firstLine: number,
  evidence: Evidence,
): Compatible[] {
  let line = firstLine;
  let counted = 0;
  return withChains(text, mentions, evidence).map(({ mention, fallbacks, isFallback, end, next }) => {
    line += countLines(text.slice(counted, mention.start));
    counted = mention.start;
    const between = text.slice(end, Math.min(next, end + LONGEST_REMARK));
    const remark = isFallback ? '' : remarkIn(between, next === text.length);
    const compatible: Compatible = { name: mention.name, line };
    if (mention.isTemplate) compatible.match = 'template';
    if (fallbacks.length > 0) compatible.fallbacks = fallbacks;
    if (isFallback) compatible.fallbackOnly = true;
    if (/deprecated|obsolete/i.test(remark)) compatible.deprecated = true;
    if (remark) compatible.description = remark;
    return compatible;
  });
}

/** "for the A20", where the words up to the next string are plainly about this one. */
function remarkIn(between: string, isLast: boolean): string {
  const [own = '', ...below] = between.split('\n');
  const start = REMARK_START.exec(own);
  if (!start || (below.length === 0 && !isLast)) return '';
  const wrapped = below.slice(0, isLast ? undefined : -1).filter(Boolean);
  const runsOn = wrapped.length <= 2 && /^[ a-z]/.test(wrapped[0] ?? '') && !own.endsWith('.');
  const joined = squeeze([own.slice(start[0].length), ...(runsOn ? wrapped : [])].join(' '));
  const words = withoutEnding(joined.replace(/,? (?:or|and)$/, ''), ',;. ');
  const isCutShort = words.includes('"') || words.endsWith(':') || words.split('(').length !== words.split(')').length;
  return isCutShort ? '' : words.replace(/^\(([^()]*)\)$/, '$1');
}
