import { bareName, folderFor, fragment } from '../catalog/addresses.ts';
import { fileNameOf, subsystemOf } from '../model/names.ts';
import { counted } from '../model/wording.ts';
import { matchingEntries } from './exact-compatibles.ts';
import { bindingsAt, inSameFolder, reorderedBindings } from './file-matches.ts';
import { bindingHit, claimHit, distinctHits, type Hit } from './hits.ts';
import { type BoardUse, type CompatibleEntry, keyOf } from './index-format.ts';
import type { ListedBinding, SearchIndex } from './index-reader.ts';
import { lookUp } from './look-up.ts';
import { nearCompatibles, nearProperties, rivalSpellings } from './near-misses.ts';
import { asBindingId } from './query.ts';

const MOST_SUGGESTIONS = 10;
const LONGEST_PATH = 1000;

/** An address that the host has no file for, decoded. */
interface DeadAddress {
  /** Below a version's root. */
  path: string;
  anchor?: string;
  /** The compatible that the page was narrowed to. */
  narrowedTo?: string;
}

/** What to show in place of the missing page. */
export interface Help {
  heading: string;
  message: string;
  /** Each keeps the anchor, where it can. */
  hits: Hit[];
  /** The first hit is the one right answer. */
  isCertain?: boolean;
  boards?: BoardUse[];
  /** The search for an undocumented string in the bindings' text, which may still mention it. */
  mentions?: string;
}

/** Finds what a dead address meant. It also stands in for the pages that a compact site leaves out. */
export async function helpFor(index: SearchIndex, address: DeadAddress): Promise<Help> {
  const path = address.path.slice(0, LONGEST_PATH).replace(/\/(?:index\.html)?$/, '');
  if (/^(?:bindings|compatible|property|vendor|subsystem)$/.test(path)) {
    return notFound([{ kind: 'page', name: 'Home', href: index.addresses.home }], true);
  }
  const [, section, name = path] = /^(compatible|property|vendor|subsystem)\/(.+)$/s.exec(path) ?? [];
  if (section === 'compatible') return compatibleHelp(index, name, address.anchor);
  if (section === 'property') return propertyHelp(index, name);
  if (section === 'vendor' || section === 'subsystem') return listingHelp(index, section, name);
  return bindingHelp(index, { ...address, path });
}

async function compatibleHelp(index: SearchIndex, folder: string, anchor: string | undefined): Promise<Help> {
  const name = await nameOfFolder(index, folder);
  const entries = await matchingEntries(index, name);
  const meant = entries[0]?.name === name ? entries.slice(0, 1) : entries;
  const hits = meant.flatMap((entry) =>
    entry.claims.map((claim) => claimHit(index.addresses, entry.name, claim, anchor)),
  );
  if (hits.length === 0) return undocumentedHelp(index, name, meant[0], anchor);
  // A generous pattern also matches a slip in a name that another binding spells out.
  const rivals = meant[0]?.claims[0]?.via ? await rivalSpellings(index, meant[0]) : [];
  const verb = hits.length === 1 ? 'documents' : 'document';
  return {
    heading: name,
    message: `${counted(hits.length, 'binding')} ${verb} this compatible.`,
    hits: [...hits, ...keepingAnchor(rivals, anchor)],
    isCertain: hits.length === 1 && rivals.length === 0,
  };
}

