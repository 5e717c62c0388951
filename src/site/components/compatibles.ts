import type { Compatible as CompatibleEntry } from '../../model/binding.ts';
import { nameList } from '../../model/name-list.ts';
import { attribute, html, separated } from '../html.ts';
import { anchorTag, badge, type Component, codeBlock } from './parts.ts';

/** The binding's compatibles. */
export const Compatibles: Component<{ twin?: boolean }> = ({ twin }, children) =>
  html`<section class="compatibles" aria-label="Compatibles${twin && ' of the text binding'}">${children}</section>`;

/** Some of them. Of a long list, all but the first few are `folded`, so that the table is still on the first screen. */
export const CompatibleList: Component<{ folded?: number }> = ({ folded }, children) =>
  folded ? html`<details><summary>${folded} more</summary><ul>${children}</ul></details>` : html`<ul>${children}</ul>`;

export interface CompatibleProps
  extends Pick<CompatibleEntry, 'name' | 'anchor' | 'match' | 'deprecated' | 'fallbackOnly' | 'node'> {
  /** Each way to write it in a board file: the string itself, then its fallbacks. */
  chains: { name: string; href?: string }[][];
}

/** One compatible, with what the binding says of it. */
export const Compatible: Component<CompatibleProps> = (props, children) => {
  const { name, anchor = `compatible:${name}`, match, deprecated, fallbackOnly, node } = props;
  const chains = props.chains.map((chain) => {
    const strings = chain.map((each) => html`"${anchorTag(each.href, each.name)}"`);
    return html`<code class="chain">${separated(strings, ', ')}</code>`;
  });
  return html`
    <li id="${anchor}" data-name="${name}"${attribute('data-match', match)}${attribute('class', fallbackOnly && 'fallback')}>
      ${separated(chains, html`<br><small>or</small> `)}
      ${badge(match)}${badge(fallbackOnly && 'as a fallback')}${badge(node && `in ${node}`)}
      ${badge(deprecated && 'deprecated', 'danger')}
      ${children && html` <span class="remark">${children}</span>`}
    </li>`;
};

/** The nodes that "Copy node" gives, one for each group of compatibles that need the same. */
export const Skeletons: Component<{ nodes: { compatibles: string[]; code: string }[] }> = ({ nodes }) => {
  const shown = nodes.map(
    ({ compatibles, code }, index) =>
      html`<div data-for="${nameList(compatibles)}"${attribute('hidden', index > 0)}>${codeBlock(code, 'dts')}</div>`,
  );
  return html`<details class="skeletons"><summary>A node with the required properties</summary>${shown}</details>`;
};
