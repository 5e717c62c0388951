import type { ValueFacts } from '../../../model/binding.ts';
import type { Condition, ValueRule } from '../../../model/rules/condition.ts';
import { type FixedFacts, factsUnder } from '../../../model/values/conditional-facts.ts';
import { factsOf } from '../../../model/values/facts.ts';
import { intersect } from '../../../model/values/intersect.ts';
import type { Shape } from '../../../model/values/shape.ts';
import type { Part } from './parts.ts';
import type { Judge } from './presence.ts';

/** One schema of a property. */
export interface Definition {
  part: Part;
  shape: Shape;
}

type Judged = Definition & ValueRule;

/** The facts from the definitions that surely apply, and the rules of those that may. */
export function factsBy(judge: Judge, definitions: readonly Definition[], name: string, row: FixedFacts): ValueFacts {
  if (definitions.every(({ part }) => part.guards.length === 0))
    return factsOf(intersectAll(definitions), name, row.type);
  const judged = definitions.flatMap((definition) => {
    const when = judge(definition.part);
    return when ? [{ ...definition, when }] : [];
  });
  const sure = judged.filter(({ when }) => when.length === 0);

  const choices = formsAsChoices(judged, sure.length === 0);
  const chosen = new Set(choices.flat(2));
  const shapes = choices.map((forms): Shape => ({ choices: [forms.map((form) => shapeOfForm(form, row))] }));
  const shape = shapes.reduce((rest, choice) => intersect(choice, rest), intersectAll(sure));
  const possible = judged.filter((definition) => definition.when.length > 0 && !chosen.has(definition));
  const rules = [...sure.filter(({ part }) => part.guards.length > 0), ...possible];
  return factsUnder(
    shape,
    rules.map(({ when, shape: added }) => ({ when, shape: added })),
    name,
    row,
  );
}

/** Where the forms of a node each define a property, the property has one of their shapes. */
function formsAsChoices(judged: readonly Judged[], isOnlyInForms: boolean): Judged[][][] {
  const byChoice = Map.groupBy(judged.filter(formOf), (definition) => formOf(definition)?.choice);
  return [...byChoice.values()].flatMap((definitions) => {
    const forms = [...Map.groupBy(definitions, (definition) => formOf(definition)?.index).values()];
    const isWhole = definitions.some((definition) => formOf(definition)?.choice.alternatives.length === forms.length);
    return isWhole || isOnlyInForms ? [forms] : [];
  });
}

/** The form of a node that a definition is in, where it depends on nothing else. */
function formOf({ when: [only, another] }: Judged): Extract<Condition, { kind: 'alternative' }> | undefined {
  const condition = only?.kind === 'ancestor' ? only.of : only;
  return condition?.kind === 'alternative' && !another ? condition : undefined;
}

function intersectAll(definitions: readonly Definition[]): Shape {
  return definitions.length === 0 ? {} : definitions.map(({ shape }) => shape).reduce(intersect);
}

function shapeOfForm(form: readonly Judged[], row: FixedFacts): Shape {
  const shape = intersectAll(form);
  return shape.description === row.description ? { ...shape, description: undefined } : shape;
}
