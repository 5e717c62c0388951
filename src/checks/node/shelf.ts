import { bindingsAt } from '../../catalog/bindings.ts';
import type { Claim } from '../../catalog/claims.ts';
import type { Queries } from '../../catalog/queries.ts';
import type { Binding, Property } from '../../model/binding.ts';
import { remembered } from '../../model/collections.ts';
import { membersNamed } from '../../model/members.ts';
import { vendorOf } from '../../model/names.ts';
import { holds } from '../../model/rules/holds.ts';
import { lookalike } from '../spelling.ts';
import { byCompatible, byParent, bySelect, type Governor } from './governor.ts';
import type { Surroundings } from './prose.ts';
import { testsFor } from './selectors.ts';
import type { NodeSubject } from './subject.ts';

/** The most bindings that are opened for one string. */
const MOST_CLAIMS = 40;

/** Finds the governors of nodes among all the bindings of a catalog. It opens each binding once. */
export class Shelf implements Surroundings {
  readonly catalog: Queries;
  readonly #catalogWith: (id: string) => Queries;
  readonly #bindings = new Map<string, Binding[]>();
  readonly #claims = new Map<string, Claim[]>();
  readonly #mentions = new Map<string, string[]>();
  readonly #governors = new WeakMap<NodeSubject, Governor[]>();
  readonly #commonByName = new Map<string, Governor[]>();
  #common: Governor[] | undefined;

  /** `catalogWith` is for a catalog of only some pages, and gives one that has a further page. */
  constructor(catalog: Queries, catalogWith = (_id: string): Queries => catalog) {
    this.catalog = catalog;
    this.#catalogWith = catalogWith;
  }

  bindingsAt(id: string): Binding[] {
    return remembered(this.#bindings, id, () => bindingsAt(id, this.#catalogWith(id)));
  }

  claimsOn(name: string): Claim[] {
    return remembered(this.#claims, name, () => this.catalog.claimsOn(name));
  }

  mentionOf = (name: string, except: readonly string[]): string | undefined =>
    remembered(this.#mentions, name, () => this.catalog.textsMentioning(name)).find((id) => !except.includes(id));

  /** All that speak of a node, the most particular first. */
  governorsOf(subject: NodeSubject): Governor[] {
    return remembered(this.#governors, subject, () => {
      const above = subject.parent();
      const inherited = above ? this.governorsOf(above).flatMap((parent) => byParent(parent, subject)) : [];
      const common = new Set(subject.names().flatMap((name) => this.commonFor(name)));
      const all = [...this.ownGovernorsOf(subject, inherited), ...inherited, ...common];
      return all.sort((a, b) => rankOf(a, subject) - rankOf(b, subject));
    });
  }

  /** Those that a node has by its compatibles or by a test, wherever it stands. */
  ownGovernorsOf(subject: NodeSubject, inherited: readonly Governor[] = []): Governor[] {
    const selected = this.#selected(subject);
    return [...this.#byCompatibles(subject, [...selected, ...inherited]), ...selected];
  }

  /** Those of the bindings for every node that may have something to say of a name. */
  commonFor(name: string): Governor[] {
    this.#common ??= this.catalog.selectors().flatMap((selector) => {
      const binding = selector.select === true ? this.#open(selector) : undefined;
      return binding?.nodes[0] ? [{ binding, node: binding.nodes[0], isCommon: true }] : [];
    });
    const common = this.#common;
    return remembered(this.#commonByName, name, () =>
      common.filter(({ node }) => {
        const { rows, children } = membersNamed(node, name);
        return node.closed || rows.length + children.length > 0;
      }),
    );
  }

  /** The row for a property of a port or an endpoint, which follow the graph's conventions in any binding. */
  conventionalRow(name: string, { node }: NodeSubject): { row: Property; governor: Governor } | undefined {
    const kind = /^(?:ports?|endpoint)(?=@|$)/.exec(node.name)?.[0];
    const binding = kind === undefined ? undefined : this.bindingsAt('graph').find(({ exact }) => exact);
    const described = binding?.nodes[0]?.children.find((child) => child.name === kind);
    const row = described && membersNamed(described, name).rows[0];
    return binding && described && row && { row, governor: { binding, node: described } };
  }

  /** The documented string that an unknown one is most likely a slip for. */
  nearestCompatible(name: string): string | undefined {
    const vendor = this.catalog.vendor(vendorOf(name) ?? '');
    const strings = vendor?.pages.flatMap(({ compatibles }) => compatibles) ?? [];
    return lookalike(
      name,
      strings.filter((each) => Math.abs(each.length - name.length) <= 2).map((each) => ({ name: each })),
    )?.name;
  }

  #open({ id, format }: Pick<Claim, 'id' | 'format'>): Binding | undefined {
    return this.bindingsAt(id).find((binding) => binding.format === format);
  }

