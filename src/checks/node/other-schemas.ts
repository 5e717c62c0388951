import type { Queries } from '../../catalog/queries.ts';
import { mergeBoard } from '../../dts/board.ts';
import { parseDts } from '../../dts/parse.ts';
import type { OtherSchemas } from '../../dts/skeleton/other-schemas.ts';
import { stringLiteral } from '../../dts/skeleton/value.ts';
import type { Binding, BindingNode } from '../../model/binding.ts';
import { remembered } from '../../model/collections.ts';
import { Shelf } from './shelf.ts';
import { subjectOf } from './subject.ts';

/** Finds what else governs a node of a binding: by its strings, as the schema of "syscon" does, or by its name. */
export function otherSchemasOf(binding: Binding, catalog: Queries): OtherSchemas {
  const shelf = new Shelf(catalog);
  const known = new Map<string, BindingNode[]>();
  const isShared = (name: string, place: number): boolean =>
    catalog.claimsByName(name).some(({ id, isFallback }) => id !== binding.id && (place === 0 || !isFallback));
  return (name, strings) => {
    if (!binding.exact) return [];
    const shared = strings.filter(isShared);
    return remembered(known, `${name} ${shared}`, () => {
      const body = shared.length > 0 ? `compatible = ${strings.map(stringLiteral).join(', ')};` : '';
      const source = { board: mergeBoard(parseDts(`${name} { ${body} };`)) };
      return source.board.tops
        .flatMap((node) => shelf.ownGovernorsOf(subjectOf(node, source)))
        .filter((governor) => governor.binding.exact && governor.binding.id !== binding.id)
        .flatMap(({ node, isGuess, isCommon }) => (isGuess || isCommon ? [] : [node]));
    });
  };
}
