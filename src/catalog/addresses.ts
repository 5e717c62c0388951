import { FORMATS, type Format } from '../model/document.ts';
/** Every address of a site. Links in old reviews depend on these, so none may ever change. */
export interface Addresses {
  /** The path that the others start with, ending in `/`. */
  root: string;
  home: string;
  binding(id: string, anchor?: string): string;
  /** A binding's page, narrowed to one of its compatibles. */
  narrowed(id: string, compatible: string, anchor?: string): string;
  compatible(name: string, anchor?: string): string;
  property(name: string): string;
  vendor(prefix: string): string;
  subsystem(folder: string): string;
  search(query?: string): string;
  /** A document's plain text, which the source view loads. */
  source(id: string, format: Format): string;
  /** A binding as data. */
  model(id: string): string;
  /** Any other file, or with a slash at its end any other page, by its path below the root. */
  page(path: string): string;
}

/** How a host site writes the addresses of its pages. */
export interface AddressStyle {
  /** What follows a page's path. */
  ending: '/' | '' | '.html';
  /** The home page's address, where it is not the root with that ending. */
  home?: string;
}

/** The query parameter that holds the compatible that a page is narrowed to. */
export const NARROWING_PARAMETER = 'compatible';

/** The query that makes `#L12` a line of the text binding, on a page that it shares with a schema. */
export const TWIN_SOURCE_QUERY = '?source=text';

/** The addresses below `base` (a path or a whole URL), in the default version or a named one. */
export function addressesAt(base: string, version?: string, style: AddressStyle = { ending: '/' }): Addresses {
  const top = base.endsWith('/') ? base : `${base}/`;
  const root = version === undefined ? top : `${top}v/${encodePath(version)}/`;
  const styled = (address: string): string =>
    style.ending === '/' ? address : address.replace(/(?<=.)\/$/, style.ending);
  const page = (path: string): string => styled(root + encodePath(path));
  return {
    root,
    home: (version === undefined && style.home) || styled(root),
    page,
    binding: (id, anchor) => page(`bindings/${id}/`) + fragment(anchor),
    narrowed: (id, compatible, anchor) => page(`bindings/${id}/`) + narrowingQuery(compatible) + fragment(anchor),
    compatible: (name, anchor) => page(`compatible/${folderFor(name)}/`) + fragment(anchor),
    property: (name) => page(`property/${folderFor(bareName(name))}/`),
    vendor: (prefix) => page(`vendor/${folderFor(prefix)}/`),
    subsystem: (folder) => page(`subsystem/${folder}/`),
    search: (query) => page('search/') + (query === undefined ? '' : `?q=${encodeQuery(query)}`),
    model: (id) => page(`model/${id}.json`),
    source: (id, format) => page(`source/${id}.${FORMATS[format].published}`),
  };
}

/** The query that narrows a binding's page to one of its compatibles. */
export function narrowingQuery(compatible: string): string {
  return `?${NARROWING_PARAMETER}=${encodeQuery(compatible)}`;
}

/** A property's name without its leading `#`, which in an address is the anchor's. */
export function bareName(name: string): string {
  return name.startsWith('#') ? name.slice(1) : name;
}

/** The anchor of one source line, or of a run of them. */
export function lineAnchor(first: number, last: number = first): string {
  return first === last ? `L${first}` : `L${first}-L${last}`;
}

/** An anchor as it stands in an address. */
export function fragment(anchor: string | undefined): string {
  return anchor ? `#${encodePath(anchor)}` : '';
}

/** A name as one folder: what a file system or a URL would act on becomes `~` and its code. */
export function folderFor(name: string): string {
  if (/^[\w,-]{1,120}$/.test(name)) return name;
  return name
    .slice(0, 120)
    .replace(/^\.+$|^index\.html$|[^\w,.+@= -]/g, (unsafe) => {
      return [...unsafe].map((character) => `~${character.charCodeAt(0).toString(16).padStart(2, '0')}`).join('');
    })
    .slice(0, 240);
}

/** Percent-encodes all but what reads well and survives mail and Markdown. */
function encodePath(path: string): string {
  if (/^[\w,./@+:=~-]*$/.test(path)) return path;
  return encodeURIComponent(path.toWellFormed())
    .replace(/%(2C|2F|40|2B|3A|3D)/g, decodeURIComponent)
    .replace(/[()'*!]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);
}

function encodeQuery(value: string): string {
  return encodePath(value).replaceAll('+', '%2B');
}

/** Whether a path is one that a site can be served under: its parts need no encoding, and none leads upwards. */
export function isPlainPath(path: string): boolean {
  return path.split('/').every((segment) => /^[\w.,@+~-]*$/.test(segment) && !/^\.+$/.test(segment));
}
