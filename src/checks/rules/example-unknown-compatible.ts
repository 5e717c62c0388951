import { quoted } from '../../model/wording.ts';
import { nodesOfExample } from '../example-nodes.ts';
import { placeOf, speaker, warning } from '../finding.ts';
import { wordingOf } from '../node/prose.ts';
import type { Rule } from '../subject.ts';

/** An example whose compatible is in no binding, and is nearly one of this binding's. */
export const exampleUnknownCompatible: Rule = ({ binding, catalog, examples, document }) => {
  const seen = new Set<string>();
  return examples.flatMap((parsed) =>
    nodesOfExample(parsed, binding, catalog).flatMap(({ subject, meant }) => {
      const [name = ''] = subject.compatibles;
      const at = subject.node.properties.get('compatible');
      if (!meant || !at || seen.has(name) || wordingOf(binding, catalog).covers(name)) return [];
      seen.add(name);
      const message = `the example uses the compatible ${quoted(name)}, which the binding does not list`;
      const hint = `${speaker(meant.line, document)} lists ${quoted(meant.name)}; make the two spellings agree`;
      return [warning('example-unknown-compatible', placeOf(at, parsed.example, document), message, hint)];
    }),
  );
};
