import type { Selector } from '../../catalog/catalog.ts';
import type { Claim } from '../../catalog/claims.ts';
import { type Ask, type Queries, wrapQueries } from '../../catalog/queries.ts';
import { mergeBoard } from '../../dts/board.ts';
import { parseDts } from '../../dts/parse.ts';
import type { OtherSchemas } from '../../dts/skeleton/other-schemas.ts';
import { stringLiteral } from '../../dts/skeleton/value.ts';
import type { Binding, BindingNode } from '../../model/binding.ts';
import { distinct, remembered } from '../../model/collections.ts';
import { entryFor } from '../../model/narrow.ts';
import { Shelf } from './shelf.ts';
import { subjectOf } from './subject.ts';

interface Schema {
  id: string;
  node: BindingNode;
  /** It applies to a node whether or not an earlier string has a schema. */
  hasSelect: boolean;
}

/** What was found for some code, and the questions that it took. */
interface Found {
  schemas: Schema[];
  questions: [name: keyof Queries, values: unknown[]][];
}

interface Known {
  /** The selectors that may require something, and the ids of their bindings. */
  demanding: Selector[];
  ids: Set<string>;
  byCode: Map<string, Found>;
}

/** By a catalog's selectors. Thousands of pages ask about the same few nodes. */
const known = new WeakMap<Selector[], Known>();

/** Finds what else governs a node of a binding: by its strings, as the schema of "syscon" does, or by its name. */
export function otherSchemasOf(binding: Binding, catalog: Queries): OtherSchemas {
  return (name, strings) => {
    if (!binding.exact) return [];
    const { ids } = knownIn(catalog);
    const [first = ''] = strings;
    const entry = entryFor(binding, first);
    const hasOwnSchema = entry?.node === undefined && binding.select === undefined;
    const byStrings = strings.flatMap((string, place) => {
      // The validator takes one schema by a node's strings. Any other applies only by its `select`.
      const isOpen = !hasOwnSchema || (place === 0 && (!entry || entry.fallbackOnly));
      const mayApply = ({ id, isFallback }: Claim): boolean =>
        id !== binding.id && (place === 0 || !isFallback) && (isOpen || ids.has(id));
      if (!catalog.claimsByName(string).some(mayApply)) return [];
      const schemas = schemasOf(`device { compatible = ${stringLiteral(string)}; };`, catalog);
      return schemas.filter(({ hasSelect }) => hasSelect || isOpen);
    });
    const all = [...byStrings, ...schemasOf(`${name} { };`, catalog)];
    return distinct(all.flatMap(({ id, node }) => (id === binding.id ? [] : [node])));
  };
}

function knownIn(catalog: Queries): Known {
  const all = catalog.selectors();
  return remembered(known, all, () => {
    const demanding = all.filter(({ demands }) => demands);
    return { demanding, ids: new Set(demanding.map(({ id }) => id)), byCode: new Map() };
  });
}

function schemasOf(code: string, catalog: Queries): Schema[] {
  const { demanding, byCode } = knownIn(catalog);
  const { schemas, questions } = remembered(byCode, code, () => lookUp(code, demanding, catalog));
  // A build learns from a page's questions what it depends on, so they are asked even where the answer is known.
  for (const [name, values] of questions) (catalog[name] as Ask)(...values);
  return schemas;
}

function lookUp(code: string, demanding: Selector[], catalog: Queries): Found {
  const questions: Found['questions'] = [];
  const noting = wrapQueries(catalog, (ask, name) => (...values) => {
    questions.push([name, values]);
    return ask(...values);
  });
  const source = { board: mergeBoard(parseDts(code)) };
  const shelf = new Shelf({ ...noting, selectors: () => demanding });
  const schemas = source.board.tops
    .flatMap((node) => shelf.ownGovernorsOf(subjectOf(node, source)))
    .filter(({ binding, isGuess, isCommon }) => binding.exact && !isGuess && !isCommon)
    .map(({ binding, node }) => ({ id: binding.id, node, hasSelect: binding.select !== undefined }));
  return { schemas, questions };
}
