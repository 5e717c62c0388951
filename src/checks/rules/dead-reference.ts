import { posix } from 'node:path';
import type { Reference } from '../../model/binding.ts';
import type { Root } from '../../model/document.ts';
import { quoted } from '../../model/wording.ts';
import { bindingsFolderOf, scopeOf } from '../../sources/open-root.ts';
import { lineOf, warning } from '../finding.ts';
import type { Rule, Subject } from '../subject.ts';

const OTHER_PROJECT = /dt-?schema|\bschemas\/|source tree|repository|https?:/i;

/** Prose that points to a binding which does not exist, as far as the sources can tell. */
export const deadReference: Rule = (subject) => {
  const seen = new Set<string>();
  return (subject.binding.references ?? []).flatMap((reference) => {
    const { kind, target, text, line } = reference;
    if (kind !== 'mentions' || target !== undefined || seen.has(text)) return [];
    seen.add(text);
    if (!isDead(reference, subject)) return [];
    const hint = 'point to where that binding is now, or remove the reference';
    return [warning('dead-reference', { line }, `the reference to ${quoted(text)} leads nowhere`, hint)];
  });
};

function isDead({ text, line }: Reference, { binding, catalog, document }: Subject): boolean {
  if (!isReadWhole(catalog.roots()[document.root])) return false;
  if (OTHER_PROJECT.test(lineOf(document, line).slice(0, 500))) return false;
  const path = text.replace(/#.*/s, '').replace(/\.(?:txt|ya?ml)$/, '');
  const tail = path.replace(/^.*bindings\/|^[./]+/, '');
  const name = posix.basename(tail);
  // "gpio.txt" is loosely put, and "<soc>-pinctrl.txt" stands for many.
  if (!/^\w/.test(name) || catalog.idsNamed(name).some((id) => `/${id}`.endsWith(`/${tail}`))) return false;
  if (catalog.isWholeTree()) return /^\.|bindings\//.test(path) || catalog.hasFolder(posix.dirname(tail));
  // A few bindings may well cite the kernel's, so only a path within their own folders counts.
  const folder = path.startsWith('.') ? posix.join(posix.dirname(binding.id), posix.dirname(path)) : undefined;
  return folder === undefined ? path === name && name.includes(',') : catalog.hasFolder(folder);
}

/** Whether a source is a whole folder of bindings, not one file or subfolder of it. */
function isReadWhole(root: Root | undefined): boolean {
  if (!root?.origin?.isFolder) return false;
  const opened = { ...root, origin: root.origin };
  return scopeOf(opened) === bindingsFolderOf(opened);
}
