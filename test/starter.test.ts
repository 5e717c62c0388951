import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { catalogOfTree, parsed } from '../src/catalog/catalog.test-support.ts';
import { narrow } from '../src/model/narrow.ts';
import { allProperties } from '../src/model/walk.ts';
import { readTree } from '../src/sources/read-tree.ts';
import { PACKAGE } from './support/bindery.ts';

const catalog = catalogOfTree(await readTree([join(PACKAGE, 'content/bindings')]));
const bindings = parsed(catalog);

function binding(id: string) {
  const found = bindings.find((each) => each.id === id);
  if (!found) throw new Error(`The starter collection has no ${id}`);
  return found;
}

function property(id: string, name: string, compatible?: string) {
  const read = compatible ? narrow(binding(id), compatible) : binding(id);
  return allProperties(read).find((row) => row.name === name);
}

function valuesOf(id: string, name: string) {
  return property(id, name)?.values?.map(({ value }) => value);
}

describe('the starter collection', () => {
  test('has no faults', () => {
    expect([...catalog.tree.diagnostics, ...bindings.flatMap(({ diagnostics }) => diagnostics)]).toEqual([]);
  });

  test('refers only to its own bindings', () => {
    const references = bindings.flatMap((read) => read.references ?? []);
    expect(references.length).toBeGreaterThan(0);
    expect(references.filter(({ target }) => !target || !catalog.pages.has(target))).toEqual([]);
  });

  test('gives every binding a title and a description, and all but the shared schema an example', () => {
    expect(bindings.filter((read) => !read.title || !read.description).map(({ id }) => id)).toEqual([]);
    expect(bindings.filter((read) => read.examples.length === 0).map(({ id }) => id)).toEqual([
      'pinctrl/qcom,tlmm-common',
    ]);
  });

  test('a TLMM inherits the shared properties and has functions of its own', () => {
    expect(property('pinctrl/qcom,sdm845-pinctrl', '#gpio-cells')).toMatchObject({
      presence: 'required',
      inheritedFrom: 'pinctrl/qcom,tlmm-common',
    });
    expect(valuesOf('pinctrl/qcom,sdm845-pinctrl', 'drive-strength')).toEqual([2, 4, 6, 8, 10, 12, 14, 16]);
    expect(valuesOf('pinctrl/qcom,sdm845-pinctrl', 'function')).toContain('qup15');
    expect(valuesOf('pinctrl/qcom,sdm670-pinctrl', 'function')).not.toContain('qup15');
  });

  test.each([
    ['qcom,llcc-core', 'reg', 'required'],
    ['qcom,llcc-core', 'max-slices', 'optional'],
    ['qcom,sdm845-llcc', 'max-slices', 'required'],
    ['qcom,sdm845-llcc', 'qcom,fg-cnt', 'forbidden'],
    ['qcom,llcc-amon', 'qcom,fg-cnt', 'optional'],
  ])('narrowed to %s, the LLCC has %s as %s', (compatible, name, presence) => {
    expect(property('arm/msm/qcom,llcc', name, compatible)?.presence).toBe(presence);
  });

  test.each([
    ['power/supply/qcom/qpnp-fg-gen3', 'qcom,fg-delta-soc-thr', { default: 1, range: { min: 0, max: 12 } }],
    ['power/supply/qcom/qpnp-fg-gen4', 'qcom,fg-delta-soc-thr', { default: 5, range: { min: 1, max: 124 } }],
    ['power/supply/qcom/qpnp-fg-gen4', 'qcom,fg-sys-term-current', { default: -125, unit: 'mA' }],
    ['fb/mdss-mdp', 'qcom,mdss-rot-block-size', { presence: 'optional', default: 128 }],
    ['fb/mdss-mdp', 'qcom,mdss-num-nrt-paths', { presence: 'conditional' }],
    ['sound/qcom,hsi2s', 'pcm-rate', { presence: 'optional', default: 2 }],
    ['soundwire/qcom,sdw', 'resets', { presence: 'conditional' }],
    ['ufs/ufshcd-pltfrm', 'resets', { presence: 'required' }],
  ])('%s describes %s', (id, name, facts) => {
    expect(property(id, name)).toMatchObject(facts);
  });
});

/** An example as a whole tree, with an empty node for each label that it uses and does not define. */
function wholeTree(code: string): string {
  const labels = (pattern: RegExp) => new Set([...code.matchAll(pattern)].map(([, label]) => label));
  const missing = labels(/&(\w+)/g).difference(labels(/(\w+): [\w,@-]+ \{/g));
  const stubs = [...missing].map((label, index) => `${label}: stub-${index} {};`).join('\n');
  return `/dts-v1/;\n/ {\n${stubs}\n};\n${/^[/&]/.test(code) ? code : `/ {\n${code}\n};`}\n`;
}

function compile(code: string) {
  const { status, stderr } = spawnSync('dtc', ['-q', '-I', 'dts', '-O', 'dtb', '-'], {
    input: wholeTree(code),
    encoding: 'utf8',
  });
  return { status, stderr };
}

test('every starter example compiles with dtc', ({ skip }) => {
  skip(spawnSync('dtc', ['--version']).error !== undefined, 'dtc is not installed (package device-tree-compiler)');
  expect(compile('node { unfinished = <1> };').status).not.toBe(0);
  for (const { file, examples } of bindings) {
    for (const { code, line } of examples)
      expect.soft(compile(code), `${file}:${line}`).toEqual({ status: 0, stderr: '' });
  }
});
