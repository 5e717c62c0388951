import { describe, expect, test } from 'vitest';
import { boardOf } from './board.test-support.ts';
import { nodesBelow, pathOf } from './board.ts';
import { decoded } from './decode.ts';

function plain(value) {
  if (value.kind === 'cells') return value.groups.flat().map(({ number, target }) => target ?? number);
  return value.kind === 'strings' ? value.strings.join() : value.kind;
}

/** Each node's properties, by its path. */
async function merged(...source) {
  const { tops } = await boardOf(...source);
  const valuesOf = ({ properties }) => Array.from(properties, ([name, each]) => [name, plain(decoded(each))]);
  return Object.fromEntries(nodesBelow(tops).map((node) => [pathOf(node), Object.fromEntries(valuesOf(node))]));
}

describe('blocks are merged as dtc does it', () => {
  const SOC = '/ { bus: bus@100 { valve: valve@1 { speed = <1>; old; }; spare { a; }; }; };\n';
  const valve = async (rest) => (await merged(SOC + rest))['/bus@100/valve@1'];

  test.each([
    ['a label', '&valve { speed = <2>; };'],
    ['a path', '&{/bus@100/valve@1} { speed = <2>; };'],
    ['a path from a label', '&{bus/valve@1} { speed = <2>; };'],
    ['the root again', '/ { bus@100 { valve@1 { speed = <2>; }; }; };'],
    ['a second label', 'other: &valve { }; &other { speed = <2>; };'],
    ['a fragment', '/ { fragment@0 { target = <&valve>; __overlay__ { speed = <2>; }; }; };'],
    ['a fragment by path', '/ { fragment@0 { target-path = "/bus@100/valve@1"; __overlay__ { speed = <2>; }; }; };'],
  ])('through %s', async (_, rest) => {
    expect(await valve(rest)).toEqual({ speed: [2], old: 'flag' });
  });

  test('a deleted property or node is gone, and a node that comes back starts empty', async () => {
    expect(await valve('&valve { /delete-property/ old; };')).toEqual({ speed: [1] });
    expect(await valve('/delete-node/ &valve;')).toBeUndefined();
    expect(await valve('&bus { /delete-node/ valve@1; }; &bus { valve@1 { fresh; }; };')).toEqual({ fresh: 'flag' });
  });

  test('a node that is to be omitted stays only if something refers to it', async () => {
    const pins = '/omit-if-no-ref/ used: used { }; /omit-if-no-ref/ idle: idle { };';
    expect(Object.keys(await merged(`/dts-v1/; / { pins = <&used>; ${pins} };`))).toEqual(['/', '/used']);
  });
});

describe('the preprocessor', () => {
  const cellsAfter = async (head, value = 'X') => (await merged(`${head}\n/ { a = <${value}>; };`))['/'].a;

  test.each([
    ['#define X 3', 'X', [3]],
    ['#define X 3\n#undef X\n#define X 4', 'X', [4]],
    ['#define PIN(bank, n) ((bank) * 32 + \\\n (n))', 'PIN(2, PIN(0, 1))', [65]],
    ['#define PAIR 1 2', 'PAIR 3', [1, 2, 3]],
    ['#define BANK_B 7\n#define BANK(x) BANK_##x', 'BANK(B)', [7]],
    ['#define LIST(first, ...) __VA_ARGS__ first', 'LIST(1, 2)', [2, 1]],
    ['#define X X', 'X', [undefined]],
    ['#ifdef REV\n#define X 1\n#else\n#define X 2\n#endif', 'X', [2]],
    ['#define REV 3\n#if REV < 2\n#define X 1\n#elif defined(REV)\n#define X 5\n#endif', 'X', [5]],
    ['#if 0\n#if 1\n#define X 1\n#endif\n#endif', 'X', [undefined]],
    ['/* #define X 1\n*/\n#define X 2 // or 3', 'X', [2]],
  ])('after %j, <%s> is %j', async (head, value, cells) => {
    expect(await cellsAfter(head, value)).toEqual(cells);
  });

  test('leaves a name with # and the words in a string alone', async () => {
    const nodes = await merged('#define X 1\n/ {\n#size-cells = <X>;\nmodel = "X // Y";\n};');
    expect(nodes['/']).toEqual({ '#size-cells': [1], model: 'X // Y' });
  });

  test('keeps the file and the line of what it includes, and of what follows', async () => {
    const board = await boardOf('#include "a.dtsi"\n/include/ "b.dtsi"\n\n/ { own; };', {
      'a.dtsi': '/*\n */\n/ { first; };',
      'b.dtsi': '\n/ { second; };',
    });
    expect(Array.from(board.tops[0].properties.values(), board.placeOf)).toEqual([
      { file: 'a.dtsi', line: 3 },
      { file: 'b.dtsi', line: 2 },
      { file: 'pump.dts', line: 4 },
    ]);
  });

  test('takes neither branch of a test that a missing header may decide, and says so', async () => {
    const source = '#include <gone.h>\n/ {\n#if REV > 1\n new;\n#else\n old;\n#endif\n};';
    expect((await merged(source))['/']).toEqual({});
    expect((await boardOf(source)).diagnostics).toMatchObject([
      { code: 'unresolved-include', line: 1, message: expect.stringContaining('gone.h') },
      { code: 'unresolved-macro', line: 3 },
    ]);
  });
});

const doubling = Array.from({ length: 40 }, (_, at) => `#define M${at + 1} M${at} M${at}`).join('\n');

test.each([
  ['a lost semicolon', '/ {\n a = <1>\n b;\n};', {}, 2, /;/],
  ['an open node', '/ {\n a {\n};', {}, 1, /closed/],
  ['a stray brace', '/ {\n };\n b;\n};', {}, 4, /}/],
  ['an open #if', '\n#if 1\n/ { };', {}, 2, /never closed/],
  ['#error', '\n#error wrong board', {}, 2, /wrong board/],
  ['an include cycle', '#include "a.dtsi"', { 'a.dtsi': '#include "pump.dts"' }, 1, /50/],
  ['a runaway macro', `${doubling}\n/ { a = <M40>; };`, {}, 41, /5,000,000/],
])('%s is an error with its line and cause', async (_, source, others, line, cause) => {
  const { diagnostics } = await boardOf(source, others);
  expect(diagnostics).toMatchObject([
    { severity: 'error', code: 'board-syntax', line, message: expect.stringMatching(cause), hint: expect.any(String) },
  ]);
});

test.each(['', '/dts-v1/;\n', '// to do\n#define SPEED 3\n'])('a file without a node says so: %j', async (source) => {
  expect((await boardOf(source)).diagnostics).toMatchObject([{ severity: 'warning', code: 'no-node', line: 1 }]);
});
