import { append, distinct, remembered } from '../model/collections.ts';
import type { SourceDocument, Tree, Usage } from '../model/document.ts';
import { matches } from '../model/match.ts';
import { bareName } from './addresses.ts';
import { type Claim, claimsOf } from './claims.ts';
import type { VersionHistory } from './history.ts';
import { mentionResolver, type ResolveMention } from './references.ts';
import { definitionsOn, type PageOf, type SavedPage, summariesOf } from './saved-page.ts';
import type { Definition, Summary } from './summary.ts';

/** All that was read of one version. It is plain data, and everything else is made from it. */
export interface SavedModel {
  tree: Tree;
  /** The tree's documents and the core's. Code that a host site has bundled cannot find the package's files. */
  documents: SourceDocument[];
  usage: Usage;
  /** All of the tree's pages in its order, or just some. */
  pages: SavedPage[];
  /** How it differs from the version before. */
  history?: VersionHistory;
}

/** What stands at one binding address. */
export interface Page {
  id: string;
  saved: SavedPage;
  summaries: PageOf<Summary>;
  documents: SourceDocument[];
  /** Its key stands for all of it where answers are compared. */
  toJSON(): string;
}

/** The pages of one version, indexed by what they name. */
export interface Catalog extends Omit<SavedModel, 'pages'> {
  pages: Map<string, Page>;
  /** By compatible string: one claim a page, the most direct first. */
  claims: Map<string, Claim[]>;
  /** Claims by a regular expression or a template. */
  patterns: Claim[];
  /** By id: the ids of the pages that extend it. */
  dependents: Map<string, string[]>;
  /** The bindings that pick their nodes by a test. */
  selectors: Selector[];
  resolveMention: ResolveMention;
}

export type Selector = Required<Pick<Summary, 'id' | 'format' | 'select' | 'demands'>>;

const opened = new WeakMap<SavedModel, Catalog>();
const properties = new WeakMap<Catalog, Map<string, Definition[]>>();

/** Indexes a saved model by its summaries alone, once in a thread. */
export function openCatalog(model: SavedModel): Catalog {
  return remembered(opened, model, () => indexed(model));
}

function indexed(model: SavedModel): Catalog {
  const documents = Map.groupBy(model.documents, ({ id }) => id);
  const catalog: Catalog = {
    ...model,
    pages: new Map(),
    claims: new Map(),
    patterns: [],
    dependents: new Map(),
    selectors: [],
    resolveMention: mentionResolver(documents.keys()),
  };
  for (const saved of model.pages) {
    const summaries = summariesOf(saved);
    const { id } = summaries[0];
    addPage(catalog, { id, saved, summaries, documents: documents.get(id) ?? [], toJSON: () => saved.key });
  }
  for (const [name, claims] of catalog.claims) {
    const listing = preferring(claims, ({ isIncidental }) => !isIncidental);
    catalog.claims.set(
      name,
      listing.sort((a, b) => a.rank - b.rank),
    );
  }
  return catalog;
}

/** By property name without its `#`: one definition a page. */
export function propertiesOf(catalog: Catalog): Map<string, Definition[]> {
  return remembered(properties, catalog, () => {
    const byName = new Map<string, Definition[]>();
    for (const { saved } of catalog.pages.values())
      for (const definition of definitionsOn(saved)) addOnce(byName, bareName(definition.name), definition);
    // A name that is only ever forbidden still has a page, which says so.
    for (const [name, all] of byName)
      byName.set(
        name,
        preferring(all, ({ presence }) => presence !== 'forbidden'),
      );
    return byName;
  });
}

/** A page's entries come together, and its first one stands. */
function addOnce<Entry extends { id: string }>(lists: Map<string, Entry[]>, name: string, entry: Entry): void {
  if (lists.get(name)?.at(-1)?.id !== entry.id) append(lists, name, entry);
}

function preferring<Item>(items: Item[], isPreferred: (item: Item) => boolean): Item[] {
  return items.length > 1 && items.some(isPreferred) ? items.filter(isPreferred) : items;
}

/** The bindings that document a string: by name, or failing that by a pattern or template. */
export function findClaims({ claims, patterns }: Pick<Catalog, 'claims' | 'patterns'>, name: string): Claim[] {
  const named = claims.get(name) ?? [];
  if (!named.every(({ isFallback }) => isFallback)) return named;
  const ids = new Set(named.map(({ id }) => id));
  return [
    ...named,
    ...patterns.filter(({ id, compatible }) => !ids.has(id) && matches(compatible, name) && ids.add(id)),
  ];
}

function addPage({ pages, claims, patterns, dependents, selectors }: Catalog, page: Page): void {
  const { id, summaries } = page;
  pages.set(id, page);
  for (const summary of summaries) {
    const { format, select, demands = false } = summary;
    if (select) selectors.push({ id, format, select, demands });
    for (const claim of claimsOf(summary)) {
      if (claim.compatible.match) patterns.push(claim);
      else addOnce(claims, claim.compatible.name, claim);
    }
  }
  for (const target of distinct(summaries.flatMap(({ extended }) => extended))) {
    if (target !== id) append(dependents, target, id);
  }
}
