import type { Diagnostic } from './diagnostic.ts';
import type { Format } from './document.ts';
import type { Condition, NodeRule, PresenceRule, Truth, ValueRule } from './rules/condition.ts';
import type { RawRule, Sources } from './source.ts';
import type { AllowedValue, Bounds, PropertyType, Prose, Scalar, Shape } from './values/shape.ts';

export type Presence = 'required' | 'optional' | 'conditional' | 'forbidden' | 'unstated';

/** What a binding can say of a property's value. */
export interface ValueFacts {
  default?: Scalar | Scalar[];
  range?: Bounds;
  /** The allowed values, of the property or of each of its entries. */
  values?: AllowedValue[];
  /** The ordered entries of a list: the names in `clock-names`, or what each entry of `clocks` is. */
  items?: string[];
  /** How many entries the list has. */
  count?: Bounds;
  /** Further rules, each a short sentence: "A multiple of 4". They are made from `shape` and `valueRules`. */
  constraints?: string[];
  /** All that a schema says of the value, where `range`, `values` and `count` cannot hold it. */
  shape?: Shape;
  /** What holds of the value under a condition. */
  valueRules?: ValueRule[];
}

/** Whether a property or a node has to be there. */
export interface Requirement {
  presence: Presence;
  /** When it is required or allowed, as a sentence that stands alone. */
  condition?: string;
  /** What `condition` is made from. Left out where that only sums up `cases`, which have their own. */
  conditions?: PresenceRule[];
  /** Of a child that only some branches describe: when one of them applies, or `false` where none does. */
  described?: Condition | false;
}

/** What holds of a property for some of the binding's compatibles, whole: it replaces the general facts. */
export interface PropertyCase extends ValueFacts, Requirement {
  /** Names from the binding's `compatibles`. No name is in two cases of one property. */
  compatibles: string[];
  sources?: Sources;
}

export interface Property extends ValueFacts, Requirement {
  name: string;
  /** Its node's key and its name: `/ports/port@0/reg`. No other row of the binding has it. */
  key?: string;
  /** The id of its row. The catalog gives it; readers leave it out. */
  anchor?: string;
  /** Left out where the document itself does not name the property. */
  line?: number;
  /** `name` stands for many names: a regular expression, or a template such as `acme,<rail>-supply`. */
  match?: 'pattern' | 'template';
  /** The heading that it stands under, where that says more than its presence: "Bus scaling data". */
  group?: string;
  deprecated?: true;
  type?: PropertyType;
  typeFrom?: 'stated' | 'standard' | 'inferred';
  /** The document's own words for the type, where they say more than `type` does. */
  typeText?: string;
  unit?: string;
  description?: Prose;
  /** The description is Bindery's line for a standard property, not the document's. */
  descriptionFrom?: 'standard';
  /** The id of the schema that defines it, where that is another one. */
  inheritedFrom?: string;
  /** How it differs by compatible. A compatible that is in no case gets the general facts. */
  cases?: PropertyCase[];
  sources?: Sources;
  /** Only a schema in its node's `seeAlso` states it. */
  linked?: true;
  /** Only Bindery's summary of a core schema names it. */
  builtIn?: true;
}

