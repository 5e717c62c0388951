import { NARROWING_PARAMETER } from '../catalog/addresses.ts';
import { type Help, helpFor } from '../search/dead-address.ts';
import type { BoardUse } from '../search/index-format.ts';
import { anchorIn, create, decoded, part } from './dom.ts';
import { addressStyle, frame, siteAddresses } from './page.ts';
import { hitItem } from './search/hit-view.ts';
import { siteIndex } from './search/site-index.ts';

const page = part('.not-found');
const base = page.dataset.base ?? '/';
const versions: string[] = JSON.parse(page.dataset.versions ?? '[]');

const ending = addressStyle.ending;
const whole = decoded(location.pathname).slice(decoded(base).length);
const belowBase = ending === '.html' ? whole.replace(/\.html$/, '') : whole;
const version = versions
  .toSorted((a, b) => b.length - a.length)
  .find((name) => `${belowBase}/`.startsWith(`v/${name}/`));
const lostVersion = version === undefined ? /^v\/([^/]+)/.exec(belowBase)?.[1] : undefined;
const named = version ?? lostVersion;
const path = named === undefined ? belowBase : belowBase.slice(`v/${named}/`.length);
const addresses = siteAddresses(base, version);

// One 404 page serves every version, so its search box is pointed at the right one.
frame.dataset.root = addresses.root;
part<HTMLFormElement>('.search-box form').action = addresses.search();

// If the index cannot be read, the page's own words stand.
findHelp().finally(() => page.removeAttribute('aria-busy'));

async function findHelp(): Promise<void> {
  page.ariaBusy = 'true';
  if (await existsWithSlash())
    return location.replace(`${addresses.page(path && `${path}/`)}${location.search}${location.hash}`);
  const help = await helpFor(siteIndex(addresses), {
    path,
    anchor: anchorIn(location.hash),
    narrowedTo: new URLSearchParams(location.search).get(NARROWING_PARAMETER) ?? undefined,
  });
  const [first] = help.hits;
  // Another version may state other facts, so a link pinned to a lost one is never followed unasked.
  if (lostVersion !== undefined)
    show({
      ...help,
      message: `This site has no version ${lostVersion}. What follows is from the default version. ${help.message}`,
    });
  else if (help.isCertain && first && !isThisPage(first.href)) location.replace(first.href);
  else show(help);
}

/** Not every host adds the slash to a folder's address by itself. */
async function existsWithSlash(): Promise<boolean> {
  if (ending !== '/' || location.pathname.endsWith('/') || lostVersion !== undefined) return false;
  return (await fetch(addresses.page(path && `${path}/`), { method: 'HEAD' })).ok;
}

function isThisPage(href: string): boolean {
  return decoded(new URL(href, location.href).pathname) === decoded(location.pathname);
}

function show({ heading, message, hits, boards = [], mentions }: Help): void {
  const title = part('.not-found h1');
  document.title = document.title.replace(title.textContent ?? '', () => heading);
  title.textContent = heading;
  part('.not-found [role=status]').textContent = message;
  const items = hits.map((hit) => hitItem(hit));
  if (items.length > 0) page.append(create('ul', { className: 'hits', ariaLabel: 'Matches' }, ...items));
  if (mentions) page.append(create('p', {}, create('a', { href: mentions }, 'Search the text for it')));
  if (boards.length === 0) return;
  page.append(
    create('h2', {}, 'Boards that use it'),
    create('ul', { className: 'search-boards' }, ...boards.map(boardItem)),
  );
}

function boardItem({ path, line, href }: BoardUse): HTMLLIElement {
  const place = `${path}:${line}`;
  return create('li', {}, href && /^https?:\/\//.test(href) ? create('a', { href }, place) : place);
}
