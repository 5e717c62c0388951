import * as fc from 'fast-check';
import { createShikiPrimitive } from 'shiki/core';
import { createOnigurumaEngine } from 'shiki/engine/oniguruma';
import { expect, test } from 'vitest';
import { devicetreeGrammar } from './grammar.ts';
import { highlight } from './highlight.ts';
import { scrambledSource } from './source.test-support.ts';

const textsOf = (kind, code, language = 'dts') =>
  highlight(code, language)
    .flat()
    .filter((token) => token.kind === kind)
    .map(({ text }) => text);

const EXAMPLE = `#include <dt-bindings/clock/acme,ccu.h>
codec: audio-codec@1a {
  compatible = "acme,codec-v2", /* "acme,old" */
               "acme,codec";
  #sound-dai-cells = <0>; acme,muted;
  clocks = <&ccu CLK_CODEC>;
  label = "reg = 1;";
  mac = [0a ff];
};`;

test.each([
  ['include', ['dt-bindings/clock/acme,ccu.h']],
  ['compatible', ['acme,codec-v2', 'acme,codec']],
  ['property', ['compatible', '#sound-dai-cells', 'acme,muted', 'clocks', 'label', 'mac']],
  ['node', ['audio-codec@1a']],
  ['label', ['codec:', '&ccu']],
  ['macro', ['CLK_CODEC']],
  ['number', ['0', '0a', 'ff']],
  ['comment', ['/* "acme,old" */']],
  ['keyword', ['#include']],
])('%s tokens are exactly those', (kind, expected) => {
  expect(textsOf(kind, EXAMPLE)).toEqual(expected);
});

test('a compatible without its semicolon does not take the next strings', () => {
  expect(textsOf('compatible', 'compatible = "acme,a"\nlabel = "b";\nacme,compatible = "c";')).toEqual(['acme,a']);
});

test('a line is coloured by where it stands, not by how it was last seen', () => {
  expect(textsOf('property', 'reg = <1>;\n/*\nreg = <1>;\n*/\nreg = <1>;')).toEqual(['reg', 'reg']);
});

test('lines that differ only in their values each keep their own', () => {
  const code =
    'a: x@10 { b = <&c 0x1f 7>, "d"; /* e */\nlong: x@2f { b = <&other 12 70707>, "f,g"; /* h i */\nz: x@0 { b = <&y 0x0 100>, "w"; /* v */';
  expect(['label', 'node', 'number', 'string', 'comment'].map((kind) => textsOf(kind, code))).toEqual([
    ['a:', '&c', 'long:', '&other', 'z:', '&y'],
    ['x@10', 'x@2f', 'x@0'],
    ['0x1f', '7', '12', '70707', '0x0', '100'],
    ['"d"', '"f,g"', '"w"'],
    ['/* e */', '/* h i */', '/* v */'],
  ]);
});

test('a word that a missing quote leaves outside the strings stays plain', () => {
  const code = 'names = "rx, "tx", "both";';
  expect([textsOf('string', code), textsOf('number', code)]).toEqual([['"rx, "', '", "', '";'], []]);
});

test('bytes on a later line are all numbers', () => {
  expect(textsOf('number', 'key = [00 1a\n  0c 19 ff 20\n  ];')).toEqual(['00', '1a', '0c', '19', 'ff', '20']);
});

test('a very long line stays plain', () => {
  const line = '<["'.repeat(270_000);
  expect(highlight(line, 'dts')).toEqual([[{ text: line }]]);
});

test("a schema's keys are keywords, so that they do not become links", () => {
  const rule = 'if:\n  required: ["a"] # why\n  maxItems: 2';
  expect(['keyword', 'string', 'comment', 'number'].map((kind) => textsOf(kind, rule, 'yaml'))).toEqual([
    ['if', 'required', 'maxItems'],
    ['"a"'],
    ['# why'],
    ['2'],
  ]);
});

test('tokens add up to the code exactly', async () => {
  const holds = fc.property(scrambledSource, fc.constantFrom('dts', 'yaml'), (code, language) => {
    expect(highlight(code, language).map((line) => line.map(({ text }) => text).join(''))).toEqual(code.split('\n'));
  });
  await fc.assert(holds, { seed: 1, numRuns: 300 });
});

test("the grammar also works under Shiki's default engine", async () => {
  const engine = await createOnigurumaEngine(import('shiki/wasm'));
  const grammar = createShikiPrimitive({ langs: [devicetreeGrammar], themes: [], engine }).getLanguage('dts');
  const scopes = grammar.tokenizeLine('compatible = "acme,a";', null).tokens.map((token) => token.scopes.at(-1));
  expect(scopes).toContain('string.other.compatible.dts');
});
