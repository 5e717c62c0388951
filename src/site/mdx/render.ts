import * as components from '../components/index.ts';
import type { Component } from '../components/parts.ts';
import { attribute, escapeHtml, Html, markupOf } from '../html.ts';
import type { MdxNode } from './tree.ts';

const COMPONENTS = { ...components };

/** Draws a page's MDX as it stands. Printing and compiling it would give the same content, at many times the cost. */
export function renderMdx(nodes: readonly MdxNode[]): string {
  // Joined, it is one flat string, and its thousands of pieces can go.
  return nodes.map(renderNode).join('');
}

function renderAll(nodes: readonly MdxNode[]): string {
  let markup = '';
  for (const node of nodes) markup += renderNode(node);
  return markup;
}

function renderNode(node: MdxNode): string {
  if (typeof node === 'string') return escapeHtml(node);
  switch (node.type) {
    case 'element': {
      const draw = COMPONENTS[node.name] as Component<object>;
      return markupOf(draw(node.props, node.children.length > 0 && new Html(renderAll(node.children))));
    }
    case 'inlineCode':
      return `<code>${escapeHtml(node.value)}</code>`;
    case 'code':
      return `<pre tabindex="0">${escapeHtml(node.value)}</pre>`;
    case 'break':
      return '<br>';
    case 'link':
      return `<a href="${escapeHtml(node.url)}">${renderAll(node.children)}</a>`;
    case 'paragraph':
      return `<p>${renderAll(node.children)}</p>`;
    case 'list': {
      const items = node.items.map((item) => `<li>${renderAll(withoutParagraph(item))}</li>`).join('');
      if (node.start === undefined) return `<ul>${items}</ul>`;
      return `<ol${markupOf(attribute('start', node.start !== 1 && String(node.start)))}>${items}</ol>`;
    }
  }
}

function withoutParagraph(item: MdxNode[]): MdxNode[] {
  const [only] = item;
  return item.length === 1 && typeof only === 'object' && only.type === 'paragraph' ? only.children : item;
}
