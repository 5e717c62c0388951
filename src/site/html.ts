/** Markup. Text that is not wrapped in this is escaped wherever it goes. */
export class Html {
  readonly markup: string;

  constructor(markup: string) {
    this.markup = markup;
  }
}

/** What a template may hold. Nothing comes of `undefined` and `false`. */
export type Content = Html | string | number | undefined | false | readonly Content[];

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const NEEDS_ESCAPE = /[&<>"]/g;

/** A template whose values are escaped. Its own line breaks, with their indentation, are dropped. */
export function html(template: TemplateStringsArray, ...values: Content[]): Html {
  const literals = compacted(template);
  let markup = literals[0] ?? '';
  for (let index = 0; index < values.length; index++) markup += markupOf(values[index]) + literals[index + 1];
  return new Html(markup);
}

/** An attribute with its leading space, or nothing where it has no value. */
export function attribute(name: string, value: string | boolean | undefined): Html | undefined {
  if (value === undefined || value === false) return undefined;
  return new Html(value === true ? ` ${name}` : ` ${name}="${escapeHtml(value)}"`);
}

/** `items` with `separator` between them. */
export function separated(items: readonly Content[], separator: Content): Content[] {
  return items.filter(Boolean).map((item, index) => (index === 0 ? item : [separator, item]));
}

/** Content as a string of markup. */
export function markupOf(content: Content): string {
  if (typeof content === 'string') return escapeHtml(content);
  if (content instanceof Html) return content.markup;
  if (typeof content === 'number') return String(content);
  let markup = '';
  if (content) for (const part of content) markup += markupOf(part);
  return markup;
}

/** Text as markup. */
export function escapeHtml(text: string): string {
  let escaped = '';
  let done = 0;
  // Several times as fast as `replace` with a function.
  for (NEEDS_ESCAPE.lastIndex = 0; NEEDS_ESCAPE.test(text); done = NEEDS_ESCAPE.lastIndex) {
    const at = NEEDS_ESCAPE.lastIndex - 1;
    escaped += text.slice(done, at) + ESCAPES[text.charAt(at)];
  }
  return done === 0 ? text : escaped + text.slice(done);
}

const compactedTemplates = new WeakMap<TemplateStringsArray, string[]>();

function compacted(template: TemplateStringsArray): string[] {
  let literals = compactedTemplates.get(template);
  if (!literals) {
    literals = template.map((literal) => literal.replace(/\n */g, ''));
    compactedTemplates.set(template, literals);
  }
  return literals;
}
