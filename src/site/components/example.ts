import { fragment } from '../../catalog/addresses.ts';
import { attribute, html } from '../html.ts';
import { anchorTag, type Component, codeBlock, type LineProps, lineLink, plainToken } from './parts.ts';

/** Where a word of an example leads. Without `line`, it holds on every line that has no link of its own for the word. */
export interface CodeLink {
  kind: 'property' | 'compatible' | 'include';
  text: string;
  line?: number;
  href?: string;
  /** What a property without a row means, or where a header is. */
  note?: string;
}

/** One example, with its caption. */
export const Example: Component<LineProps & { anchor: string; title?: string }> = (props, children) => {
  const { anchor, title = anchor.slice(anchor.indexOf(':') + 1) } = props;
  return html`
    <figure class="example" id="${anchor}">
      <figcaption><a href="${fragment(anchor)}">${title}</a> ${lineLink(props)}</figcaption>
      ${children}
    </figure>`;
};

/** Devicetree source, highlighted, with links on its compatibles, properties and headers. */
export const Devicetree: Component<{ code: string; links?: CodeLink[] }> = ({ code, links = [] }) => {
  const byText = Map.groupBy(links, ({ text }) => text);
  return codeBlock(code, 'dts', (token, at) => {
    const { kind, text } = token;
    if (kind !== 'property' && kind !== 'compatible' && kind !== 'include') return plainToken(token);
    const named = byText.get(text);
    const link =
      named?.find((each) => each.kind === kind && each.line === at) ??
      named?.find((each) => each.kind === kind && each.line === undefined);
    if (link && kind === 'include')
      return html`<span class="include"${attribute('title', link.note)}>${anchorTag(link.href, text)}</span>`;
    if (!link?.href) return plainToken(token);
    return html`<a class="${kind}" href="${link.href}"${attribute('data-meaning', link.note)}>${text}</a>`;
  });
};
