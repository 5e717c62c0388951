import type { BlockContent, PhrasingContent, RootContent } from 'mdast';
import { gfmToMarkdown } from 'mdast-util-gfm';
import { type MdxJsxAttribute, mdxJsxToMarkdown } from 'mdast-util-mdx-jsx';
import { type Options, toMarkdown } from 'mdast-util-to-markdown';
import manifest from '../../../package.json' with { type: 'json' };
import type { Listed } from '../../catalog/listings.ts';
import type { Element, MdxNode } from './tree.ts';

const OPTIONS: Options = {
  bullet: '-',
  resourceLink: true,
  extensions: [mdxJsxToMarkdown(), gfmToMarkdown()],
  unsafe: [
    // Astro's smart punctuation would turn these into other characters.
    { character: '"', inConstruct: 'phrasing' },
    { character: "'", inConstruct: 'phrasing' },
    { character: '-', after: '-', inConstruct: 'phrasing' },
    { character: '-', before: '-', inConstruct: 'phrasing' },
    { character: '.', before: '\\.', inConstruct: 'phrasing' },
    // An expression is JavaScript.
    { character: '{' },
    { character: '}', inConstruct: 'phrasing' },
    // At the start of a line these words are JavaScript.
    { character: 'i', atBreak: true, after: 'mport' },
    { character: 'e', atBreak: true, after: 'xport' },
  ],
};
/** What YAML does not allow, and what MDX's parser acts on before it sees that it is in a string. */
const UNSAFE_IN_STRINGS = /[{}`<>\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g;

/** A page as an MDX file that stands alone. Its only expressions are JSON, and its only import is the components. */
export function printMdx(frontMatter: Listed, nodes: readonly MdxNode[]): string {
  const used = new Set<string>();
  const body = toMarkdown({ type: 'root', children: nodes.map((node) => asMdast(node, used)) }, OPTIONS);
  // A JSON value is YAML too, and no text can break out of it.
  const fields = Object.entries(frontMatter).map(([key, value]) => `${key}: ${json(value)}\n`);
  return `---\n${fields.join('')}---\n\nimport { ${[...used].sort().join(', ')} } from '${manifest.name}/components';\n\n${body}`;
}

function asMdast(node: MdxNode, used: Set<string>): RootContent {
  const blocks = (nodes: MdxNode[]): BlockContent[] => nodes.map((each) => asMdast(each, used)) as BlockContent[];
  const phrases = (nodes: MdxNode[]): PhrasingContent[] =>
    withTextJoined(nodes).map((each) => asMdast(each, used)) as PhrasingContent[];
  if (typeof node === 'string') return { type: 'text', value: node };
  switch (node.type) {
    case 'element': {
      const tag = { name: node.name, attributes: attributesOf(node) };
      used.add(node.name);
      if (!node.inline) return { type: 'mdxJsxFlowElement', ...tag, children: blocks(node.children) };
      // On a line of its own, MDX puts no paragraph around it or inside it.
      return { type: 'paragraph', children: [{ type: 'mdxJsxTextElement', ...tag, children: phrases(node.children) }] };
    }
    case 'code':
      return { ...node, type: 'code', lang: 'text' };
    case 'link':
    case 'paragraph':
      return { ...node, children: phrases(node.children) };
    case 'list': {
      const children = node.items.map((item) => ({
        type: 'listItem' as const,
        spread: item.length > 1,
        children: blocks(item),
      }));
      return { type: 'list', ordered: node.start !== undefined, start: node.start, spread: false, children };
    }
    default:
      return node;
  }
}

/** The printer decides what to escape from a character's neighbours, which it must therefore see. */
function withTextJoined(nodes: readonly MdxNode[]): MdxNode[] {
  const all: MdxNode[] = [];
  for (const node of nodes) {
    if (typeof node === 'string' && typeof all.at(-1) === 'string') all.push(all.pop() + node);
    else all.push(node);
  }
  return all;
}

function attributesOf({ props }: Element): MdxJsxAttribute[] {
  return Object.entries(props).flatMap(([name, value]): MdxJsxAttribute[] => {
    if (value === undefined || value === false) return [];
    if (value === true) return [{ type: 'mdxJsxAttribute', name }];
    const isPlain = typeof value === 'string' && /^[ !#-%'-~]+$/.test(value);
    return [
      {
        type: 'mdxJsxAttribute',
        name,
        value: isPlain ? value : { type: 'mdxJsxAttributeValueExpression', value: json(value) },
      },
    ];
  });
}

function json(value: unknown): string {
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value).replace(/"(?:[^"\\]+|\\.)*"/g, (string) => string.replace(UNSAFE_IN_STRINGS, escaped));
}
