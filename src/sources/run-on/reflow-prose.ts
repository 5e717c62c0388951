const NAME = String.raw`["'#]?(?:[a-z<][\w,.+<>[\]{}/*@#-]{0,80}|[A-Z]\w{0,30}-(?:supply|gpios?))["']?`;
const VENDOR_NAME = String.raw`(?:#[a-z][\w,-]{1,60}|[a-z][a-z\d-]{1,20},[a-z][\w,.+<>[\]-]{1,80})`;
/** No sentence has such a word, so it needs no colon to be a name. */
const SURE_NAME = String.raw`(?:${VENDOR_NAME}|compatible|reg|clocks|interrupts|resets|dmas|[a-z][a-z\d]{1,20}-[a-z\d-]{1,60})`;
const AFTER_NAME = String.raw`(?:(?:,|, ?\.{2,3}| or| and) ${NAME}){0,4}(?: \([^()]{1,40}\))? ?(?::| [Uu]sage\b| Value [Tt]ype)`;
const ENTRY = `(?:(?:-{1,2} ?|[*•] )${NAME}${AFTER_NAME}|-{1,2} ?${VENDOR_NAME}(?: |$)|- ${SURE_NAME}(?: [-=(A-Z]|$))`;
const KIND = '(?:Required?|Optional|Recommended|Deprecated|Mandatory|Additional|REQUIRED|OPTIONAL)';
const NOUN = '(?:[Pp]ropert(?:y|ies)|PROPERTIES|(?:[Ss]ub-?)?[Nn]odes?)';
const WORD = String.raw`(?: (?!- )[\w"'(),/-]{1,40})`;
/** Narrower than `isRule`: without line ends, a shorter run or another sign is as likely part of a drawing. */
const RULE = String.raw`(?:={4,200}|-{4,200}|\*{4,200}|~{4,200})`;
const VALUE = String.raw`(?:\d{1,10}|0x[\da-fA-F]{1,8}|"[\w,.+-]{1,60}")`;

function atWordStart(source: string): RegExp {
  return new RegExp(`(?<=^| )(${source})(?= |$)`);
}

/** Each stands on a line of its own. The earlier in this list has the better claim to its words. */
const HEADINGS = [
  '={2,3} ?[A-Za-z][^=;]{1,60}={2,3}',
  '(?<=^|[.;] )= [A-Z][^=;]{1,60} =',
  `(?<=^|[.;:] )(?:\\*{1,2} )?(?:[A-Z][\\w-]{1,20}${WORD}{0,3}?) (?:required|optional)${WORD}{0,2}? ${NOUN}${WORD}{0,6}? ?:`,
  `(?:\\*{1,2} )?${KIND}${WORD}{0,4}? ${NOUN}${WORD}{0,14}?(?: ?:|(?= ${ENTRY}))`,
  `${KIND}:(?= ${ENTRY})`,
  '(?:[A-Z]{3,20} ){0,3}(?:PROPERTIES|NODES|SUBNODES):?|Properties:',
  `(?:\\*{1,2} )?(?:For [Ee]xample:$|(?:For )?(?:Examples?|EXAMPLES?)(?:${WORD}{0,10}? ?:(?!(?: [-*])? ["\\d])|$))`,
  String.raw`(?<=^|\. |\.txt )[A-Z][^.:]{0,160}\b(?:propert(?:y|ies)|(?:sub)?nodes?)\b[^.:]{0,120}:(?= ${ENTRY})`,
].map(atWordStart);

/** The space before each of these becomes a line break, with an indent. */
const BREAKS = (
  [
    [String.raw`(?<=[^.\s]) (?=Please refer to )| (?=[Cc]ompatible devices?:)`, '\n\n'],
    [`(?<!-) (?=${ENTRY})`, '\n'],
    [String.raw`(?<![-*•,]|\bor|\band) (?=(?:${VENDOR_NAME}|compatible|reg) ?: )`, '\n'],
    [`(?<=[."]) (?=${SURE_NAME} ?: )|(?<![-*•,]) (?=${SURE_NAME} Usage:)`, '\n'],
    [String.raw`(?<=[.:]) (?=\d\d?[.)] [A-Z]|\[\d\]:? [A-Z.\w]{1,40}/)`, '\n'],
    [String.raw`(?<=[>"\]];) (?=[\w#][\w,.+-]{0,80}(?: =|;))|(?<=\n[\w#,.+-]{1,80};) `, '\n'],
    [' (?=(?:[Uu]sage|Value [Tt]ype|Defin[a-z]{3,6}) ?:)', '\n\t'],
    [
      String.raw`(?<![-=*,]|\b(?:be|is|to|of|and|or|from|[Bb]it|byte|Element)) (?=(?:[-*] )?${VALUE} ?(?:[=:]|- )(?! ?\d))`,
      '\n\t\t',
    ],
    [String.raw` (?=[-*] "[\w,.+<>-]{1,60}")`, '\n\t\t'],
  ] as const
).map(([source, lineBreak]) => [new RegExp(source, 'g'), lineBreak] as const);

const RULES = atWordStart(RULE);
const BLOCK_START = new RegExp(`^(?:${ENTRY}|${KIND} |PROPERTIES|Examples?\\b)`);

/** The lines of run-on text that holds no devicetree node. A description stays on one line. */
export function reflowProse(text: string): string[] {
  const parts = text.split(RULES).map((part) => part.trim());
  return parts.flatMap((part, index) => {
    if (index % 2 === 1) return isOverline(parts, index) ? ['', part] : [part, ''];
    if (isOverline(parts, index - 1)) return [part];
    // An underline is as long as its heading, which tells where the text before that ends.
    const width = isOverline(parts, index + 1) ? 0 : (parts[index + 1]?.length ?? 0);
    const isUnderlined = width > 0 && (part.length <= width || part.at(-width - 1) === ' ');
    if (!isUnderlined) return linesOf(part, 0);
    return [...linesOf(part.slice(0, -width).trim(), 0), '', part.slice(-width)];
  });
}

/** Whether the text starts with an entry or a heading, neither of which would be indented. */
export function startsBlock(text: string): boolean {
  return BLOCK_START.test(text);
}

/** A rule, a short text that is no list, and the same rule again. */
function isOverline(parts: string[], index: number): boolean {
  const [rule = '', text = '', under] = [parts[index], parts[index + 1], parts[index + 2]];
  return index >= 0 && rule === under && text !== '' && text.length <= rule.length + 4;
}

function linesOf(text: string, level: number): string[] {
  const heading = HEADINGS[level];
  if (text === '') return [];
  if (!heading) return BREAKS.reduce((lines, [at, lineBreak]) => lines.replace(at, lineBreak), text).split('\n');
  return text.split(heading).flatMap((part, index) => (index % 2 === 1 ? ['', part] : linesOf(part.trim(), level + 1)));
}
