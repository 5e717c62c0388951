import { expect, test } from 'vitest';
import { proseBlocks } from './blocks.ts';

const paragraph = (...lines) => ({ kind: 'paragraph', lines });

test('wrapped lines are joined, and blank lines part paragraphs', () => {
  const prose =
    'The block converts samples from one rate to another, and is fed by\nDMA from memory.\n\nIt has no clock.';
  expect(proseBlocks(prose)).toEqual([
    paragraph('The block converts samples from one rate to another, and is fed by DMA from memory.'),
    paragraph('It has no clock.'),
  ]);
});

test('entries without bullets keep a line each', () => {
  expect(proseBlocks('One of:\n0 = off, which is\n  the safe one\n1 = on')).toEqual([
    paragraph('One of:', '0 = off, which is the safe one', '1 = on'),
  ]);
  expect(proseBlocks('[1] clocks.txt\n[2] The data sheet')).toEqual([
    paragraph('[1] clocks.txt', '[2] The data sheet'),
  ]);
  expect(proseBlocks('with a fan, one line\nwith a pump, two lines')).toEqual([
    paragraph('with a fan, one line', 'with a pump, two lines'),
  ]);
});

test('a line that steps back from a hanging indent starts anew, and a wrapped one that starts alike does not', () => {
  const hanging =
    'use the first string on boards that have the older controller\n    and no reset line\nor else the second';
  expect(proseBlocks(hanging)[0].lines).toEqual([
    expect.stringMatching(/controller and no reset line$/),
    'or else the second',
  ]);
  const wrapped = 'memory is lent to the modem for as long as it asks for some extra\nmemory in a call.';
  expect(proseBlocks(wrapped)[0].lines).toHaveLength(1);
});

test('bullets become a list, nested as they are indented', () => {
  expect(proseBlocks('- ports, which\n  are two:\n  * in\n  * out\n- clocks')).toEqual([
    {
      kind: 'list',
      items: [
        [paragraph('ports, which are two:'), { kind: 'list', items: [[paragraph('in')], [paragraph('out')]] }],
        [paragraph('clocks')],
      ],
    },
  ]);
});

test('a numbered list is never renumbered', () => {
  expect(proseBlocks('0. idle\n1. slow\n4. fast')).toEqual([
    { kind: 'list', start: 0, items: [[paragraph('idle')], [paragraph('slow')]] },
    paragraph('4. fast'),
  ]);
});

test.each([
  ['a diagram', ['+-----+     +-----+', '| cpu |-----| bus |', '+-----+     +-----+']],
  ['an aligned table', ['id    rate', '0     8 kHz', '1     48 kHz']],
  ['an outline', ['mode = how it runs', '    0: slowly,', '       or not at all', '    1: fast']],
  ['devicetree source', ['uart {', '    status = "okay";', '};']],
])('%s keeps its spacing', (_, lines) => {
  expect(proseBlocks(['Like so:', '', ...lines.map((line) => `  ${line}`)].join('\n'))).toEqual([
    paragraph('Like so:'),
    { kind: 'laid-out', lines },
  ]);
});
