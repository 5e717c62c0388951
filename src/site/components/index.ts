// The components that a binding's MDX may use.
export { Compatible, CompatibleList, Compatibles, Skeletons } from './compatibles.ts';
export { Devicetree, Example } from './example.ts';
export { Case, Cases, Condition, Fact, Rules } from './facts.ts';
export { Node, Part, Section, SeeAlso, TextBinding } from './node.ts';
export { Inherited, Property, PropertyTable, Standard } from './property.ts';
export { Change, Changes, Related, Users } from './relations.ts';
export { Notice, Source } from './source.ts';
