import { catalogOfTree, parsed, treeOf } from '../catalog/catalog.test-support.ts';

/** The findings of one code in a folder of `files`, each with its `file`. `changes` are applied to every document. */
export function findings(code, files, { isFolder = true, ...changes } = {}) {
  const origin = { base: '/', top: 'tree', given: isFolder ? 'tree' : `tree/${Object.keys(files)[0]}`, isFolder };
  const tree = treeOf(files, { origin });
  for (const document of tree.documents) Object.assign(document, changes);
  const all = parsed(catalogOfTree(tree)).flatMap(({ file, diagnostics }) =>
    diagnostics.map((found) => ({ file, ...found })),
  );
  return all.filter((found) => found.code === code);
}

/** A text binding. Its first row from `required` is line 5; with one row of each kind, `sets` starts on line 14. */
export function textBinding({
  required = '- reg: The I2C address.',
  optional = '- acme,settle-ms: Time to settle, in milliseconds.',
  sets = ['reg = <0x1a>;'],
  compatible = 'acme,codec',
  after = '',
} = {}) {
  return `Acme audio codec

Required properties:
- compatible: Must be "acme,codec".
${required}

Optional properties:
${optional}

Example:

codec@1a {
\tcompatible = "${compatible}";
${sets.map((line) => `\t${line}`).join('\n')}
};
${after}`;
}

/** A schema for two compatibles, with `body` after their row. */
export function schema(body, example) {
  return `$id: http://devicetree.org/schemas/acme,adc.yaml#
title: Acme ADC
properties:
  compatible:
    enum:
      - acme,adc-v1
      - acme,adc-v2
${body}
additionalProperties: false
${example ? `examples:\n  - |\n    adc { ${example} };\n` : ''}`;
}
