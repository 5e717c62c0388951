import type { Queries } from '../catalog/queries.ts';
import { compatiblesOf } from '../dts/tree.ts';
import type { Binding } from '../model/binding.ts';
import type { SourceDocument } from '../model/document.ts';
import { standardProperty } from '../model/standard.ts';
import type { Device } from './devices.ts';
import type { Subject } from './subject.ts';

/** Families that the specification and the subsystems' common bindings define, whether or not those are at hand. */
const COMMON_FAMILY =
  /^(?:linux,|(?:regulator|opp|spi|bias|drive|input|output|[id]-cache|[id]-tlb|cache|tlb|cooling|touchscreen|msi)-|#.*-cells$|(?:bus-range|bus-width|cell-index|name|function|pins|groups|pinmux|read-only|no-map|reusable|next-level-cache)$)/;
const OWN_WIRING = /.-(?:supply|gpios?)$/;
const WIDELY_DEFINED = 3;

/** Whether a binding may fairly leave a property to the specification, to a common binding or to one that it cites. */
export function isDescribedElsewhere(name: string, device: Device, { binding, catalog }: Subject): boolean {
  return (
    ((device.parent !== undefined || !OWN_WIRING.test(name)) && isCommon(name, device, catalog)) ||
    relatives(binding, device, catalog).some(({ text }) => text.includes(name))
  );
}

function isCommon(name: string, device: Device, catalog: Queries): boolean {
  if (COMMON_FAMILY.test(name) || standardProperty(name)?.description) return true;
  // A child without a compatible may be a device on a bus, with a binding of its own.
  if (device.parent) return catalog.isProperty(name);
  return catalog.isCommonProperty(name) || catalog.definitionsOf(name).length >= WIDELY_DEFINED;
}

/** The documents that this one cites or shares a page with, and those of the device's other compatibles. */
function relatives(binding: Binding, device: Device, catalog: Queries): SourceDocument[] {
  let top = device;
  while (top.parent) top = top.parent;
  const ids = new Set([binding.id, ...(binding.references ?? []).flatMap(({ target }) => target ?? [])]);
  for (const name of compatiblesOf(top.node)) for (const { id } of catalog.claimsOn(name)) ids.add(id);
  return [...ids]
    .flatMap((id) => catalog.page(id)?.documents ?? [])
    .filter(({ id, format }) => id !== binding.id || format !== binding.format);
}
