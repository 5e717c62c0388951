import type { PropertyType } from '../../../model/values/shape.ts';
import { opening } from '../sentences.ts';

type Rules = readonly (readonly [RegExp, PropertyType])[];

/** For a `Value type:` in lower case, with spaces for its brackets and dashes. */
const FIELD_RULES: Rules = [
  [/^(?:empty|none|bool|boolean|boo|flag|no value|void)$/, 'flag'],
  [/^prop(?:erty)? ?enc/, 'prop-encoded-array'],
  [/^strings? ?(?:list|array)|^(?:array|list) of strings?|^strings$/, 'string-array'],
  [/^string$/, 'string'],
  [/^phandles?(?: (?:list|array|u32|bit|and|with|\+|args)|s)|^(?:array|list) of phandles?/, 'phandle-array'],
  [/^phandle(?: to .*)?$/, 'phandle'],
  [/^(?:u8|byte) ?(?:array|list)|^(?:array|list) of (?:u8|bytes)/, 'uint8-array'],
  [/^u16 (?:array|list)|^(?:array|list) of u16/, 'uint16-array'],
  [/^u64 (?:array|list)|^(?:array|list) of u64/, 'uint64-array'],
  [/^s32 (?:array|list)|^(?:array|list) of s32/, 'int32-array'],
  [/^(?:u32|integer) (?:array|list|u32|cells)|^(?:array|list)\b.* of (?:u32|integers?)|^array$/, 'uint32-array'],
  [/^(?:u32|uint32|integer|int|unsigned int(?:eger)?)(?:$| ?;| bit ?mask)/, 'uint32'],
  [/^u8$/, 'uint8'],
  [/^u16$/, 'uint16'],
  [/^u64$/, 'uint64'],
  [/^s32$/, 'int32'],
];

/** What comes before the type in "(optional) This is a single <u32>". */
const PREAMBLE =
  /^(?:\((?!bool|empty|u32|int|string)[^()]*\):? )?(?:(?:optional|required)[,.:;]? )?(?:(?:this|it)(?: property)? )?(?:is |(?:should|must|shall) (?:be|contain) |contains |specifies )?(?:an? |the )?(?:optional |single |one (?!or ))?[<([]?/;
const LIST = /^(?:arrays?|vector|table|set|series|sequence|pairs?|tuples?) of |^lists (?=phandles)/;

/** Every rule below needs one of these, and most descriptions have none. */
const MAY_NAME_TYPE = /bool|empty|flag|no arg|phandle|string|byte|list of|cell|int(?:eger|32|\b)|[us](?:8|16|32)|64/;

/** For a description in lower case, without its preamble, and with any kind of list called a list. */
const PROSE_RULES: Rules = [
  [
    /^(?:bool(?:ean)?\b|no arguments?[.:,]|empty(?:,| property|[>)])|flag(?: to | that | which | indicat| mark| for |[.,;:)]|$))/,
    'flag',
  ],
  [
    /\b(?:this|an?) (?:empty, )?boolean (?:property|parameter|flag)|[(<[]bool(?:ean)?[)>\],]|\b(?:add|set) this flag to (?!\d)|\ban empty property/,
    'flag',
  ],
  [
    /^(?:list of (?:\w+ )?(?:<&?)?phandle|phandles\b|phandle (?:list|array)\b|(?:\w+ or )?(?:two|three|four|more) phandles)/,
    'phandle-array',
  ],
  [
    /^phandle(?:,| and| ?[+/]| plus| with| &) ?(?:[\w-]+ ){0,4}(?:arg|cells?|offset|index|id\b|number|pairs?|reference)/,
    'phandle-array',
  ],
  [/^phandle\b[^.]*\b(?:specifiers?|followed by|and (?:the |an? )?(?:\w+ )?offset|arguments?)\b/, 'phandle-array'],
  [/\b(?:list|array) of phandles|<&?phandle,? \w+/, 'phandle-array'],
  [
    /(?:^|\bis a |\. (?=phandle to ))phandle\b(?!.*\b(?:specifier|offset|(?:second|2nd) cell|argument|index)\b)/,
    'phandle',
  ],
  [/^(?:list of (?:[\w-]+ ){0,3}strings\b|string[ -]?(?:list|array)|strings\b)/, 'string-array'],
  [/^string\b(?! of (?:bytes|leds))|[(<]string[)>]|^[^.]*\bis a string\b/, 'string'],
  [
    /^(?:list of (?:\w+ )?(?:bytes|u8|8[- ]bit)|(?:u8|byte) (?:array|stream)|unsigned 8 ?bits? integer array)/,
    'uint8-array',
  ],
  [/^list of (?:\w+ )?<?(?:u32|uint32|32[- ]?bit|int|integers?|cells?)\b/, 'uint32-array'],
  [
    /^(?:(?:u32|integer) (?:array|list|pair|tuple|cells)|(?:two|three|four|[2-9]) (?:u32|integers|cells))/,
    'uint32-array',
  ],
  [/^(?:unsigned )?64[- ]?bit (?:unsigned )?(?:int(?:eger)?|value)\b(?! array)/, 'uint64'],
  [/^[^.]*, an integer\.?$|\. this is a single cell\./, 'uint32'],
  [/^(?:u32|uint32|single-cell|(?:32[- ]?bit )?(?:unsigned )?(?:32[- ]bit )?int(?:eger)?)\b|[(<]u32[)>]/, 'uint32'],
  [/^u8\b/, 'uint8'],
  [/^u16\b|^(?!.*\b(?:each|list|array)\b).*\(u16\)/, 'uint16'],
  [/^u64\b/, 'uint64'],
  [/^s32\b/, 'int32'],
];

/** The type that a `Value type:` field names. */
export function typeInField(field: string): PropertyType | undefined {
  const words = opening(field)
    .toLowerCase()
    .replace(/[<> _-]+/g, ' ');
  return firstMatch(FIELD_RULES, words.replace(/\.$/, '').trim());
}

/** The type that a description names. */
export function typeInProse(text: string): PropertyType | undefined {
  if (/^(?:a )?single cell\b/i.test(text)) return 'uint32';
  const gist = gistOf(text);
  return MAY_NAME_TYPE.test(gist) ? firstMatch(PROSE_RULES, gist) : undefined;
}

/** Whether a description starts by calling the value a list. */
export function saysList(text: string): boolean {
  return /^(?:\w+ )?(?:array\b|tuple\b|(?:list|set|table|series) of\b)/.test(gistOf(text));
}

/** Whether it calls the value a list, and nothing suggests that its entries are more than 32-bit numbers. */
export function saysListOfNumbers(text: string): boolean {
  const says =
    /^(?:(?:\w+ )?(?:array|vector)\b|tuple\b|list of (?:\w+ ){0,2}(?:numbers|values|offsets|cells?)\b|list of [^.]{0,60}\b(?:pairs|tuples)\b|each entry consists of \w+ integers|[\d.]+[ -]element|[2-9][ -]cell\b)/;
  const gist = gistOf(text);
  return (
    (says.test(gist) || gist.includes('specified in pairs') || /^(?:an? )?array of /i.test(text)) &&
    !/string|name|phandle|specifier|gpio|64|16[- ]bit/.test(gist)
  );
}

function gistOf(text: string): string {
  return opening(text).toLowerCase().replace(PREAMBLE, '').replace(LIST, 'list of ');
}

function firstMatch(rules: Rules, text: string): PropertyType | undefined {
  return rules.find(([pattern]) => pattern.test(text))?.[1];
}
