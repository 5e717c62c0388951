import type { Binding } from '../../model/binding.ts';
import type { Diagnostic } from '../../model/diagnostic.ts';
import { counted } from '../../model/wording.ts';
import { attribute, type Content, html, separated } from '../html.ts';
import { anchorTag, type Component, lineLink } from './parts.ts';

/** Something that a reader must know before trusting the page. */
export const Notice: Component<{ title: string }> = ({ title }, children) =>
  html`<p class="notice" role="note"><b>${title}.</b> ${children}</p>`;

export interface SourceProps extends Pick<Binding, 'file' | 'license' | 'maintainers'> {
  /** Its plain text, and its place on the web. */
  href: string;
  forge?: string;
  twin?: boolean;
  faults?: Diagnostic[];
}

/** A document's faults, and its text, which the browser loads when it is asked for. */
export const Source: Component<SourceProps> = ({ file, href, forge, license, maintainers, twin, faults }) => {
  const links = [anchorTag(href, 'Plain text'), forge && anchorTag(forge, 'On the forge'), license];
  return html`
    ${faults && faultList(faults, twin)}
    <details class="source" data-src="${href}"${attribute('data-twin', twin)}>
      <summary><code>${file}</code></summary>
    </details>
    <p class="aside">${separated([...links, maintainers && `Maintained by ${maintainers.join(', ')}`], ' · ')}</p>`;
};

function faultList(faults: Diagnostic[], twin: boolean | undefined): Content {
  const items = faults.map(
    ({ severity, code, line, message, hint }) => html`
      <li>
        ${lineLink({ line, twin })} <b class="${severity}">${severity}</b> ${message} <code>${code}</code>
        <div class="aside">Hint: ${hint}</div>
      </li>`,
  );
  return html`
    <details class="faults"${attribute('open', faults.length <= 5)}>
      <summary>${counted(faults.length, 'fault')} found in this document</summary><ul>${items}</ul>
    </details>`;
}
