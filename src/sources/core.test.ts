import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parse as load } from 'yaml';
import { catalogOfFiles, parsed } from '../catalog/catalog.test-support.ts';
import { NEEDED_BY } from '../model/implicit.ts';
import { allProperties } from '../model/walk.ts';
import { createSchemaReader } from '../readers/schema/read-schema.ts';
import { withCore } from './core.ts';
import { readTree } from './read-tree.ts';

const ORIGINALS = process.env.DT_SCHEMA_CORE ?? '../shared/corpus/dt-schema-core';

function readAll(documents) {
  const read = createSchemaReader(withCore(documents));
  return new Map(withCore(documents).map((document) => [document.id, read(document)]));
}

const summaries = readAll([]);

test('every summary is a sound schema with a title and a description', () => {
  const faulty = [...summaries.values()].filter(
    ({ diagnostics, title, description }) => diagnostics.length > 0 || !title || !description,
  );
  expect([summaries.size > 60, faulty]).toEqual([true, []]);
});

test("a schema among the sources takes its summary's place, and only the sources are printed", () => {
  const catalog = catalogOfFiles({
    'i2c/i2c-controller.yaml': 'properties: { own-rate: true }',
    'acme,i2c.yaml': "$ref: '/schemas/i2c/i2c-controller.yaml#'",
  });
  expect(parsed(catalog).map((binding) => [binding.id, allProperties(binding).map(({ name }) => name)])).toEqual([
    ['i2c/i2c-controller', ['own-rate']],
    ['acme,i2c', ['own-rate']],
  ]);
});

/** All that a model says, but for its words and its places. */
function factsOf(value) {
  if (Array.isArray(value))
    return value.map(factsOf).sort((a, b) => JSON.stringify(a).localeCompare(JSON.stringify(b)));
  if (typeof value !== 'object' || value === null) return value;
  const kept = Object.entries(value).filter(([key, each]) => !WORDS.has(key) && each !== undefined);
  return Object.fromEntries(kept.sort().map(([key, each]) => [key, factsOf(each)]));
}
const WORDS = new Set(
  'description descriptionFrom title meaning items constraints condition notes yaml line source sources builtIn anchor key'.split(
    ' ',
  ),
);

describe.skipIf(!existsSync(ORIGINALS))('beside the originals', async () => {
  const documents = existsSync(ORIGINALS) ? (await readTree([ORIGINALS])).documents : [];
  const originals = readAll(documents);

  // The entries of `types` are no properties, and its summary is prose.
  test.each(documents.flatMap(({ id }) => (id === 'types' ? [] : id)))('the summary of %s has its facts', (id) => {
    const facts = ({ select, compatibles, nodes }) => factsOf({ select, compatibles, nodes });
    expect(facts(summaries.get(id))).toEqual(facts(originals.get(id)));
  });

  test('the dependencies that hold for every node are those of the schemas for every node', () => {
    const stated = documents
      .map(({ text }) => load(text))
      .filter(({ select }) => select === true)
      .flatMap(({ dependencies, dependentRequired }) => Object.entries({ ...dependencies, ...dependentRequired }))
      .flatMap(([name, needs]) => (Array.isArray(needs) ? needs.map((needed) => `${name} needs ${needed}`) : []));
    const ours = [...NEEDED_BY].flatMap(([needed, names]) => names.map((name) => `${name} needs ${needed}`));
    expect(new Set(ours)).toEqual(new Set(stated));
  });
});
