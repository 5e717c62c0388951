import type { BindingNode } from '../../model/binding.ts';
import { attribute, type Content, html } from '../html.ts';
import { aliases, badge, type Component, heading, presenceLabel } from './parts.ts';

const ROLES = { main: 'Properties', child: 'Child node', client: 'Client node' };

export interface NodeProps extends Pick<BindingNode, 'role' | 'name' | 'title' | 'pattern' | 'presence'> {
  anchor: string;
  /** Of its heading. */
  depth: number;
  folded?: boolean;
  /** Further anchors that lead here. */
  aliases?: string[];
}

/** What a page's contents call a node. */
export function nodeTitle({ role, name, title }: Pick<BindingNode, 'role' | 'name' | 'title'>): string {
  return (role === 'main' || name === '*' ? title : (name ?? title)) ?? ROLES[role];
}

/** A devicetree node: its heading, its table, and its children. */
export const Node: Component<NodeProps> = (props, children) => {
  const { anchor, depth, role, pattern, presence, folded } = props;
  const section = html`
    <section class="node ${role}" id="${anchor}">
      <header>
        ${aliases(props.aliases)}${heading(depth, nodeLabel(props), anchor)}
        ${role !== 'main' && presence && presence !== 'unstated' && [' ', presenceLabel(presence)]}
      </header>
      ${pattern && html`<p class="aside">The node's name matches <code>${pattern}</code></p>`}${children}
    </section>`;
  if (!folded) return section;
  return html`<details class="inherited"><summary>Inherited child node <code>${nodeTitle(props)}</code></summary>${section}</details>`;
};

/** The schemas that state the rest of a node. A link to one of their `rows` arrives here, and goes on to its page. */
export const SeeAlso: Component<{ rows?: { href?: string; anchors: string[] }[] }> = ({ rows }, children) => {
  const spans = rows?.map(({ href, anchors }) => html`<span${attribute('data-page', href)}>${aliases(anchors)}</span>`);
  return html`<div class="fact see-also">${spans}<b>Also takes the properties of:</b> ${children}</div>`;
};

/** Prose under one of the author's headings. */
export const Section: Component<{ title: string; depth: number }> = ({ title, depth }, children) =>
  html`<section class="prose">${heading(depth, title)}${children}</section>`;

/** One of the page's fixed parts. */
export const Part: Component<{ anchor: string; title: string; depth: number }> = ({ anchor, title, depth }, children) =>
  html`<section id="${anchor}">${heading(depth, title, anchor)}${children}</section>`;

/** The text binding that stands beside a schema of the same name. */
export const TextBinding: Component<{ anchor: string; file: string; title?: string }> = (
  { anchor, file, title },
  children,
) => html`
  <section class="twin" id="${anchor}">
    ${heading(2, 'Text binding', anchor)}
    <p class="aside">From <code>${file}</code>, which stands beside the schema${title && `: ${title}`}</p>
    ${children}
  </section>`;

function nodeLabel({ role, name, title }: NodeProps): Content {
  const named = name && name !== title && html` <code>${name}</code>`;
  if (role === 'main') return [title ?? ROLES.main, named];
  return title && title !== name
    ? [title, named, badge(`${role} node`)]
    : [ROLES[role], name && html` <code>${name}</code>`];
}
