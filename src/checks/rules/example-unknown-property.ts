import { stringsOf } from '../../dts/tree.ts';
import type { Property } from '../../model/binding.ts';
import type { Diagnostic } from '../../model/diagnostic.ts';
import type { SourceDocument } from '../../model/document.ts';
import { matches } from '../../model/match.ts';
import { isAllowedAnywhere } from '../../model/standard.ts';
import { allProperties } from '../../model/walk.ts';
import { quoted } from '../../model/wording.ts';
import type { Device } from '../devices.ts';
import { isDescribedElsewhere } from '../elsewhere.ts';
import { placeOf, speaker, warning } from '../finding.ts';
import { lookalike } from '../spelling.ts';
import type { Rule, Subject } from '../subject.ts';

/** Bounds the comparing of names, which is quadratic. */
const MOST_NAMES = 200;

/** An example that sets a property which the binding does not describe, or describes under another spelling. */
export const exampleUnknownProperty: Rule = (subject) => {
  const { binding, devices, namesSet, wording, document } = subject;
  // A schema that is not at hand may describe anything.
  if (devices.length === 0 || binding.diagnostics.some(({ code }) => code === 'unresolved-reference')) return [];
  const rows = allProperties(binding);
  const seen = new Set(rows.map(({ name }) => name));
  const limit = seen.size + MOST_NAMES;
  const patterns = rows.filter(({ match }) => match);
  const unused = rows.filter((row) => !row.match && row.inheritedFrom === undefined && !namesSet.has(row.name));
  const findings: Diagnostic[] = [];
  for (const device of devices) {
    for (const property of device.node.properties) {
      const { name } = property;
      if (seen.has(name) || seen.size === limit || isAllowedAnywhere(name)) continue;
      seen.add(name);
      if (patterns.some((row) => matches(row, name))) continue;
      const meant = lookalike(name, unused);
      if ((!meant && mayGoUnlisted(name, device, subject)) || wording.covers(name)) continue;
      const message = `the example sets ${quoted(name)}, which the binding does not describe`;
      const place = placeOf(property, device.example, document);
      findings.push(warning('example-unknown-property', place, message, hintFor(meant, document)));
    }
  }
  return findings;
};

function mayGoUnlisted(name: string, device: Device, subject: Subject): boolean {
  // A child that the binding does not name may follow a common binding, which only a whole tree would show.
  if (device.parent && !device.described && !subject.catalog.isWholeTree()) return true;
  return isOpen(device) || isNamedSupply(name, device, subject) || isDescribedElsewhere(name, device, subject);
}

/** A child is open too where the binding describes no children, and so leaves them to another. */
function isOpen({ described, parent }: Device): boolean {
  if (described) return Boolean(described.open || described.seeAlso);
  return parent !== undefined && (parent.described?.children.length === 0 || isOpen(parent));
}

/** Some bindings list their supplies without the suffix, or let a list of strings name them. */
function isNamedSupply(name: string, { node }: Device, { wording }: Subject): boolean {
  const [, rail] = /^(?:[^,]+,)?(.+)-supply$/.exec(name) ?? [];
  return rail !== undefined && (wording.covers(rail) || node.properties.some((row) => stringsOf(row).includes(rail)));
}

function hintFor(meant: Property | undefined, document: SourceDocument): string {
  if (!meant) return 'describe the property, or remove it from the example';
  return `${speaker(meant.line, document)} describes ${quoted(meant.name)}; make the two spellings agree`;
}
