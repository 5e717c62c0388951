import type { BindingNode } from '../../model/binding.ts';
import { matchesPattern } from '../../model/match.ts';
import { samplesOf } from '../../model/patterns/samples.ts';
import type { Precedent } from './precedent.ts';

const NODE_NAME = /^([a-z][a-z\d,._+-]*)(?:@(.*))?$/;

/** What to call a device's node: as the binding says, or else as its examples call this device or a sibling. */
export function deviceName(node: BindingNode, precedent: Precedent | undefined, compatible = ''): string | undefined {
  if (node.name === '/' || precedent?.name === '/') return '/';
  if (NODE_NAME.test(node.name ?? '')) return node.name;
  const base = NODE_NAME.exec(precedent?.name ?? '')?.[1];
  if (base === undefined || !precedent) return undefined;
  // A node that is called after one chip, as in `ksz9477@0`, is no name for another.
  const isBorrowed = base.split(/[,_-]/).some((word) => /[a-z]\d{2}|\d{3}/.test(word) && !compatible.includes(word));
  const fits =
    node.pattern === undefined || [base, `${base}@0`].some((name) => matchesPattern(node.pattern ?? '', name));
  return fits && (!isBorrowed || precedent.compatible === compatible) ? base : undefined;
}

/** A node's name with its unit address, and placeholders for what is not known. */
export function header(name: string | undefined, { pattern }: BindingNode, hasReg: boolean): string {
  if (name === '/') return name;
  const sample = pattern === undefined || NODE_NAME.test(name ?? '') ? name : sampleName(pattern, hasReg);
  const [, base = 'NODE_NAME', address] = NODE_NAME.exec(sample ?? '') ?? [];
  if (address !== undefined && /^[\da-f]+$/.test(address) && (sample === name || !takesAnyAddress(pattern ?? '', base)))
    return `${base}@${address}`;
  const allows = (written: string): boolean =>
    pattern === undefined || base === 'NODE_NAME' || matchesPattern(pattern, written);
  const hasAddress = address !== undefined || (hasReg && (allows(`${base}@0`) || !allows(base))) || !allows(base);
  return hasAddress ? `${base}@UNIT_ADDRESS` : base;
}

function sampleName(pattern: string, hasReg: boolean): string | undefined {
  const names = samplesOf(pattern).filter((sample) => NODE_NAME.test(sample));
  const first = names.find((sample) => sample.includes('@') === hasReg) ?? names[0];
  // Where the pattern leaves the start of the name open, that is for the board to choose.
  return pattern.startsWith('^') && !/^\^?(?:\.|\[|\\w)/.test(pattern) ? first : undefined;
}

function takesAnyAddress(pattern: string, base: string): boolean {
  return matchesPattern(pattern, `${base}@f`);
}
