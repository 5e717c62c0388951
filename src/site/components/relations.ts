import { fragment } from '../../catalog/addresses.ts';
import { counted } from '../../model/wording.ts';
import { attribute, html, separated } from '../html.ts';
import { anchorTag, badge, type Component } from './parts.ts';

const MOST_FILES_UNFOLDED = 6;
const MOST_LINKS_UNFOLDED = 20;

export interface UsersProps {
  of: string;
  /** How many files. */
  drivers: number;
  boards: number;
  /** The address that lists them, where this page does not. */
  href?: string;
  open?: boolean;
}

/** The drivers and boards that use one compatible. */
export const Users: Component<UsersProps> = ({ of, drivers, boards, href, open }, children) => {
  // "0 drivers" would mislead: a driver often matches only the fallback.
  const found = [drivers > 0 && counted(drivers, 'driver'), boards > 0 && counted(boards, 'board file')];
  const counts = html` <span class="aside">${separated(found, ', ')}</span>`;
  if (href) return html`<p class="users" data-name="${of}">${anchorTag(href, html`<code>${of}</code>`)}${counts}</p>`;
  return html`
    <details class="users" data-name="${of}"${attribute('open', open || drivers + boards <= MOST_FILES_UNFOLDED)}>
      <summary><code>${of}</code>${counts}</summary>${children}
    </details>`;
};

/** Links to the bindings that stand in one relation to this one. */
export const Related: Component<{ label: string; count: number }> = ({ label, count }, children) =>
  count > MOST_LINKS_UNFOLDED
    ? html`<details class="related"><summary>${label} ${counted(count, 'binding')}</summary>${children}</details>`
    : html`<p class="related"><b>${label}</b> ${children}</p>`;

/** What changed since an older version. */
export const Changes: Component<{ since: string; count: number; breaking: number }> = (
  { since, count, breaking },
  children,
) => {
  if (count === 0) return html`<p class="changes aside">No change in meaning since ${since}.</p>`;
  return html`
    <details class="changes"${attribute('open', count <= 3)}>
      <summary>${counted(count, 'change')} since ${since}${badge(breaking > 0 && `${breaking} breaking`, 'danger')}</summary>
      <ul>${children}</ul>
    </details>`;
};

/** One of those changes. */
export const Change: Component<{ breaking?: boolean; anchor?: string }> = ({ breaking, anchor }, children) =>
  html`<li>${children}${badge(breaking && 'breaking', 'danger')}${anchor && html` <a href="${fragment(anchor)}">Show</a>`}</li>`;
