import { bareName, fragment } from '../../catalog/addresses.ts';
import type { Property as Row } from '../../model/binding.ts';
import { fileNameOf } from '../../model/names.ts';
import { counted } from '../../model/wording.ts';
import { attribute, type Content, html, separated } from '../html.ts';
import { aliases, anchorTag, badge, type Component, type LineProps, lineLink, presenceLabel } from './parts.ts';

const TYPE_ORIGINS = {
  stated: undefined,
  standard: 'The standard type for this name; the binding does not state one',
  inferred: 'Inferred from an example; the binding does not state a type',
};

export interface PropertyProps
  extends LineProps,
    Pick<Row, 'name' | 'anchor' | 'presence' | 'type' | 'typeFrom' | 'typeText' | 'match' | 'deprecated' | 'group'> {
  /** Further anchors of the row. */
  aliases?: string[];
  /** The id of the schema that defines it, and that one's address. */
  from?: string;
  fromHref?: string;
  /** Its line on the web. */
  forge?: string;
}

/** The rows of one node. */
export const PropertyTable: Component<object> = (_, children) => html`
  <table class="properties">
    <thead><tr><th>Property</th><th>Presence</th><th>Type</th><th>Description</th></tr></thead>
    <tbody>${children}</tbody>
  </table>`;

/** Rows folded under the schema that they come from. */
export const Inherited: Component<{ from: string; href?: string; count: number }> = (
  { from, href, count },
  children,
) => html`
  <details class="inherited">
    <summary>${counted(count, 'property', 'properties')} from <code>${from}</code></summary>
    ${href && html`<p class="aside">${anchorTag(href, `Open ${from}`)}</p>`}
    ${children}
  </details>`;

/** One row: name, presence, type, and the description with its facts. */
export const Property: Component<PropertyProps> = (props, children) => {
  const { name, anchor = bareName(name), presence, match, deprecated, group } = props;
  return html`
    <tr id="${anchor}"${attribute('class', deprecated && 'deprecated')}${match && html` data-name="${name}" data-match="${match}"`}>
      <th scope="row">
        ${aliases(props.aliases)}<a class="name" href="${fragment(anchor)}">${name}</a>
        ${badge(match)}${badge(deprecated && 'deprecated', 'danger')}
      </th>
      <td>${presenceLabel(presence)}</td>
      <td>${typeCell(props)}</td>
      <td>${origin(props)}${group && html`<p class="aside">${group}</p>`}${children}</td>
    </tr>`;
};

/** Bindery's own line on a standard property, which must not pass for the author's. */
export const Standard: Component<object> = (_, children) =>
  html`<div class="standard" title="The standard meaning; the binding gives no description">${children}</div>`;

function typeCell({ type, typeFrom, typeText }: PropertyProps): Content {
  return [
    type &&
      html`<code class="type ${typeFrom}"${attribute('title', typeFrom && TYPE_ORIGINS[typeFrom])}>${type}</code>`,
    typeFrom === 'inferred' && html` <small>inferred</small>`,
    typeText && html` <small>${typeText}</small>`,
  ];
}

function origin(props: PropertyProps): Content {
  const { from, fromHref, line, forge } = props;
  if (!from && !line) return undefined;
  const links = [
    from && html`from ${anchorTag(fromHref, fileNameOf(from))}`,
    lineLink(props),
    forge && anchorTag(forge, 'forge'),
  ];
  return html`<span class="origin">${separated(links, ' · ')} </span>`;
}
