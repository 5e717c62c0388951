import { frame } from './page.ts';

const page = document.documentElement;

const themeButton = frame.querySelector<HTMLButtonElement>('.masthead button.theme');
themeButton?.removeAttribute('hidden');
themeButton?.addEventListener('click', () => {
  const isDark = page.dataset.theme
    ? page.dataset.theme === 'dark'
    : matchMedia('(prefers-color-scheme: dark)').matches;
  page.dataset.theme = isDark ? 'light' : 'dark';
  try {
    localStorage.setItem('bindery-theme', page.dataset.theme);
  } catch {
    // Where storage is refused, the choice holds for this page alone.
  }
});

/** Links that take the reader's place along: to another version, or to one of the bindings of a compatible. */
const keeping = Array.from(document.querySelectorAll<HTMLAnchorElement>('a[data-keeps]'), (link) => ({
  link,
  href: link.href,
}));

function keepPlace(): void {
  const root = frame.dataset.root ?? '/';
  const path = location.pathname.slice(root.length).replace(/^v\/[^/]+\//, '');
  for (const { link, href } of keeping) {
    const target = link.dataset.keeps === 'path' && path ? (link.dataset.below ?? href) + path : href;
    link.href = target + (target.includes('?') ? '' : location.search) + location.hash;
  }
}

if (keeping.length > 0) {
  keepPlace();
  for (const event of ['hashchange', 'pointerdown', 'focusin']) addEventListener(event, keepPlace);
}
