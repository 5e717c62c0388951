import { create } from '../dom.ts';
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

function copyBySelection(text: string): boolean {
  const field = create('textarea', { value: text });
  toast.append(field);
  field.select();
  return document.execCommand('copy');
}
