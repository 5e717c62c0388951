import { distinct } from '../model/collections.ts';
import { allowsCompatible, type Filters } from './filters.ts';
import { claimHit, type Hit } from './hits.ts';
import { keyOf, type PatternEntry } from './index-format.ts';
import type { SearchIndex } from './index-reader.ts';

const DEVICE_NAME = /^[a-z\d][\w.+-]{2,63}$/;

/** The compatibles that patterns make of a device's name. */
interface PatternDevices {
  spelt: Hit[];
  /** By patterns that take anything after the name too, as `acme,zx<model>` does. */
  openEnded: Hit[];
}

/** For a word with no vendor, the patterns and templates that match it behind one of their own vendors. */
export async function patternDevices(index: SearchIndex, word: string, filters: Filters): Promise<PatternDevices> {
  const device = keyOf(word);
  const found: PatternDevices = { spelt: [], openEnded: [] };
  if (!DEVICE_NAME.test(device)) return found;
  const [patterns, bindings] = await Promise.all([index.patterns(), index.bindings()]);
  const listedVendors = new Map(bindings.map(({ id, vendors }) => [id, vendors]));
  const plausible = patterns.flatMap((claim) =>
    distinct([...vendorsIn(claim), ...(listedVendors.get(claim.id) ?? [])])
      .map((vendor) => ({ claim, vendor, name: `${vendor},${device}` }))
      .filter(({ name }) => keyOf(name).includes(claim.needs) && allowsCompatible(filters, name, claim)),
  );
  if (plausible.length === 0) return found;
  const { matches } = await import('../model/match.ts');
  const claimed = new Set<string>();
  for (const { claim, vendor, name } of plausible) {
    if (claimed.has(claim.id) || !matches(claim.via, name)) continue;
    // `acme,<soc>-uart` fits every maker's chips, so a pattern counts only if it fixes how the name starts.
    if (misspellings(device).some((other) => matches(claim.via, `${vendor},${other}`))) continue;
    claimed.add(claim.id);
    found[matches(claim.via, `${name}zz`) ? 'openEnded' : 'spelt'].push(claimHit(index.addresses, name, claim));
  }
  return found;
}

/** The patterns that spell out the part number inside an order code, as `24c256` is inside `AT24C256C-SSHL`. */
export async function patternsInOrderCode(index: SearchIndex, code: string, filters: Filters): Promise<Hit[]> {
  if (!DEVICE_NAME.test(keyOf(code))) return [];
  const starts = [...code.matchAll(/\d+/g)].map((digits) => code.slice(0, digits.index + digits[0].length)).reverse();
  const parts = distinct(starts.flatMap((start) => [start, start.replace(/^\D+/, '')]));
  for (const part of parts) {
    const { spelt } = await patternDevices(index, part, filters);
    if (spelt.length > 0) return spelt;
  }
  return [];
}

/** The words that stand before a comma, alone or as alternatives: `^(acme|zenith),…`. */
function vendorsIn({ via }: PatternEntry): string[] {
  const beforeCommas = via.name.replaceAll(')', '').split(',').slice(0, -1);
  const choices = beforeCommas.map((text) => text.split(/[^\w|-]/).at(-1) ?? '');
  return choices.flatMap((choice) => choice.split('|')).filter(Boolean);
}

/** The name with another first character of the same kind, which a class such as `[0-9a-f]` still takes. */
function misspellings(device: string): string[] {
  const firsts = [...(/^\d/.test(device) ? '012' : 'ab')];
  return firsts.filter((first) => first !== device[0]).map((first) => first + device.slice(1));
}
