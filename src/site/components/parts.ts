import { fragment, lineAnchor, TWIN_SOURCE_QUERY } from '../../catalog/addresses.ts';
import { highlight, type Language, type Token } from '../../dts/highlight.ts';
import type { Presence } from '../../model/binding.ts';
import { attribute, type Content, escapeHtml, Html, html, markupOf } from '../html.ts';

/** Draws one element of a binding's MDX. It knows nothing but its props, so it works in any MDX. */
export type Component<Props> = (props: Props, children: Content) => Content;

/** Whether an address is internal, http, https or mailto. */
export function isSafeTarget(target: string): boolean {
  return /^(?:[#?]|\/(?![/\\\s])|https?:\/\/|mailto:)/i.test(target);
}

/** A link, or its bare label where there is no safe target. */
export function anchorTag(target: string | undefined, label: Content): Content {
  return target !== undefined && isSafeTarget(target) ? html`<a href="${target}">${label}</a>` : label;
}

/** A heading, which links to itself if it has an anchor. */
export function heading(depth: number, label: Content, anchor?: string): Html {
  const level = Math.min(depth, 6);
  return html`<h${level}>${anchor === undefined ? label : html`<a href="${fragment(anchor)}">${label}</a>`}</h${level}>`;
}

/** A line of a document. `twin` is the text binding that shares a schema's page. */
export interface LineProps {
  line?: number;
  twin?: boolean;
}

/** A link to a line of the source view. */
export function lineLink({ line, twin }: LineProps): Html | undefined {
  if (line === undefined) return undefined;
  return html`<a class="line" href="${twin && TWIN_SOURCE_QUERY}#${lineAnchor(line)}">${lineAnchor(line)}</a>`;
}

/** A small label beside a name. */
export function badge(label: string | false | undefined, kind = 'quiet'): Html | undefined {
  return label ? html` <span class="badge ${kind}">${label}</span>` : undefined;
}

/** Whether a property or node must be there. */
export function presenceLabel(presence: Presence): Html {
  return html`<span class="presence ${presence}">${presence}</span>`;
}

/** Further anchors for the place where this stands. */
export function aliases(anchors: readonly string[] | undefined): Content {
  return anchors?.map((anchor) => html`<span${attribute('id', anchor)}></span>`);
}

/** Code in its colours. `decorate` may make a link of a token. */
export function codeBlock(
  code: string,
  language: Language,
  decorate: (token: Token, line: number) => Content = plainToken,
): Html {
  let markup = '';
  highlight(code, language).forEach((tokens, index) => {
    if (index > 0) markup += '\n';
    for (const token of tokens) markup += markupOf(decorate(token, index + 1));
  });
  return html`<pre tabindex="0"><code>${new Html(markup)}</code></pre>`;
}

/** A token in its colour. */
export function plainToken({ text, kind }: Token): Content {
  return kind ? new Html(`<span class="${kind}">${escapeHtml(text)}</span>`) : text;
}
