import { create } from '../dom.ts';

const LISTBOX_ID = 'ui:suggestions';

interface Combobox {
  /** Opens the pop-up, if the box still has the focus. The chosen link stays chosen if it is still there. */
  show(links: HTMLAnchorElement[], notices: HTMLElement[]): void;
  close(): void;
}

/** Gives a text box a pop-up of links, worked with the arrows, Enter and Escape. */
export function attachCombobox(box: HTMLInputElement): Combobox {
  const status = create('div', { role: 'status' });
  const listbox = create('div', { id: LISTBOX_ID, role: 'listbox', ariaLabel: 'Suggestions', tabIndex: -1 });
  const popup = create('div', { className: 'search-popup', hidden: true }, status, listbox);
  box.after(popup);
  box.setAttribute('aria-controls', LISTBOX_ID);
  box.ariaAutoComplete = 'list';
  let options: HTMLAnchorElement[] = [];
  let chosen: HTMLAnchorElement | undefined;

  function choose(option: HTMLAnchorElement | undefined): void {
    chosen = option;
    for (const each of options) each.ariaSelected = String(each === option);
    if (option) box.setAttribute('aria-activedescendant', option.id);
    else box.removeAttribute('aria-activedescendant');
    option?.scrollIntoView({ block: 'nearest' });
  }

  function setOpen(isOpen: boolean): void {
    popup.hidden = !isOpen;
    box.ariaExpanded = String(isOpen);
    if (!isOpen) choose(undefined);
  }

  /** The box itself is a stop between the last option and the first. */
  function move(step: number): void {
    const stops = [undefined, ...options];
    setOpen(true);
    choose(stops.at((stops.indexOf(chosen) + step) % stops.length));
  }

  box.addEventListener('keydown', (event) => {
    const step = event.key === 'ArrowDown' ? 1 : event.key === 'ArrowUp' ? -1 : 0;
    if (event.isComposing) return;
    if (step !== 0 && options.length > 0 && box.value.trim()) move(step);
    else if (event.key === 'Enter' && chosen) chosen.click();
    else if (event.key === 'Escape' && !popup.hidden) setOpen(false);
    else return;
    event.preventDefault();
  });
  box.addEventListener('input', () => choose(undefined));
  box.addEventListener('blur', () => setOpen(false));
  // Keeps the focus in the box, or the pop-up would close before the click lands.
  popup.addEventListener('mousedown', (event) => event.preventDefault());
  popup.addEventListener('click', () => setOpen(false));

  return {
    show(links, notices) {
      if (document.activeElement !== box) return;
      options = links.map((link, place) =>
        Object.assign(link, { id: `${LISTBOX_ID}:${place}`, role: 'option', tabIndex: -1 }),
      );
      listbox.replaceChildren(...options);
      setOpen(true);
      status.replaceChildren(...notices);
      choose(options.find(({ href }) => href === chosen?.href));
    },
    close: () => setOpen(false),
  };
}
