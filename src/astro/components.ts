// `dt-bindery/components`: what the generated MDX imports.
import {
  type AstroComponentFactory,
  createComponent,
  renderSlotToString,
  renderTemplate,
  unescapeHTML,
} from 'astro/runtime/server/index.js';
import * as drawn from '../site/components/index.ts';
import type { Component } from '../site/components/parts.ts';
import { Html, markupOf } from '../site/html.ts';

type ForAstro<Draw> = Draw extends Component<infer Props> ? (props: Props) => unknown : never;

function forAstro(draw: Component<never>): AstroComponentFactory {
  return createComponent(async (result, props, slots) => {
    const children = slots.default && String(await renderSlotToString(result, slots.default));
    return renderTemplate`${unescapeHTML(markupOf(draw(props as never, children && new Html(children))))}`;
  });
}

const components = Object.fromEntries(Object.entries(drawn).map(([name, draw]) => [name, forAstro(draw)]));

// biome-ignore format: a list of names reads better packed
export const {
  Case, Cases, Change, Changes, Compatible, CompatibleList, Compatibles, Condition, Devicetree, Example, Fact, Inherited,
  Node, Notice, Part, Property, PropertyTable, Related, Rules, Section, SeeAlso, Skeletons, Source, Standard, TextBinding,
  Users,
} = components as unknown as { [Name in keyof typeof drawn]: ForAstro<(typeof drawn)[Name]> };
