import * as fc from 'fast-check';
import { htmlToHast, mdxToMdast } from 'satteri';
import { expect, test } from 'vitest';
import { addressesAt } from '../../catalog/addresses.ts';
import { catalogOfBindings, catalogOfFiles, device, treeOf } from '../../catalog/catalog.test-support.ts';
import { queriesOf } from '../../catalog/queries.ts';
import { bindingPage } from '../binding-page.ts';
import { printMdx } from './print.ts';

function mdxOf(catalog, id) {
  return bindingPage(id, { catalog: queriesOf(catalog), addresses: addressesAt('/dt/') });
}

function printed({ frontMatter, nodes }) {
  return printMdx(frontMatter, nodes);
}

function render({ markup, frontMatter }) {
  const elements = [];
  const textOf = (node) => {
    if (node.type === 'element') elements.push(node);
    return node.value ?? node.children?.map(textOf).join('') ?? '';
  };
  const text = textOf(htmlToHast(markup, { fragment: true }));
  const links = elements.filter(({ tagName }) => tagName === 'a');
  return { frontMatter, text, elements, links: links.map((link) => [textOf(link), link.properties.href]) };
}

test('an inherited description links to what each page has', () => {
  const user = (name, more) => `$ref: base.yaml#\nproperties:\n  compatible: {const: "acme,${name}"}\n${more}`;
  const catalog = catalogOfFiles({
    'base.yaml': 'properties:\n  lanes: {description: Only with lane-order.}\n',
    'a.yaml': user('a', '  lane-order: true\n'),
    'b.yaml': user('b', ''),
  });
  const linksOn = (id) => render(mdxOf(catalog, id)).links.filter(([, href]) => href === '#lane-order').length;
  // On its own page, the row's name is a link too.
  expect(['a', 'b', 'a'].map(linksOn)).toEqual([2, 0, 2]);
});

test('a binding becomes front matter, prose and components', () => {
  const text = device('acme,tone', '\nOptional properties:\n- acme,settle-ms: <u32> Time to settle. Defaults to 20.\n');
  const mdx = printed(mdxOf(catalogOfFiles({ 'sound/tone.txt': text }), 'sound/tone'));
  expect(mdx).toMatch(/^---\nid: "sound\/tone"\ntitle: "A device"\n/);
  expect(mdx.replace(/^ +/gm, '')).toContain(
    [
      '<Property name="acme,settle-ms" presence="optional" type="uint32" line={7}>',
      '\\<u32> Time to settle. Defaults to 20.',
      '',
      '<Fact label="Default">`20`</Fact>',
      '',
      '<Fact label="Unit">ms</Fact>',
      '</Property>',
    ].join('\n'),
  );
});

test('compatibles, properties, bindings and web addresses in prose are links', () => {
  const prose =
    '- acme,peer: Like "acme,hub" (see hub.txt and https://example.org/a_b), if acme,mode is set.\n- acme,mode: A mode.\n';
  const { links } = render(
    mdxOf(
      catalogOfFiles({
        'x.txt': device('acme,x', prose),
        'hub.yaml': 'properties:\n  compatible: {const: "acme,hub"}',
      }),
      'x',
    ),
  );
  expect(links).toEqual(
    expect.arrayContaining([
      ['acme,hub', '/dt/compatible/acme,hub/'],
      ['hub.txt', '/dt/bindings/hub/'],
      ['https://example.org/a_b', 'https://example.org/a_b'],
      ['acme,mode', '#acme,mode'],
    ]),
  );
});

test("a property in an example leads to its own node's row, and another device's to the property's page", () => {
  const schema = `
properties:
  compatible: {const: "acme,adc"}
  reg: {description: The chip.}
patternProperties:
  "^channel@[0-9]$": {type: object, properties: {reg: {description: The channel.}}}
examples:
  - |
    bus { compatible = "other,bus";
      reg = <1>;
      adc@2 { compatible = "acme,adc";
        reg = <2>;
        channel@3 {
          reg = <3>;
    }; }; };`;
  const { elements } = render(mdxOf(catalogOfFiles({ 'adc.yaml': schema }), 'adc'));
  const regs = elements.filter(
    ({ properties, children }) =>
      properties.className?.[0] === 'property' && properties.href && children[0].value === 'reg',
  );
  expect([...new Set(regs.map(({ properties }) => properties.href))]).toEqual([
    '/dt/property/reg/',
    '#reg',
    '#channel@N/reg',
  ]);
});