export interface BindingNode extends Partial<Requirement> {
  role: 'main' | 'child' | 'client';
  /** Its path: `/` for the first main node, and `/ports/port@0/` below it. No other node of the binding has it. */
  key?: string;
  /** As a board file would name it (`channel@N`), where the document says. */
  name?: string;
  /** The regular expression that `name` was made readable from. */
  pattern?: string;
  /** The document's heading for it. */
  title?: string;
  /** The id of its heading. The catalog gives it; readers leave it out. */
  anchor?: string;
  line?: number;
  /** How its presence differs by compatible. */
  cases?: PropertyCase[];
  sources?: Sources;
  /** Prose that comes before the properties. */
  description?: Prose;
  /** Prose between and after the properties. */
  notes?: Section[];
  /** Rules about the node as a whole, each a short sentence: "Needs one of: a, b". They are made from `nodeRules`. */
  constraints?: string[];
  nodeRules?: NodeRule[];
  rules?: RawRule[];
  /** The id of the schema that defines the node, where that is another one. */
  inheritedFrom?: string;
  /** The ids of all the other schemas that apply to it, at any remove, those that are not among the sources too. */
  inherits?: string[];
  /** The large schemas among those, and the ones that are bindings of their own. What only they state is `linked`. */
  seeAlso?: string[];
  /** Only a schema in its parent's `seeAlso` states it. */
  linked?: true;
  /** Only Bindery's summary of a core schema names it. */
  builtIn?: true;
  /** Its schema does not insist on a node, so a property of that name passes too. */
  orProperty?: true;
  /** Its rows and children are all that it may have, apart from what any node may. Prose never says so. */
  closed?: boolean;
  /** The keyword that refuses other properties. The node is `open` all the same if a schema that it inherits is missing. */
  closedBy?: 'additionalProperties' | 'unevaluatedProperties';
  /** The document allows properties that it does not list, or lists them in a schema that is not among the sources. */
  open?: true;
  properties: Property[];
  children: BindingNode[];
}

export interface Compatible {
  name: string;
  /** The id of its entry. The catalog gives it; readers leave it out. */
  anchor?: string;
  line?: number;
  /** `name` stands for many strings: a regular expression, or a template such as `acme,<soc>-uart`. */
  match?: 'pattern' | 'template';
  /** What follows it in a board file, in order. */
  fallbacks?: string[];
  /** Further chains that may follow it in place of `fallbacks`; an empty one means that it may stand alone. */
  otherFallbacks?: string[][];
  /** It only ever follows another string. */
  fallbackOnly?: true;
  /** Only the binding's `select` names it, so a binding that lists it has the better claim. */
  selected?: true;
  deprecated?: true;
  description?: string;
  /** The name or title of the child or client node that it belongs to. Left out for a main node. */
  node?: string;
}

export interface Example {
  /** Devicetree source with its common indentation removed; its lines are the document's, from `line` on. */
  code: string;
  line: number;
  /** The id of its heading. The catalog gives it; readers leave it out. */
  anchor?: string;
  title?: string;
  description?: Prose;
}

/** Prose that belongs to no table row. */
export interface Section {
  title?: string;
  text: Prose;
  line: number;
}

/** A mention of another binding. */
export interface Reference {
  /** As written: `../gpio/gpio.txt`, `/schemas/spi/spi-controller.yaml#`. */
  text: string;
  line: number;
  /** `extends`: its rules apply here. `mentions`: the prose points to it. */
  kind: 'extends' | 'mentions';
  /** The id that it leads to. The catalog finds it for mentions. */
  target?: string;
}

/** One document, read. This is a line of `bindery parse`. */
export interface Binding {
  id: string;
  file: string;
  path?: string;
  format: Format;
  /** Its facts come from a schema, and are not read from prose. */
  exact?: boolean;
  /** Its address below the site's base. The catalog gives it; readers leave it out. */
  url?: string;
  partial?: true;
  narrowedTo?: string;
  /** Left out where the document has none. */
  title?: string;
  description?: Prose;
  /** The document's SPDX expression. */
  license?: string;
  maintainers?: string[];
  deprecated?: true;
  /** It only sets naming rules for strings that other bindings document, and claims none. */
  catchAll?: true;
  /** It is Bindery's summary of one of dt-schema's core schemas. */
  builtIn?: true;
  /** The nodes that it applies to, where their compatibles alone do not decide: all, none, or those that pass a test. */
  select?: Truth;
  /** The document only says where the binding has moved to. */
  pointer?: true;
  compatibles: Compatible[];
  nodes: BindingNode[];
  sections?: Section[];
  examples: Example[];
  references?: Reference[];
  diagnostics: Diagnostic[];
}
