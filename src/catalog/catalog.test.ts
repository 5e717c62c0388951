import { expect, test } from 'vitest';
import { folderWith } from '../sources/folders.test-support.ts';
import { readTree } from '../sources/read-tree.ts';
import { groupVersions } from '../sources/versions.ts';
import { catalogOfFiles, catalogOfTree, device, parsed } from './catalog.test-support.ts';
import { findClaims, propertiesOf } from './catalog.ts';
import { ownerAmong } from './claims.ts';
import { listingsOf } from './listings.ts';
import { usedStrings } from './used-strings.ts';

const schema = (compatible, more = '') => `title: A device\nproperties:\n  compatible: ${compatible}\n${more}`;
const claimants = (catalog, name) => findClaims(catalog, name).map(({ id }) => id);

const catalogOnDisk = async (files) => catalogOfTree(await readTree(groupVersions([folderWith(files)])[0].sources));

test('a schema and a text of one name share a page, the schema first', async () => {
  const catalog = await catalogOnDisk({ 'a/x.txt': device('acme,x'), 'a/x.yaml': schema('{const: "acme,x"}') });
  expect(catalog.pages.get('a/x').summaries.map(({ format }) => format)).toEqual(['yaml', 'text']);
  expect(claimants(catalog, 'acme,x')).toEqual(['a/x']);
});

test('the binding that documents a string comes before those that fall back on it', () => {
  const catalog = catalogOfFiles({
    'a/user.yaml': schema('{items: [{const: "acme,user"}, {const: "acme,core"}]}'),
    'b/core.yaml': schema('{const: "acme,core"}'),
  });
  expect(claimants(catalog, 'acme,core')).toEqual(['b/core', 'a/user']);
  expect(ownerAmong(findClaims(catalog, 'acme,core')).id).toBe('b/core');
});

test('a binding that only selects by a string gives way to one that lists it, unless it is named after it', () => {
  const selecting = (name) => `select: {properties: {compatible: {contains: {const: "${name}"}}}}`;
  const catalog = catalogOfFiles({
    'a/user.yaml': schema('{items: [{const: "acme,user"}, {enum: ["acme,soc", "acme,bus"]}]}'),
    'b/scaling.yaml': selecting('acme,soc'),
    'b/acme,bus.yaml': selecting('acme,bus'),
  });
  expect(claimants(catalog, 'acme,soc')).toEqual(['a/user']);
  expect(claimants(catalog, 'acme,bus')).toEqual(['b/acme,bus', 'a/user']);
});

test('a pattern answers for a string that no binding names, and only then', () => {
  const catalog = catalogOfFiles({
    'a/rom.yaml': schema('{pattern: "^acme,rom[0-9]+$"}'),
    'a/odd.txt': device('acme,rom7'),
  });
  expect(['acme,rom64', 'acme,rom7', 'acme,ram'].map((name) => claimants(catalog, name))).toEqual([
    ['a/rom'],
    ['a/odd'],
    [],
  ]);
});

test('a schema knows those that build on it, and a mention of foo.txt leads to foo.yaml', () => {
  const catalog = catalogOfFiles({
    'a/common.yaml': 'title: Common\nproperties:\n  speed: {description: Speed.}\n',
    'a/x.yaml': schema('{const: "acme,x"}', 'allOf:\n  - $ref: common.yaml#\n'),
    'b/y.txt': device('acme,y', '\nSee ../a/common.txt for more.\n'),
  });
  expect(catalog.dependents.get('a/common')).toEqual(['a/x']);
  expect(parsed(catalog).at(-1).references[0].target).toBe('a/common');
  expect(
    propertiesOf(catalog)
      .get('speed')
      .map(({ id }) => id),
  ).toEqual(['a/common']);
});

test('strings that only boards know are listed by the number of files that use them', () => {
  const places = (...paths) => paths.map((path, line) => ({ root: 0, path, line }));
  const boards = new Map([
    ['acme,rare', places('a.dts', 'a.dts', 'a.dts')],
    ['acme,usual', places('a.dts', 'b.dts')],
    ['acme,x', places('a.dts')],
  ]);
  expect(usedStrings(catalogOfFiles({ 'x.txt': device('acme,x') }, { boards })).undocumented).toEqual([
    { name: 'acme,usual', boards: 2 },
    { name: 'acme,rare', boards: 1 },
  ]);
});

test('an undocumented string leads to the bindings that mention it', () => {
  const boards = new Map([['acme,fan', [{ root: 0, path: 'a.dts', line: 1 }]]]);
  const files = {
    'x.txt': device('acme,x', '\nExample:\nfan { compatible = "acme,fan"; };\n'),
    'y.txt': device('acme,y'),
  };
  expect(usedStrings(catalogOfFiles(files, { boards })).quotedIn.get('acme,fan')).toEqual(['x']);
});

test('a binding without a compatible is listed under its folders and the vendor in its file name', () => {
  const { folders, vendors, loose } = listingsOf(
    catalogOfFiles({ 'iio/adc/acme,ids.txt': 'Identifiers\n', 'top.txt': 'Top\n' }),
  );
  expect([[...folders.keys()], [...vendors.keys()], loose.map(({ id }) => id)]).toEqual([
    ['iio', 'iio/adc'],
    ['acme'],
    ['top'],
  ]);
});
