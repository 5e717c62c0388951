import { append } from '../../model/collections.ts';
import { isFilled, trimBlank } from '../../prose/lines.ts';
import { decodeText, plainText } from '../decode.ts';
import { anyOf, hasLine, type Line, textOf } from '../unwrap/lines.ts';
import { isBindingLine } from '../unwrap/signs.ts';

const MBOX_SEPARATOR = /^From \S+( at \S+)? +\w{3} \w{3} [ \d]\d \d\d:\d\d/;
const HEADER = /^(From|To|Cc|Date|Subject|Message-ID|In-Reply-To|References|Author|AuthorDate|Commit|Received):\s/i;
const OPENING = /^(commit [\da-f]{40}|(Re: )?\[(RFC )?PATCH|On .{10,200} wrote:$)/;
const QUOTE_MARKS = /^(?:> ?){1,20}/;
const SIGN_OFF = anyOf(/([a-z]+-){1,3}by: .*@.*/, /([a-z]+-){1,3}by: .* at .*/, /(Change-Id: I|Cc: .*@|Link: http).*/);

/** Whether the text starts as a mail, a page of a mail archive or `git show` does. */
export function isMail(lines: Line[]): boolean {
  const top = lines.slice(0, 200);
  const firstOwn = top.findIndex(isBindingLine);
  const head = firstOwn < 0 ? top : top.slice(0, firstOwn);
  const fields = new Set(head.flatMap(({ text }) => HEADER.exec(text)?.[1]?.toLowerCase() ?? []));
  const isAddressed = fields.has('subject') ? fields.size >= 2 : fields.has('from') && fields.size >= 3;
  return isAddressed || hasLine(head, OPENING) || hasLine(head, MBOX_SEPARATOR);
}

/** The messages of an mbox, or the one of any other mail. */
export function messagesOf(lines: Line[]): Line[][] {
  const starts = lines.flatMap(({ text }, index) => (index === 0 || MBOX_SEPARATOR.test(text) ? [index] : []));
  return starts.map((start, index) => lines.slice(start, starts[index + 1]));
}

/** A message with quoted-printable and base64 decoded, and its text attachments after its body. */
export async function decodeMessage(message: Line[]): Promise<Line[]> {
  const raw = textOf(message.filter(({ text }, index) => index > 0 || !MBOX_SEPARATOR.test(text)));
  const isDeclared = /^Content-Transfer-Encoding: *(quoted-printable|base64)/im.test(raw) && /^[\w-]+:/.test(raw);
  // Some archives show the body as it was sent, without the header that says how.
  const isEvident = / =3D /.test(raw) && !/ = /.test(raw);
  if (!isDeclared && !isEvident) return message;
  const { default: PostalMime } = await import('postal-mime');
  const mime = isDeclared ? raw : `Content-Transfer-Encoding: quoted-printable\n\n${raw}`;
  const mail = await PostalMime.parse(mime).catch(() => undefined);
  if (!mail) return message;
  const attached = mail.attachments.map(({ content }) =>
    typeof content === 'string' ? content : decodeText(new Uint8Array(content)),
  );
  const texts = [plainText(mail.text ?? ''), ...attached].filter((text) => !text.includes('\0'));
  return placed(texts.join('\n').split('\n'), message);
}

/** Finds each decoded line again in the message, by how it starts. Base64 shows none, and stays where it began. */
function placed(decoded: string[], message: Line[]): Line[] {
  const headersEnd = message.findIndex((line) => !isFilled(line));
  let next = Math.max(headersEnd, 0);
  return decoded.map((text) => {
    const start = /^[!-<>-~ \t]{0,40}/.exec(text)?.[0].trimEnd() ?? '';
    const offset = message
      .slice(next, next + 30)
      .findIndex((line) => line.text.replaceAll('=09', '\t').startsWith(start));
    const line = message[next + Math.max(offset, 0)] ?? message.at(-1);
    if (offset >= 0 && start !== '') next += offset + 1;
    return { text, at: line?.at ?? 1 };
  });
}

/** A reply's lines by who wrote them: its own first, then each depth of quotation without its `>`. */
export function voicesOf(message: Line[]): Line[][] {
  const voices = new Map<number, Line[]>([[0, []]]);
  for (const line of message) {
    const marks = QUOTE_MARKS.exec(line.text)?.[0] ?? '';
    // `>From` is how an mbox protects a line that starts with that word.
    const depth = line.text.startsWith('>From ') ? 0 : marks.split('>').length - 1;
    append(voices, depth, { ...line, text: line.text.slice(marks.length) });
  }
  return [...voices].sort(([a], [b]) => a - b).map(([, lines]) => lines);
}

/** What a mail says, without its headers, sign-offs and signature. */
export function bodyOf(message: Line[]): Line[] {
  const firstOwn = message.findIndex(isBindingLine);
  const isEnvelope = ({ text }: Line): boolean => HEADER.test(text) || isSignOff(text) || / wrote:$/.test(text);
  const last = message.findLastIndex((line, index) => index < firstOwn && isEnvelope(line));
  const headEnd =
    last < 0 ? 0 : message.findIndex((line, index) => index > last && !/^(\s+\S|[\w-]+: |---$|.*@)/.test(line.text));
  const body = message.slice(Math.max(Math.min(headEnd, firstOwn), 0));
  const signature = body.findIndex(({ text }) => /^-- ?$/.test(text));
  return trimBlank((signature < 0 ? body : body.slice(0, signature)).filter(({ text }) => !isSignOff(text)));
}

function isSignOff(text: string): boolean {
  return SIGN_OFF.test(text.slice(0, 200).trim());
}
