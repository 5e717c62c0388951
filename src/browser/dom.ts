/** Makes an element. Children that are strings become text, never markup. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** The elements that match, as an array. */
export function all<Found extends HTMLElement = HTMLElement>(selector: string, within: ParentNode = document): Found[] {
  return [...within.querySelectorAll<Found>(selector)];
}

/** An element that the page's own markup is known to have. */
export function part<Part extends HTMLElement = HTMLElement>(selector: string): Part {
  const found = document.querySelector<Part>(selector);
  if (!found) throw new Error(`The page has no ${selector}`);
  return found;
}

/** Makes an element visible: opens every fold around it, and lets it through any filter. */
export function unfold(element: HTMLElement): void {
  for (let each: HTMLElement | null = element; each; each = each.parentElement) {
    if (each instanceof HTMLDetailsElement) each.open = true;
  }
  element.hidden = false;
}

/** Shows a popover just below the element that it belongs to, inside the screen. */
export function showBelow(popup: HTMLElement, owner: Element): void {
  popup.style.left = '0';
  popup.showPopover();
  const { left, bottom } = owner.getBoundingClientRect();
  const room = document.documentElement.clientWidth - popup.offsetWidth - 8;
  popup.style.left = `${Math.max(8, Math.min(left, room)) + scrollX}px`;
  popup.style.top = `${bottom + scrollY + 4}px`;
}

/** A part of an address, as text. One that is badly encoded stays as it is. */
export function decoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

/** The anchor in an address's fragment. */
export function anchorIn(hash: string): string {
  return decoded(hash.slice(1));
}