test("a text beside a schema is on the schema's page, unless it only points there", () => {
  const shown = (text) =>
    render(mdxOf(catalogOfFiles({ 'x.yaml': 'title: X\nproperties: {reg: true}', 'x.txt': text }), 'x')).text;
  expect(shown(device('acme,x', '- acme,lore: Only the text has this.\n'))).toContain('Only the text has this.');
  expect(shown('This file has moved to x.yaml.\n')).not.toContain('has moved');
});

test('each way to write a compatible is shown, also the one without a fallback', () => {
  const forms = '[{items: [{const: a}, {const: b}]}, {const: a}, {items: [{const: a}, {const: c}]}]';
  const { text } = render(mdxOf(catalogOfFiles({ 'x.yaml': `properties:\n  compatible: {oneOf: ${forms}}` }), 'x'));
  expect(text.split('"b" as a fallback')[0].split('or ').sort()).toEqual(['"a"', '"a", "b"', '"a", "c"']);
});

test('a schema that is past a limit says so at the top of its page', () => {
  const deep = `title: Deep\nproperties: ${'{a: '.repeat(150)}1${'}'.repeat(150)}\n`;
  expect(render(mdxOf(catalogOfFiles({ 'x.yaml': deep }), 'x')).text).toMatch(/^Incomplete\..*schema-too-complex/s);
});

test('drivers and boards link to the forge, line by line', () => {
  const at = (path, line) => ({ root: 0, path, line });
  const usage = {
    drivers: new Map([['acme,x', [at('drivers/x.c', 7)]]]),
    boards: new Map([['acme,x', [at('a.dts', 3), at('a.dts', 9)]]]),
  };
  const catalog = catalogOfFiles({ 'x.txt': device('acme,x') }, usage, {
    sourceUrl: 'https://example.org/{path}#L{line}',
  });
  expect(render(mdxOf(catalog, 'x')).links).toEqual(
    expect.arrayContaining([
      ['drivers/x.c:7', 'https://example.org/drivers/x.c#L7'],
      ['a.dts:3', 'https://example.org/a.dts#L3'],
      ['9', 'https://example.org/a.dts#L9'],
      ['forge', 'https://example.org/x.txt#L4'],
    ]),
  );
});

const PIECES = [
  ...'{}<>[]()`*_#&"\'\\!|~=+-.:;/ \t\n\n\r\u2028',
  ...['```', '\n\n', '    ', '- ', '1. ', '---', '&amp;', '&#x41;', 'import ', '', 'x', 'word ', 'acme,x'],
  ...[
    '<script>',
    '</Property>',
    '<Fact>',
    '{1+1}',
    '[a](javascript:b)',
    'javascript:',
    'https://example.org/',
    'x.txt',
  ],
];
const hostile = fc.string({ unit: fc.constantFrom(...PIECES), minLength: 1, maxLength: 40 });
const TAGS =
  /^(a|b|br|code|details|div|figcaption|figure|h[2-6]|header|li|ol|p|pre|section|small|span|summary|table|tbody|td|th|thead|tr|ul)$/;

function bindingOf([prose, name, value, code]) {
  const facts = {
    default: value,
    values: [{ value, meaning: name }, { value: name }],
    items: [value, name],
    constraints: [prose],
  };
  const cases = [{ compatibles: [name], presence: 'required', condition: value, items: [prose] }];
  const property = {
    name,
    presence: 'conditional',
    condition: prose,
    description: prose,
    typeText: value,
    group: value,
    unit: name,
    cases,
    ...facts,
  };
  return {
    id: 'x',
    file: value,
    format: 'text',
    title: name,
    description: prose,
    license: value,
    compatibles: [{ name, description: prose, fallbacks: [value], node: code }, { name: 'acme,x' }],
    nodes: [
      {
        role: 'main',
        name,
        title: value,
        description: code,
        rules: [{ yaml: code }],
        properties: [property],
        children: [],
      },
    ],
    sections: [{ title: name, text: value, line: 1 }],
    examples: [{ code, line: 1, title: value, description: prose }],
    diagnostics: [{ severity: 'error', code: 'invalid-yaml', line: 1, message: prose, hint: name }],
  };
}

