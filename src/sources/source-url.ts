import { UsageError } from '../model/diagnostic.ts';
import type { Origin } from '../model/document.ts';
import { encodeForgePath } from './forge.ts';
import { joinPath, pathBelow } from './paths.ts';
import { templateOfRemote } from './remotes.ts';
import { git } from './stores/git.ts';

interface Checkout {
  folder: string;
  commit: string;
  /** The top of the tree, within the repository. */
  prefix: string;
}

/** Checks a `--source-url`, and gives it without credentials. One without `{path}` is the address of the tree's top. */
export function cleanTemplate(template: string): string {
  const bare = template.trim().replace(/^(https?:\/\/)[^/]*@/i, '$1');
  const url = URL.parse(bare);
  if (!/^https?:\/\/[^\s/\\{][^\s"<>\\]*$/i.test(bare) || !url || url.username || url.password) {
    throw new UsageError(
      '--source-url is not an http or https address',
      'write it like https://git.example.org/linux/blob/{commit}/{path}#L{line}',
    );
  }
  const unknown = /\{(?!(?:path|line|commit)\})\w*\}/.exec(bare);
  if (unknown) throw new UsageError(`--source-url has the field ${unknown[0]}`, 'use {path}, {line} and {commit}');
  return bare.includes('{path}') ? bare : `${bare.replace(/\/$/, '')}/{path}`;
}

/** Where a source's files are on the web: by `template` if there is one, else by its git remote. */
export async function findSourceUrl(origin: Origin, template?: string): Promise<string | undefined> {
  if (template !== undefined && !template.includes('{commit}')) return template;
  const checkout = await checkoutOf(origin).catch(() => undefined);
  if (!checkout && template !== undefined) {
    throw new UsageError(
      '--source-url has {commit}, but the source is in no git commit',
      'write a tag or a commit in its place',
    );
  }
  if (!checkout) return undefined;
  const path = joinPath(encodeForgePath(checkout.prefix), '{path}');
  const page = template ?? (await remoteTemplate(checkout.folder))?.replace('{path}', () => path);
  return page?.replaceAll('{commit}', checkout.commit);
}

/** Rejects where git does not track the source, since a link to it would lead nowhere. */
async function checkoutOf({ base, commit, given, top }: Origin): Promise<Checkout> {
  if (commit !== undefined) return { folder: base, commit, prefix: top };
  const folder = base + top;
  const answer = await git(folder, 'rev-parse', '--show-prefix', 'HEAD', `HEAD:./${pathBelow(top, given) ?? ''}`);
  const [prefix = '', head = ''] = answer.split('\n');
  return { folder, commit: head, prefix: prefix.replace(/\/$/, '') };
}

/** From `origin`, or failing that from the first remote on a known forge. */
async function remoteTemplate(folder: string): Promise<string | undefined> {
  const listing = await git(folder, 'config', '--get-regexp', '^remote\\..*\\.url$').catch(() => '');
  const remotes = listing.split('\n');
  return [...remotes.filter((line) => line.startsWith('remote.origin.url ')), ...remotes]
    .map((line) => templateOfRemote(line.slice(line.indexOf(' ') + 1)))
    .find(Boolean);
}
