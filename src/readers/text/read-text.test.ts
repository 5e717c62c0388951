import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Binding } from '../../model/binding.ts';
import { allNodes } from '../../model/walk.ts';
import { read } from './read-text.test-support.ts';
import { readText } from './read-text.ts';

test('a document passes on its path, its being partial and its diagnostics', () => {
  const diagnostics = [{ severity: 'info', code: 'seen', line: 1, message: 'm', hint: 'h' } as const];
  const text =
    'Required properties:\n"acme,a1" for the A1\n\n[...]\n\nOptional properties:\n- label: x\n\n[...]\n\nlost words';
  const binding = readText({
    id: 'a',
    file: 'p.diff',
    path: 'a.txt',
    format: 'text',
    text,
    partial: true,
    root: 0,
    diagnostics,
  });
  expect(binding).toMatchObject({ id: 'a', file: 'p.diff', path: 'a.txt', partial: true, diagnostics });
  expect(binding.compatibles.map(({ name }) => name)).toEqual(['acme,a1']);
  expect(binding.nodes[0]?.properties).toMatchObject([{ name: 'label', description: 'x' }]);
});

test('other bindings are referred to once each, as written', () => {
  const { references } = read(
    'Acme',
    '',
    'See ../gpio/gpio.txt, acme,pmic.yaml.',
    'Not https://example.org/a.txt; ../gpio/gpio.txt again.',
  );
  expect(references).toEqual([
    { text: '../gpio/gpio.txt', line: 3, kind: 'mentions' },
    { text: 'acme,pmic.yaml', line: 3, kind: 'mentions' },
  ]);
});

test('a stub that says where the binding went is a pointer', () => {
  expect(read('This file has moved to acme,codec.yaml.').pointer).toBe(true);
  expect(read('Acme codec', '', 'Required properties:', '- reg: see a.txt').pointer).toBeUndefined();
});

test('a node is open where the text sends the reader elsewhere for more properties', () => {
  const lines = ['Required properties:', '- reg: x', ''];
  expect(read(...lines, 'See spi-bus.txt for other optional properties.').nodes[0]?.open).toBe(true);
  expect(read(...lines).nodes[0]?.open).toBeUndefined();
});

test('names such as __proto__ are just names', () => {
  const [property] =
    read('Optional properties:', '- constructor: x', '', 'a { constructor; __proto__ = <1>; };').nodes[0]?.properties ??
    [];
  expect(property).toMatchObject({ name: 'constructor', type: 'flag' });
});

test('an 800 KB line of brackets and quotes is kept', () => {
  const line = '[<{("'.repeat(160_000);
  expect(read('Required properties:', `- compatible: ${line}`).nodes[0]?.properties[0]?.description).toBe(line);
});

describe('for any document', () => {
  const settings = { seed: 7, numRuns: 300 };
  const SHAPES = [
    ...['', '', 'Required properties:', 'Optional subnodes:', 'Example:', '-----', '};', '[...]', '/*', '...'],
    ...['W', 'W W.', '* W', '= W =', 'W W:', 'Each W is a subnode.', 'Required properties for W:', 'Example for W:'],
    ...[
      '- W: W',
      '- acme,W:',
      '- W (W): W',
      '-- acme,W = <W>',
      '- compatible: "acme,W" for W',
      '- W@1: W',
      '- clock-names: "W"',
    ],
    ...[
      'Usage: W',
      'Usage: optional, W',
      'Value type: <W>',
      'Definition: W',
      '0 - W',
      '1: W',
      '"W" - W',
      '- pins: Valid pins are:',
    ],
    ...['W {', 'W = <1>;', 'Valid values for pins are:', 'W, W'],
  ];
  const anyLine = fc.tuple(fc.constantFrom('', '', ' ', '  ', '\t', '\t\t'), fc.constantFrom(...SHAPES));

  test('the reader does not throw', async () => {
    await fc.assert(
      fc.property(fc.array(fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom(...SHAPES))), (lines) => {
        expect(read(...lines).format).toBe('text');
      }),
      settings,
    );
  });

  test('no word is lost', async () => {
    await fc.assert(
      fc.property(fc.array(anyLine, { maxLength: 30, size: 'max' }), (lines) => {
        let count = 0;
        const text = lines.map((line) => line.join('').replaceAll('W', () => `w${count++}z`)).join('\n');
        const model = JSON.stringify(read(text));
        expect((text.match(/w\d+z/g) ?? []).filter((word) => !model.toLowerCase().includes(word))).toEqual([]);
      }),
      settings,
    );
  });
});

describe('a saved form gives the facts of the clean file', () => {
  const ENTRIES = [
    '- reg: The address and the\n\tlength of the registers.',
    '- clock-names: Must include:\n\t"bus" - the bus clock\n\t"core" - the core clock',
    '- acme,mode: The mode.\n\t0 - slow (default)\n\t1 - fast',
    '- acme,delay-us\n\tUsage: required if the PLL is used\n\tValue type: <u32>\n\tDefinition: Range is 1 to 9.\n\t\tDefault is 4.',
    '- acme,rx-on:\n- acme,tx-on: Boolean. Turns the line on.',
    '- #gpio-cells : Should be 2.',
  ];
  const list = fc.shuffledSubarray(ENTRIES, { minLength: 1 }).map((entries) => entries.join('\n\n'));
  const clean = fc
    .tuple(list, fc.constantFrom('Optional properties:', 'Required subnode properties:'), list)
    .map(
      ([first, caption, second]) =>
        `Acme hub\n\nIt joins ports.\n\nRequired properties:\n- compatible: One of\n\t"acme,a1-hub"\n\t"acme,b2-hub"\n${first}\n\n${caption}\n${second}\n\nExample:\n\thub {\n\t\tacme,mode = <1>;\n\t};\n`,
    );
  const FORMS: [string, (text: string) => string][] = [
    ['spaces for tabs', (text) => text.replaceAll('\t', '    ')],
    ['no-break spaces', (text) => text.replaceAll('\t', '  ').replaceAll(' ', '\u00a0')],
    ['indentation squeezed to one space', (text) => text.replace(/^\t+/gm, ' ')],
    ['no indentation', (text) => text.replace(/^\t+/gm, '')],
    ['no indentation and no blank lines', (text) => text.replace(/^\t+/gm, '').replace(/\n+/g, '\n')],
  ];

  function factsOf({ title, compatibles, nodes, examples }: Binding) {
    const rows = allNodes(nodes).map(({ role, properties }) => [
      role,
      properties.map(({ line, sources, description, ...facts }) => facts),
    ]);
    return {
      title,
      compatibles: compatibles.map(({ name }) => name),
      rows,
      examples: examples.map(({ code }) => code.replace(/\s+/g, ' ')),
    };
  }

  test.each(FORMS)('with %s', async (_, save) => {
    await fc.assert(
      fc.property(clean, (text) => {
        expect(factsOf(read(save(text)))).toEqual(factsOf(read(text)));
      }),
      { seed: 7, numRuns: 60 },
    );
  });
});