test('whatever a binding holds stays text, and none of it is lost', async () => {
  // Spacing, bullets, rules and the author's own backticks are layout.
  const essence = (text) => text.replace(/[\s`*+=~_#.)\d-]/g, '');
  await fc.assert(
    fc.property(fc.tuple(hostile, hostile, hostile, hostile), (strings) => {
      const [prose, name, , code] = strings;
      const { text, elements, links, frontMatter } = render(
        mdxOf(catalogOfBindings(treeOf({ 'x.txt': '' }), [bindingOf(strings)]), 'x'),
      );
      expect(frontMatter.title).toBe(name);
      expect(elements.filter(({ tagName }) => !TAGS.test(tagName))).toEqual([]);
      expect(links.filter(([, href]) => !/^([#?]|\/dt\/|https:\/\/)/.test(href))).toEqual([]);
      expect(essence(text).split(essence(prose)).length).toBeGreaterThan(essence(prose) ? 7 : 0);
      expect(text).toContain(code.replace(/\r\n?/g, '\n'));
    }),
    { seed: 2, numRuns: 400 },
  );
});

/** The components of a tree with their props, and its text, in order. */
function outlineOfMdx(node) {
  if (typeof node === 'string') return node;
  const inner = node.value ?? (node.children ?? node.items?.flat() ?? []).map(outlineOfMdx).join('');
  const props = Object.entries(node.props ?? {}).filter(([, value]) => value !== undefined && value !== false);
  return node.type === 'element' ? `«${node.name}${JSON.stringify(props)}${inner}»` : inner;
}

function outlineOfMdast(node) {
  expect(node.type).toMatch(
    /^(root|text|paragraph|code|inlineCode|break|link|list|listItem|mdxJsx(Flow|Text)Element)$/,
  );
  const inner = node.value ?? (node.children ?? []).map(outlineOfMdast).join('');
  const props = node.attributes?.map(({ name, value }) => [
    name,
    value?.type ? JSON.parse(value.value) : (value ?? true),
  ]);
  return props ? `«${node.name}${JSON.stringify(props)}${inner}»` : inner;
}

test('printed MDX parses back to the same components, props and text, and to no code', async () => {
  await fc.assert(
    fc.property(fc.tuple(hostile, hostile, hostile, hostile), (strings) => {
      const page = mdxOf(catalogOfBindings(treeOf({ 'x.txt': '' }), [bindingOf(strings)]), 'x');
      const [frontMatter, imports, ...body] = mdxToMdast(printed(page)).children;
      expect(frontMatter.type).toBe('yaml');
      expect(imports.value).toMatch(/^import \{[\w, ]+\} from 'dt-bindery\/components';$/);
      const squeezed = (outline) => outline.join('').replace(/\s/g, '');
      expect(squeezed(body.map(outlineOfMdast))).toBe(squeezed(page.nodes.map(outlineOfMdx)));
    }),
    { seed: 3, numRuns: 300 },
  );
});

test('a binding that cannot be drawn is shown as text, and says so', () => {
  const damaged = bindingOf(['a', 'b', 'c', 'd']);
  damaged.nodes[0].properties[0].condition = 5;
  const catalog = catalogOfBindings(treeOf({ 'x.txt': device('acme,x') }), [damaged]);
  expect(render(mdxOf(catalog, 'x')).text).toMatch(/Incomplete.*Required properties:.*unreadable-binding/s);
});

test("a child's row answers to its node's name too, and so does a row that only a linked schema has", () => {
  const large = `properties: {${[...'abcdefgh'].map((name) => `${name}: true`).join(', ')}}`;
  const schema = 'properties: {pins: {type: object, $ref: large.yaml, properties: {own: true}}}';
  const { elements } = render(mdxOf(catalogOfFiles({ 'x.yaml': schema, 'large.yaml': large }), 'x'));
  const ids = elements.flatMap(({ properties }) => properties.id ?? []);
  expect(ids).toEqual(expect.arrayContaining(['own', 'pins/own', 'pins/h']));
  expect(new Set(ids).size).toBe(ids.length);
});
