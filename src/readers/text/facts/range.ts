import type { Bounds } from '../../../model/values/shape.ts';
import { opening } from '../sentences.ts';
import { inUnit, leadingQuantity, NUMBER, UNIT } from './numbers.ts';

const END = `<?${NUMBER}>?(?: ?${UNIT})?`;
const LEAD = String.raw`(?:\brange[sd]?\b(?: (?:of|is|are|values?|from|between|for this property|should|must|be))*|\b(?:values?|valid|allowed|be|integer|number)(?: (?:is|are|in|can|must|should|be|vary))*(?: from| between)?|[,(] ?(?:from|between))`;
/** "And" joins two ends only after "between", and a comma only inside brackets. */
const TO = String.raw` ?(?:to|through|-|~|\.{2,3}|and(?<=between.{1,30})|(?<=\[[^\]]{1,20})[,:]) ?`;
const RANGE = new RegExp(
  String.raw`${LEAD} ?[:=]? ?[[(<]?(${END})${TO}(${END})(?![\w.]\w)|[[(](${END}) ?(?:\.{2,3}|to|-) ?(${END})[\])]`,
  'gi',
);
/** A quick test that spares most sentences the long pattern. */
const MAY_HAVE_END = /\d[^,:]{0,40}(?:to|through|and|[-~,:]|\.\.) ?<?[-+]?\d/i;
const LIMIT = new RegExp(
  `^(?:the )?(min|max)(?:imum)?(?: (?:allowed|supported|possible))?(?: value)?(?: is|:) (${END})\\.?$`,
  'i',
);
const HEDGED_BEFORE = /^(?:for|if|when|on)\b|\bbits? ?$|\be\.g\b|typical/i;
const HEDGED_AFTER = /^[\])>]?,? ?(?:(?:for|if|when|or|and|on|is assumed) |[,/*] ?\d)/;
const ANY_RANGE = new RegExp(`\\d ?(?:${UNIT})? ?(?:to|-|\\.\\.) ?-?\\d`, 'gi');

/** The bounds of a number, where the text gives one range and ties it to no case. */
export function rangeOf(sentences: readonly string[], unit: string | undefined): Bounds | undefined {
  const ranged = sentences.map(opening).filter((sentence) => /\d/.test(sentence));
  if (ranged.length === 0) return undefined;
  const [only, other] = ranged.flatMap((sentence) =>
    MAY_HAVE_END.test(sentence) ? [...sentence.matchAll(RANGE)] : [],
  );
  if (!only) return limitsIn(ranged, unit);
  if (other || ranged.flatMap((sentence) => sentence.match(ANY_RANGE) ?? []).length > 1) return undefined;
  const before = only.input.slice(0, only.index);
  const after = only.input.slice(only.index + only[0].length);
  if (HEDGED_BEFORE.test(before) || HEDGED_AFTER.test(after)) return undefined;
  const [low, high] = [only[1] ?? only[3], only[2] ?? only[4]].map((text) => leadingQuantity(text ?? ''));
  if (!low || !high) return undefined;
  const min = inUnit({ ...low, unit: low.unit ?? high.unit }, unit);
  const max = inUnit(high, unit);
  return min !== undefined && max !== undefined && min < max ? { min, max } : undefined;
}

/** "Maximum is 512.", as a sentence of its own. */
function limitsIn(sentences: readonly string[], unit: string | undefined): Bounds | undefined {
  const limits = sentences.flatMap((sentence) => {
    const [, side, text = ''] = LIMIT.exec(sentence) ?? [];
    const quantity = side ? leadingQuantity(text) : undefined;
    const value = quantity && inUnit(quantity, unit);
    return side && value !== undefined ? [[side.toLowerCase(), value] as const] : [];
  });
  return limits.length > 0 && new Map(limits).size === limits.length ? Object.fromEntries(limits) : undefined;
}
