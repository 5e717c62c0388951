import type { Addresses } from '../../catalog/addresses.ts';
import type { Definition } from '../../catalog/summary.ts';
import { type Content, html } from '../html.ts';
import { presenceLabel } from './parts.ts';

/** One binding's row on a property's page. */
export function definitionRow(definition: Definition, addresses: Addresses): Content {
  const { presence, type, typeFrom, summary } = definition;
  return html`
    <tr>
      <th scope="row">${definitionLink(definition, addresses)}</th>
      <td>${presenceLabel(presence)}</td>
      <td>${type && html`<code class="type ${typeFrom}">${type}</code>`}${typeFrom === 'inferred' && html` <small>inferred</small>`}</td>
      <td>${summary}</td>
    </tr>`;
}

/** A link to the row that defines a property. */
export function definitionLink({ id, anchor }: Definition, addresses: Addresses): Content {
  return html`<a class="name" href="${addresses.binding(id, anchor)}">${id}</a>`;
}
