import { attribute, html } from './html.ts';
import type { Settings } from './site.ts';

/** An address that only sends the reader on. */
export interface Redirect {
  title: string;
  description: string;
  target: string;
  /** Fragments that are another one at the target. */
  anchors?: Record<string, string>;
}

/** A whole page that sends the reader on, anchor and all. A pasted link to it still unfurls. */
export function redirectDocument(redirect: Redirect, site: Pick<Settings, 'title' | 'origin'>): string {
  const { title, description, target, anchors } = redirect;
  return html`
    <!doctype html><html lang="en"><meta charset="utf-8"><meta name="color-scheme" content="light dark">
    <title>${title}</title>
    <meta name="description" content="${description}">
    <meta property="og:title" content="${title}">
    <meta property="og:description" content="${description}">
    <meta property="og:site_name" content="${site.title}">
    ${site.origin && html`<link rel="canonical" href="${site.origin}${target.replace(/\?.*/, '')}">`}
    <noscript><meta http-equiv="refresh" content="0;url=${target}"></noscript>
    <a href="${target}"${attribute('data-anchors', anchors && JSON.stringify(anchors))}>${title}</a>
    <script>
      {const a=document.links[0],h=location.hash;
      location.replace(a.href+(a.search?'':location.search)+(JSON.parse(a.dataset.anchors??'{}')[h]??h))}
    </script>`.markup;
}
