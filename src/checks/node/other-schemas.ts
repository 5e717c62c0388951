import type { Selector } from '../../catalog/catalog.ts';
import type { Queries } from '../../catalog/queries.ts';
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

/** By a catalog's selectors. Thousands of pages ask about the same few nodes. */
const known = new WeakMap<Selector[], { demanding: Selector[]; byCode: Map<string, Schema[]> }>();

/** Finds what else governs a node of a binding: by its strings, as the schema of "syscon" does, or by its name. */
export function otherSchemasOf(binding: Binding, catalog: Queries): OtherSchemas {
  return (name, strings) => {
    if (!binding.exact) return [];
    const [first = ''] = strings;
    const hasOwnSchema = entryFor(binding, first)?.node === undefined && binding.select === undefined;
    const byStrings = strings.flatMap((string, place) => {
      const claims = catalog.claimsByName(string);
      if (!claims.some(({ id, isFallback }) => id !== binding.id && (place === 0 || !isFallback))) return [];
      const schemas = schemasOf(`device { compatible = ${stringLiteral(string)}; };`, catalog);
      return schemas.filter(({ hasSelect }) => hasSelect || place === 0 || !hasOwnSchema);
    });
    const all = [...byStrings, ...schemasOf(`${name} { };`, catalog)];
    return distinct(all.flatMap(({ id, node }) => (id === binding.id ? [] : [node])));
  };
}

function schemasOf(code: string, catalog: Queries): Schema[] {
  const all = catalog.selectors();
  const { demanding, byCode } = remembered(known, all, () => ({
    demanding: all.filter(({ demands }) => demands),
    byCode: new Map(),
  }));
  const schemas = remembered(byCode, code, (): Schema[] => {
    const source = { board: mergeBoard(parseDts(code)) };
    const shelf = new Shelf({ ...catalog, selectors: () => demanding });
    return source.board.tops
      .flatMap((node) => shelf.ownGovernorsOf(subjectOf(node, source)))
      .filter(({ binding, isGuess, isCommon }) => binding.exact && !isGuess && !isCommon)
      .map(({ binding, node }) => ({ id: binding.id, node, hasSelect: binding.select !== undefined }));
  });
  // A build learns from a page's questions what it depends on, so they are asked even where the answer is known.
  for (const { id } of schemas) catalog.page(id);
  return schemas;
}
