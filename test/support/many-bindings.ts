const COMMON = 'title: Common\nproperties:\n  lane-count:\n    description: How many lanes are wired.\n';

function schema(number) {
  return `title: Part ${number}
description: A part of family${number % 7}.
$ref: /schemas/common.yaml#
properties:
  compatible: {const: "acme,part${number}"}
  acme,gain${number % 50}: {description: The gain of part ${number}.}
examples:
  - |
    part { compatible = "acme,part${number}"; lane-count = <1>; };
`;
}

function text(number) {
  return `Part ${number}\n\nA part of family${number % 7}.\n\nRequired properties:\n- compatible: "acme,part${number}"\n- reg: like that of "acme,part${number + 1}"\n`;
}

/** A tree of numbered bindings. Even ones are schemas that share `common.yaml`; odd ones are text. */
export function manyBindings(count) {
  const files = Array.from({ length: count }, (_, number) =>
    number % 2 === 0
      ? [`bus${number % 5}/part${number}.yaml`, schema(number)]
      : [`bus${number % 5}/part${number}.txt`, text(number)],
  );
  return { 'common.yaml': COMMON, ...Object.fromEntries(files) };
}
