// Holds the checker and the node to copy against a real tree of bindings, where one is at hand.

import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { catalogOfTree, parsed, treeOf } from '../src/catalog/catalog.test-support.ts';
import { pageReader } from '../src/catalog/page-reader.ts';
import { queriesOf } from '../src/catalog/queries.ts';
import { summariesOf } from '../src/catalog/saved-page.ts';
import { checkNode } from '../src/checks/node/check-node.ts';
import { otherSchemasOf } from '../src/checks/node/other-schemas.ts';
import { Shelf } from '../src/checks/node/shelf.ts';
import { subjectOf } from '../src/checks/node/subject.ts';
import { mergeBoard, nodesBelow } from '../src/dts/board.ts';
import { parseDts } from '../src/dts/parse.ts';
import { skeletonNode } from '../src/dts/skeleton/skeleton.ts';
import { readTree } from '../src/sources/read-tree.ts';

const LINUX = process.env.LINUX_BINDINGS ?? '../shared/corpus/linux-6.12';

describe.skipIf(!existsSync(LINUX))('the schemas of Linux', async () => {
  const whole = catalogOfTree(existsSync(LINUX) ? await readTree([LINUX]) : treeOf({}));
  const catalog = queriesOf(whole);
  const schemas = parsed(whole).filter(({ exact }) => exact);

  test('have no example with a fault, since the validator passes them all', () => {
    const faults = schemas.flatMap(({ id, diagnostics }) =>
      diagnostics.filter(({ code }) => code.startsWith('example-')).map(({ message }) => `${id}: ${message}`),
    );
    expect([schemas.length > 1000, faults]).toEqual([true, []]);
  });

  test('are read the same in any order, as threads and second builds need', () => {
    const { ids, pagesAt } = pageReader(whole.tree.documents, undefined);
    const unlike = pagesAt(ids.toReversed()).filter(
      (page) => Buffer.compare(page.bytes, whole.pages.get(summariesOf(page)[0].id).saved.bytes) !== 0,
    );
    expect(unlike.map((page) => summariesOf(page)[0].id)).toEqual([]);
  });

  test('have no node to copy that lacks what is required', () => {
    const shelf = new Shelf(catalog);
    const lacking = schemas.flatMap((binding) =>
      binding.compatibles
        .filter(({ match, fallbackOnly, node }) => !match && !fallbackOnly && node === undefined)
        .flatMap((entry) => {
          const board = mergeBoard(parseDts(skeletonNode(binding, entry.name, otherSchemasOf(binding, catalog))));
          const source = { board };
          return nodesBelow(board.tops)
            .map((node) => subjectOf(node, source))
            .flatMap((subject) => checkNode(subject, shelf.governorsOf(subject), shelf).faults)
            .filter(({ code, governor }) => code === 'missing-property' && governor.binding.exact)
            .map(({ deed, governor }) => `${binding.id} ${entry.name} ${deed} (${governor.binding.id})`);
        }),
    );
    expect(lacking.slice(0, 50)).toEqual([]);
  });
});
