// Everything goes into the page as text, since a name or an attribute in a file may hold HTML.

export const element = <T extends HTMLElement = HTMLElement>(id: string) => document.getElementById(id) as T;

export function make(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

export function button(onClick: () => void, ...children: (Node | string)[]): HTMLElement {
  const made = make('button', '', ...children);
  made.addEventListener('click', onClick);
  return made;
}

/** The children of a `<dl>`. */
export const terms = (pairs: string[][]) =>
  pairs.flatMap(([term, value]) => [make('dt', '', term), make('dd', '', value)]);

/** The value of the radio button that is on in a group. */
export const checkedIn = (group: HTMLElement) => group.querySelector<HTMLInputElement>(':checked')!.value;

export function check(group: HTMLElement, value: string): void {
  group.querySelector<HTMLInputElement>(`[value=${value}]`)!.checked = true;
}

/** Each button with `data-copy` copies the element that it names. */
export function enableCopying(): void {
  for (const copier of document.querySelectorAll<HTMLElement>('[data-copy]')) {
    copier.addEventListener('click', async () => {
      const source = element(copier.dataset.copy!);
      try {
        await navigator.clipboard.writeText(source.textContent);
        copier.textContent = 'Copied';
      } catch {
        // Only a secure page may write to the clipboard.
        getSelection()!.selectAllChildren(source);
        copier.textContent = 'Selected';
      }
      setTimeout(() => (copier.textContent = 'Copy'), 1500);
    });
  }
}
