import { type Addresses, type AddressStyle, addressesAt } from '../catalog/addresses.ts';

/** The element around Bindery's content, which says where the site is: the whole page, or a part of a host's. */
export const frame = document.querySelector<HTMLElement>('.bindery[data-root]') ?? document.documentElement;

export const addressStyle: AddressStyle = JSON.parse(frame.dataset.style ?? '{"ending":"/"}');

/** The addresses below a root: by default, of the version that this page belongs to. */
export function siteAddresses(root = frame.dataset.root ?? '/', version?: string): Addresses {
  return addressesAt(root, version, addressStyle);
}