/** Undoes `folderFor`, which cuts long names and cannot be read back for characters past Latin-1. */
async function nameOfFolder(index: SearchIndex, folder: string): Promise<string> {
  const name = folder.replace(/~([0-9a-f]{2})/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
  if ((await index.named(name)).length > 0) return name;
  const mayBeLossy = name !== folder || folderFor(`${name}x`) === folder;
  const listed = mayBeLossy ? await index.compatibles() : [];
  return listed.find((compatible) => folderFor(compatible.name) === folder)?.name ?? name;
}

async function undocumentedHelp(
  index: SearchIndex,
  name: string,
  used: CompatibleEntry | undefined,
  anchor: string | undefined,
): Promise<Help> {
  const near = await nearCompatibles(index, name);
  return {
    heading: used?.name ?? name,
    message: 'No binding documents this compatible.',
    hits: keepingAnchor(near.length > 0 || used ? near : await suggestions(index, name), anchor),
    boards: used && (await index.boardUses(used.name)),
    mentions: `${index.addresses.search(name)}&everywhere=1`,
  };
}

async function propertyHelp(index: SearchIndex, folder: string): Promise<Help> {
  const properties = await index.properties();
  const property =
    properties.find(({ name }) => folderFor(bareName(name)) === folder) ??
    properties.find(({ key }) => bareName(key) === bareName(keyOf(folder)));
  if (!property) {
    return { heading: folder, message: 'No binding defines this property.', hits: await nearProperties(index, folder) };
  }
  const { name, bindings } = property;
  const hits = bindings.map((binding) => bindingHit(index.addresses, binding, bareName(name)));
  return { heading: name, message: `Defined by ${counted(hits.length, 'binding')}.`, hits };
}

async function listingHelp(index: SearchIndex, kind: 'vendor' | 'subsystem', name: string): Promise<Help> {
  const { vendors, subsystems } = await index.facets();
  const names = kind === 'vendor' ? vendors.map(([prefix]) => prefix) : subsystems;
  const alike = names.includes(name) ? [name] : names.filter((listed) => keyOf(listed) === keyOf(name));
  const hits = alike.map((listed): Hit => ({ kind, name: listed, href: index.addresses[kind](listed) }));
  return notFound(hits.length > 0 ? hits : await suggestions(index, name), hits.length === 1);
}

async function bindingHelp(index: SearchIndex, { path, anchor, narrowedTo }: DeadAddress): Promise<Help> {
  // A link with an anchor meant a binding, even if a folder has since taken its name.
  const subsystem = anchor || narrowedTo ? undefined : await subsystemAt(index, path);
  if (subsystem !== undefined) return listingHelp(index, 'subsystem', subsystem);
  const moved = await movedBindings(index, path);
  const hits = distinctHits(
    moved.map((binding) => {
      const hit = bindingHit(index.addresses, binding, anchor);
      return narrowedTo ? { ...hit, href: index.addresses.narrowed(binding.id, narrowedTo, anchor) } : hit;
    }),
  );
  // A bare word below the root may have been a guide, or any other page.
  const isBindingAddress = /(?:^|\/)(?:bindings|schemas)\/|\.(?:txt|ya?ml)$/.test(path);
  if (hits.length > 0) return notFound(hits, isBindingAddress && hits.length === 1);
  const name = fileNameOf(asBindingId(path));
  return notFound(keepingAnchor(await suggestions(index, narrowedTo || `${name}.yaml`), anchor), false);
}

/** The top folder, where the address is a folder of bindings and no binding's own. */
async function subsystemAt(index: SearchIndex, path: string): Promise<string | undefined> {
  const ids = (await index.bindings()).map(({ id }) => id);
  const isAt = (id: string): boolean => keyOf(`bindings/${id}`) === keyOf(path);
  const below = ids.find((id) => keyOf(`bindings/${id}`).startsWith(keyOf(`${path}/`)));
  return below === undefined || ids.some(isAt) ? undefined : subsystemOf(below);
}

async function movedBindings(index: SearchIndex, path: string): Promise<ListedBinding[]> {
  const bare = path.replace(/\.(?:txt|ya?ml|html)$/, '');
  const inPlace = (await index.bindings()).filter(({ id }) => `bindings/${id}` === path || `bindings/${id}` === bare);
  if (inPlace.length > 0) return inPlace;
  const id = asBindingId(bare);
  const named = await bindingsAt(index, id);
  if (named.length > 0) return named;
  // In another folder the same words may be another thing, as `i2c-gpio` and `gpio-i2c` are, and are only suggested.
  return (await reorderedBindings(index, id)).filter((binding) => inSameFolder(binding.id, id));
}

async function suggestions(index: SearchIndex, query: string): Promise<Hit[]> {
  return (await lookUp(index, query)).hits.slice(0, MOST_SUGGESTIONS);
}

function keepingAnchor(hits: Hit[], anchor: string | undefined): Hit[] {
  const leadsToBinding = ({ kind }: Hit): boolean => kind === 'compatible' || kind === 'binding';
  return hits.map((hit) => (leadsToBinding(hit) ? { ...hit, href: hit.href + fragment(anchor) } : hit));
}

function notFound(hits: Hit[], isCertain: boolean): Help {
  const message = `Nothing is at this address.${hits.length > 0 ? ' It may have meant one of these.' : ''}`;
  return { heading: 'Page not found', message, hits, isCertain };
}
