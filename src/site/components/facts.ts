import type { Presence } from '../../model/binding.ts';
import { nameList } from '../../model/name-list.ts';
import { counted } from '../../model/wording.ts';
import { attribute, html, separated } from '../html.ts';
import { type Component, codeBlock } from './parts.ts';

const MOST_CASES_UNFOLDED = 2;
const MOST_NAMES_IN_A_LABEL = 4;

/** A labelled fact under a description: a default, a range, the allowed values. */
export const Fact: Component<{ label: string }> = ({ label }, children) =>
  html`<div class="fact">${children ? html`<b>${label}:</b> ${children}` : label}</div>`;

/** When a property or node is needed or allowed. */
export const Condition: Component<object> = (_, children) => html`<p class="condition">${children}</p>`;

/** Schema that could not be put in words. */
export const Rules: Component<{ yaml: string[] }> = ({ yaml }) => html`
  <details class="rules">
    <summary>${counted(yaml.length, 'further rule')}, as the schema has ${yaml.length === 1 ? 'it' : 'them'}</summary>
    ${yaml.map((rule) => codeBlock(rule, 'yaml'))}
  </details>`;

/** How facts differ by compatible. `variants` counts the cases that change more than the presence. */
export const Cases: Component<{ variants: number }> = ({ variants }, children) => html`
  <details class="cases"${attribute('open', variants <= MOST_CASES_UNFOLDED)}${attribute('hidden', variants === 0)}>
    <summary>Differs by compatible (${variants})</summary>
    ${children}
  </details>`;

export interface CaseProps {
  compatibles: string[];
  presence: Presence;
  replaces?: boolean;
  /** The node belongs to a branch that does not apply to them. */
  absent?: boolean;
}

/** What holds for some compatibles. Choosing one of them in the browser shows this in place of the general facts. */
export const Case: Component<CaseProps> = (props, children) => {
  const { compatibles, presence, replaces, absent } = props;
  const named =
    compatibles.length > MOST_NAMES_IN_A_LABEL + 1 ? compatibles.slice(0, MOST_NAMES_IN_A_LABEL) : compatibles;
  const others = compatibles.length - named.length;
  const names = separated(
    named.map((name) => html`<code>${name}</code>`),
    ', ',
  );
  return html`
    <div class="case${replaces && ' replaces'}" data-for="${nameList(compatibles)}" data-presence="${presence}"${attribute('data-absent', absent)}>
      ${replaces && html`<p class="for">For ${names}${others > 0 && ` and ${others} more`}</p>`}${children}
    </div>`;
};
