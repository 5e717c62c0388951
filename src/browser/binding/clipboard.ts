import { all, create } from '../dom.ts';
import { frame } from '../page.ts';

const toast = create('div', { className: 'toast', role: 'status' });
(frame.querySelector('main') ?? frame).append(toast);
let fading: number | undefined;

/** Copies text, and says whether that worked. */
export async function copy(text: string, what: string): Promise<void> {
  // An intranet site is often plain http, where there is no `navigator.clipboard`.
  const copied = await navigator.clipboard?.writeText(text).then(
    () => true,
    () => false,
  );
  toast.textContent = copied || copyBySelection(text) ? `Copied ${what}` : 'The browser refused to copy';
  clearTimeout(fading);
  fading = window.setTimeout(() => toast.replaceChildren(), 2000);
}

/** Gives each example a button that copies it. */
export function addCopyButtons(article: HTMLElement): void {
  for (const example of all('.example', article)) {
    const onclick = (): void =>
      void copy(`${example.querySelector(':scope > pre:last-of-type')?.textContent}\n`, 'the example');
    const button = create(
      'button',
      { className: 'copy-code', type: 'button', ariaLabel: 'Copy the example', onclick },
      'Copy',
    );
    example.querySelector('figcaption')?.prepend(button);
  }
}

function copyBySelection(text: string): boolean {
  const field = create('textarea', { value: text });
  toast.append(field);
  field.select();
  return document.execCommand('copy');
}
