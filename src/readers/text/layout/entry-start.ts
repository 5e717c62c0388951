import { skipBlank } from '../../../prose/lines.ts';
import { hasVendor } from '../names.ts';
import { awaitsName, type Entry } from './entry.ts';
import { isPropertyField } from './fields.ts';
import { type Head, parseHead } from './heads.ts';
import { type Likeness, likenessOf } from './likeness.ts';
import { isInside, mayBeValueOf, startsInside } from './nested-entries.ts';
import { indentAt, type Place, textNear } from './place.ts';

/** A row of a table, or a rule of a grammar. `COLUMNS` would also take entries whose descriptions are aligned. */
const NOT_PROSE = / {2}:.* : | : .* {2}:|^\S+ {2,}(?:0x[\da-f]+|\d+)$|::=/;
const LOOKAHEAD = 30;

/** The head of the entry that starts at this place, if one does. */
export function entryHeadAt(place: Place): Head | undefined {
  const written = parseHead(textNear(place, 0));
  if (!written || isPropertyField(place.lines[place.index])) return undefined;
  const head: Head = hasSpaceAfterVendor(written, place) ? { ...written, names: [written.names.join()] } : written;
  return startsEntry(head, likenessOf(head, place), place) ? head : undefined;
}

/** `acme, gain` is one name where an example sets it as one, or the entry before has that vendor. */
function hasSpaceAfterVendor({ names }: Head, { evidence, latest }: Place): boolean {
  if (names.length !== 2) return false;
  return evidence.settings.has(names.join()) || latest?.head.names[0].startsWith(`${names[0]},`) === true;
}

function startsEntry(head: Head, likeness: Likeness, place: Place): boolean {
  const { open } = place;
  if (headsFields(head, likeness, place)) return true;
  if (likeness === 'unlike' || (!head.bullet && NOT_PROSE.test(textNear(place, 0).slice(0, 120)))) return false;
  if (open && namesGoOn(open, head)) return true;
  if (open && isInside(open, head, place)) return startsInside(open, head, likeness, place);
  if (open && mayBeValueOf(open, head, likeness, place)) return false;
  if (head.quoted && !takesQuoted(head, likeness, place)) return false;
  if (place.listing === 'values' && !continuesList(head, place)) return startsAmongValues(head, likeness, place);
  return head.bullet ? startsWithBullet(head, likeness, place) : startsWithoutBullet(head, likeness, place);
}