  #selected(subject: NodeSubject): Governor[] {
    return testsFor(subject.node.name, subject.compatibles, this.catalog.selectors()).flatMap((selector) => {
      const { select } = selector;
      // A test for what a node lacks picks nearly all of them, also where a node is only partly known.
      const isCommon = select.kind === 'not';
      const answer = holds(select, subject);
      const binding = (answer ?? isCommon) ? this.#open(selector) : undefined;
      const governor = binding && bySelect(binding, subject);
      return governor ? [{ ...governor, isCommon: isCommon || binding.catchAll, isGuess: !answer }] : [];
    });
  }

  /**
   * As the validator does, this takes one schema: that of the first string which has any. It also takes the prose of
   * each string before that.
   */
  #byCompatibles(subject: NodeSubject, others: readonly Governor[]): Governor[] {
    const found: Governor[] = [];
    let hasSchema = false;
    for (const name of subject.compatibles) {
      const candidates = this.#candidates(name, subject, others);
      const schemas: Governor[] = hasSchema
        ? []
        : candidates.filter(({ binding }) => binding.exact && binding.select === undefined);
      const schema = schemas.find(({ isMisnamed }) => !isMisnamed) ?? schemas.find(({ isGuess }) => !isGuess);
      // To the validator, a string that only a schema's child lists has no schema.
      hasSchema ||= schema !== undefined && schema.compatible?.entry.node === undefined;
      const isDescribed =
        found.length > 0 ||
        schema !== undefined ||
        others.some((other) => other.compatible?.name === name && !other.parent);
      // Many texts tell their readers to add a string such as "syscon", which makes none of them its binding.
      const isGeneric =
        !vendorOf(name) && (candidates.length > 2 || others.some((other) => other.compatible?.name === name));
      const prose = isGeneric ? [] : candidates.filter(({ binding }) => !binding.exact);
      // Several texts for one string are variants, or one of them is out of date.
      found.push(
        ...(schema ? [schema] : []),
        ...prose.map((each) => ({ ...each, isGuess: each.isGuess || isDescribed || prose.length > 1 })),
      );
    }
    return found;
  }

  #candidates(name: string, subject: NodeSubject, others: readonly Governor[]): Governor[] {
    const claims = this.claimsOn(name);
    const isReached = ({ id }: Claim): boolean => others.some(({ binding, parent }) => parent && binding.id === id);
    const own = claims.filter(({ compatible }) => compatible.node === undefined);
    const direct = own.filter(({ isFallback }) => !isFallback);
    // A string such as "syscon" says little of a node, unless a binding is about just that.
    const borrowed = (vendorOf(name) && name === subject.compatibles[0]) || own.length === 1 ? own : [];
    const usable =
      [direct, borrowed, claims.filter((claim) => claim.compatible.node !== undefined && !isReached(claim))].find(
        ({ length }) => length > 0,
      ) ?? [];
    return usable.slice(0, MOST_CLAIMS).flatMap((claim) => {
      const binding = this.#open(claim);
      const governor = binding && byCompatible(binding, name, subject);
      const isGuess =
        (claim.isFallback && usable.length > 1) ||
        (binding?.exact ? claim.compatible.node !== undefined : claim.isFallback);
      return governor ? [{ ...governor, isGuess }] : [];
    });
  }
}

/** A node's own binding, then its parent's, then those that pick it otherwise, then what the core says of any child. */
function rankOf({ binding, node, compatible, parent, isCommon }: Governor, { compatibles }: NodeSubject): number {
  if (isCommon) return 400;
  if (compatible && !parent) return Math.min(compatibles.indexOf(compatible.name), 99);
  // Some schemas pick a node only to reach one of its children.
  const isBare = node.properties.length === 0 && !parent;
  if (binding.builtIn) return 300 + Number(parent !== undefined) + 2 * Number(isBare);
  return 100 + Number(parent === undefined) + Number(isBare);
}