/** Whatever stands above `Usage:` or `Value type:` is a name. */
function headsFields({ bullet, separator, names, quoted }: Head, likeness: Likeness, place: Place): boolean {
  const { lines, index, open } = place;
  if (quoted && open && !open.head.quoted) return false;
  if (!isPropertyField(lines[skipBlank(lines, index + 1)])) return false;
  if (bullet) return separator !== 'space' || likeness === 'known';
  if (!/^[#a-z]/.test(names[0])) return false;
  return separator === 'colon' || (separator === 'end' && (!open || likeness !== 'word'));
}

/** A list of names may wrap onto a second line. */
function namesGoOn(open: Entry, { separator }: Head): boolean {
  const isWrapped = open.head.separator === 'end' && awaitsName(open);
  return isWrapped && (separator === 'colon' || separator === 'end');
}

function continuesList({ bullet }: Head, { sibling }: Place): boolean {
  return sibling?.head.bullet === bullet;
}

function isExpected(head: Head, place: Place): boolean {
  return continuesList(head, place) || place.listing === 'properties' || place.listing === 'nodes';
}

/** Quotes mostly mark values, so a quoted name needs a document that quotes its names. */
function takesQuoted(head: Head, likeness: Likeness, place: Place): boolean {
  if (likeness === 'known') return isExpected(head, place) || head.names[0] === 'compatible';
  if (place.sibling) return place.sibling.head.quoted;
  return place.listing === 'properties' && (likeness !== 'vendor' || place.latest?.head.quoted === true);
}

function startsAmongValues({ names: [name], bullet, separator }: Head, likeness: Likeness, place: Place): boolean {
  const { evidence, latest } = place;
  if ((separator !== 'colon' && separator !== 'equals') || (!bullet && !followsBreak(place))) return false;
  if (evidence.settings.has(name)) return true;
  if (evidence.strings.has(name)) return false;
  return likeness === 'known' ? name.includes('-') : likeness === 'vendor' && latest?.head.bullet === bullet;
}

function startsWithBullet(head: Head, likeness: Likeness, place: Place): boolean {
  const { evidence, open } = place;
  const { separator } = head;
  const [name] = head.names;
  const expected = isExpected(head, place);
  if (separator === 'space') return (expected || evidence.settings.has(name)) && readsAsName(head, likeness, place);
  if (likeness === 'known') return expected || separator !== 'end' || !evidence.strings.has(name);
  if (expected) return likeness !== 'word' || separator !== 'end' || continuesList(head, place) || !open;
  return separator === 'colon' && (likeness === 'vendor' || hasKnownNeighbour(head, place) || keepsStyle(head, place));
}

function startsWithoutBullet(head: Head, likeness: Likeness, place: Place): boolean {
  const { sibling, open, flat, evidence } = place;
  const [name] = head.names;
  const isShown = evidence.settings.has(name);
  const isProven = head.separator === 'colon' && isShown && hasVendor(name);
  if (!followsBreak(place) && !isProven && open?.head.bullet !== '') return false;
  const isStrong = likeness === 'known' || likeness === 'vendor';
  const expected = isExpected(head, place);
  const rest = textNear(place, 0).slice(head.offset);
  switch (head.separator) {
    case 'colon':
      return isStrong || startsWeakly(head, likeness, place);
    case 'equals':
      return likeness === 'known' || (expected && likeness !== 'word');
    case 'dash':
    case 'gap':
      return expected ? likeness !== 'word' || sibling?.head.separator === head.separator : isShown;
    case 'end':
      if (isRunOfNames(head, place)) return true;
      return (
        expected &&
        isStrong &&
        (head.names.length === 1 || head.names.join().includes('-')) &&
        !textNear(place, 0).endsWith('.') &&
        !(flat && open)
      );
    case 'space':
      return (
        expected && followsBreak(place) && !sibling?.head.bullet && /[-,]/.test(name) && /^[A-Z][a-z]* /.test(rest)
      );
  }
}

/** "These generic properties are valid:" may have them on one line, as a sentence. */
function isRunOfNames({ names }: Head, place: Place): boolean {
  const caption = textNear(place, -1) || textNear(place, -2);
  const isAnnounced = place.listing === 'properties' && !place.sibling && caption.endsWith(':');
  return isAnnounced && names.length > 2 && names.filter((name) => name.includes('-')).length > 1;
}

/** `word:` with no bullet and no vendor is as often a label, or the start of a wrapped line. */
function startsWeakly(head: Head, likeness: Likeness, place: Place): boolean {
  if (place.flat && place.open) return likeness === 'compound' && !place.evidence.strings.has(head.names[0]);
  const below = textNear(place, 0).endsWith(':') ? parseHead(textNear(place, 1)) : undefined;
  if (likeness === 'word' && below?.separator === 'colon' && likenessOf(below, place) === 'known') return false;
  if (isExpected(head, place) && !place.sibling?.head.bullet) return true;
  return likeness === 'compound' && hasKnownNeighbour(head, place);
}

function followsBreak(place: Place): boolean {
  return /^$|[.:;=~-]$|[pP]ropert(?:y|ies)$/.test(textNear(place, -1).slice(-12));
}

/** With only a space after it, the first word may just as well start a sentence. */
function readsAsName({ names: [name], offset, remarks }: Head, likeness: Likeness, place: Place): boolean {
  const rest = textNear(place, 0).slice(offset, offset + 40);
  if (likeness === 'word') return remarks.length > 0 && place.sibling !== undefined;
  if (/^(?:sub-?|child )?nodes?\b|^bindings?\b|^properties\b/.test(rest)) return false;
  if (likeness === 'compound') return place.sibling !== undefined || /^[A-Z]/.test(rest);
  return /[-,#_]/.test(name) || !/^[a-z]+ ?:/.test(rest);
}

/** Some documents give each property a paragraph of introduction, and no caption. */
function keepsStyle({ bullet }: Head, place: Place): boolean {
  const isAlike = place.latest?.head.bullet === bullet && place.latest.lines[0].indent === indentAt(place);
  return isAlike && textNear(place, -1) === '' && !textNear(place, -2).endsWith(':');
}

/** A list with no caption is of properties if a well-known one is in it. */
function hasKnownNeighbour({ bullet }: Head, place: Place): boolean {
  for (const line of place.lines.slice(place.index + 1, place.index + LOOKAHEAD)) {
    if (!line.text || line.indent > indentAt(place)) continue;
    const other = parseHead(line.text);
    if (other?.bullet !== bullet || other.separator !== 'colon') return false;
    if (likenessOf(other, place) === 'known') return true;
  }
  return false;
}
